<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>“%1” has no option “%2”. Put “--” before a file name that starts with a dash.</source>
        <translation>«%1» no tiene la opción «%2». Ponga «--» delante de un nombre de archivo que empiece por guion.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 se indica dos veces.</translation>
    </message>
    <message>
        <source>%1 is missing: %2</source>
        <translation>Falta %1: %2</translation>
    </message>
    <message>
        <source>A file to read is missing.</source>
        <translation>Falta un archivo que leer.</translation>
    </message>
    <message>
        <source>“%1” is one file more than “%2” takes.</source>
        <translation>«%1» es un archivo más de los que admite «%2».</translation>
    </message>
    <message>
        <source>See “audiobrush %1 --help”.</source>
        <translation>Véase «audiobrush %1 --help».</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Do not weight the spectrum by its tonalness.</source>
        <translation>No ponderar el espectro por su carácter tonal.</translation>
    </message>
    <message>
        <source>Estimates the musical key.</source>
        <translation>Estima la tonalidad.</translation>
    </message>
    <message>
        <source>Saves a noise profile for “denoise”.</source>
        <translation>Guarda un perfil de ruido para «denoise».</translation>
    </message>
    <message>
        <source>The JSON file to write.</source>
        <translation>El archivo JSON que se escribe.</translation>
    </message>
    <message>
        <source>Also write what was taken out to this file.</source>
        <translation>Escribir también en este archivo lo que se ha quitado.</translation>
    </message>
    <message>
        <source>--removed must name a file other than the input and the output.</source>
        <translation>--removed debe nombrar un archivo distinto de la entrada y la salida.</translation>
    </message>
    <message>
        <source>--removed cannot be used with an edit that stretches the sound to another length.</source>
        <translation>--removed no se puede usar con una edición que estira el sonido a otra duración.</translation>
    </message>
    <message>
        <source>Edit %1: %2</source>
        <translation>Edición %1: %2</translation>
    </message>
    <message>
        <source>%1 changed nothing.</source>
        <translation>%1 no ha cambiado nada.</translation>
    </message>
    <message>
        <source>The recipe: a JSON file, or the JSON itself.</source>
        <translation>La receta: un archivo JSON o el propio JSON.</translation>
    </message>
    <message>
        <source>Format:    %1, %2</source>
        <translation>Formato:    %1, %2</translation>
    </message>
    <message>
        <source>Rate:      %1 Hz</source>
        <translation>Muestreo:   %1 Hz</translation>
    </message>
    <message>
        <source>Channels:  %1</source>
        <translation>Canales:    %1</translation>
    </message>
    <message>
        <source>Length:    %1 s (%2 frames)</source>
        <translation>Duración:   %1 s (%2 tramas)</translation>
    </message>
    <message>
        <source>Peak:      %1 dBFS</source>
        <translation>Pico:       %1 dBFS</translation>
    </message>
    <message>
        <source>Labels:    %1</source>
        <translation>Etiquetas:  %1</translation>
    </message>
    <message>
        <source>Project:   at step %1 of %2</source>
        <translation>Proyecto:   en el paso %1 de %2</translation>
    </message>
    <message>
        <source>There is no step %1: the last is %2.</source>
        <translation>No hay paso %1: el último es %2.</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Importar etiquetas</translation>
    </message>
    <message>
        <source>Writes the built-in demonstration sound.</source>
        <translation>Escribe el sonido de demostración incorporado.</translation>
    </message>
    <message>
        <source>Describes a sound file or project.</source>
        <translation>Describe un archivo de audio o un proyecto.</translation>
    </message>
    <message>
        <source>Exports a sound file or project, or a part of it, unedited.</source>
        <translation>Exporta sin editar un archivo de audio o un proyecto, o una parte.</translation>
    </message>
    <message>
        <source>Go to this step of a project’s history first; 0 is the original.</source>
        <translation>Ir primero a este paso del historial del proyecto; 0 es el original.</translation>
    </message>
    <message>
        <source>Add the labels of this Audacity or Raven file to the project, or as cues.</source>
        <translation>Añadir las etiquetas de este archivo de Audacity o Raven al proyecto, o como puntos de referencia.</translation>
    </message>
    <message>
        <source>The file to write. Its extension picks the format; .abrush is a project. It may be the input.</source>
        <translation>El archivo que se escribe. Su extensión decide el formato; .abrush es un proyecto. Puede ser la entrada.</translation>
    </message>
    <message>
        <source>The sample format, such as pcm16, pcm24 or float32. The source’s by default.</source>
        <translation>El formato de muestra, como pcm16, pcm24 o float32. Por defecto, el del origen.</translation>
    </message>
    <message>
        <source>Add dither if the depth is reduced.</source>
        <translation>Añadir dither si se reduce la profundidad.</translation>
    </message>
    <message>
        <source>This writes a text file, which must not take the place of “%1”. Choose another name.</source>
        <translation>Esto escribe un archivo de texto, que no debe sustituir a «%1». Elija otro nombre.</translation>
    </message>
    <message>
        <source>A project keeps the samples as they are, so --encoding and --dither do not apply.</source>
        <translation>Un proyecto guarda las muestras tal cual, así que --encoding y --dither no se aplican.</translation>
    </message>
    <message>
        <source>%1 cannot hold “%2”. It takes %3.</source>
        <translation>%1 no puede contener «%2». Admite %3.</translation>
    </message>
    <message>
        <source>A project holds the whole recording, so --from and --to do not apply.</source>
        <translation>Un proyecto contiene toda la grabación, así que --from y --to no se aplican.</translation>
    </message>
    <message>
        <source>--csv must name a file other than the input.</source>
        <translation>--csv debe nombrar un archivo distinto de la entrada.</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>T60 s</source>
        <translation>T60 s</translation>
    </message>
    <message>
        <source>From s</source>
        <translation>Desde s</translation>
    </message>
    <message>
        <source>To s</source>
        <translation>Hasta s</translation>
    </message>
    <message>
        <source>Also write the table to this file.</source>
        <translation>Escribir también la tabla en este archivo.</translation>
    </message>
    <message>
        <source>Lists the strongest partials with their frequencies, levels and decay times.</source>
        <translation>Enumera los parciales más fuertes con sus frecuencias, niveles y tiempos de caída.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 to %2 s</source>
        <translation>de %1 a %2 s</translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation>de %1 a %2 Hz</translation>
    </message>
    <message>
        <source>There are no labels.</source>
        <translation>No hay etiquetas.</translation>
    </message>
    <message>
        <source>Damaged recovery data</source>
        <translation>Datos de recuperación dañados</translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <translation>%1 (pasos: %2)</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>No hay trabajo sin guardar que recuperar.</translation>
    </message>
    <message>
        <source>There is no unsaved work with the number %1. “audiobrush recover” lists what there is.</source>
        <translation>No hay trabajo sin guardar con el número %1. «audiobrush recover» enumera lo que hay.</translation>
    </message>
    <message>
        <source>Lists or exports the labels of a sound file, project or label file.</source>
        <translation>Enumera o exporta las etiquetas de un archivo de audio, un proyecto o un archivo de etiquetas.</translation>
    </message>
    <message>
        <source>Also write them to this label file.</source>
        <translation>Escribirlas también en este archivo de etiquetas.</translation>
    </message>
    <message>
        <source>The kind of label file to write.</source>
        <translation>El tipo de archivo de etiquetas que se escribe.</translation>
    </message>
    <message>
        <source>Lists a project’s steps, or exports them as a recipe.</source>
        <translation>Enumera los pasos de un proyecto o los exporta como receta.</translation>
    </message>
    <message>
        <source>Also write the edits up to the current step to this recipe.</source>
        <translation>Escribir también en esta receta las ediciones hasta el paso actual.</translation>
    </message>
    <message>
        <source>Lists the unsaved work that a crash left, or writes it out.</source>
        <translation>Enumera el trabajo sin guardar que dejó un fallo, o lo escribe en un archivo.</translation>
    </message>
    <message>
        <source>The project (.abrush) or sound file to write the work to.</source>
        <translation>El proyecto (.abrush) o archivo de audio donde se escribe el trabajo.</translation>
    </message>
    <message>
        <source>Which of the listed works; 1 is the newest.</source>
        <translation>Cuál de los trabajos de la lista; 1 es el más reciente.</translation>
    </message>
    <message>
        <source>Remove the recovery data, after writing it out if -o is given.</source>
        <translation>Eliminar los datos de recuperación, tras escribirlos si se indica -o.</translation>
    </message>
    <message>
        <source>--size must be a width and a height such as 1600x900, not “%1”.</source>
        <translation>--size debe ser un ancho y un alto como 1600x900, no «%1».</translation>
    </message>
    <message>
        <source>A picture’s sides must be from %1 to %2 pixels, with at most %3 pixels in all; not %4.</source>
        <translation>Los lados de una imagen deben medir de %1 a %2 píxeles, con %3 píxeles en total como máximo; no %4.</translation>
    </message>
    <message>
        <source>--panes takes at most %1 panes, not %2.</source>
        <translation>--panes admite como máximo %1 recuadros, no %2.</translation>
    </message>
    <message>
        <source>The picture’s name must end in .png or .svg, unlike “%1”.</source>
        <translation>El nombre de la imagen debe acabar en .png o .svg, a diferencia de «%1».</translation>
    </message>
    <message>
        <source>The resolution. By default, the one whose atom is roundest in the picture.</source>
        <translation>La resolución. Por defecto, aquella cuyo átomo es más redondo en la imagen.</translation>
    </message>
    <message>
        <source>The PNG or SVG file to write.</source>
        <translation>El archivo PNG o SVG que se escribe.</translation>
    </message>
    <message>
        <source>The picture’s width and height in pixels.</source>
        <translation>El ancho y el alto de la imagen en píxeles.</translation>
    </message>
    <message>
        <source>Up to four panes side by side, each a band, a view or both: 512,64,tonalness:8.</source>
        <translation>Hasta cuatro recuadros contiguos, cada uno con una banda, una vista o ambas: 512,64,tonalness:8.</translation>
    </message>
    <message>
        <source>The colours around the picture.</source>
        <translation>Los colores alrededor de la imagen.</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Draw the channels in one lane.</source>
        <translation>Dibujar los canales en una sola pista.</translation>
    </message>
    <message>
        <source>Draws a spectrogram with its axes.</source>
        <translation>Dibuja un espectrograma con sus ejes.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Name the lesson whose sound is to be written.</source>
        <translation>Indique la lección cuyo sonido se debe escribir.</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Silencio</translation>
    </message>
    <message>
        <source>Writes silence, or a tone, clicks, a chirp or noise.</source>
        <translation>Escribe silencio, o un tono, chasquidos, un barrido o ruido.</translation>
    </message>
    <message>
        <source>Lists the lessons, or checks and prints one and writes its sound.</source>
        <translation>Enumera las lecciones, o comprueba una, la muestra y escribe su sonido.</translation>
    </message>
    <message>
        <source>%1 s to %2 s: score %3, speed %4, %5 dB</source>
        <translation>de %1 s a %2 s: puntuación %3, velocidad %4, %5 dB</translation>
    </message>
    <message>
        <source>The sound was not found.</source>
        <translation>No se ha encontrado el sonido.</translation>
    </message>
    <message>
        <source>Matches: %1.</source>
        <translation>Coincidencias: %1.</translation>
    </message>
    <message>
        <source>-o must name a project (.abrush), and needs a file to read.</source>
        <translation>-o debe nombrar un proyecto (.abrush) y necesita un archivo que leer.</translation>
    </message>
    <message>
        <source>--keep needs --template, or a file to cut the template from.</source>
        <translation>--keep necesita --template, o un archivo del que recortar la plantilla.</translation>
    </message>
    <message>
        <source>There is no template “%1” to drop.</source>
        <translation>No hay ninguna plantilla «%1» que eliminar.</translation>
    </message>
    <message>
        <source>%1 (%2 s, in the project)</source>
        <translation>%1 (%2 s, en el proyecto)</translation>
    </message>
    <message>
        <source>%1 (%2 s, in the library)</source>
        <translation>%1 (%2 s, en la biblioteca)</translation>
    </message>
    <message>
        <source>There are no templates.</source>
        <translation>No hay plantillas.</translation>
    </message>
    <message>
        <source>The point lies outside the recording, which ends at %1 s and %2 Hz.</source>
        <translation>El punto queda fuera de la grabación, que termina en %1 s y %2 Hz.</translation>
    </message>
    <message>
        <source>Also write the matches to this Audacity label file.</source>
        <translation>Escribir también las coincidencias en este archivo de etiquetas de Audacity.</translation>
    </message>
    <message>
        <source>Lists every occurrence of a sound.</source>
        <translation>Enumera cada aparición de un sonido.</translation>
    </message>
    <message>
        <source>Keep the template under this name.</source>
        <translation>Guardar la plantilla con este nombre.</translation>
    </message>
    <message>
        <source>Delete the template of this name.</source>
        <translation>Eliminar la plantilla con este nombre.</translation>
    </message>
    <message>
        <source>Change the file’s own templates instead of the library, and write this project.</source>
        <translation>Cambiar las plantillas del archivo en vez de la biblioteca, y escribir este proyecto.</translation>
    </message>
    <message>
        <source>Lists, keeps or drops templates, in the library or a project.</source>
        <translation>Enumera, guarda o elimina plantillas de la biblioteca o de un proyecto.</translation>
    </message>
    <message>
        <source>The time of the point.</source>
        <translation>El instante del punto.</translation>
    </message>
    <message>
        <source>The frequency of the point.</source>
        <translation>La frecuencia del punto.</translation>
    </message>
    <message>
        <source>Prints the outline of the sound at a point, for --shapes.</source>
        <translation>Muestra el contorno del sonido en un punto, para --shapes.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Uno de %1.</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>De %1 a %2.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Por defecto: %1.</translation>
    </message>
    <message>
        <source>Audio Brush edits sound by painting on its spectrogram.</source>
        <translation>Audio Brush edita el sonido pintando sobre su espectrograma.</translation>
    </message>
    <message>
        <source>Opens the window; with no file, on the demonstration.</source>
        <translation>Abre la ventana; sin archivo, con la demostración.</translation>
    </message>
    <message>
        <source>Runs a command. It needs no display or sound card.</source>
        <translation>Ejecuta un comando. No necesita pantalla ni tarjeta de sonido.</translation>
    </message>
    <message>
        <source>Lists a command’s options.</source>
        <translation>Enumera las opciones de un comando.</translation>
    </message>
    <message>
        <source>Prints the version.</source>
        <translation>Muestra la versión.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Comandos:</translation>
    </message>
    <message>
        <source>Times are seconds or [h:]m:s. Exit status: 0 done, 1 failed, 2 wrong usage.</source>
        <translation>Los tiempos son segundos o [h:]m:s. Código de salida: 0 hecho, 1 fallo, 2 uso incorrecto.</translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation>Mostrar el resultado como un objeto JSON.</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>Uso: %1 [OPCIONES]</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>«%1» no es ni un comando ni un archivo.</translation>
    </message>
    <message>
        <source>See “audiobrush --help”.</source>
        <translation>Véase «audiobrush --help».</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>No se puede escribir en la salida estándar.</translation>
    </message>
    <message>
        <source>audiobrush: there is no display to open the window on. These work without one:</source>
        <translation>audiobrush: no hay pantalla donde abrir la ventana. Esto funciona sin ella:</translation>
    </message>
    <message>
        <source>With a nudge of %1 the songs would no longer overlap.</source>
        <translation>Con un desplazamiento de %1, las canciones ya no se solaparían.</translation>
    </message>
    <message>
        <source>Learning the noise needs at least %1 s of it.</source>
        <translation>Para aprender el ruido hacen falta al menos %1 s.</translation>
    </message>
    <message>
        <source>That stretch is digital silence, so there is no noise to learn from it.</source>
        <translation>Ese tramo es silencio digital, así que no hay ruido que aprender.</translation>
    </message>
    <message>
        <source>A noise profile is an object with “version”: 1, a “rate” and lists of “noise_db”, as “audiobrush profile” writes it.</source>
        <translation>Un perfil de ruido es un objeto con «version»: 1, un «rate» y listas de «noise_db», como lo escribe «audiobrush profile».</translation>
    </message>
    <message>
        <source>The template is too long: it lasts %1 s, and %2 s is the most. Mark one occurrence only.</source>
        <translation>La plantilla es demasiado larga: dura %1 s y el máximo es %2 s. Marque una sola aparición.</translation>
    </message>
    <message>
        <source>The template is too short: it must last at least %1 s.</source>
        <translation>La plantilla es demasiado corta: debe durar al menos %1 s.</translation>
    </message>
    <message>
        <source>The template is silent, so there is nothing to look for.</source>
        <translation>La plantilla está en silencio, así que no hay nada que buscar.</translation>
    </message>
    <message>
        <source>The template is silent below %1 Hz, and the recording holds nothing above that.</source>
        <translation>La plantilla está en silencio por debajo de %1 Hz, y la grabación no contiene nada por encima.</translation>
    </message>
    <message>
        <source>There is no pitched sound from %1 to %2 Hz to tell a key from.</source>
        <translation>No hay notas entre %1 y %2 Hz de las que deducir una tonalidad.</translation>
    </message>
    <message>
        <source>The sound is too long: it lasts %1 s, and an edit can carry %2 s at most.</source>
        <translation>El sonido es demasiado largo: dura %1 s, y una edición puede llevar %2 s como máximo.</translation>
    </message>
    <message>
        <source>Cannot convert from %1 Hz to %2 Hz.</source>
        <translation>No se puede convertir de %1 Hz a %2 Hz.</translation>
    </message>
    <message>
        <source>its sample rate is %1 Hz, and Audio Brush works from %2 to %3 Hz</source>
        <translation>su frecuencia de muestreo es de %1 Hz, y Audio Brush trabaja de %2 a %3 Hz</translation>
    </message>
    <message>
        <source>it has %1 channels, and Audio Brush works with 1 to %2</source>
        <translation>tiene %1 canales, y Audio Brush trabaja con 1 a %2</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 hours</source>
        <translation>supera el límite de %1 horas</translation>
    </message>
    <message>
        <source>The recording’s length has changed, so it cannot be set against what it was.</source>
        <translation>La duración de la grabación ha cambiado, así que no se puede comparar con lo que era.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Something went wrong inside Audio Brush: %1</source>
        <translation>Algo ha fallado dentro de Audio Brush: %1</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation>No se puede leer «%1»: %2.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation>No se puede escribir «%1»: %2.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>no es un archivo normal</translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation>termina demasiado pronto</translation>
    </message>
    <message>
        <source>other programs are writing it</source>
        <translation>otros programas lo están escribiendo</translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation>La clave «%1» se indica dos veces.</translation>
    </message>
    <message>
        <source>An object has more than %1 keys.</source>
        <translation>Un objeto tiene más de %1 claves.</translation>
    </message>
    <message>
        <source>The JSON ends too early.</source>
        <translation>El JSON termina demasiado pronto.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON near “%2”.</source>
        <translation>La línea %1 no es JSON válido cerca de «%2».</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation>El JSON está anidado a más de %1 niveles.</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Demostración</translation>
    </message>
    <message>
        <source>Store template “%1”</source>
        <translation>Guardar la plantilla «%1»</translation>
    </message>
    <message>
        <source>Drop template “%1”</source>
        <translation>Eliminar la plantilla «%1»</translation>
    </message>
    <message>
        <source>it is too damaged to tell what it held</source>
        <translation>está demasiado dañado para saber qué contenía</translation>
    </message>
    <message>
        <source>it was saved by a newer Audio Brush, in format %1, and this one reads up to format %2</source>
        <translation>lo guardó un Audio Brush más reciente, en el formato %1, y este lee hasta el formato %2</translation>
    </message>
    <message>
        <source>The history is damaged. Any steps after “%1” are lost.</source>
        <translation>El historial está dañado. Los pasos posteriores a «%1» se han perdido.</translation>
    </message>
    <message>
        <source>channel %1 from %2 to %3 s</source>
        <translation>canal %1 de %2 a %3 s</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>Part of the original sound is damaged and is now silent: %1.</source>
        <translation>Parte del sonido original está dañada y ahora es silencio: %1.</translation>
    </message>
    <message>
        <source>Part of the step “%1” is damaged, and sounds as it did before that step: %2.</source>
        <translation>Parte del paso «%1» está dañada y suena como antes de ese paso: %2.</translation>
    </message>
    <message>
        <source>Cannot open the project “%1”: %2.</source>
        <translation>No se puede abrir el proyecto «%1»: %2.</translation>
    </message>
    <message>
        <source>Cannot use the recipe “%1”. %2</source>
        <translation>No se puede usar la receta «%1». %2</translation>
    </message>
    <message>
        <source>With the sounds that its edits carry, the recipe would be over the limit of %1 MB. Save a project instead.</source>
        <translation>Con los sonidos que llevan sus ediciones, la receta superaría el límite de %1 MB. Guarde un proyecto en su lugar.</translation>
    </message>
    <message>
        <source>It is not a template, or it is from a newer Audio Brush.</source>
        <translation>No es una plantilla, o procede de un Audio Brush más reciente.</translation>
    </message>
    <message>
        <source>Cannot use the template “%1”. %2</source>
        <translation>No se puede usar la plantilla «%1». %2</translation>
    </message>
    <message>
        <source>There is no file “%1”, and no template of that name.</source>
        <translation>No hay ningún archivo «%1» ni plantilla con ese nombre.</translation>
    </message>
    <message>
        <source>“%1” is over the library’s limit of %2 MB.</source>
        <translation>«%1» supera el límite de %2 MB de la biblioteca.</translation>
    </message>
    <message>
        <source>Cannot delete “%1”: %2.</source>
        <translation>No se puede eliminar «%1»: %2.</translation>
    </message>
    <message>
        <source>Cannot use “%1”. %2</source>
        <translation>No se puede usar «%1». %2</translation>
    </message>
    <message>
        <source>Cannot recover the work in “%1”: %2.</source>
        <translation>No se puede recuperar el trabajo de «%1»: %2.</translation>
    </message>
    <message>
        <source>“%1” stands where an object should.</source>
        <translation>Hay «%1» donde debería haber un objeto.</translation>
    </message>
    <message>
        <source>“samples” must be whole frames of finite 32-bit floats, in Base64.</source>
        <translation>«samples» debe contener tramas enteras de flotantes finitos de 32 bits, en Base64.</translation>
    </message>
    <message>
        <source>A sound lasts %1 s at most, and its “low” is below its “high”.</source>
        <translation>Un sonido dura %1 s como máximo, y su «low» es menor que su «high».</translation>
    </message>
    <message>
        <source>Where the match starts.</source>
        <translation>Dónde empieza la coincidencia.</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Trazado</translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, hertz], …], each with an optional pressure.</source>
        <translation>Los puntos, en JSON: [[segundos, hercios], …], cada uno con una presión opcional.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Igualar</translation>
    </message>
    <message>
        <source>Heal</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>The brush’s radius in time.</source>
        <translation>El radio del pincel en el tiempo.</translation>
    </message>
    <message>
        <source>The brush’s radius in frequency; on a log or mel axis, its radius at 1000 Hz.</source>
        <translation>El radio del pincel en frecuencia; en un eje logarítmico o mel, su radio a 1000 Hz.</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>Dureza</translation>
    </message>
    <message>
        <source>The share of the radius within which the brush has its full effect.</source>
        <translation>La parte del radio en la que el pincel tiene todo su efecto.</translation>
    </message>
    <message>
        <source>The frequency axis on which the brush keeps its shape.</source>
        <translation>El eje de frecuencias en el que el pincel conserva su forma.</translation>
    </message>
    <message>
        <source>Brush: blend</source>
        <translation>Pincel: igualar</translation>
    </message>
    <message>
        <source>Brush: heal</source>
        <translation>Pincel: corregir</translation>
    </message>
    <message>
        <source>Brush: restore</source>
        <translation>Pincel: restaurar</translation>
    </message>
    <message>
        <source>Brush %1 dB</source>
        <translation>Pincel %1 dB</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pincel</translation>
    </message>
    <message>
        <source>Paints along a path with an elliptical brush.</source>
        <translation>Pinta a lo largo de un trazado con un pincel elíptico.</translation>
    </message>
    <message>
        <source>Higher by</source>
        <translation>Más alto en</translation>
    </message>
    <message>
        <source>How far the sound is moved up in frequency; negative moves it down.</source>
        <translation>Cuánto sube el sonido en frecuencia; si es negativo, baja.</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mezclar</translation>
    </message>
    <message>
        <source>Add to the sound that is there, instead of replacing it.</source>
        <translation>Sumar al sonido que hay en vez de sustituirlo.</translation>
    </message>
    <message>
        <source>Later by</source>
        <translation>Más tarde en</translation>
    </message>
    <message>
        <source>How long before the region its source lies; negative for after.</source>
        <translation>Cuánto antes de la región está su origen; negativo si está después.</translation>
    </message>
    <message>
        <source>Clone</source>
        <translation>Clonar</translation>
    </message>
    <message>
        <source>Fills a region or a stroke with sound from another time or frequency.</source>
        <translation>Rellena una región o un trazo con sonido de otro instante u otra frecuencia.</translation>
    </message>
    <message>
        <source>The sound to put in: a file at any rate, or the name of a template.</source>
        <translation>El sonido que se pone: un archivo con cualquier frecuencia de muestreo o el nombre de una plantilla.</translation>
    </message>
    <message>
        <source>Where the sound starts. The region is its length by default.</source>
        <translation>Dónde empieza el sonido. Por defecto, la región tiene su duración.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Puts another sound into a region.</source>
        <translation>Pone otro sonido en una región.</translation>
    </message>
    <message>
        <source>Fundamental</source>
        <translation>Fundamental</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Respetar</translation>
    </message>
    <message>
        <source>Lines to leave in, by frequency, such as 100,250.</source>
        <translation>Las líneas que se dejan, por frecuencia, como 100,250.</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Remove only these lines, by frequency, such as 50,150.</source>
        <translation>Quitar solo estas líneas, por frecuencia, como 50,150.</translation>
    </message>
    <message>
        <source>A hum at %1 Hz is too high for a recording that holds nothing above %2 Hz.</source>
        <translation>Un zumbido de %1 Hz es demasiado agudo para una grabación que no contiene nada por encima de %2 Hz.</translation>
    </message>
    <message>
        <source>No hum was found.</source>
        <translation>No se ha encontrado zumbido.</translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Lines removed: %2 of %3.</source>
        <translation>Zumbido de %1 Hz. Líneas quitadas: %2 de %3.</translation>
    </message>
    <message>
        <source>Remove hum</source>
        <translation>Quitar zumbido</translation>
    </message>
    <message>
        <source>There is no tool “%1”. The tools are %2.</source>
        <translation>No hay ninguna herramienta «%1». Las herramientas son %2.</translation>
    </message>
    <message>
        <source>The change of level; negative turns down.</source>
        <translation>El cambio de nivel; si es negativo, baja.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Fuerza</translation>
    </message>
    <message>
        <source>How much of the way to blend, heal or restore.</source>
        <translation>Hasta qué punto igualar, corregir o restaurar.</translation>
    </message>
    <message>
        <source>Turns a region up or down.</source>
        <translation>Sube o baja una región.</translation>
    </message>
    <message>
        <source>Gain %1 dB</source>
        <translation>Ganancia %1 dB</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Silences a region.</source>
        <translation>Silencia una región.</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Aislar</translation>
    </message>
    <message>
        <source>Silences everything but a region, in the region’s channels.</source>
        <translation>Silencia todo salvo una región, en los canales de esta.</translation>
    </message>
    <message>
        <source>Blend down</source>
        <translation>Igualar</translation>
    </message>
    <message>
        <source>Brings what stands out in a region down to the level around it.</source>
        <translation>Baja lo que destaca en una región al nivel de su entorno.</translation>
    </message>
    <message>
        <source>Partials rebuilt: %1.</source>
        <translation>Parciales reconstruidos: %1.</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Estirar</translation>
    </message>
    <message>
        <source>How many times as long to make the sound.</source>
        <translation>Cuántas veces más largo se hace el sonido.</translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation>Resíntesis</translation>
    </message>
    <message>
        <source>Replaces the recording with the partials of a region, transposed and stretched.</source>
        <translation>Sustituye la grabación por los parciales de una región, transportados y estirados.</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transportar</translation>
    </message>
    <message>
        <source>How far to transpose; negative is lower.</source>
        <translation>Cuánto se transporta; negativo es más grave.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>The steepest glide to follow, in hertz a second. Three bins a step by default.</source>
        <translation>El deslizamiento más rápido que se sigue, en hercios por segundo. Por defecto, tres bins por paso.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>How many partials to find, strongest first.</source>
        <translation>Cuántos parciales buscar, los más fuertes primero.</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Seguidor</translation>
    </message>
    <message>
        <source>Seams cross noise; the modal tracker suits struck sounds; peaks is McAulay–Quatieri.</source>
        <translation>Las costuras atraviesan el ruido; el seguidor modal sirve para sonidos percutidos; picos es McAulay–Quatieri.</translation>
    </message>
    <message>
        <source>Seams</source>
        <translation>Costuras</translation>
    </message>
    <message>
        <source>Modal</source>
        <translation>Modal</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Picos</translation>
    </message>
    <message>
        <source>There is no tone to follow here.</source>
        <translation>Aquí no hay ningún tono que seguir.</translation>
    </message>
    <message>
        <source>The occurrences, as JSON that “find” printed. Without it they are searched for.</source>
        <translation>Las apariciones, en el JSON que muestra «find». Sin él, se buscan.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>What happens to each match. Solo silences everything else.</source>
        <translation>Qué se hace con cada coincidencia. Solo silencia todo lo demás.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Turn down or up</source>
        <translation>Bajar o subir</translation>
    </message>
    <message>
        <source>Equalise</source>
        <translation>Ecualizar</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Restar</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Sello</translation>
    </message>
    <message>
        <source>Fill the hole</source>
        <translation>Rellenar el hueco</translation>
    </message>
    <message>
        <source>Fill what a stamp takes with noise at the level around it.</source>
        <translation>Rellenar lo que quita un sello con ruido al nivel del entorno.</translation>
    </message>
    <message>
        <source>The change of level, when the action is gain or equalise.</source>
        <translation>El cambio de nivel, cuando la acción es ganancia o ecualizar.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>The frequency that equalising changes most.</source>
        <translation>La frecuencia que más cambia al ecualizar.</translation>
    </message>
    <message>
        <source>Octaves</source>
        <translation>Octavas</translation>
    </message>
    <message>
        <source>The width within which equalising has at least half its effect.</source>
        <translation>El ancho en el que la ecualización tiene al menos la mitad de su efecto.</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Sustituto</translation>
    </message>
    <message>
        <source>The sound to put at the start of each match, when the action is replace.</source>
        <translation>El sonido que se pone al principio de cada coincidencia, cuando la acción es sustituir.</translation>
    </message>
    <message>
        <source>Replacing needs a “replacement”: the sound to put in.</source>
        <translation>Para sustituir hace falta un «replacement»: el sonido que se pone.</translation>
    </message>
    <message>
        <source>The sound was not found, so nothing was changed.</source>
        <translation>No se ha encontrado el sonido, así que no se ha cambiado nada.</translation>
    </message>
    <message>
        <source>Matches removed: %1.</source>
        <translation>Coincidencias quitadas: %1.</translation>
    </message>
    <message>
        <source>Matches treated: %1.</source>
        <translation>Coincidencias tratadas: %1.</translation>
    </message>
    <message>
        <source>Matches %1 dB</source>
        <translation>Coincidencias %1 dB</translation>
    </message>
    <message>
        <source>Equalise matches</source>
        <translation>Ecualizar coincidencias</translation>
    </message>
    <message>
        <source>Solo matches</source>
        <translation>Aislar coincidencias</translation>
    </message>
    <message>
        <source>Replace matches</source>
        <translation>Sustituir coincidencias</translation>
    </message>
    <message>
        <source>Remove matches</source>
        <translation>Quitar coincidencias</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Finds every occurrence of a sound and removes it.</source>
        <translation>Encuentra cada aparición de un sonido y la quita.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>The analysis window. All three spread equally far in time.</source>
        <translation>La ventana de análisis. Las tres se extienden lo mismo en el tiempo.</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussiana</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>Hann</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rectangular</translation>
    </message>
    <message>
        <source>Oversampling</source>
        <translation>Sobremuestreo</translation>
    </message>
    <message>
        <source>Coefficients for each sample, in steps of 0.5. At 1 the lattice is critically sampled.</source>
        <translation>Coeficientes por muestra, en pasos de 0,5. Con 1, la retícula tiene muestreo crítico.</translation>
    </message>
    <message>
        <source>Truncation</source>
        <translation>Truncado</translation>
    </message>
    <message>
        <source>The window is cut off where it has fallen this far.</source>
        <translation>La ventana se corta donde ha caído hasta este punto.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>The window’s length against the one that matches the lattice. The paper’s equation 13 gives 0.71.</source>
        <translation>La longitud de la ventana frente a la que se ajusta a la retícula. La ecuación 13 del artículo da 0,71.</translation>
    </message>
    <message>
        <source>Synthesis</source>
        <translation>Síntesis</translation>
    </message>
    <message>
        <source>Rebuild the sound with the window’s canonical dual, or with the window itself.</source>
        <translation>Reconstruir el sonido con la dual canónica de la ventana o con la propia ventana.</translation>
    </message>
    <message>
        <source>Its dual</source>
        <translation>Su dual</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>La ventana</translation>
    </message>
    <message>
        <source>Dual length</source>
        <translation>Long. dual</translation>
    </message>
    <message>
        <source>The dual is cut to this many FFT sizes. Audio Brush’s own is 3 long.</source>
        <translation>La dual se recorta a este número de tamaños de FFT. La de Audio Brush mide 3.</translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Turns the error up, so that a small one can be heard.</source>
        <translation>Sube el error, para que uno pequeño se pueda oír.</translation>
    </message>
    <message>
        <source>The error lies %1 dB below the sound.</source>
        <translation>El error está %1 dB por debajo del sonido.</translation>
    </message>
    <message>
        <source>There is no error.</source>
        <translation>No hay error.</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Ida y vuelta</translation>
    </message>
    <message>
        <source>Analyses and rebuilds the sound with any window and lattice, and measures the error.</source>
        <translation>Analiza y reconstruye el sonido con cualquier ventana y retícula, y mide el error.</translation>
    </message>
    <message>
        <source>“oversampling” must be a multiple of 0.5, not %1.</source>
        <translation>«oversampling» debe ser múltiplo de 0.5, no %1.</translation>
    </message>
    <message>
        <source>there are fewer coefficients than samples</source>
        <translation>hay menos coeficientes que muestras</translation>
    </message>
    <message>
        <source>at critical sampling, no smooth window catches every sound (the Balian–Low theorem)</source>
        <translation>con muestreo crítico, ninguna ventana suave capta todos los sonidos (teorema de Balian–Low)</translation>
    </message>
    <message>
        <source>some sounds fall between its atoms</source>
        <translation>algunos sonidos caen entre sus átomos</translation>
    </message>
    <message>
        <source>This lattice cannot be inverted, so the window has no dual: %1.</source>
        <translation>Esta retícula no se puede invertir, así que la ventana no tiene dual: %1.</translation>
    </message>
    <message>
        <source>The change of level when attenuating.</source>
        <translation>El cambio de nivel al atenuar.</translation>
    </message>
    <message>
        <source>Points that the seam passes through, as JSON: [[seconds, hertz], …].</source>
        <translation>Puntos por los que pasa la costura, en JSON: [[segundos, hercios], …].</translation>
    </message>
    <message>
        <source>What to do with the seam.</source>
        <translation>Qué hacer con la costura.</translation>
    </message>
    <message>
        <source>Attenuate</source>
        <translation>Atenuar</translation>
    </message>
    <message>
        <source>Overtones</source>
        <translation>Armónicos</translation>
    </message>
    <message>
        <source>Take the seam’s overtones along.</source>
        <translation>Incluir los armónicos de la costura.</translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation>Pasillo</translation>
    </message>
    <message>
        <source>Take the strongest seam within this distance of the path, not through its points.</source>
        <translation>Tomar la costura más fuerte a esta distancia del trazado, no la que pasa por sus puntos.</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Follow a click or clap up the spectrum, not a tone along time.</source>
        <translation>Seguir un chasquido o una palmada por el espectro, no un tono en el tiempo.</translation>
    </message>
    <message>
        <source>A vertical seam has no pitch to transpose.</source>
        <translation>Una costura vertical no tiene altura que transportar.</translation>
    </message>
    <message>
        <source>Seam %1 dB</source>
        <translation>Costura %1 dB</translation>
    </message>
    <message>
        <source>Seam %1 semitones</source>
        <translation>Costura %1 semitonos</translation>
    </message>
    <message>
        <source>Seam: solo</source>
        <translation>Costura: solo</translation>
    </message>
    <message>
        <source>%1 Hz from %2 to %3 s</source>
        <translation>%1 Hz de %2 a %3 s</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>Quitado: %1.</translation>
    </message>
    <message>
        <source>Seam</source>
        <translation>Costura</translation>
    </message>
    <message>
        <source>Follows one tone or click, and removes, attenuates, solos or transposes it.</source>
        <translation>Sigue un tono o un chasquido, y lo quita, atenúa, aísla o transporta.</translation>
    </message>
    <message>
        <source>Leave overtones</source>
        <translation>Dejar los armónicos</translation>
    </message>
    <message>
        <source>Leave the overtones, which otherwise go too, even above the region.</source>
        <translation>Dejar los armónicos, que de otro modo también se quitan, incluso por encima de la región.</translation>
    </message>
    <message>
        <source>Remove whistle</source>
        <translation>Quitar silbido</translation>
    </message>
    <message>
        <source>There is no click to follow here.</source>
        <translation>Aquí no hay ningún chasquido que seguir.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Armónicos</translation>
    </message>
    <message>
        <source>1 is a pure tone. Harmonic k is k times weaker than the first.</source>
        <translation>1 es un tono puro. El armónico k es k veces más débil que el primero.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>What to add. A click is a single sample, and the noise is white.</source>
        <translation>Qué se añade. Un chasquido es una sola muestra, y el ruido es blanco.</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation>Chasquidos</translation>
    </message>
    <message>
        <source>Chirp</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>The peak of a tone or click. Noise has the power of a tone of this level.</source>
        <translation>El pico de un tono o un chasquido. El ruido tiene la potencia de un tono de este nivel.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>That of a tone, or where a chirp starts.</source>
        <translation>La de un tono, o dónde empieza un barrido.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Where a chirp ends.</source>
        <translation>Dónde termina un barrido.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>A chirp covers equal hertz, or equal octaves, in equal times.</source>
        <translation>Un barrido recorre los mismos hercios, o las mismas octavas, en tiempos iguales.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarítmico</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>How far a tone wavers upwards; it goes as many hertz down.</source>
        <translation>Cuánto oscila un tono hacia arriba; baja los mismos hercios.</translation>
    </message>
    <message>
        <source>Its rate</source>
        <translation>Su velocidad</translation>
    </message>
    <message>
        <source>How often a second the tone wavers.</source>
        <translation>Cuántas veces por segundo oscila el tono.</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Cada</translation>
    </message>
    <message>
        <source>The time from one click or burst to the next. At 0 there is only one.</source>
        <translation>El tiempo entre un chasquido o ráfaga y el siguiente. Con 0 solo hay uno.</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>Ráfaga</translation>
    </message>
    <message>
        <source>How long a tone, chirp or noise lasts. At 0, until the next or the end.</source>
        <translation>Cuánto dura un tono, barrido o ruido. Con 0, hasta el siguiente o hasta el final.</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Fundido</translation>
    </message>
    <message>
        <source>How long it takes to begin and to end.</source>
        <translation>Cuánto tarda en empezar y en terminar.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same number gives the same noise.</source>
        <translation>El mismo número da el mismo ruido.</translation>
    </message>
    <message>
        <source>The recording holds only frequencies below %1 Hz, not %2 Hz.</source>
        <translation>La grabación solo contiene frecuencias por debajo de %1 Hz, no %2 Hz.</translation>
    </message>
    <message>
        <source>Add a tone of %1 Hz</source>
        <translation>Añadir un tono de %1 Hz</translation>
    </message>
    <message>
        <source>Add a chirp</source>
        <translation>Añadir un barrido</translation>
    </message>
    <message>
        <source>Add noise</source>
        <translation>Añadir ruido</translation>
    </message>
    <message>
        <source>Add clicks</source>
        <translation>Añadir chasquidos</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>A tone that follows the stroke, or noise under the brush.</source>
        <translation>Un tono que sigue el trazo, o ruido bajo el pincel.</translation>
    </message>
    <message>
        <source>That of the tone, or of the noise as it shows at band 64.</source>
        <translation>El del tono, o el del ruido tal como se ve con la banda 64.</translation>
    </message>
    <message>
        <source>Draw a tone</source>
        <translation>Dibujar un tono</translation>
    </message>
    <message>
        <source>Draw noise</source>
        <translation>Dibujar ruido</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Generar</translation>
    </message>
    <message>
        <source>Adds a tone, clicks, a chirp or noise.</source>
        <translation>Añade un tono, chasquidos, un barrido o ruido.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dibujar</translation>
    </message>
    <message>
        <source>Adds a tone that follows a path, or noise along it.</source>
        <translation>Añade un tono que sigue un trazado, o ruido a lo largo de él.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>How long the new sound is.</source>
        <translation>Cuánto dura el sonido nuevo.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Muestreo</translation>
    </message>
    <message>
        <source>The new sound’s sample rate.</source>
        <translation>La frecuencia de muestreo del sonido nuevo.</translation>
    </message>
    <message>
        <source>“%1” was not nudged, as its beats are not matched.</source>
        <translation>«%1» no se ha desplazado, porque sus pulsos no están sincronizados.</translation>
    </message>
    <message>
        <source>“%1” comes in from %2 to %3 s. %4</source>
        <translation>«%1» entra de %2 a %3 s. %4</translation>
    </message>
    <message>
        <source>“%1” is too short for both of its transitions with this nudge.</source>
        <translation>Con este desplazamiento, «%1» es demasiado corta para sus dos transiciones.</translation>
    </message>
    <message>
        <source>Cannot make the meld: %1.</source>
        <translation>No se puede encadenar: %1.</translation>
    </message>
    <message>
        <source>Say what to cut with “from”, “to” or both.</source>
        <translation>Indique qué cortar con «from», «to» o ambos.</translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a shorter stretch of time.</source>
        <translation>Eso cortaría toda la grabación. Elija un tramo más corto.</translation>
    </message>
    <message>
        <source>Cut %1 s. Labels that lay wholly within it are gone: %2.</source>
        <translation>Se han cortado %1 s. Etiquetas perdidas por quedar dentro: %2.</translation>
    </message>
    <message>
        <source>Cut %1 s.</source>
        <translation>Se han cortado %1 s.</translation>
    </message>
    <message>
        <source>The songs that follow, in order.</source>
        <translation>Las canciones que siguen, en orden.</translation>
    </message>
    <message>
        <source>Meld</source>
        <translation>Encadenar</translation>
    </message>
    <message>
        <source>Joins songs or takes along a seam, with their beats matched.</source>
        <translation>Une canciones o tomas a lo largo de una costura, con sus pulsos sincronizados.</translation>
    </message>
    <message>
        <source>Meld with “%1”</source>
        <translation>Encadenar con «%1»</translation>
    </message>
    <message>
        <source>Meld with %1 songs</source>
        <translation>Encadenar con %1 canciones</translation>
    </message>
    <message>
        <source>How long the join may be; half of it lies on either side.</source>
        <translation>Cuánto puede durar la unión; la mitad queda a cada lado.</translation>
    </message>
    <message>
        <source>Cut with seamless join</source>
        <translation>Cortar con unión imperceptible</translation>
    </message>
    <message>
        <source>Takes out a stretch of time and hides the join. What follows moves up, with its labels.</source>
        <translation>Quita un tramo y oculta la unión. Lo que sigue se adelanta, con sus etiquetas.</translation>
    </message>
    <message>
        <source>How the two sounds are mixed along the seam; “plain” is an ordinary crossfade instead.</source>
        <translation>Cómo se mezclan los dos sonidos a lo largo de la costura; «plain» es un fundido cruzado normal.</translation>
    </message>
    <message>
        <source>Griffin-Lim</source>
        <translation>Griffin-Lim</translation>
    </message>
    <message>
        <source>Plain crossfade</source>
        <translation>Fundido simple</translation>
    </message>
    <message>
        <source>How long a transition lasts: by default 10 s if the beats are matched, 4 s in a cross-rhythm, and else 1.5 s.</source>
        <translation>Cuánto dura una transición: por defecto, 10 s con pulsos sincronizados, 4 s en polirritmia y, si no, 1,5 s.</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Beats by which the next song comes in later; negative is earlier.</source>
        <translation>Pulsos que se retrasa la entrada de la siguiente canción; negativo es antes.</translation>
    </message>
    <message>
        <source>Keep the tempos</source>
        <translation>Mantener los tempos</translation>
    </message>
    <message>
        <source>Do not match tempos and beats.</source>
        <translation>No sincronizar tempos ni pulsos.</translation>
    </message>
    <message>
        <source>Where the bands’ fades start, as [seconds into the transition, hertz] points. Carved by default.</source>
        <translation>Dónde empiezan los fundidos de las bandas, como puntos [segundos de la transición, hercios]. Por defecto se calculan.</translation>
    </message>
    <message>
        <source>Where they end, likewise.</source>
        <translation>Del mismo modo, dónde terminan.</translation>
    </message>
    <message>
        <source>the beats are matched</source>
        <translation>los pulsos están sincronizados</translation>
    </message>
    <message>
        <source>the beats are matched %1 against %2</source>
        <translation>los pulsos están sincronizados %1 contra %2</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3.</source>
        <translation>De %1 BPM a %2 BPM: %3.</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, slowing down by %4%.</source>
        <translation>De %1 BPM a %2 BPM: %3, frenando un %4 %.</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, speeding up by %4%.</source>
        <translation>De %1 BPM a %2 BPM: %3, acelerando un %4 %.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: a tempo needs %1 s of sound.</source>
        <translation>Fundido sin igualar el tempo: para un tempo hacen falta %1 s de sonido.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the second has no steady beat.</source>
        <translation>Fundido sin igualar el tempo: la segunda no tiene un pulso estable.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the first has no steady beat.</source>
        <translation>Fundido sin igualar el tempo: la primera no tiene un pulso estable.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: neither has a steady beat.</source>
        <translation>Fundido sin igualar el tempo: ninguna tiene un pulso estable.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: %1 BPM and %2 BPM are too far apart.</source>
        <translation>Fundido sin igualar el tempo: %1 BPM y %2 BPM están demasiado lejos.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching, as asked.</source>
        <translation>Fundido sin igualar el tempo, como se ha pedido.</translation>
    </message>
    <message>
        <source>“%1” must be a finite number.</source>
        <translation>«%1» debe ser un número finito.</translation>
    </message>
    <message>
        <source>“%1” must be at least %2, not %3.</source>
        <translation>«%1» debe ser al menos %2, no %3.</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3, not %4.</source>
        <translation>«%1» debe estar entre %2 y %3, no %4.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number, not %2.</source>
        <translation>«%1» debe ser un número entero, no %2.</translation>
    </message>
    <message>
        <source>“%1” must be one of %2, not “%3”.</source>
        <translation>«%1» debe ser uno de %2, no «%3».</translation>
    </message>
    <message>
        <source>“%1” is missing: %2</source>
        <translation>Falta «%1»: %2</translation>
    </message>
    <message>
        <source>No sound number %1 comes before it.</source>
        <translation>No hay antes ningún sonido con el número %1.</translation>
    </message>
    <message>
        <source>It must be an object with a “tool”.</source>
        <translation>Debe ser un objeto con un «tool».</translation>
    </message>
    <message>
        <source>A recipe is an object with “version”: 1 and a list of “edits”.</source>
        <translation>Una receta es un objeto con «version»: 1 y una lista de «edits».</translation>
    </message>
    <message>
        <source>The recipe is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation>La receta es de la versión %1, de un Audio Brush más reciente. Este lee hasta la versión %2.</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are %2.</source>
        <translation>No hay ninguna clave «%1». Las claves son %2.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Where the region starts.</source>
        <translation>Dónde empieza la región.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Where the region ends.</source>
        <translation>Dónde termina la región.</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Inferior</translation>
    </message>
    <message>
        <source>The region’s lowest frequency.</source>
        <translation>La frecuencia más baja de la región.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Superior</translation>
    </message>
    <message>
        <source>The region’s highest frequency.</source>
        <translation>La frecuencia más alta de la región.</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formas</translation>
    </message>
    <message>
        <source>Further shapes to add or subtract, as JSON.</source>
        <translation>Otras formas que sumar o restar, en JSON.</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertir</translation>
    </message>
    <message>
        <source>Act on everything outside the region instead.</source>
        <translation>Actuar en cambio sobre todo lo que queda fuera de la región.</translation>
    </message>
    <message>
        <source>Feather</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>How long the effect takes to fade before and after the region.</source>
        <translation>Cuánto tarda el efecto en desvanecerse antes y después de la región.</translation>
    </message>
    <message>
        <source>How far the effect fades above and below the region.</source>
        <translation>Hasta dónde se desvanece el efecto por encima y por debajo de la región.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>The channels, such as 1,2. All by default.</source>
        <translation>Los canales, como 1,2. Por defecto, todos.</translation>
    </message>
    <message>
        <source>Affect</source>
        <translation>Afectar</translation>
    </message>
    <message>
        <source>Act on everything, only on steady tones, or only on what is not tonal.</source>
        <translation>Actuar sobre todo, solo sobre los tonos estables o solo sobre lo que no es tonal.</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Tonal only</source>
        <translation>Solo lo tonal</translation>
    </message>
    <message>
        <source>Noisy only</source>
        <translation>Solo lo ruidoso</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 64 suits speech, 512 resolves clicks.</source>
        <translation>La resolución: 5 separa el zumbido, 64 sirve para el habla y 512 separa los chasquidos.</translation>
    </message>
    <message>
        <source>Bins an octave</source>
        <translation>Bins por octava</translation>
    </message>
    <message>
        <source>For constant-q: 12 keeps attacks sharp, 96 separates close notes. By default it follows the band.</source>
        <translation>Para constant-q: 12 mantiene nítidos los ataques y 96 separa notas cercanas. Por defecto, sigue a la banda.</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Marco</translation>
    </message>
    <message>
        <source>The atoms that are edited: all alike, longer for lower notes, or shorter at onsets.</source>
        <translation>Los átomos que se editan: todos iguales, más largos en los graves o más cortos en los ataques.</translation>
    </message>
    <message>
        <source>Gabor</source>
        <translation>Gabor</translation>
    </message>
    <message>
        <source>Constant-Q</source>
        <translation>Q constante</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptativa</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Eje</translation>
    </message>
    <message>
        <source>Mel</source>
        <translation>Mel</translation>
    </message>
    <message>
        <source>“to” (%1 s) must be later than “from” (%2 s).</source>
        <translation>«to» (%1 s) debe ser posterior a «from» (%2 s).</translation>
    </message>
    <message>
        <source>“high” (%1 Hz) must be above “low” (%2 Hz).</source>
        <translation>«high» (%1 Hz) debe estar por encima de «low» (%2 Hz).</translation>
    </message>
    <message>
        <source>The region starts at %1 s, but the recording ends at %2 s.</source>
        <translation>La región empieza en %1 s, pero la grabación termina en %2 s.</translation>
    </message>
    <message>
        <source>The region starts at %1 Hz, but the recording holds nothing above %2 Hz.</source>
        <translation>La región empieza en %1 Hz, pero la grabación no contiene nada por encima de %2 Hz.</translation>
    </message>
    <message>
        <source>There is no channel %1: the recording has %2.</source>
        <translation>No hay canal %1: la grabación tiene %2.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>How much quieter than the point the selected sound may be.</source>
        <translation>Cuánto más débil que el punto puede ser el sonido seleccionado.</translation>
    </message>
    <message>
        <source>Also select the other partials of the same note.</source>
        <translation>Seleccionar también los demás parciales de la misma nota.</translation>
    </message>
    <message>
        <source>No clicks were found.</source>
        <translation>No se han encontrado chasquidos.</translation>
    </message>
    <message>
        <source>Clicks found: %1.</source>
        <translation>Chasquidos encontrados: %1.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Higher finds fainter crackle, and may blunt sharp sounds.</source>
        <translation>Más alta encuentra crujidos más débiles, y puede suavizar los sonidos bruscos.</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Duración máx.</translation>
    </message>
    <message>
        <source>Anything longer is taken for part of the sound.</source>
        <translation>Todo lo que dure más se toma como parte del sonido.</translation>
    </message>
    <message>
        <source>Declick</source>
        <translation>Quitar chasquidos</translation>
    </message>
    <message>
        <source>Finds and heals clicks and crackle.</source>
        <translation>Encuentra y corrige chasquidos y crujidos.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Reducción</translation>
    </message>
    <message>
        <source>How far the noise is turned down. What is left of it masks any artefacts.</source>
        <translation>Cuánto se baja el ruido. Lo que queda de él enmascara los artefactos.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Higher takes more of the noise, and more of the sound with it.</source>
        <translation>Más alto quita más ruido, y con él más sonido.</translation>
    </message>
    <message>
        <source>Two resolutions with a Wiener pass, or the plain or weighted group Lasso.</source>
        <translation>Dos resoluciones con una pasada de Wiener, o el Lasso simple o por grupos ponderado.</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Combinado</translation>
    </message>
    <message>
        <source>Group Lasso</source>
        <translation>Lasso por grupos</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>The group Lasso’s weights over time: a tent, a rectangle, or a one-sided tent that keeps attacks or tails.</source>
        <translation>Los pesos del Lasso por grupos en el tiempo: un triángulo, un rectángulo o medio triángulo que conserva ataques o colas.</translation>
    </message>
    <message>
        <source>Both (tent)</source>
        <translation>Ambos (triángulo)</translation>
    </message>
    <message>
        <source>Both (rectangle)</source>
        <translation>Ambos (rectángulo)</translation>
    </message>
    <message>
        <source>Attacks</source>
        <translation>Ataques</translation>
    </message>
    <message>
        <source>Tails</source>
        <translation>Colas</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>More make either Lasso sparser, and slower.</source>
        <translation>Con más, cada Lasso es más disperso y más lento.</translation>
    </message>
    <message>
        <source>Where a stretch of noise alone starts. Without one, the noise is estimated unaided.</source>
        <translation>Dónde empieza un tramo de solo ruido. Sin él, el ruido se estima automáticamente.</translation>
    </message>
    <message>
        <source>Where that stretch ends.</source>
        <translation>Dónde termina ese tramo.</translation>
    </message>
    <message>
        <source>A saved noise profile: a JSON file, or the JSON itself.</source>
        <translation>Un perfil de ruido guardado: un archivo JSON o el propio JSON.</translation>
    </message>
    <message>
        <source>Cannot use the noise profile “%1”. %2</source>
        <translation>No se puede usar el perfil de ruido «%1». %2</translation>
    </message>
    <message>
        <source>Give either a noise profile or a stretch of noise, not both.</source>
        <translation>Indique un perfil de ruido o un tramo de ruido, no ambos.</translation>
    </message>
    <message>
        <source>The noise profile is from a recording with another number of channels.</source>
        <translation>El perfil de ruido procede de una grabación con otro número de canales.</translation>
    </message>
    <message>
        <source>Denoise</source>
        <translation>Reducir ruido</translation>
    </message>
    <message>
        <source>Heal rebuilds at most %1 s in one piece. Select less.</source>
        <translation>Corregir reconstruye como máximo %1 s de una vez. Seleccione menos.</translation>
    </message>
    <message>
        <source>Rebuilds a region from its surroundings.</source>
        <translation>Reconstruye una región a partir de su entorno.</translation>
    </message>
    <message>
        <source>There is not enough sound around the region to rebuild it from. Select less.</source>
        <translation>No hay suficiente sonido alrededor de la región para reconstruirla. Seleccione menos.</translation>
    </message>
    <message>
        <source>The one layer to keep. The three add up to the input.</source>
        <translation>La única capa que se conserva. Las tres suman la entrada.</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>Todas las capas</translation>
    </message>
    <message>
        <source>Transient only</source>
        <translation>Solo transitorios</translation>
    </message>
    <message>
        <source>Noise only</source>
        <translation>Solo ruido</translation>
    </message>
    <message>
        <source>Tonal</source>
        <translation>Tonal</translation>
    </message>
    <message>
        <source>The gain of notes and other steady tones; the lowest is off.</source>
        <translation>La ganancia de las notas y otros tonos estables; el mínimo los apaga.</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Transitorios</translation>
    </message>
    <message>
        <source>The gain of attacks, drums and clicks; the lowest is off.</source>
        <translation>La ganancia de ataques, percusión y chasquidos; el mínimo los apaga.</translation>
    </message>
    <message>
        <source>The gain of the rest; the lowest is off.</source>
        <translation>La ganancia del resto; el mínimo lo apaga.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Rebalances the tonal, transient and noise layers, or keeps one.</source>
        <translation>Reequilibra las capas tonal, transitoria y de ruido, o conserva una.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Plantilla</translation>
    </message>
    <message>
        <source>The sound to look for: a file at any rate, or the name of a template in the project or the library.</source>
        <translation>El sonido que se busca: un archivo con cualquier frecuencia de muestreo o el nombre de una plantilla del proyecto o de la biblioteca.</translation>
    </message>
    <message>
        <source>Where an occurrence in this recording starts, to use as the template.</source>
        <translation>Dónde empieza una aparición de esta grabación que sirva de plantilla.</translation>
    </message>
    <message>
        <source>Where that occurrence ends.</source>
        <translation>Dónde termina esa aparición.</translation>
    </message>
    <message>
        <source>That occurrence’s lowest frequency.</source>
        <translation>La frecuencia más baja de esa aparición.</translation>
    </message>
    <message>
        <source>That occurrence’s highest frequency.</source>
        <translation>La frecuencia más alta de esa aparición.</translation>
    </message>
    <message>
        <source>The least score of a match. Lower finds more, and more that is something else.</source>
        <translation>La puntuación mínima de una coincidencia. Más baja encuentra más, y también más falsas.</translation>
    </message>
    <message>
        <source>Speed ±</source>
        <translation>Velocidad ±</translation>
    </message>
    <message>
        <source>Pitch ±</source>
        <translation>Altura ±</translation>
    </message>
    <message>
        <source>The sound “%1” has not been loaded.</source>
        <translation>El sonido «%1» no se ha cargado.</translation>
    </message>
    <message>
        <source>Give either “template”, or both “template-from” and “template-to”.</source>
        <translation>Indique «template», o bien «template-from» y «template-to».</translation>
    </message>
    <message>
        <source>%1 %2 (%3)</source>
        <translation>%1 %2 (%3)</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>“%1” must be %2, not “%3”.</source>
        <translation>«%1» debe ser %2, no «%3».</translation>
    </message>
    <message>
        <source>a time such as 12.5 or 1:02.5</source>
        <translation>un tiempo como 12.5 o 1:02.5</translation>
    </message>
    <message>
        <source>a number such as 12.5</source>
        <translation>un número como 12.5</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>channel numbers from 1, such as 1,2</source>
        <translation>números de canal a partir de 1, como 1,2</translation>
    </message>
    <message>
        <source>a list of [seconds, hertz] or [seconds, hertz, pressure from 0 to 1]</source>
        <translation>una lista de [segundos, hercios] o [segundos, hercios, presión de 0 a 1]</translation>
    </message>
    <message>
        <source>a list of objects with “from” before “to” and “low” below “high”, or an “outline” around an area</source>
        <translation>una lista de objetos con «from» antes de «to» y «low» por debajo de «high», o un «outline» alrededor de un área</translation>
    </message>
    <message>
        <source>a list of objects with “from”, as “find” prints them</source>
        <translation>una lista de objetos con «from», como los muestra «find»</translation>
    </message>
    <message>
        <source>a file’s name, or a list of them</source>
        <translation>un nombre de archivo, o una lista de ellos</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>A shape has either an “outline” or edges, not both.</source>
        <translation>Una forma tiene un «outline» o bordes, no ambos.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: AIFF holds at most 4 GiB. Export as WAV, CAF or FLAC instead.</source>
        <translation>No se puede escribir «%1»: AIFF admite 4 GiB como máximo. Exporte como WAV, CAF o FLAC.</translation>
    </message>
    <message>
        <source>The samples were rounded from %1 to %2 for %3.</source>
        <translation>Las muestras se han redondeado de %1 a %2 para %3.</translation>
    </message>
    <message>
        <source>%1 has no encoding “%2”. Choose one of: %3.</source>
        <translation>%1 no tiene la codificación «%2». Elija una de: %3.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the range to export holds no audio.</source>
        <translation>No se puede escribir «%1»: el tramo que se exporta no contiene audio.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 holds at most %3 channels, and the recording has %4. Export as WAV instead.</source>
        <translation>No se puede escribir «%1»: %2 admite %3 canales como máximo, y la grabación tiene %4. Exporte como WAV.</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 no admite %2 Hz, así que el sonido se ha remuestreado a %3 Hz.</translation>
    </message>
    <message>
        <source>Samples beyond full scale were clamped (%1). Lower the level, or export as 32-bit float WAV, to avoid that.</source>
        <translation>Se han recortado muestras por encima de la escala completa (%1). Para evitarlo, baje el nivel o exporte como WAV flotante de 32 bits.</translation>
    </message>
    <message>
        <source>NaN and infinite samples were written as silence (%1).</source>
        <translation>Las muestras NaN e infinitas se han escrito como silencio (%1).</translation>
    </message>
    <message>
        <source>“%1” is truncated. The %2 s of audio that are there were opened.</source>
        <translation>«%1» está truncado. Se han abierto los %2 s de audio que contiene.</translation>
    </message>
    <message>
        <source>The header of “%1” is unfinished or gives the wrong length. All %2 s of audio in the file were opened.</source>
        <translation>La cabecera de «%1» está incompleta o da una duración errónea. Se han abierto los %2 s de audio del archivo.</translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were left out. The other %2 s were opened.</source>
        <translation>Partes de «%1» tienen otra frecuencia de muestreo u otro número de canales que el principio, y se han omitido. Se han abierto los otros %2 s.</translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were converted. All %2 s were opened.</source>
        <translation>Partes de «%1» tienen otra frecuencia de muestreo u otro número de canales que el principio, y se han convertido. Se han abierto los %2 s.</translation>
    </message>
    <message>
        <source>“%1” is damaged or truncated. The %2 s of audio that could be read were opened.</source>
        <translation>«%1» está dañado o truncado. Se han abierto los %2 s de audio legibles.</translation>
    </message>
    <message>
        <source>it holds no audio</source>
        <translation>no contiene audio</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>it is a FLAC file with no intact audio</source>
        <translation>es un archivo FLAC sin audio intacto</translation>
    </message>
    <message>
        <source>it holds text, not sound</source>
        <translation>contiene texto, no sonido</translation>
    </message>
    <message>
        <source>it is damaged or was cut off, and its index or header is missing</source>
        <translation>está dañado o cortado, y falta su índice o cabecera</translation>
    </message>
    <message>
        <source>it is not a sound file in any known format</source>
        <translation>no es un archivo de audio de ningún formato conocido</translation>
    </message>
    <message>
        <source>it ends or is damaged before its audio begins</source>
        <translation>termina o está dañado antes de que empiece el audio</translation>
    </message>
    <message>
        <source>the header that describes its samples is missing or damaged</source>
        <translation>la cabecera que describe sus muestras falta o está dañada</translation>
    </message>
    <message>
        <source>its samples are compressed in an unknown way</source>
        <translation>sus muestras están comprimidas de una forma desconocida</translation>
    </message>
    <message>
        <source>it is truncated, and what is left of its compressed samples cannot be decoded</source>
        <translation>está truncado, y lo que queda de sus muestras comprimidas no se puede decodificar</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. The first was opened.</source>
        <translation>«%1» tiene %2 pistas de sonido. Se ha abierto la primera.</translation>
    </message>
    <message>
        <source>Some metadata of “%1” is damaged or beyond the limit of %2 MB, and will be missing from exports.</source>
        <translation>Algunos metadatos de «%1» están dañados o superan el límite de %2 MB, y faltarán en las exportaciones.</translation>
    </message>
    <message>
        <source>“%1” has NaN or infinite samples (%2). They are shown, played and edited as silence.</source>
        <translation>«%1» tiene muestras NaN o infinitas (%2). Se muestran, reproducen y editan como silencio.</translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2.</source>
        <translation>No se puede abrir «%1»: %2.</translation>
    </message>
    <message>
        <source>%1 did not start: %2</source>
        <translation>%1 no se ha iniciado: %2</translation>
    </message>
    <message>
        <source>8-bit integer</source>
        <translation>entero de 8 bits</translation>
    </message>
    <message>
        <source>16-bit integer</source>
        <translation>entero de 16 bits</translation>
    </message>
    <message>
        <source>24-bit integer</source>
        <translation>entero de 24 bits</translation>
    </message>
    <message>
        <source>32-bit integer</source>
        <translation>entero de 32 bits</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>flotante de 32 bits</translation>
    </message>
    <message>
        <source>64-bit float</source>
        <translation>flotante de 64 bits</translation>
    </message>
    <message>
        <source>A-law</source>
        <translation>ley A</translation>
    </message>
    <message>
        <source>µ-law</source>
        <translation>ley µ</translation>
    </message>
    <message>
        <source>ADPCM</source>
        <translation>ADPCM</translation>
    </message>
    <message>
        <source>GSM</source>
        <translation>GSM</translation>
    </message>
    <message>
        <source>Vorbis</source>
        <translation>Vorbis</translation>
    </message>
    <message>
        <source>Opus</source>
        <translation>Opus</translation>
    </message>
    <message>
        <source>MP3</source>
        <translation>MP3</translation>
    </message>
    <message>
        <source>AAC</source>
        <translation>AAC</translation>
    </message>
    <message>
        <source>Cannot tell which format to write “%1” in. End its name in one of: %2.</source>
        <translation>No se sabe en qué formato escribir «%1». Termine su nombre con uno de estos: %2.</translation>
    </message>
    <message>
        <source>it is not a format that opens without FFmpeg. For M4A, video and others, install the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg)</source>
        <translation>este formato no se abre sin FFmpeg. Para M4A, vídeo y otros, instale los programas ffmpeg y ffprobe (en Debian y Ubuntu: sudo apt install ffmpeg)</translation>
    </message>
    <message>
        <source>it has no sound track</source>
        <translation>no tiene pista de sonido</translation>
    </message>
    <message>
        <source>FFmpeg cannot decode its sound: %1</source>
        <translation>FFmpeg no puede decodificar su sonido: %1</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the tags are too large for FLAC.</source>
        <translation>No se puede escribir «%1»: los metadatos son demasiado grandes para FLAC.</translation>
    </message>
    <message>
        <source>there are two columns named “%1”</source>
        <translation>hay dos columnas llamadas «%1»</translation>
    </message>
    <message>
        <source>the column “%1” is missing</source>
        <translation>falta la columna «%1»</translation>
    </message>
    <message>
        <source>it has more columns than the header</source>
        <translation>tiene más columnas que la cabecera</translation>
    </message>
    <message>
        <source>it has more than a start, an end and a name. Separate them with tabs</source>
        <translation>tiene algo más que un inicio, un fin y un nombre. Sepárelos con tabuladores</translation>
    </message>
    <message>
        <source>these frequencies follow no label</source>
        <translation>estas frecuencias no siguen a ninguna etiqueta</translation>
    </message>
    <message>
        <source>%1 to %2 Hz is not a rising range of frequencies</source>
        <translation>de %1 a %2 Hz no es un intervalo creciente de frecuencias</translation>
    </message>
    <message>
        <source>the label ends at %1 s, before it begins at %2 s</source>
        <translation>la etiqueta termina en %1 s, antes de empezar en %2 s</translation>
    </message>
    <message>
        <source>it is neither an Audacity label (start, end and name) nor the header of a Raven table (“Begin Time (s)”, “End Time (s)”)</source>
        <translation>no es una etiqueta de Audacity (inicio, fin y nombre) ni la cabecera de una tabla de Raven («Begin Time (s)», «End Time (s)»)</translation>
    </message>
    <message>
        <source>cues and markers</source>
        <translation>los puntos de referencia y marcadores</translation>
    </message>
    <message>
        <source>the cue sheet</source>
        <translation>la hoja de referencias</translation>
    </message>
    <message>
        <source>a FLAC block of type %1</source>
        <translation>un bloque FLAC de tipo %1</translation>
    </message>
    <message>
        <source>the tags</source>
        <translation>los campos de metadatos</translation>
    </message>
    <message>
        <source>the “%1” chunk</source>
        <translation>el bloque «%1»</translation>
    </message>
    <message>
        <source>This metadata has no place in %2 and was left out: %1.</source>
        <translation>Estos metadatos no tienen cabida en %2 y se han omitido: %1.</translation>
    </message>
    <message>
        <source>The checksum of the original samples no longer holds and was left out: %1.</source>
        <translation>La suma de comprobación de las muestras originales ya no es válida y se ha omitido: %1.</translation>
    </message>
    <message>
        <source>Labels, cues and markers have no place in %1 and were left out. WAV, AIFF, a project or a label file keeps them.</source>
        <translation>Las etiquetas, referencias y marcadores no tienen cabida en %1 y se han omitido. WAV, AIFF, un proyecto o un archivo de etiquetas los conservan.</translation>
    </message>
    <message>
        <source>Some labels do not fit the markers of %1, and lost their end or part of their name or were left out. A project or a label file keeps them.</source>
        <translation>Algunas etiquetas no caben en los marcadores de %1 y han perdido su fin o parte de su nombre, o se han omitido. Un proyecto o un archivo de etiquetas las conserva.</translation>
    </message>
    <message>
        <source>The tags were stored as in WAV. Few other programs look for them in Wave64.</source>
        <translation>Los metadatos se han guardado como en WAV. Pocos programas los buscan en Wave64.</translation>
    </message>
    <message>
        <source>the speaker positions</source>
        <translation>las posiciones de los altavoces</translation>
    </message>
    <message>
        <source>cover art</source>
        <translation>la carátula</translation>
    </message>
    <message>
        <source>the “%1” tag</source>
        <translation>el campo «%1»</translation>
    </message>
    <message>
        <source>The encoder failed: %1</source>
        <translation>El codificador ha fallado: %1</translation>
    </message>
    <message>
        <source>line %1 is not text in UTF-8 or UTF-16, and its encoding cannot be told. Save the file as UTF-8</source>
        <translation>la línea %1 no es texto en UTF-8 ni UTF-16, y no se puede saber su codificación. Guarde el archivo como UTF-8</translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is larger than the limit of %2 MB.</source>
        <translation>No se puede leer «%1»: supera el límite de %2 MB.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>it has more than %1 columns</source>
        <translation>tiene más de %1 columnas</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>hay unas comillas sin cerrar</translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation>falta un número</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>«%1» no es un número</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Write the file&apos;s numbers with decimal points and no thousands separators</source>
        <translation>«%1» puede significar %2 o %3. Escriba los números del archivo con punto decimal y sin separador de miles</translation>
    </message>
    <message>
        <source>The sound device stopped answering, so playback has stopped. Editing and export work as usual.</source>
        <translation>El dispositivo de sonido ha dejado de responder y la reproducción se ha detenido. La edición y la exportación funcionan como siempre.</translation>
    </message>
    <message>
        <source>The sound device cannot play: %1.</source>
        <translation>El dispositivo de sonido no puede reproducir: %1.</translation>
    </message>
    <message>
        <source>The sound device “%1” is not there. Connect it, or choose another under Play ▸ Device.</source>
        <translation>El dispositivo de sonido «%1» no está. Conéctelo o elija otro en Reproducir ▸ Dispositivo.</translation>
    </message>
    <message>
        <source>Inferno</source>
        <translation>Inferno</translation>
    </message>
    <message>
        <source>Magma</source>
        <translation>Magma</translation>
    </message>
    <message>
        <source>Viridis</source>
        <translation>Viridis</translation>
    </message>
    <message>
        <source>Cividis</source>
        <translation>Cividis</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Amplitude continuity</source>
        <translation>Continuidad de amplitud</translation>
    </message>
    <message>
        <source>Frequency continuity</source>
        <translation>Continuidad de frecuencia</translation>
    </message>
    <message>
        <source>Frequency deviation</source>
        <translation>Desviación de frecuencia</translation>
    </message>
    <message>
        <source>Frequency coherence</source>
        <translation>Coherencia de frecuencia</translation>
    </message>
    <message>
        <source>Amplitude threshold</source>
        <translation>Umbral de amplitud</translation>
    </message>
    <message>
        <source>Peakiness</source>
        <translation>Agudeza del pico</translation>
    </message>
    <message>
        <source>Extended peakiness</source>
        <translation>Agudeza ampliada</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>Centro de gravedad</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Rasgos</translation>
    </message>
    <message>
        <source>The features of tonalness: any of act, fct, fd, fc, at, pk, epk and tcg.</source>
        <translation>Los rasgos del carácter tonal: cualesquiera de act, fct, fd, fc, at, pk, epk y tcg.</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>Media geométrica</translation>
    </message>
    <message>
        <source>Combine the features by their geometric mean, which is milder than their product.</source>
        <translation>Combinar los rasgos por su media geométrica, más suave que su producto.</translation>
    </message>
    <message>
        <source>There is no feature “%1”. %2</source>
        <translation>No hay ningún rasgo «%1». %2</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Reassigned</source>
        <translation>Reasignada</translation>
    </message>
    <message>
        <source>Tonalness</source>
        <translation>Carácter tonal</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>Dispersa</translation>
    </message>
    <message>
        <source>Show windows</source>
        <translation>Mostrar ventanas</translation>
    </message>
    <message>
        <source>Draw the windows that the adaptive view has chosen.</source>
        <translation>Dibujar las ventanas que ha elegido la vista adaptativa.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>The colour map.</source>
        <translation>El mapa de colores.</translation>
    </message>
    <message>
        <source>The frequency axis.</source>
        <translation>El eje de frecuencias.</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>The level of the darkest colour.</source>
        <translation>El nivel del color más oscuro.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>How far the brightest colour lies above the floor.</source>
        <translation>Cuánto por encima del mínimo está el color más claro.</translation>
    </message>
    <message>
        <source>the picture could not be encoded</source>
        <translation>no se ha podido codificar la imagen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>It must be an object, in braces.</source>
        <translation>Debe ser un objeto, entre llaves.</translation>
    </message>
    <message>
        <source>“%1” must be a list of at most %2.</source>
        <translation>«%1» debe ser una lista de %2 elementos como máximo.</translation>
    </message>
    <message>
        <source>“%1” must be a text of 1 to %2 characters, on at most %3 lines.</source>
        <translation>«%1» debe ser un texto de 1 a %2 caracteres, en %3 líneas como máximo.</translation>
    </message>
    <message>
        <source>“%1” holds a control character.</source>
        <translation>«%1» contiene un carácter de control.</translation>
    </message>
    <message>
        <source>Pane %1</source>
        <translation>Recuadro %1</translation>
    </message>
    <message>
        <source>A lesson cannot use “%1”. Its tools are %2.</source>
        <translation>Una lección no puede usar «%1». Sus herramientas son %2.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lección</translation>
    </message>
    <message>
        <source>A lesson is an object with “version”: 1, a “title”, a “sound” and “steps”.</source>
        <translation>Una lección es un objeto con «version»: 1, un «title», un «sound» y «steps».</translation>
    </message>
    <message>
        <source>The lesson is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation>La lección es de la versión %1, de un Audio Brush más reciente. Este lee hasta la versión %2.</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>A lesson needs at least one of “steps”.</source>
        <translation>Una lección necesita al menos un elemento en «steps».</translation>
    </message>
    <message>
        <source>Cannot use the lesson “%1”. %2</source>
        <translation>No se puede usar la lección «%1». %2</translation>
    </message>
    <message>
        <source>Switch while it plays to compare them (C). The one chosen is kept.</source>
        <translation>Cambie durante la reproducción para compararlas (C). Se conserva la elegida.</translation>
    </message>
    <message>
        <source>This work could not be recovered after a crash, so save it soon. %1</source>
        <translation>Este trabajo no se podría recuperar tras un fallo, así que guárdelo pronto. %1</translation>
    </message>
    <message>
        <source>There was nothing to change there.</source>
        <translation>Ahí no había nada que cambiar.</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Se ha guardado «%1».</translation>
    </message>
    <message>
        <source>Exported “%1” as %2.</source>
        <translation>Se ha exportado «%1» como %2.</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>Se ha exportado «%1».</translation>
    </message>
    <message>
        <source>A sign of a steady tone, which the view requires if it is ticked.</source>
        <translation>Un indicio de tono estable, que la vista exige si está marcado.</translation>
    </message>
    <message>
        <source>Weight by tonalness</source>
        <translation>Ponderar por carácter tonal</translation>
    </message>
    <message>
        <source>Lets drums and noise count for less than notes.</source>
        <translation>Hace que la percusión y el ruido cuenten menos que las notas.</translation>
    </message>
    <message>
        <source>“%1” holds no labels.</source>
        <translation>«%1» no contiene etiquetas.</translation>
    </message>
    <message>
        <source>the round trip (error +%1 dB)</source>
        <translation>la ida y vuelta (error +%1 dB)</translation>
    </message>
    <message>
        <source>the round trip</source>
        <translation>la ida y vuelta</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Realzar</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>The brush’s width on screen. The keys [ and ] change it.</source>
        <translation>El ancho del pincel en pantalla. Las teclas [ y ] lo cambian.</translation>
    </message>
    <message>
        <source>How far a stroke turns the sound down.</source>
        <translation>Cuánto baja el sonido un trazo.</translation>
    </message>
    <message>
        <source>How far a stroke turns the sound up.</source>
        <translation>Cuánto sube el sonido un trazo.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Seleccionar</translation>
    </message>
    <message>
        <source>Whether a drag replaces the selection, adds to it (Shift) or subtracts from it (Alt).</source>
        <translation>Si al arrastrar se sustituye la selección, se le suma (Mayús) o se le resta (Alt).</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Template treats one occurrence as the Matches panel says. Clone paints from a source. Paste puts down what was copied.</source>
        <translation>Plantilla trata una aparición como indica el panel Coincidencias. Clonar pinta desde un origen. Pegar coloca lo copiado.</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Move the template to the best match near the pointer.</source>
        <translation>Llevar la plantilla a la mejor coincidencia cerca del puntero.</translation>
    </message>
    <message>
        <source>The stamp’s width on screen.</source>
        <translation>El ancho del sello en pantalla.</translation>
    </message>
    <message>
        <source>Shift frequency</source>
        <translation>Mover frecuencia</translation>
    </message>
    <message>
        <source>Let the sound move in frequency as well as in time.</source>
        <translation>Dejar que el sonido se mueva en frecuencia además de en el tiempo.</translation>
    </message>
    <message>
        <source>In place of -o, for many files or folders: the folder for the results. Run it again to resume.</source>
        <translation>En lugar de -o, para muchos archivos o carpetas: la carpeta de los resultados. Ejecútelo de nuevo para reanudar.</translation>
    </message>
    <message>
        <source>Place the results in --out-dir as the inputs lie in this folder.</source>
        <translation>Colocar los resultados en --out-dir tal como están las entradas en esta carpeta.</translation>
    </message>
    <message>
        <source>How many files to work on at once. By default one for each core, up to four.</source>
        <translation>Cuántos archivos procesar a la vez. Por defecto, uno por núcleo, hasta cuatro.</translation>
    </message>
    <message>
        <source>Also replace files in --out-dir that are not earlier results of the same inputs.</source>
        <translation>Sustituir también los archivos de --out-dir que no sean resultados anteriores de las mismas entradas.</translation>
    </message>
    <message>
        <source>-o is for one file. For several, give --out-dir.</source>
        <translation>-o es para un archivo. Para varios, indique --out-dir.</translation>
    </message>
    <message>
        <source>%1 goes with --out-dir, not with -o.</source>
        <translation>%1 va con --out-dir, no con -o.</translation>
    </message>
    <message>
        <source>--removed goes with -o, not with --out-dir.</source>
        <translation>--removed va con -o, no con --out-dir.</translation>
    </message>
    <message>
        <source>No sound file was found to work on.</source>
        <translation>No se ha encontrado ningún archivo de audio que procesar.</translation>
    </message>
    <message>
        <source>The batch was stopped. Run the same command again to resume.</source>
        <translation>El lote se ha detenido. Ejecute el mismo comando de nuevo para reanudarlo.</translation>
    </message>
    <message>
        <source>Give either -o, for one file, or --out-dir, for many.</source>
        <translation>Indique -o, para un archivo, o --out-dir, para muchos.</translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on a file, or on many files and folders.</source>
        <translation>Ejecuta las ediciones de una receta en un archivo, o en muchos archivos y carpetas.</translation>
    </message>
    <message>
        <source>Prints the source of the manual page.</source>
        <translation>Muestra el código fuente de la página de manual.</translation>
    </message>
    <message>
        <source>Prints the completions for bash, zsh or fish.</source>
        <translation>Muestra el autocompletado para bash, zsh o fish.</translation>
    </message>
    <message>
        <source>--completion takes bash, zsh or fish.</source>
        <translation>--completion admite bash, zsh o fish.</translation>
    </message>
    <message>
        <source>--language takes one of %1.</source>
        <translation>--language admite uno de %1.</translation>
    </message>
    <message>
        <source>“%1” is already there, and no batch wrote it. Move it away, or allow overwriting.</source>
        <translation>«%1» ya existe y no lo escribió ningún lote. Muévalo o permita sobrescribir.</translation>
    </message>
    <message>
        <source>“%1” is the result of another file, “%2”. Move it away, or allow overwriting.</source>
        <translation>«%1» es el resultado de otro archivo, «%2». Muévalo o permita sobrescribir.</translation>
    </message>
    <message>
        <source>“%1” is not within the base folder “%2”.</source>
        <translation>«%1» no está dentro de la carpeta base «%2».</translation>
    </message>
    <message>
        <source>It is a result in the output folder.</source>
        <translation>Es un resultado de la carpeta de salida.</translation>
    </message>
    <message>
        <source>Links to folders are not followed.</source>
        <translation>No se siguen los enlaces a carpetas.</translation>
    </message>
    <message>
        <source>It holds the results of another batch.</source>
        <translation>Contiene los resultados de otro lote.</translation>
    </message>
    <message>
        <source>It is not named like a sound file.</source>
        <translation>Su nombre no es el de un archivo de audio.</translation>
    </message>
    <message>
        <source>The result would replace the input “%1”. Choose another output folder.</source>
        <translation>El resultado sustituiría a la entrada «%1». Elija otra carpeta de salida.</translation>
    </message>
    <message>
        <source>“%1” and “%2” would both be written to “%3”. Rename one of them.</source>
        <translation>«%1» y «%2» se escribirían ambos en «%3». Renombre uno de ellos.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Hechos: %1.</translation>
    </message>
    <message>
        <source>Already done</source>
        <translation>Ya hecho</translation>
    </message>
    <message>
        <source>Already done: %1.</source>
        <translation>Ya hechos: %1.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallido</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>Fallidos: %1.</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>Omitidos: %1.</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Pending: %1.</source>
        <translation>Pendientes: %1.</translation>
    </message>
    <message>
        <source>There are no files.</source>
        <translation>No hay archivos.</translation>
    </message>
    <message>
        <source>Cannot make the folder “%1”: %2.</source>
        <translation>No se puede crear la carpeta «%1»: %2.</translation>
    </message>
    <message>
        <source>Does any of these in another language: %1.</source>
        <translation>Hace cualquiera de estas cosas en otro idioma: %1.</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 s. Repair: %4.</source>
        <translation>%1, de %2 a %3 s. Reparación: %4.</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 s, in channel %4. Repair: %5.</source>
        <translation>%1, de %2 a %3 s, en el canal %4. Reparación: %5.</translation>
    </message>
    <message>
        <source>Also write the repairs to this file, as a recipe for “apply”.</source>
        <translation>Escribir también las reparaciones en este archivo, como receta para «apply».</translation>
    </message>
    <message>
        <source>No clipping was found.</source>
        <translation>No se ha encontrado saturación.</translation>
    </message>
    <message>
        <source>Clipped samples rebuilt: %1.</source>
        <translation>Muestras saturadas reconstruidas: %1.</translation>
    </message>
    <message>
        <source>Declip</source>
        <translation>Corregir saturación</translation>
    </message>
    <message>
        <source>Rebuilds clipped peaks, and changes no other sample.</source>
        <translation>Reconstruye los picos recortados y no cambia ninguna otra muestra.</translation>
    </message>
    <message>
        <source>Clipped samples: %1</source>
        <translation>Muestras saturadas: %1</translation>
    </message>
    <message>
        <source>Dropout of %1 ms</source>
        <translation>Corte de %1 ms</translation>
    </message>
    <message>
        <source>Dropouts: %1</source>
        <translation>Cortes: %1</translation>
    </message>
    <message>
        <source>A click</source>
        <translation>Un chasquido</translation>
    </message>
    <message>
        <source>Hum at %1 Hz</source>
        <translation>Zumbido de %1 Hz</translation>
    </message>
    <message>
        <source>Whistle near %1 Hz</source>
        <translation>Silbido cerca de %1 Hz</translation>
    </message>
    <message>
        <source>Cancel the waveform</source>
        <translation>Cancelar la onda</translation>
    </message>
    <message>
        <source>Remove click</source>
        <translation>Quitar chasquido</translation>
    </message>
    <message>
        <source>Remove tone</source>
        <translation>Quitar tono</translation>
    </message>
    <message>
        <source>“%1” had been changed since the batch wrote it, and was written anew. The changed file is kept as “%2”.</source>
        <translation>«%1» había cambiado desde que el lote lo escribió, y se ha escrito de nuevo. El archivo cambiado se conserva como «%2».</translation>
    </message>
    <message>
        <source>The checksum, as the history writes it, of the recording that those occurrences lie in. Any other is searched anew.</source>
        <translation>La suma de control, tal como la escribe el historial, de la grabación en la que están esas apariciones. En cualquier otra se busca de nuevo.</translation>
    </message>
    <message>
        <source>There is no fault “%1”. The faults are %2.</source>
        <translation>No existe el defecto «%1». Los defectos son %2.</translation>
    </message>
    <message>
        <source>Repaired: %1.</source>
        <translation>Reparado: %1.</translation>
    </message>
    <message>
        <source>Repair only these kinds of finding, such as hum,clicks.</source>
        <translation>Reparar solo estos tipos de defecto, por ejemplo hum,clicks.</translation>
    </message>
    <message>
        <source>Check and repair</source>
        <translation>Revisar y reparar</translation>
    </message>
    <message>
        <source>Runs the check-up, and repairs all that it finds.</source>
        <translation>Hace la revisión y repara todo lo que encuentra.</translation>
    </message>
    <message>
        <source>There is no sound device, so nothing can be played. Editing and export work as usual.</source>
        <translation>No hay dispositivo de sonido, así que no se puede reproducir. La edición y la exportación funcionan como siempre.</translation>
    </message>
    <message>
        <source>Found, but not repaired: %1.</source>
        <translation>Encontrado, pero no reparado: %1.</translation>
    </message>
    <message>
        <source>Under Wayland, the window needs Qt’s plug-in for it: install qt6-wayland.</source>
        <translation>En Wayland, la ventana necesita el complemento de Qt correspondiente: instale qt6-wayland.</translation>
    </message>
    <message>
        <source>At one half, as much is taken as seems foreign. Less spares the wanted sound, and more leaves less of the foreign one.</source>
        <translation>A la mitad se quita tanto como parece ajeno. Con menos se respeta el sonido deseado, y con más queda menos del ajeno.</translation>
    </message>
    <message>
        <source>What to do with the lifted sound.</source>
        <translation>Qué hacer con el sonido extraído.</translation>
    </message>
    <message>
        <source>Turn down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Take more</source>
        <translation>Quitar más</translation>
    </message>
    <message>
        <source>Shapes, as JSON, that cover what is foreign and was missed.</source>
        <translation>Formas, en JSON, que cubren lo que es ajeno y se pasó por alto.</translation>
    </message>
    <message>
        <source>Keep this</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Shapes, as JSON, that cover what is wanted and was taken.</source>
        <translation>Formas, en JSON, que cubren lo que se desea y se quitó.</translation>
    </message>
    <message>
        <source>Lift learns what belongs from the sound before and after the region, and this region leaves none. Cover only the time in which the foreign sound is heard.</source>
        <translation>Extraer aprende lo que es propio del sonido anterior y posterior a la región, y esta región no deja ninguno. Cubra solo el tiempo en que se oye el sonido ajeno.</translation>
    </message>
    <message>
        <source>Lift %1 dB</source>
        <translation>Extraer %1 dB</translation>
    </message>
    <message>
        <source>Lift: solo</source>
        <translation>Extraer: solo</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Extraer</translation>
    </message>
    <message>
        <source>Takes the foreign sound out of a region, and keeps what lies beneath.</source>
        <translation>Saca el sonido ajeno de una región y conserva lo que hay debajo.</translation>
    </message>
    <message>
        <source>How many tones to remove, the most foreign first.</source>
        <translation>Cuántos tonos quitar, los más ajenos primero.</translation>
    </message>
    <message>
        <source>Removes a foreign tone with its overtones and its echo, and keeps what lies beneath.</source>
        <translation>Quita un tono ajeno con sus armónicos y su eco, y conserva lo que hay debajo.</translation>
    </message>
    <message>
        <source>“Take more” and “Keep this” correct the last lift. Lift a sound first.</source>
        <translation>«Quitar más» y «Conservar» corrigen la última extracción. Extraiga primero un sonido.</translation>
    </message>
    <message>
        <source>Lift covers a sound. Take more and Keep this correct the last lift, as strokes with Shift and with Ctrl do.</source>
        <translation>Extraer cubre un sonido. Quitar más y Conservar corrigen la última extracción, como los trazos con Mayús y con Ctrl.</translation>
    </message>
    <message>
        <source>Automatic cancels the waveform of an exact copy, and lifts any other match with its reverberation. Subtract takes the template’s energy. Stamp takes all that lies under its shape.</source>
        <translation>Automático cancela la forma de onda de una copia exacta y extrae cualquier otra coincidencia con su reverberación. Restar quita la energía de la plantilla. Estampar quita todo lo que hay bajo su forma.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>The match at %1 s is one of further example %2, which is not given.</source>
        <translation>La coincidencia en %1 s es del ejemplo adicional %2, que no se ha dado.</translation>
    </message>
    <message>
        <source>A further example of the sound: a file, or the name of a template. It can be given several times.</source>
        <translation>Otro ejemplo del sonido: un archivo o el nombre de una plantilla. Se puede dar varias veces.</translation>
    </message>
    <message>
        <source>Further occurrences in this recording, to use as examples: a JSON list of objects with “from” and “to”, and optionally “low” and “high”.</source>
        <translation>Otras apariciones en esta grabación, para usarlas como ejemplos: una lista JSON de objetos con «from» y «to» y, si se quiere, «low» y «high».</translation>
    </message>
    <message>
        <source>Matches that are right, as JSON that “find” printed. Those like them score higher.</source>
        <translation>Coincidencias correctas, en el JSON que imprimió «find». Las parecidas puntúan más.</translation>
    </message>
    <message>
        <source>Matches that are wrong, as JSON that “find” printed. Those like them score lower.</source>
        <translation>Coincidencias erróneas, en el JSON que imprimió «find». Las parecidas puntúan menos.</translation>
    </message>
    <message>
        <source>The share by which an exact copy may be faster and higher, or slower and lower.</source>
        <translation>La proporción en que una copia exacta puede ser más rápida y aguda, o más lenta y grave.</translation>
    </message>
    <message>
        <source>How many semitones an exact copy may be higher or lower at the same speed.</source>
        <translation>Cuántos semitonos más aguda o más grave puede ser una copia exacta a la misma velocidad.</translation>
    </message>
    <message>
        <source>The recipe reads “%1”.</source>
        <translation>La receta lee «%1».</translation>
    </message>
    <message>
        <source>The recipe reads “%1”, which lies outside its folder.</source>
        <translation>La receta lee «%1», que está fuera de su carpeta.</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>canal %1</translation>
    </message>
    <message>
        <source>%1 The whole new file is kept as “%2”.</source>
        <translation>%1 El archivo nuevo completo se conserva como «%2».</translation>
    </message>
    <message>
        <source>Make the recording longer if the sound runs past its end.</source>
        <translation>Alargar la grabación si el sonido pasa de su final.</translation>
    </message>
    <message>
        <source>The recording was made %1 s longer to hold the sound.</source>
        <translation>La grabación se alargó %1 s para que quepa el sonido.</translation>
    </message>
    <message>
        <source>The last %1 s of the sound lie past the end of the recording, and were left out. “extend” makes room for them.</source>
        <translation>Los últimos %1 s del sonido quedan tras el final de la grabación y se omitieron. «extend» les hace sitio.</translation>
    </message>
    <message>
        <source>The first %1 s of the sound lie before the start of the recording, and were left out.</source>
        <translation>Los primeros %1 s del sonido quedan antes del inicio de la grabación y se omitieron.</translation>
    </message>
    <message>
        <source>The samples of “%1” do not match its checksum, so it may be damaged. All %2 s were opened.</source>
        <translation>Las muestras de «%1» no coinciden con su suma de comprobación, así que puede estar dañado. Se abrieron los %2 s.</translation>
    </message>
    <message>
        <source>The table covers %1 files, and its times count from the start of the first.</source>
        <translation>La tabla abarca %1 archivos, y sus tiempos cuentan desde el inicio del primero.</translation>
    </message>
    <message>
        <source>the table covers %1 files, and “%2” is not among them</source>
        <translation>la tabla abarca %1 archivos, y «%2» no está entre ellos</translation>
    </message>
    <message>
        <source>Rows that belong to other files were left out (%1).</source>
        <translation>Se omitieron las filas que pertenecen a otros archivos (%1).</translation>
    </message>
    <message>
        <source>The times in this metadata could not follow the sound, so it was left out: %1.</source>
        <translation>Los tiempos de estos metadatos no pudieron seguir al sonido, así que se omitieron: %1.</translation>
    </message>
    <message>
        <source>Vorbis has no mode for %1 channels at %2 Hz.</source>
        <translation>Vorbis no tiene un modo para %1 canales a %2 Hz.</translation>
    </message>
    <message>
        <source>Draw the waveform above the spectrogram.</source>
        <translation>Dibujar la forma de onda sobre el espectrograma.</translation>
    </message>
    <message>
        <source>Name the notes on the frequency axis.</source>
        <translation>Nombrar las notas en el eje de frecuencias.</translation>
    </message>
    <message>
        <source>Take the floor, the range and the tilt from the recording. The view multi always does, unless a floor is given.</source>
        <translation>Tomar el mínimo, el rango y la inclinación de la grabación. La vista multi lo hace siempre, salvo que se indique un mínimo.</translation>
    </message>
    <message>
        <source>The frequency axis. By default log for constant-q, mel for multi, and otherwise linear.</source>
        <translation>El eje de frecuencias. Por defecto, log para constant-q, mel para multi y, si no, linear.</translation>
    </message>
    <message>
        <source>The sharpest windows for each frequency at this zoom, one window for all, longer ones for lower notes, shorter ones at onsets, thin lines, only what is tonal, or only what survives denoising.</source>
        <translation>Las ventanas más nítidas para cada frecuencia con este zoom, una ventana para todo, más largas en los graves, más cortas en los ataques, líneas finas, solo lo tonal o solo lo que sobrevive a la reducción de ruido.</translation>
    </message>
    <message>
        <source>Multiresolution</source>
        <translation>Multirresolución</translation>
    </message>
    <message>
        <source>Standard (Gabor)</source>
        <translation>Estándar (Gabor)</translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 512 resolves clicks. By default it suits the region’s shape.</source>
        <translation>La resolución: 5 resuelve el zumbido y 512 los chasquidos. Por defecto se ajusta a la forma de la región.</translation>
    </message>
    <message>
        <source>Change the level, blend down to the surroundings, rebuild from them, or restore an earlier sound.</source>
        <translation>Cambiar el nivel, igualar con el entorno, reconstruir a partir de él o restaurar un sonido anterior.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Restore the sound as it was after so many edits, or with -1 before the last one. By default, the original.</source>
        <translation>Restaurar el sonido tal como estaba tras tantas ediciones o, con -1, antes de la última. Por defecto, el original.</translation>
    </message>
    <message>
        <source>Brings back an earlier sound in a region, in a project or recipe.</source>
        <translation>Devuelve un sonido anterior a una región, en un proyecto o una receta.</translation>
    </message>
    <message>
        <source>The point at %1 s lies outside the recording.</source>
        <translation>El punto en %1 s queda fuera de la grabación.</translation>
    </message>
    <message>
        <source>A sample cannot be %1. Full scale is from -1 to 1.</source>
        <translation>Una muestra no puede valer %1. La escala completa va de -1 a 1.</translation>
    </message>
    <message>
        <source>At most %1 samples can be interpolated, and %2 are selected. Heal rebuilds longer stretches.</source>
        <translation>Se pueden interpolar como máximo %1 muestras, y hay %2 seleccionadas. Corregir reconstruye tramos más largos.</translation>
    </message>
    <message>
        <source>Redraw samples</source>
        <translation>Redibujar muestras</translation>
    </message>
    <message>
        <source>Sets samples to the straight lines between some points.</source>
        <translation>Ajusta las muestras a las rectas entre varios puntos.</translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, value], …], where full scale is from -1 to 1.</source>
        <translation>Los puntos, en JSON: [[segundos, valor], …]; la escala completa va de -1 a 1.</translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation>Interpolar</translation>
    </message>
    <message>
        <source>Rebuilds a few samples from the sound around them, and changes no other.</source>
        <translation>Reconstruye unas pocas muestras a partir del sonido que las rodea, sin cambiar ninguna otra.</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Inclinación</translation>
    </message>
    <message>
        <source>How much brighter each octave is drawn than the one below, to bring out the highs.</source>
        <translation>Cuánto más clara se dibuja cada octava que la inferior, para resaltar los agudos.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Tiempos</translation>
    </message>
    <message>
        <source>How times are written: in minutes and seconds, seconds, samples or timecode.</source>
        <translation>Cómo se escriben los tiempos: en minutos y segundos, segundos, muestras o código de tiempo.</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>Minutos y segundos</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Timecode, 24 frames</source>
        <translation>Código de tiempo, 24 fps</translation>
    </message>
    <message>
        <source>Timecode, 25 frames</source>
        <translation>Código de tiempo, 25 fps</translation>
    </message>
    <message>
        <source>Timecode, 29.97 drop-frame</source>
        <translation>Código de tiempo, 29,97 DF</translation>
    </message>
    <message>
        <source>Timecode, 30 frames</source>
        <translation>Código de tiempo, 30 fps</translation>
    </message>
    <message>
        <source>Contrast from the recording</source>
        <translation>Contraste según la grabación</translation>
    </message>
    <message>
        <source>Sets the floor, the range and the tilt so that the background is dark, however loud the recording is.</source>
        <translation>Ajusta el mínimo, el rango y la inclinación para que el fondo sea oscuro, sea cual sea el nivel de la grabación.</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
    <message>
        <source>Shows the waveform above the spectrogram.</source>
        <translation>Muestra la forma de onda sobre el espectrograma.</translation>
    </message>
    <message>
        <source>Note names</source>
        <translation>Nombres de las notas</translation>
    </message>
    <message>
        <source>Shows a keyboard and the names of the notes in place of hertz.</source>
        <translation>Muestra un teclado y los nombres de las notas en lugar de hercios.</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Silbido</translation>
    </message>
    <message>
        <source>Clipping</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>Attenuate turns down and Boost turns up. Blend brings what stands out down to the level around it, leaving no hole. Restore paints back what the last edit changed.</source>
        <translation>Atenuar baja y Realzar sube. Igualar baja lo que destaca al nivel de su entorno, sin dejar hueco. Restaurar vuelve a pintar lo que cambió la última edición.</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>The format of the results in --out-dir. By default each input’s own, or WAV for M4A, video and formats that cannot be written.</source>
        <translation>El formato de los resultados en --out-dir. Por omisión, el de cada entrada, o WAV para M4A, vídeo y los formatos que no se pueden escribir.</translation>
    </message>
    <message>
        <source>Loudness:   %1 LUFS</source>
        <translation>Sonoridad:  %1 LUFS</translation>
    </message>
    <message>
        <source>Range:      %1 LU</source>
        <translation>Rango:      %1 LU</translation>
    </message>
    <message>
        <source>True peak:  %1 dBTP</source>
        <translation>Pico real:  %1 dBTP</translation>
    </message>
    <message>
        <source>Peak:       %1 dBFS</source>
        <translation>Pico:       %1 dBFS</translation>
    </message>
    <message>
        <source>RMS:        %1 dBFS</source>
        <translation>RMS:        %1 dBFS</translation>
    </message>
    <message>
        <source>DC offset:  %1</source>
        <translation>Continua:   %1</translation>
    </message>
    <message>
        <source>Loudness is measured from %1 Hz up and in at most %2 channels.</source>
        <translation>La sonoridad se mide a partir de %1 Hz y en %2 canales como máximo.</translation>
    </message>
    <message>
        <source>Measures loudness, its range, true peak, RMS level and DC offset.</source>
        <translation>Mide la sonoridad, su rango, el pico real, el nivel RMS y la componente continua.</translation>
    </message>
    <message>
        <source>“%1” is not a command, and the window takes only files.</source>
        <translation>«%1» no es una orden, y la ventana solo acepta archivos.</translation>
    </message>
    <message>
        <source>A tag is a plain name, “=” and a text, such as title=Interview, not “%1”.</source>
        <translation>Un metadato es un nombre simple, «=» y un texto, como title=Entrevista, no «%1».</translation>
    </message>
    <message>
        <source>Convert to this sample rate.</source>
        <translation>Convertir a esta frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>Mix to so many channels; 1 is mono.</source>
        <translation>Mezclar a este número de canales; 1 es mono.</translation>
    </message>
    <message>
        <source>Write only these channels, such as 1,2.</source>
        <translation>Escribir solo estos canales, como 1,2.</translation>
    </message>
    <message>
        <source>The bit rate of a lossy format, in kbit/s.</source>
        <translation>La tasa de bits de un formato con pérdida, en kbit/s.</translation>
    </message>
    <message>
        <source>In place of a bit rate: the quality of a lossy format. More is better and larger.</source>
        <translation>En lugar de una tasa de bits: la calidad de un formato con pérdida. Más es mejor y ocupa más.</translation>
    </message>
    <message>
        <source>Set a tag, as KEY=VALUE; an empty value takes it away. It can be repeated.</source>
        <translation>Fijar un metadato, como CLAVE=VALOR; un valor vacío lo quita. Se puede repetir.</translation>
    </message>
    <message>
        <source>A JPEG or PNG picture for the cover.</source>
        <translation>Una imagen JPEG o PNG para la portada.</translation>
    </message>
    <message>
        <source>Write one file for each channel or each label, with its number and name added.</source>
        <translation>Escribir un archivo por cada canal o etiqueta, con su número y su nombre añadidos.</translation>
    </message>
    <message>
        <source>Give either --bitrate or --codec-quality.</source>
        <translation>Indique --bitrate o --codec-quality, no ambos.</translation>
    </message>
    <message>
        <source>A project keeps the recording as it is, so it takes no rate, channels, bit rate, tags or split. Give those when it is exported.</source>
        <translation>Un proyecto conserva la grabación tal cual, así que no admite frecuencia, canales, tasa de bits, metadatos ni división. Indíquelos al exportarlo.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Se ha escrito %1.</translation>
    </message>
    <message>
        <source>The sound is %1 s longer than it was, and may be out of step with the picture.</source>
        <translation>El sonido dura %1 s más que antes y puede no ir sincronizado con la imagen.</translation>
    </message>
    <message>
        <source>The sound is %1 s shorter than it was, and may be out of step with the picture.</source>
        <translation>El sonido dura %1 s menos que antes y puede no ir sincronizado con la imagen.</translation>
    </message>
    <message>
        <source>Sound has been moved, and may be out of step with the picture.</source>
        <translation>Se ha movido sonido y puede no ir sincronizado con la imagen.</translation>
    </message>
    <message>
        <source>There is no sound from %1 edits ago: there have been %2.</source>
        <translation>No hay sonido de hace %1 ediciones: ha habido %2.</translation>
    </message>
    <message>
        <source>This history makes no recipe. %1</source>
        <translation>Este historial no da una receta. %1</translation>
    </message>
    <message>
        <source>The peaks are now %1 dB over full scale. Turn the recording down by as much, or export it as floating point, so that they are not clipped.</source>
        <translation>Los picos superan ahora la escala completa en %1 dB. Baje la grabación otro tanto o expórtela en coma flotante para que no se recorten.</translation>
    </message>
    <message>
        <source>“%1” was converted from %2 Hz to %3 Hz.</source>
        <translation>«%1» se ha convertido de %2 Hz a %3 Hz.</translation>
    </message>
    <message>
        <source>The channels of “%1” were converted from %2 to %3.</source>
        <translation>Los canales de «%1» se han convertido de %2 a %3.</translation>
    </message>
    <message>
        <source>It pasted more sound from elsewhere than a recipe can carry. Export that sound, and insert the file instead.</source>
        <translation>Se pegó más sonido de otro lugar del que cabe en una receta. Exporte ese sonido e inserte el archivo en su lugar.</translation>
    </message>
    <message>
        <source>Removed an offset of up to %1% of full scale.</source>
        <translation>Se ha quitado una componente continua de hasta el %1 % de la escala completa.</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Bajo</translation>
    </message>
    <message>
        <source>The frequency that is turned down by 6 dB. Half of it goes down by 48 dB.</source>
        <translation>La frecuencia que baja 6 dB. Su mitad baja 48 dB.</translation>
    </message>
    <message>
        <source>Remove rumble</source>
        <translation>Quitar el retumbo</translation>
    </message>
    <message>
        <source>Takes off rumble and any DC offset with a high-pass filter.</source>
        <translation>Quita el retumbo y la componente continua con un filtro de paso alto.</translation>
    </message>
    <message>
        <source>Remove rumble below %1 Hz</source>
        <translation>Quitar el retumbo bajo %1 Hz</translation>
    </message>
    <message>
        <source>Remove DC offset</source>
        <translation>Quitar la componente continua</translation>
    </message>
    <message>
        <source>Centres each channel’s waveform on zero.</source>
        <translation>Centra en cero la forma de onda de cada canal.</translation>
    </message>
    <message>
        <source>Podcast, −16 LUFS</source>
        <translation>Pódcast, −16 LUFS</translation>
    </message>
    <message>
        <source>Streaming, −14 LUFS</source>
        <translation>Streaming, −14 LUFS</translation>
    </message>
    <message>
        <source>EBU R128, −23 LUFS</source>
        <translation>EBU R128, −23 LUFS</translation>
    </message>
    <message>
        <source>Give one of “lufs”, “peak” and “preset”.</source>
        <translation>Indique uno solo de «lufs», «peak» y «preset».</translation>
    </message>
    <message>
        <source>There is only silence, which has no peak to set.</source>
        <translation>Solo hay silencio, que no tiene un pico que fijar.</translation>
    </message>
    <message>
        <source>A loudness needs %1 s of sound. Choose a longer stretch, or set a peak instead.</source>
        <translation>La sonoridad necesita %1 s de sonido. Elija un tramo más largo o fije un pico.</translation>
    </message>
    <message>
        <source>The sound is under −70 LUFS, and so has no loudness. Set a peak instead.</source>
        <translation>El sonido está por debajo de −70 LUFS y no tiene sonoridad. Fije un pico en su lugar.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the peak to %2 dB.</source>
        <translation>Una ganancia de %1 dB ha llevado el pico a %2 dB.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the loudness to %2 LUFS. The limiter took up to %3 dB off the peaks.</source>
        <translation>Una ganancia de %1 dB ha llevado la sonoridad a %2 LUFS. El limitador ha quitado hasta %3 dB a los picos.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the loudness to %2 LUFS, with no limiting.</source>
        <translation>Una ganancia de %1 dB ha llevado la sonoridad a %2 LUFS, sin limitar.</translation>
    </message>
    <message>
        <source>The sound cannot reach %1 LUFS under a ceiling of %2 dBTP, and has %3 LUFS.</source>
        <translation>El sonido no puede llegar a %1 LUFS bajo un techo de %2 dBTP, y tiene %3 LUFS.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>A usual loudness: −16 LUFS for podcasts, −14 for streaming, −23 for EBU R128.</source>
        <translation>Una sonoridad habitual: −16 LUFS para pódcast, −14 para streaming, −23 para EBU R128.</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Sonoridad</translation>
    </message>
    <message>
        <source>The loudness to reach, in LUFS.</source>
        <translation>La sonoridad que se quiere, en LUFS.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Techo</translation>
    </message>
    <message>
        <source>With a loudness, a limiter keeps the true peaks under this level.</source>
        <translation>Con una sonoridad, un limitador mantiene los picos reales bajo este nivel.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>In place of a loudness: the level of the largest sample.</source>
        <translation>En lugar de una sonoridad: el nivel de la muestra mayor.</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normalizar</translation>
    </message>
    <message>
        <source>Sets the loudness or the peak, with a limiter only where the gain needs one.</source>
        <translation>Fija la sonoridad o el pico, con un limitador solo donde la ganancia lo necesita.</translation>
    </message>
    <message>
        <source>Normalise to %1 LUFS</source>
        <translation>Normalizar a %1 LUFS</translation>
    </message>
    <message>
        <source>Normalise to %1 dB</source>
        <translation>Normalizar a %1 dB</translation>
    </message>
    <message>
        <source>Say what to keep with “from”, “to” or both.</source>
        <translation>Indique qué conservar con «from», «to» o ambos.</translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a longer stretch to keep.</source>
        <translation>Eso cortaría toda la grabación. Elija un tramo más largo que conservar.</translation>
    </message>
    <message>
        <source>Kept %1 s. Labels that lay outside it are gone: %2.</source>
        <translation>Se han conservado %1 s. Etiquetas de fuera que desaparecen: %2.</translation>
    </message>
    <message>
        <source>Kept %1 s.</source>
        <translation>Se han conservado %1 s.</translation>
    </message>
    <message>
        <source>Labels at a moment within it go too, instead of moving to the join.</source>
        <translation>Las etiquetas de un instante dentro del corte también se van, en vez de pasar a la unión.</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Keeps a stretch of time, and takes off all before and after it.</source>
        <translation>Conserva un tramo de tiempo y quita todo lo anterior y posterior.</translation>
    </message>
    <message>
        <source>S-curve</source>
        <translation>Curva en S</translation>
    </message>
    <message>
        <source>Equal power</source>
        <translation>Potencia constante</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>A fade of %1 s does not fit into %2 s of sound.</source>
        <translation>Un fundido de %1 s no cabe en %2 s de sonido.</translation>
    </message>
    <message>
        <source>Give the length of a fade with “in”, “out” or both.</source>
        <translation>Indique la duración de un fundido con «in», «out» o ambos.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>The shape of the fade. An exponential one falls evenly in decibels, as a note does.</source>
        <translation>La forma del fundido. Uno exponencial cae de manera uniforme en decibelios, como una nota.</translation>
    </message>
    <message>
        <source>Fades in the start or fades out the end of the recording or of a stretch.</source>
        <translation>Aplica un fundido al principio o al final de la grabación o de un tramo.</translation>
    </message>
    <message>
        <source>How long the start takes to fade in.</source>
        <translation>Cuánto dura el fundido de entrada.</translation>
    </message>
    <message>
        <source>How long the end takes to fade out.</source>
        <translation>Cuánto dura el fundido de salida.</translation>
    </message>
    <message>
        <source>Fade in</source>
        <translation>Fundido de entrada</translation>
    </message>
    <message>
        <source>Fade out</source>
        <translation>Fundido de salida</translation>
    </message>
    <message>
        <source>Fade in and out</source>
        <translation>Fundidos de entrada y salida</translation>
    </message>
    <message>
        <source>The room tone is made from %1 s of pauses, at %2 dB.</source>
        <translation>El ambiente se ha hecho con %1 s de pausas, a %2 dB.</translation>
    </message>
    <message>
        <source>Cannot insert at %1 s: the recording ends at %2 s.</source>
        <translation>No se puede insertar en %1 s: la grabación termina en %2 s.</translation>
    </message>
    <message>
        <source>“to” (%1 s) must not be earlier than “at” (%2 s).</source>
        <translation>«to» (%1 s) no puede ser anterior a «at» (%2 s).</translation>
    </message>
    <message>
        <source>There is nothing to copy from %1 s to %2 s: the recording lasts %3 s.</source>
        <translation>No hay nada que copiar de %1 s a %2 s: la grabación dura %3 s.</translation>
    </message>
    <message>
        <source>Cannot insert so much: %1.</source>
        <translation>No se puede insertar tanto: %1.</translation>
    </message>
    <message>
        <source>Say what to insert with one of “seconds”, “sound”, and “copy_from” with “copy_to”.</source>
        <translation>Indique qué insertar con uno solo de «seconds», «sound» y «copy_from» con «copy_to».</translation>
    </message>
    <message>
        <source>Inserted %1 s.</source>
        <translation>Se han insertado %1 s.</translation>
    </message>
    <message>
        <source>Insert %1 s of room tone</source>
        <translation>Insertar %1 s de ambiente</translation>
    </message>
    <message>
        <source>Insert %1 s of silence</source>
        <translation>Insertar %1 s de silencio</translation>
    </message>
    <message>
        <source>Insert “%1”</source>
        <translation>Insertar «%1»</translation>
    </message>
    <message>
        <source>Say what to replace with “from”, “to” or both.</source>
        <translation>Indique qué sustituir con «from», «to» o ambos.</translation>
    </message>
    <message>
        <source>Where it goes in.</source>
        <translation>Dónde se inserta.</translation>
    </message>
    <message>
        <source>It takes the place of the sound up to here.</source>
        <translation>Sustituye al sonido hasta aquí.</translation>
    </message>
    <message>
        <source>How much silence or room tone to insert.</source>
        <translation>Cuánto silencio o ambiente insertar.</translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation>Rellenar con</translation>
    </message>
    <message>
        <source>Digital silence, or room tone that is made from the recording’s own pauses.</source>
        <translation>Silencio digital, o ambiente hecho con las pausas de la propia grabación.</translation>
    </message>
    <message>
        <source>Room tone</source>
        <translation>Ambiente</translation>
    </message>
    <message>
        <source>A sound file or project to insert, of any length, rate and channels.</source>
        <translation>Un archivo de sonido o proyecto que insertar, de cualquier duración, frecuencia y canales.</translation>
    </message>
    <message>
        <source>Insert a copy of the recording’s own sound from here.</source>
        <translation>Insertar una copia del sonido de la propia grabación desde aquí.</translation>
    </message>
    <message>
        <source>Where that copy ends.</source>
        <translation>Dónde termina esa copia.</translation>
    </message>
    <message>
        <source>Copy from the recording as it was so many edits ago; 1 after a cut moves what was cut.</source>
        <translation>Copiar de la grabación tal como estaba hace tantas ediciones; 1 tras un corte mueve lo cortado.</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insertar</translation>
    </message>
    <message>
        <source>Puts in silence, room tone, a file or a copy. What follows moves on, with its labels.</source>
        <translation>Inserta silencio, ambiente, un archivo o una copia. Lo que sigue se desplaza con sus etiquetas.</translation>
    </message>
    <message>
        <source>Replace with room tone</source>
        <translation>Sustituir por ambiente</translation>
    </message>
    <message>
        <source>Replaces a stretch of time with room tone that is made from the recording’s own pauses.</source>
        <translation>Sustituye un tramo de tiempo por ambiente hecho con las pausas de la propia grabación.</translation>
    </message>
    <message>
        <source>The recording has no pause to make room tone from: it is digital silence, or too short.</source>
        <translation>La grabación no tiene pausas con que hacer ambiente: es silencio digital o demasiado corta.</translation>
    </message>
    <message>
        <source>A bit rate or quality is for lossy formats, and %1 in %2 is none.</source>
        <translation>La tasa de bits y la calidad son para formatos con pérdida, y %1 en %2 no lo es.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: a video takes the whole of the sound, and no cover.</source>
        <translation>No se puede escribir «%1»: un vídeo lleva todo el sonido, y ninguna portada.</translation>
    </message>
    <message>
        <source>Cannot write one file for each label: the sound to export has none.</source>
        <translation>No se puede escribir un archivo por etiqueta: el sonido que se exporta no tiene ninguna.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 needs the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg).</source>
        <translation>No se puede escribir «%1»: %2 necesita los programas ffmpeg y ffprobe (en Debian y Ubuntu: sudo apt install ffmpeg).</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its picture comes from “%2”, which is no longer there.</source>
        <translation>No se puede escribir «%1»: su imagen viene de «%2», que ya no está.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the recording does not come from a video. For sound alone, end the name in .m4a or .opus.</source>
        <translation>No se puede escribir «%1»: la grabación no viene de un vídeo. Para solo sonido, termine el nombre en .m4a u .opus.</translation>
    </message>
    <message>
        <source>Track %1 of the video holds data that has no place in %2, and was left out.</source>
        <translation>La pista %1 del vídeo tiene datos que no caben en %2 y se ha omitido.</translation>
    </message>
    <message>
        <source>FFmpeg cannot write “%1”: %2</source>
        <translation>FFmpeg no puede escribir «%1»: %2</translation>
    </message>
    <message>
        <source>Cannot write the tags of “%1”.</source>
        <translation>No se pueden escribir los metadatos de «%1».</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz. It takes %3 to %4 Hz.</source>
        <translation>%1 no tiene la frecuencia de %2 Hz. Admite de %3 a %4 Hz.</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz. It takes %3.</source>
        <translation>%1 no tiene la frecuencia de %2 Hz. Admite %3.</translation>
    </message>
    <message>
        <source>%1 has no bit rate of %2 kbit/s at %3 Hz (channels: %4). It takes %5.</source>
        <translation>%1 no tiene la tasa de %2 kbit/s a %3 Hz (canales: %4). Admite %5.</translation>
    </message>
    <message>
        <source>MP3 has no mode for %1 channels at %2 Hz.</source>
        <translation>MP3 no tiene un modo para %1 canales a %2 Hz.</translation>
    </message>
    <message>
        <source>The cover “%1” is over the limit of %2 MB.</source>
        <translation>La portada «%1» supera el límite de %2 MB.</translation>
    </message>
    <message>
        <source>The cover “%1” is neither a JPEG nor a PNG picture.</source>
        <translation>La portada «%1» no es una imagen JPEG ni PNG.</translation>
    </message>
    <message>
        <source>The coded sound has %1 LUFS and peaks at %2 dBTP, in place of %3 LUFS under %4 dBTP. A higher bit rate would keep closer.</source>
        <translation>El sonido codificado tiene %1 LUFS y picos de %2 dBTP, en vez de %3 LUFS bajo %4 dBTP. Una tasa de bits mayor se acercaría más.</translation>
    </message>
    <message>
        <source>Exported %1 files, from “%2” to “%3”.</source>
        <translation>Se han exportado %1 archivos, de «%2» a «%3».</translation>
    </message>
    <message>
        <source>Exported “%1” as %2, at %3 LUFS.</source>
        <translation>Se ha exportado «%1» como %2, a %3 LUFS.</translation>
    </message>
    <message>
        <source>Another loudness</source>
        <translation>Otra sonoridad</translation>
    </message>
    <message>
        <source>A peak level</source>
        <translation>Un nivel de pico</translation>
    </message>
    <message>
        <source>Rumble</source>
        <translation>Retumbo</translation>
    </message>
    <message>
        <source>--set takes a JSON object of the step’s settings, such as %1.</source>
        <translation>--set espera un objeto JSON con ajustes del paso, como %1.</translation>
    </message>
    <message>
        <source>Give --drop alone, or else --off, --on, --set, --amount or --rename.</source>
        <translation>Indique --drop solo, o bien --off, --on, --set, --amount o --rename.</translation>
    </message>
    <message>
        <source>An edit that changes the length has no amount.</source>
        <translation>Una edición que cambia la duración no tiene cantidad.</translation>
    </message>
    <message>
        <source>Steps that were run again: %1.</source>
        <translation>Pasos ejecutados de nuevo: %1.</translation>
    </message>
    <message>
        <source>The step’s number, as “history” lists it.</source>
        <translation>El número del paso, tal como lo da «history».</translation>
    </message>
    <message>
        <source>Switch it off. It stays in the list.</source>
        <translation>Desactivarlo. Sigue en la lista.</translation>
    </message>
    <message>
        <source>Switch it on again.</source>
        <translation>Activarlo de nuevo.</translation>
    </message>
    <message>
        <source>Remove it from the list.</source>
        <translation>Quitarlo de la lista.</translation>
    </message>
    <message>
        <source>Change these settings, given as in a recipe. A null takes one back to its default.</source>
        <translation>Cambiar estos ajustes, dados como en una receta. Un null devuelve uno a su valor por omisión.</translation>
    </message>
    <message>
        <source>Give it this name.</source>
        <translation>Darle este nombre.</translation>
    </message>
    <message>
        <source>Changes an earlier step of a project, and keeps the later ones.</source>
        <translation>Cambia un paso anterior de un proyecto y conserva los posteriores.</translation>
    </message>
    <message>
        <source>That state of the history is damaged, and cannot be brought back.</source>
        <translation>Ese estado del historial está dañado y no se puede recuperar.</translation>
    </message>
    <message>
        <source>It is switched off.</source>
        <translation>Está desactivado.</translation>
    </message>
    <message>
        <source>It is skipped. %1</source>
        <translation>Se omite. %1</translation>
    </message>
    <message>
        <source>It now changes nothing.</source>
        <translation>Ahora no cambia nada.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>How much of the edit’s effect is kept. By default, all of it.</source>
        <translation>Cuánto se conserva del efecto de la edición. Por omisión, todo.</translation>
    </message>
    <message>
        <source>At</source>
        <translation>En</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>Quitar «%1»</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Cambiar «%1»</translation>
    </message>
    <message>
        <source>Rename “%1”</source>
        <translation>Renombrar «%1»</translation>
    </message>
    <message>
        <source>Switch on “%1”</source>
        <translation>Activar «%1»</translation>
    </message>
    <message>
        <source>Switch off “%1”</source>
        <translation>Desactivar «%1»</translation>
    </message>
    <message>
        <source>The sound that it was aimed at is gone.</source>
        <translation>El sonido al que iba dirigido ya no está.</translation>
    </message>
    <message>
        <source>Step %1, “%2”, is now skipped. %3</source>
        <translation>El paso %1, «%2», se omite ahora. %3</translation>
    </message>
    <message>
        <source>Further steps that are now skipped: %1.</source>
        <translation>Otros pasos que se omiten ahora: %1.</translation>
    </message>
    <message>
        <source>Step 0 is the original, which cannot be revised.</source>
        <translation>El paso 0 es el original, que no se puede cambiar.</translation>
    </message>
    <message>
        <source>Step %1, “%2”, changes no sound, and has no settings.</source>
        <translation>El paso %1, «%2», no cambia el sonido y no tiene ajustes.</translation>
    </message>
    <message>
        <source>Undone: %1.</source>
        <translation>Deshecho: %1.</translation>
    </message>
    <message>
        <source>Redone: %1.</source>
        <translation>Rehecho: %1.</translation>
    </message>
    <message>
        <source>Lists the clipping, dropouts, clicks, hum, whistles, rumble, noise and echo in a recording.</source>
        <translation>Enumera la saturación, los cortes, los chasquidos, el zumbido, los silbidos, el retumbo, el ruido y el eco de una grabación.</translation>
    </message>
    <message>
        <source>%1: %2 to %3, usually %4</source>
        <translation>%1: de %2 a %3, normalmente %4</translation>
    </message>
    <message>
        <source>Preset: %1</source>
        <translation>Preajuste: %1</translation>
    </message>
    <message>
        <source>No LV2 or LADSPA plug-ins are installed.</source>
        <translation>No hay complementos LV2 ni LADSPA instalados.</translation>
    </message>
    <message>
        <source>Lists the installed LV2 and LADSPA plug-ins.</source>
        <translation>Enumera los complementos LV2 y LADSPA instalados.</translation>
    </message>
    <message>
        <source>List only this one, with its controls and presets.</source>
        <translation>Mostrar solo este, con sus controles y preajustes.</translation>
    </message>
    <message>
        <source>clipping</source>
        <translation>saturación</translation>
    </message>
    <message>
        <source>dropouts</source>
        <translation>cortes</translation>
    </message>
    <message>
        <source>clicks and pops</source>
        <translation>chasquidos y crujidos</translation>
    </message>
    <message>
        <source>hum</source>
        <translation>zumbido</translation>
    </message>
    <message>
        <source>whistles and beeps</source>
        <translation>silbidos y pitidos</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>retumbo</translation>
    </message>
    <message>
        <source>background noise</source>
        <translation>ruido de fondo</translation>
    </message>
    <message>
        <source>echo on a voice</source>
        <translation>eco en una voz</translation>
    </message>
    <message>
        <source>The check-up found none of these: %1. Listen for other faults, such as coughs or distortion.</source>
        <translation>La revisión no ha encontrado nada de esto: %1. Escuche si hay otros defectos, como toses o distorsión.</translation>
    </message>
    <message>
        <source>Clicks and pops: %1</source>
        <translation>Chasquidos y crujidos: %1</translation>
    </message>
    <message>
        <source>Beep near %1 Hz</source>
        <translation>Pitido cerca de %1 Hz</translation>
    </message>
    <message>
        <source>Rumble below %1 Hz</source>
        <translation>Retumbo bajo %1 Hz</translation>
    </message>
    <message>
        <source>A voice with strong echo</source>
        <translation>Una voz con mucho eco</translation>
    </message>
    <message>
        <source>Background noise at %1 dB</source>
        <translation>Ruido de fondo de %1 dB</translation>
    </message>
    <message>
        <source>Mouth clicks</source>
        <translation>Chasquidos de boca</translation>
    </message>
    <message>
        <source>Also take the faint smacks of lips and tongue. It may soften some consonants.</source>
        <translation>Quitar también los chasquidos débiles de labios y lengua. Puede suavizar algunas consonantes.</translation>
    </message>
    <message>
        <source>Best quality</source>
        <translation>Máxima calidad</translation>
    </message>
    <message>
        <source>Rebuild the peaks more closely, which takes about seven times as long.</source>
        <translation>Reconstruir los picos con más precisión, lo que tarda unas siete veces más.</translation>
    </message>
    <message>
        <source>Estimating the noise needs at least %1 s of sound, so nothing was changed. Give a stretch of noise or a noise profile.</source>
        <translation>Para estimar el ruido hacen falta al menos %1 s de sonido, así que no se ha cambiado nada. Indique un tramo de ruido o un perfil de ruido.</translation>
    </message>
    <message>
        <source>Reduces background noise.</source>
        <translation>Reduce el ruido de fondo.</translation>
    </message>
    <message>
        <source>There was little reverberation to take off.</source>
        <translation>Había poca reverberación que quitar.</translation>
    </message>
    <message>
        <source>Without its reverberation, the sound is %1 dB quieter.</source>
        <translation>Sin su reverberación, el sonido es %1 dB más bajo.</translation>
    </message>
    <message>
        <source>How much of the room goes. More than half also thins the voice.</source>
        <translation>Cuánto se quita de la sala. Más de la mitad también adelgaza la voz.</translation>
    </message>
    <message>
        <source>Dereverb</source>
        <translation>Quitar la reverberación</translation>
    </message>
    <message>
        <source>Takes the room’s echo off a voice, and keeps the direct sound and the early reflections.</source>
        <translation>Quita a una voz el eco de la sala y conserva el sonido directo y las primeras reflexiones.</translation>
    </message>
    <message>
        <source>Before or after</source>
        <translation>Antes o después</translation>
    </message>
    <message>
        <source>Lower carries on the sound before the region, and higher brings in the sound after it.</source>
        <translation>Un valor bajo prolonga el sonido anterior a la región, y uno alto adelanta el posterior.</translation>
    </message>
    <message>
        <source>The hum’s fundamental, roughly. Without it, hum is looked for at any frequency.</source>
        <translation>La fundamental aproximada del zumbido. Sin ella, se busca en cualquier frecuencia.</translation>
    </message>
    <message>
        <source>Finds the hum of the mains or of a machine, follows its drift and subtracts it.</source>
        <translation>Encuentra el zumbido de la red eléctrica o de una máquina, sigue su deriva y lo resta.</translation>
    </message>
    <message>
        <source>The plug-ins of “%1” cannot be listed, and are left out.</source>
        <translation>Los complementos de «%1» no se pueden enumerar y se omiten.</translation>
    </message>
    <message>
        <source>The plug-in “%1” is not installed. “audiobrush plugins” lists those that are.</source>
        <translation>El complemento «%1» no está instalado. «audiobrush plugins» enumera los que sí lo están.</translation>
    </message>
    <message>
        <source>The plug-in “%1” has no preset “%2”.</source>
        <translation>El complemento «%1» no tiene el preajuste «%2».</translation>
    </message>
    <message>
        <source>The control “%1” goes from %2 to %3, and not to %4.</source>
        <translation>El control «%1» va de %2 a %3, y no llega a %4.</translation>
    </message>
    <message>
        <source>The plug-in “%1” has no control “%2”. It has: %3.</source>
        <translation>El complemento «%1» no tiene el control «%2». Tiene: %3.</translation>
    </message>
    <message>
        <source>“set” takes a JSON object with a number for each control, such as %1.</source>
        <translation>«set» espera un objeto JSON con un número por control, como %1.</translation>
    </message>
    <message>
        <source>The plug-in, as “plugins” lists it.</source>
        <translation>El complemento, tal como lo da «plugins».</translation>
    </message>
    <message>
        <source>Values for its controls, as a JSON object of their symbols.</source>
        <translation>Valores para sus controles, como objeto JSON de sus símbolos.</translation>
    </message>
    <message>
        <source>One of its presets, to start from.</source>
        <translation>Uno de sus preajustes, como punto de partida.</translation>
    </message>
    <message>
        <source>Run at</source>
        <translation>Ejecutar a</translation>
    </message>
    <message>
        <source>The sample rate for a plug-in that is made for only one, as many speech denoisers are.</source>
        <translation>La frecuencia de muestreo para un complemento hecho para una sola, como muchos reductores de ruido de voz.</translation>
    </message>
    <message>
        <source>What the history calls it. It is set from the plug-in.</source>
        <translation>Cómo lo llama el historial. Se toma del complemento.</translation>
    </message>
    <message>
        <source>Plug-in</source>
        <translation>Plugin</translation>
    </message>
    <message>
        <source>Runs an LV2 or LADSPA plug-in on a region, or along a stroke.</source>
        <translation>Ejecuta un complemento LV2 o LADSPA en una región o a lo largo de un trazo.</translation>
    </message>
    <message>
        <source>Brush: “%1”</source>
        <translation>Pincel: «%1»</translation>
    </message>
    <message>
        <source>Plug-in “%1”</source>
        <translation>Complemento «%1»</translation>
    </message>
    <message>
        <source>The plug-in “%1” did not answer for %2 s, and was stopped. Nothing was changed.</source>
        <translation>El complemento «%1» no respondió durante %2 s y se ha detenido. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>The plug-in “%1” gave NaN or ran away. Nothing was changed; other settings may work.</source>
        <translation>El complemento «%1» dio NaN o se desbocó. No se ha cambiado nada; puede que otros ajustes funcionen.</translation>
    </message>
    <message>
        <source>The plug-in “%1” crashed. Nothing was changed.</source>
        <translation>El complemento «%1» ha fallado. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>The plug-in “%1” does not start. Its library may be missing or damaged.</source>
        <translation>El complemento «%1» no arranca. Puede que su biblioteca falte o esté dañada.</translation>
    </message>
    <message>
        <source>The most that one is turned down.</source>
        <translation>Lo máximo que se baja cada uno.</translation>
    </message>
    <message>
        <source>Plosives turned down: %1.</source>
        <translation>Oclusivas atenuadas: %1.</translation>
    </message>
    <message>
        <source>No plosive is strong enough to turn down. A higher sensitivity finds weaker ones.</source>
        <translation>Ninguna oclusiva es tan fuerte como para atenuarla. Más sensibilidad encuentra otras más débiles.</translation>
    </message>
    <message>
        <source>Tame plosives</source>
        <translation>Suavizar las oclusivas</translation>
    </message>
    <message>
        <source>Finds the thumps of breath that a P or a B makes on the microphone, and turns down only those.</source>
        <translation>Encuentra los golpes de aire que una P o una B dan en el micrófono, y atenúa solo esos.</translation>
    </message>
    <message>
        <source>More finds weaker thumps.</source>
        <translation>Más encuentra golpes más débiles.</translation>
    </message>
    <message>
        <source>Harsh esses turned down: %1.</source>
        <translation>Eses estridentes atenuadas: %1.</translation>
    </message>
    <message>
        <source>No ess is harsh enough to turn down. A higher sensitivity finds milder ones.</source>
        <translation>Ninguna ese es tan estridente como para atenuarla. Más sensibilidad encuentra otras más suaves.</translation>
    </message>
    <message>
        <source>Tame sibilance</source>
        <translation>Suavizar las eses</translation>
    </message>
    <message>
        <source>Finds the harsh esses in speech, and turns down only those.</source>
        <translation>Encuentra las eses estridentes del habla, y atenúa solo esas.</translation>
    </message>
    <message>
        <source>More finds milder esses.</source>
        <translation>Más encuentra eses más suaves.</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Eco</translation>
    </message>
    <message>
        <source>Plosives</source>
        <translation>Oclusivas</translation>
    </message>
    <message>
        <source>Esses</source>
        <translation>Eses</translation>
    </message>
    <message>
        <source>%1 Hz, channels: %2</source>
        <translation>%1 Hz, canales: %2</translation>
    </message>
    <message>
        <source>There is no microphone or other input device. Connect one, and try again.</source>
        <translation>No hay micrófono ni otro dispositivo de entrada. Conecte uno y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Name the file to record to with -o.</source>
        <translation>Indique con -o el archivo en el que grabar.</translation>
    </message>
    <message>
        <source>To record into a recording, give both its file and --at.</source>
        <translation>Para grabar dentro de una grabación, indique su archivo y --at.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>No se grabó nada.</translation>
    </message>
    <message>
        <source>%1 The take is kept, and “audiobrush recover -o FILE” writes it.</source>
        <translation>%1 La toma se conserva, y «audiobrush recover -o ARCHIVO» la escribe.</translation>
    </message>
    <message>
        <source>The sample rate to record at. By default 48000, or else the device’s own.</source>
        <translation>La frecuencia de muestreo de la grabación. Por omisión 48000 o, si no, la del dispositivo.</translation>
    </message>
    <message>
        <source>How many of the device’s channels to record. By default two, or else one.</source>
        <translation>Cuántos canales del dispositivo se graban. Por omisión dos o, si no, uno.</translation>
    </message>
    <message>
        <source>How long to record. Ctrl+C ends the take sooner, and keeps it.</source>
        <translation>Cuánto tiempo se graba. Ctrl+C termina antes la toma y la conserva.</translation>
    </message>
    <message>
        <source>The input device, as --list names it.</source>
        <translation>El dispositivo de entrada, tal como lo nombra --list.</translation>
    </message>
    <message>
        <source>Insert the take at this time of the file that is given.</source>
        <translation>Inserta la toma en este instante del archivo indicado.</translation>
    </message>
    <message>
        <source>List the input devices, and record nothing.</source>
        <translation>Enumera los dispositivos de entrada, sin grabar nada.</translation>
    </message>
    <message>
        <source>Records from a microphone or another input.</source>
        <translation>Graba desde un micrófono u otra entrada.</translation>
    </message>
    <message>
        <source>The input device “%1” cannot record %2 channels. It has %3.</source>
        <translation>El dispositivo de entrada «%1» no puede grabar %2 canales. Tiene %3.</translation>
    </message>
    <message>
        <source>The input device stopped answering. It may have been unplugged.</source>
        <translation>El dispositivo de entrada dejó de responder. Puede que se haya desconectado.</translation>
    </message>
    <message>
        <source>The sound devices cannot be used: %1.</source>
        <translation>No se pueden usar los dispositivos de sonido: %1.</translation>
    </message>
    <message>
        <source>The input device “%1” is not there. Connect it, or choose another.</source>
        <translation>El dispositivo de entrada «%1» no está. Conéctelo o elija otro.</translation>
    </message>
    <message>
        <source>The input device “%1” cannot record at %2 Hz. Its usual rate is %3 Hz.</source>
        <translation>El dispositivo de entrada «%1» no puede grabar a %2 Hz. Su frecuencia habitual es %3 Hz.</translation>
    </message>
    <message>
        <source>The input device cannot record: %1.</source>
        <translation>El dispositivo de entrada no puede grabar: %1.</translation>
    </message>
    <message>
        <source>The record of the take is damaged. Any sound after %1 s is lost.</source>
        <translation>El registro de la toma está dañado. Se ha perdido el sonido posterior a %1 s.</translation>
    </message>
    <message>
        <source>Overrun: sound is missing here</source>
        <translation>Desbordamiento: aquí falta sonido</translation>
    </message>
    <message>
        <source>%1 The take ends after %2 s.</source>
        <translation>%1 La toma termina a los %2 s.</translation>
    </message>
    <message>
        <source>The computer did not keep up, so sound is missing from the take. Places marked with a label: %1.</source>
        <translation>El equipo no dio abasto, así que falta sonido en la toma. Lugares marcados con una etiqueta: %1.</translation>
    </message>
    <message>
        <source>The take is silent. The input may be muted.</source>
        <translation>La toma está en silencio. Puede que la entrada esté silenciada.</translation>
    </message>
    <message>
        <source>The take reaches full scale, so it may be clipped.</source>
        <translation>La toma alcanza la escala completa, así que puede estar saturada.</translation>
    </message>
    <message>
        <source>“microphone” must be true or false.</source>
        <translation>«microphone» debe ser true o false.</translation>
    </message>
    <message>
        <source>a JSON object</source>
        <translation>un objeto JSON</translation>
    </message>
    <message>
        <source>Another program changed “%1” while it was being read, so nothing was written.</source>
        <translation>Otro programa cambió «%1» mientras se leía, así que no se escribió nada.</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>&amp;Buscar un comando…</translation>
    </message>
    <message>
        <source>Searches all the menus, and runs what you choose.</source>
        <translation>Busca en todos los menús y ejecuta lo que elija.</translation>
    </message>
    <message>
        <source>&amp;Keys and Gestures</source>
        <translation>&amp;Teclas y gestos</translation>
    </message>
    <message>
        <source>Lists every shortcut.</source>
        <translation>Enumera todos los atajos.</translation>
    </message>
    <message>
        <source>&amp;About Audio Brush</source>
        <translation>&amp;Acerca de Audio Brush</translation>
    </message>
    <message>
        <source>Shows the version and the sources of the method.</source>
        <translation>Muestra la versión y las fuentes del método.</translation>
    </message>
    <message>
        <source>About Audio Brush</source>
        <translation>Acerca de Audio Brush</translation>
    </message>
    <message>
        <source>Audio Brush %1</source>
        <translation>Audio Brush %1</translation>
    </message>
    <message>
        <source>A spectrogram editor where what you see is what you hear, on the multiresolution Gabor transform.

Built with Qt, FFTW, libsndfile, OpenCV and PortAudio. The translations were made by a language model.</source>
        <translation>Un editor de espectrogramas en el que se oye lo que se ve, basado en la transformada de Gabor multirresolución.

Hecho con Qt, FFTW, libsndfile, OpenCV y PortAudio. Las traducciones las ha hecho un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>Keys and Gestures</source>
        <translation>Teclas y gestos</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>En cualquier parte</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Moves through time; with Shift, through frequency.</source>
        <translation>Se mueve por el tiempo; con Mayús, por la frecuencia.</translation>
    </message>
    <message>
        <source>Ctrl+wheel, pinch</source>
        <translation>Ctrl+rueda, pellizco</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Zooms time about the pointer; with Shift, frequency.</source>
        <translation>Amplía el tiempo en torno al puntero; con Mayús, la frecuencia.</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+rueda</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Trades sharpness in time against sharpness in frequency.</source>
        <translation>Cambia nitidez en el tiempo por nitidez en frecuencia.</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>Arrastrar con el botón central</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Mover la vista</translation>
    </message>
    <message>
        <source>Moves the view with any tool.</source>
        <translation>Mueve la vista con cualquier herramienta.</translation>
    </message>
    <message>
        <source>Hold C</source>
        <translation>Mantener C</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Shows and plays the sound before the last edit.</source>
        <translation>Muestra y reproduce el sonido anterior a la última edición.</translation>
    </message>
    <message>
        <source>Ctrl+drag in the time ruler</source>
        <translation>Ctrl+arrastrar en la regla de tiempo</translation>
    </message>
    <message>
        <source>Scrub</source>
        <translation>Rastrear</translation>
    </message>
    <message>
        <source>Plays what the pointer passes over.</source>
        <translation>Reproduce aquello por donde pasa el puntero.</translation>
    </message>
</context>
<context>
    <name>InputCommands</name>
    <message>
        <source>L&amp;isten to the Microphone</source>
        <translation>Escuchar el m&amp;icrófono</translation>
    </message>
    <message>
        <source>Shows the input as it arrives, and keeps only the last minute, in memory.</source>
        <translation>Muestra la entrada según llega y solo conserva el último minuto, en memoria.</translation>
    </message>
    <message>
        <source>Free&amp;ze	Space</source>
        <translation>Congelar	Espacio</translation>
    </message>
    <message>
        <source>Closes the microphone, and opens the last minute as a recording.</source>
        <translation>Cierra el micrófono y abre el último minuto como grabación.</translation>
    </message>
    <message>
        <source>R&amp;ecord</source>
        <translation>&amp;Grabar</translation>
    </message>
    <message>
        <source>Starts or ends a take, which opens in a new tab.</source>
        <translation>Empieza o termina una toma, que se abre en una pestaña nueva.</translation>
    </message>
    <message>
        <source>Record at the Play&amp;head</source>
        <translation>Grabar en el cabezal</translation>
    </message>
    <message>
        <source>Starts a take that goes in at the playhead, or replaces the selected time.</source>
        <translation>Empieza una toma que se inserta en el cabezal o sustituye el tiempo seleccionado.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Congelar</translation>
    </message>
</context>
<context>
    <name>Lanes</name>
    <message>
        <source>%1: %2 bins an octave</source>
        <translation>%1: %2 bins por octava</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>%1, magnified %2 times</source>
        <translation>%1, ampliado %2 veces</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Two clicks against two tones</source>
        <translation>Dos chasquidos frente a dos tonos</translation>
    </message>
    <message>
        <source>No one picture separates both.</source>
        <translation>Ninguna imagen separa ambas cosas.</translation>
    </message>
    <message>
        <source>Two clicks, 20 ms apart, cross two tones, 40 Hz apart. Space plays them. The short window on the left shows two clicks, but one thick, pulsing tone. The long window on the right shows two tones, but one wide, striped click. Move the pointer: the blue ellipse is the smallest thing that each pane can show.</source>
        <translation>Dos chasquidos separados 20 ms cruzan dos tonos separados 40 Hz. Espacio los reproduce. La ventana corta, a la izquierda, muestra dos chasquidos, pero un solo tono grueso y pulsante. La larga, a la derecha, muestra dos tonos, pero un solo chasquido ancho y rayado. Mueva el puntero: la elipse azul es lo más pequeño que puede mostrar cada recuadro.</translation>
    </message>
    <message>
        <source>Is there a window between them that separates both? The middle pane tries, and separates neither: the clicks run together and so do the tones. The ellipse can be made narrow or flat, but its area never changes. That is the uncertainty principle.</source>
        <translation>¿Hay una ventana intermedia que separe ambas cosas? El recuadro central lo intenta y no separa ninguna: los chasquidos se juntan, y los tonos también. La elipse puede hacerse estrecha o plana, pero su área nunca cambia. Es el principio de incertidumbre.</translation>
    </message>
    <message>
        <source>Press the comma and full stop keys to change the window, or Y to sweep through all of them. Watch the numbers below: when the spread in time Δt halves, the spread in frequency Δf doubles. Their product stays at 1/4π, the least that any window can have.</source>
        <translation>Cambie la ventana con las teclas de coma y punto, o recórralas todas con Y. Observe los números de abajo: cuando la dispersión en el tiempo Δt se reduce a la mitad, la dispersión en frecuencia Δf se duplica. Su producto se queda en 1/4π, el mínimo que puede tener una ventana.</translation>
    </message>
    <message>
        <source>Beats, or two lines?</source>
        <translation>¿Batidos o dos líneas?</translation>
    </message>
    <message>
        <source>One sound has two true pictures.</source>
        <translation>Un sonido tiene dos imágenes verdaderas.</translation>
    </message>
    <message>
        <source>Press Space. You hear one tone that swells and fades six times a second, and the picture agrees: a single band near 443 Hz, broken into six beats in each second.</source>
        <translation>Pulse Espacio. Oye un tono que crece y decae seis veces por segundo, y la imagen lo confirma: una sola banda cerca de 443 Hz, partida en seis batidos cada segundo.</translation>
    </message>
    <message>
        <source>The right pane shows the same sound through a window half a second long: two steady lines, at 440 and 446 Hz, and no beats. Both pictures are true. A window shorter than one beat sees the loudness change; a window that spans several beats tells the two frequencies apart.</source>
        <translation>El recuadro derecho muestra el mismo sonido con una ventana de medio segundo: dos líneas estables, en 440 y 446 Hz, y ningún batido. Las dos imágenes son verdaderas. Una ventana más corta que un batido ve cambiar el volumen; una que abarca varios distingue las dos frecuencias.</translation>
    </message>
    <message>
        <source>The beats exist only because both tones do. In the right pane, drag from 443 Hz up to 450 Hz to select the upper line, and press Delete. Listen again: one steady tone is left, and the beats are gone from the left pane too. Ctrl+Z brings them back.</source>
        <translation>Los batidos existen solo porque existen los dos tonos. En el recuadro derecho, arrastre de 443 Hz a 450 Hz para seleccionar la línea superior y pulse Supr. Escuche de nuevo: queda un tono estable, y los batidos han desaparecido también a la izquierda. Ctrl+Z los devuelve.</translation>
    </message>
    <message>
        <source>Hum hidden under a voice</source>
        <translation>Un zumbido oculto bajo una voz</translation>
    </message>
    <message>
        <source>What band 64 hides is plain at band 5.</source>
        <translation>Lo que oculta la banda 64 es evidente en la banda 5.</translation>
    </message>
    <message>
        <source>A low, voice-like sound glides up and down. At band 64, the usual choice for speech, you see its harmonics as broad waves and nothing else. Yet there is mains hum in this sound. Can you find it?</source>
        <translation>Un sonido grave, parecido a una voz, sube y baja. Con la banda 64, la habitual para el habla, ve sus armónicos como ondas anchas y nada más. Sin embargo, este sonido tiene zumbido de la red. ¿Lo encuentra?</translation>
    </message>
    <message>
        <source>On the right, near band 5, the window is eleven times as long. The harmonics shrink to thin curves, and between them lie three straight lines, at 50, 150 and 250 Hz. Point at one: the crosshair shows that on the left it is buried in the skirts of the voice, which is over 30 dB louder.</source>
        <translation>A la derecha, cerca de la banda 5, la ventana es once veces más larga. Los armónicos se reducen a curvas finas, y entre ellas hay tres rectas, en 50, 150 y 250 Hz. Señale una: la cruz muestra que a la izquierda queda enterrada en las faldas de la voz, más de 30 dB más fuerte.</translation>
    </message>
    <message>
        <source>The lens carries the long window with it. Move it over the lower half of the picture to find the three lines again. Alt and the wheel change its window: how short may it get before the hum is lost?</source>
        <translation>La lupa lleva consigo la ventana larga. Muévala por la mitad inferior de la imagen para volver a encontrar las tres líneas. Alt y la rueda cambian su ventana: ¿cuánto puede acortarse antes de perder el zumbido?</translation>
    </message>
    <message>
        <source>A chirp</source>
        <translation>Un barrido</translation>
    </message>
    <message>
        <source>A gliding tone has one best window.</source>
        <translation>Un tono que se desliza tiene una ventana óptima.</translation>
    </message>
    <message>
        <source>This tone rises by 4,096 Hz in one second. The short window on the left blurs it in frequency. The long window on the right blurs it too, because the tone moves on while the window is open. The line is thinnest in the middle, where the band is the square root of the rate: 64.</source>
        <translation>Este tono sube 4096 Hz en un segundo. La ventana corta, a la izquierda, lo emborrona en frecuencia. La larga, a la derecha, también, porque el tono avanza mientras la ventana está abierta. La línea es más fina en el centro, donde la banda es la raíz cuadrada de la pendiente: 64.</translation>
    </message>
    <message>
        <source>Point at the line, and watch the spectrum below while you press the comma and full stop keys. At band 64 the peak is narrowest. With a longer window it grows wider and also lower, as the tone spends only a part of the window at each frequency.</source>
        <translation>Señale la línea y observe el espectro de abajo mientras pulsa coma y punto. Con la banda 64, el pico es el más estrecho. Con una ventana más larga se ensancha y además baja, pues el tono pasa solo una parte de la ventana en cada frecuencia.</translation>
    </message>
    <message>
        <source>Now draw your own. Drag in either pane to add a tone that follows your stroke, and press Space to hear it. Draw one that is nearly level and one that is nearly upright: the level one is thinner on the right, and the upright one on the left.</source>
        <translation>Ahora dibuje usted. Arrastre en cualquier recuadro para añadir un tono que siga su trazo, y pulse Espacio para oírlo. Dibuje uno casi horizontal y otro casi vertical: el horizontal es más fino a la derecha, y el vertical a la izquierda.</translation>
    </message>
    <message>
        <source>A tone heard through noise bursts</source>
        <translation>Un tono oído a través de ráfagas de ruido</translation>
    </message>
    <message>
        <source>The ear fills in what the picture shows to be missing.</source>
        <translation>El oído completa lo que falta en la imagen.</translation>
    </message>
    <message>
        <source>Press Space. A tone comes three times: first with two silent gaps, then twice with two bursts of noise. Most listeners hear it go on through the noise both times. In one of the two it really stops. This short window cannot tell you which, because the noise covers the place.</source>
        <translation>Pulse Espacio. Un tono suena tres veces: primero con dos huecos de silencio y luego dos veces con dos ráfagas de ruido. La mayoría lo oye continuar a través del ruido las dos veces. En una de ellas se detiene de verdad. Esta ventana corta no le dice en cuál, porque el ruido tapa el lugar.</translation>
    </message>
    <message>
        <source>A window 32 times as long lets 15 dB less of the noise into each point, and leaves the tone as it was. Now you can see that the line is broken from 3.2 and from 3.95 seconds on, and runs through the last two bursts. In the middle passage your hearing supplied a tone that was not there: the continuity illusion.</source>
        <translation>Una ventana 32 veces más larga deja entrar 15 dB menos de ruido en cada punto y deja el tono como estaba. Ahora puede ver que la línea se corta a partir de 3,2 y de 3,95 segundos, y que atraviesa las dos últimas ráfagas. En el pasaje central, su oído puso un tono que no estaba: la ilusión de continuidad.</translation>
    </message>
    <message>
        <source>The illusion needs noise that could have hidden the tone. Drag a box over one of the first two bursts, from about 600 to 1,500 Hz, and press Delete. Then press Esc and Home, and listen again. The burst is almost as loud as before, but now the tone is heard to stop.</source>
        <translation>La ilusión necesita un ruido que pudiera haber tapado el tono. Trace un marco sobre una de las dos primeras ráfagas, de unos 600 a 1500 Hz, y pulse Supr. Luego pulse Esc e Inicio y escuche otra vez. La ráfaga es casi tan fuerte como antes, pero ahora se oye que el tono se detiene.</translation>
    </message>
    <message>
        <source>Why erasing too sharply smears</source>
        <translation>Por qué un borrado brusco emborrona el sonido</translation>
    </message>
    <message>
        <source>A sharp edge in one direction spreads in the other.</source>
        <translation>Un borde nítido en una dirección se extiende en la otra.</translation>
    </message>
    <message>
        <source>Look at the two clicks on the left. The band around 2,000 Hz was erased from both. The first cut has sharp edges, and at each edge the click has grown a tail: a faint tone that begins before the click and rings on after it. The second cut fades over 400 Hz, and leaves no tails.</source>
        <translation>Mire los dos chasquidos de la izquierda. En ambos se borró la banda en torno a 2000 Hz. El primer corte tiene bordes nítidos, y en cada borde al chasquido le ha salido una cola: un tono débil que empieza antes del chasquido y sigue sonando después. El segundo se desvanece a lo largo de 400 Hz y no deja colas.</translation>
    </message>
    <message>
        <source>Now look at the tone on the right, and press Space. Its first gap was cut sharply in time, and each edge splashes far up and down in frequency: two clicks that were not there before. The second gap fades over a tenth of a second, and is clean. An edge that is sharp in one direction always spreads in the other.</source>
        <translation>Mire ahora el tono de la derecha y pulse Espacio. Su primer hueco se cortó en seco en el tiempo, y cada borde salpica muy arriba y muy abajo en frecuencia: dos chasquidos que antes no estaban. El segundo se desvanece en una décima de segundo y queda limpio. Un borde nítido en una dirección siempre se extiende en la otra.</translation>
    </message>
    <message>
        <source>Try it. In the left pane, where the atom is short, drag across a moment of the tone and press Ctrl+Delete: the right pane shows that the new gap splashes. Press Ctrl+Z and Esc, and do the same in the right pane, where the atom is long: the gap has soft edges, and no splash. An edit is never sharper than the atom of the pane that you make it in.</source>
        <translation>Pruébelo. En el recuadro izquierdo, donde el átomo es corto, arrastre sobre un instante del tono y pulse Ctrl+Supr: el derecho muestra que el nuevo hueco salpica. Pulse Ctrl+Z y Esc, y haga lo mismo en el derecho, donde el átomo es largo: el hueco tiene bordes suaves y no salpica. Una edición nunca es más nítida que el átomo del recuadro en que se hace.</translation>
    </message>
    <message>
        <source>From the picture back to the sound</source>
        <translation>De la imagen de vuelta al sonido</translation>
    </message>
    <message>
        <source>Oversampling, the window and its dual.</source>
        <translation>El sobremuestreo, la ventana y su dual.</translation>
    </message>
    <message>
        <source>The laboratory takes this sound apart and puts it together again. With the dual of the window, that is perfect. Set Synthesis to “The window”, and an error appears, about 60 dB down. Press Error to see it in the picture, and Amplify and Space to hear it.</source>
        <translation>El laboratorio descompone este sonido y lo vuelve a componer. Con la dual de la ventana, el resultado es perfecto. Ponga Síntesis en «La ventana» y aparece un error, unos 60 dB por debajo. Pulse Error para verlo en la imagen, y Amplificar y Espacio para oírlo.</translation>
    </message>
    <message>
        <source>With an oversampling of only 2, the windows no longer overlap evenly, and the error is a mere 21 dB down. Press Result and Space: the sound has turned rough. Now set Synthesis to “Its dual”. The dual changes its shape to make up for that, and the sound is perfect again.</source>
        <translation>Con un sobremuestreo de solo 2, las ventanas ya no se solapan de manera uniforme, y el error queda apenas 21 dB por debajo. Pulse Resultado y Espacio: el sonido se ha vuelto áspero. Ponga ahora Síntesis en «Su dual». La dual cambia de forma para compensarlo, y el sonido vuelve a ser perfecto.</translation>
    </message>
    <message>
        <source>At an oversampling of 1 there are as many numbers as samples, yet the Gaussian has no dual at all. Choose the rectangular window. It has one, but look at its leakage: every tone would show far from its place. A sharp picture and a way back can be had together only by oversampling.</source>
        <translation>Con un sobremuestreo de 1 hay tantos números como muestras y, sin embargo, la gaussiana no tiene dual. Elija la ventana rectangular. Ella sí la tiene, pero mire su fuga: cada tono aparecería lejos de su sitio. Solo con sobremuestreo se tienen a la vez una imagen nítida y un camino de vuelta.</translation>
    </message>
    <message>
        <source>A window for every pitch</source>
        <translation>Una ventana para cada altura</translation>
    </message>
    <message>
        <source>Constant-Q separates bass notes and keeps attacks sharp.</source>
        <translation>La Q constante separa las notas graves y mantiene nítidos los ataques.</translation>
    </message>
    <message>
        <source>A low chord of three notes, and five quick clicks. The short window on the left counts the clicks but not the notes; the long one in the middle counts the notes but not the clicks. The constant-Q view on the right uses long windows low down and short ones high up, and so counts both.</source>
        <translation>Un acorde grave de tres notas y cinco chasquidos rápidos. La ventana corta, a la izquierda, cuenta los chasquidos pero no las notas; la larga, en el centro, cuenta las notas pero no los chasquidos. La vista de Q constante, a la derecha, usa ventanas largas abajo y cortas arriba, y así cuenta ambas cosas.</translation>
    </message>
    <message>
        <source>Nothing is had for free. Move the pointer from top to bottom: the ellipse stretches out in time, and each click flares out until the five run together. The ear makes a similar trade. Point at the three notes, and the bottom bar names them: E, G and B.</source>
        <translation>Nada es gratis. Mueva el puntero de arriba abajo: la elipse se estira en el tiempo, y cada chasquido se ensancha hasta que los cinco se juntan. El oído hace un trato parecido. Señale las tres notas y la barra inferior las nombra: Mi, Sol y Si.</translation>
    </message>
    <message>
        <source>Edits work in the view that you make them in. In the right pane, drag across the middle note, from 90 up to 110 Hz, and press Delete: the G goes, and its neighbours stay. Press Ctrl+Z and Esc, and try the same in the left pane, whose atom is taller than the chord: all three notes suffer.</source>
        <translation>Las ediciones actúan en la vista en que se hacen. En el recuadro derecho, arrastre sobre la nota central, de 90 a 110 Hz, y pulse Supr: el sol desaparece y sus vecinas se quedan. Pulse Ctrl+Z y Esc, y pruebe lo mismo en el izquierdo, cuyo átomo es más alto que el acorde: sufren las tres notas.</translation>
    </message>
    <message>
        <source>Sharper than one window allows</source>
        <translation>Más nítido de lo que permite una ventana</translation>
    </message>
    <message>
        <source>What the adaptive and reassigned views gain, and what they cannot.</source>
        <translation>Lo que ganan las vistas adaptativa y reasignada, y lo que no pueden.</translation>
    </message>
    <message>
        <source>Two clicks cross two close tones and a wavering one. On the left, one window serves throughout, and the close tones run together. The adaptive view on the right uses long windows, which separate them, and changes to short ones just around the clicks. Its windows are drawn along the top. The wavering tone pays for it: long windows blur it.</source>
        <translation>Dos chasquidos cruzan dos tonos cercanos y uno que oscila. A la izquierda, una sola ventana sirve para todo, y los tonos cercanos se juntan. La vista adaptativa, a la derecha, usa ventanas largas, que los separan, y cambia a cortas justo alrededor de los chasquidos. Sus ventanas se dibujan arriba. Lo paga el tono que oscila: las ventanas largas lo emborronan.</translation>
    </message>
    <message>
        <source>The reassigned view keeps one window, but moves the energy of each point to its centre of gravity. The wavering tone and the clicks become thin lines, far finer than the ellipse. Has the uncertainty principle been beaten?</source>
        <translation>La vista reasignada conserva una sola ventana, pero lleva la energía de cada punto a su centro de gravedad. El tono que oscila y los chasquidos se vuelven líneas mucho más finas que la elipse. ¿Se ha vencido el principio de incertidumbre?</translation>
    </message>
    <message>
        <source>No. On the left, the two close tones lie within one ellipse, and reassignment draws a pattern of beats instead of two lines. It finds exactly where a lone sound is, but cannot part sounds that share an atom. That still takes a longer window, as on the right.</source>
        <translation>No. A la izquierda, los dos tonos cercanos caben en una misma elipse, y la reasignación dibuja un patrón de batidos en vez de dos líneas. Encuentra exactamente dónde está un sonido aislado, pero no puede separar sonidos que comparten un átomo. Para eso sigue haciendo falta una ventana más larga, como a la derecha.</translation>
    </message>
    <message>
        <source>A clap against a whistle</source>
        <translation>Una palmada frente a un silbido</translation>
    </message>
    <message>
        <source>Clap and whistle, and see which window suits which.</source>
        <translation>Dé palmadas y silbe, y vea qué ventana conviene a cada cosa.</translation>
    </message>
    <message>
        <source>Press Use the Microphone, and clap twice, as quickly as you can. Without a microphone, the sound here will do. The short window on the left draws each clap as a thin upright line. The long window on the right smears the two into one.</source>
        <translation>Pulse «Usar el micrófono» y dé dos palmadas tan rápido como pueda. Sin micrófono, sirve este sonido. La ventana corta, a la izquierda, dibuja cada palmada como una fina línea vertical. La larga, a la derecha, funde las dos en una.</translation>
    </message>
    <message>
        <source>Now whistle a steady note, and have a second person whistle almost the same one. This time the long window is the sharp one: it draws two thin level lines, where the short window draws one thick band.</source>
        <translation>Ahora silbe una nota sostenida y pida a otra persona que silbe casi la misma. Esta vez la ventana nítida es la larga: dibuja dos finas líneas horizontales donde la corta dibuja una sola banda gruesa.</translation>
    </message>
    <message>
        <source>Clap while you whistle, and look for one window that suits both: move the slider at the top, or press the comma and full stop keys. Whatever the claps gain, the whistles lose. While the microphone is open, Space freezes the picture, so that you can zoom in and play it.</source>
        <translation>Dé palmadas mientras silba y busque una ventana que sirva para ambos: mueva el deslizador de arriba o pulse las teclas de coma y punto. Lo que ganan las palmadas lo pierden los silbidos. Con el micrófono abierto, Espacio congela la imagen para que pueda ampliarla y reproducirla.</translation>
    </message>
    <message>
        <source>The vowels and harmonics of your voice</source>
        <translation>Las vocales y los armónicos de su voz</translation>
    </message>
    <message>
        <source>Pitch is the spacing of the lines, and a vowel is which of them are strong.</source>
        <translation>El tono es la separación de las líneas, y la vocal, cuáles de ellas son fuertes.</translation>
    </message>
    <message>
        <source>Press Use the Microphone, and sing a long “ah” on one note. Without a microphone, the voice here sings “ah”, “ee” and “oo”, and then a higher “ah”. Each note is a ladder of evenly spaced lines, its harmonics. Point at the lowest: that is the pitch you hear.</source>
        <translation>Pulse «Usar el micrófono» y cante una «a» larga en una sola nota. Sin micrófono, esta voz canta «a», «i» y «u», y luego una «a» más aguda. Cada nota es una escalera de líneas equidistantes, sus armónicos. Señale la más baja: ese es el tono que oye.</translation>
    </message>
    <message>
        <source>Keep the note, and sing “ah”, “ee” and “oo”. The lines on the right stay where they are, but other ones grow bright. The short window on the left blurs them into broad bands, the formants, which are the resonances of your mouth. They lie close together in “ah”, and far apart in “ee”.</source>
        <translation>Mantenga la nota y cante «a», «i» y «u». Las líneas de la derecha no se mueven, pero brillan otras. La ventana corta, a la izquierda, las funde en bandas anchas, los formantes, que son las resonancias de su boca. En la «a» están juntos, y en la «i», muy separados.</translation>
    </message>
    <message>
        <source>Now keep the vowel, and sing it higher. The ladder stretches, but the bright bands stay put: the vocal folds set the pitch, and the mouth sets the vowel. Freeze the picture with Space if the microphone is open, and paint out the lowest line. You still hear the same pitch, as the spacing of the others implies it.</source>
        <translation>Ahora mantenga la vocal y cántela más aguda. La escalera se estira, pero las bandas brillantes no se mueven: las cuerdas vocales fijan el tono, y la boca, la vocal. Si el micrófono está abierto, congele la imagen con Espacio y borre la línea más baja. Seguirá oyendo el mismo tono, pues la separación de las demás lo implica.</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Drag to move. The wheel zooms frequency; a double click shows all.</source>
        <translation>Arrastre para mover. La rueda amplía la frecuencia; un doble clic lo muestra todo.</translation>
    </message>
    <message>
        <source>Click to choose this pane. The resolution and the Display panel then set it.</source>
        <translation>Haga clic para elegir este recuadro. La resolución y el panel Imagen lo ajustan entonces.</translation>
    </message>
    <message>
        <source>Drag to move the floor. The wheel changes the range; a double click sets both from the recording.</source>
        <translation>Arrastre para mover el mínimo. La rueda cambia el rango; un doble clic ajusta ambos a la grabación.</translation>
    </message>
    <message>
        <source>Click to move the playhead, or drag with Ctrl to scrub. The wheel zooms time; a double click shows all.</source>
        <translation>Haga clic para mover el cabezal, o arrastre con Ctrl para rastrear. La rueda amplía el tiempo; un doble clic lo muestra todo.</translation>
    </message>
</context>
<context>
    <name>PauseDialog</name>
    <message>
        <source>Insert a Pause</source>
        <translation>Insertar una pausa</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insertar</translation>
    </message>
</context>
<context>
    <name>PlayMenu</name>
    <message>
        <source>&amp;Play or Stop</source>
        <translation>&amp;Reproducir o parar</translation>
    </message>
    <message>
        <source>Plays from the playhead, or the selection.</source>
        <translation>Reproduce desde el cabezal, o la selección.</translation>
    </message>
    <message>
        <source>To the &amp;Start</source>
        <translation>&amp;Al principio</translation>
    </message>
    <message>
        <source>Moves the playhead to the start.</source>
        <translation>Lleva el cabezal al principio.</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>R&amp;etroceder</translation>
    </message>
    <message>
        <source>Moves the playhead a little earlier.</source>
        <translation>Lleva el cabezal un poco antes.</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>A&amp;vanzar</translation>
    </message>
    <message>
        <source>Moves the playhead a little later.</source>
        <translation>Lleva el cabezal un poco después.</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Bucle</translation>
    </message>
    <message>
        <source>Repeats the selection, or the whole recording.</source>
        <translation>Repite la selección o toda la grabación.</translation>
    </message>
    <message>
        <source>Selection &amp;Only</source>
        <translation>&amp;Solo selección</translation>
    </message>
    <message>
        <source>Plays only what lies inside the selection.</source>
        <translation>Reproduce solo lo que hay dentro de la selección.</translation>
    </message>
    <message>
        <source>&amp;Removed Only</source>
        <translation>Solo &amp;lo quitado</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Dispositivo</translation>
    </message>
    <message>
        <source>System Default</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>Plays through this device.</source>
        <translation>Reproduce por este dispositivo.</translation>
    </message>
    <message>
        <source>No device was found</source>
        <translation>No se ha encontrado ningún dispositivo</translation>
    </message>
    <message>
        <source>Shows and plays only what the last edit took out.</source>
        <translation>Muestra y reproduce solo lo que quitó la última edición.</translation>
    </message>
    <message>
        <source>&amp;Compare	hold C</source>
        <translation>&amp;Comparar	mantener C</translation>
    </message>
    <message>
        <source>Shows and plays the sound before the last edit.</source>
        <translation>Muestra y reproduce el sonido anterior a la última edición.</translation>
    </message>
    <message>
        <source>Compare &amp;With</source>
        <translation>Comparar co&amp;n</translation>
    </message>
    <message>
        <source>What Compare, Removed Only and Restore refer to. A right click in History chooses any step.</source>
        <translation>A qué se refieren Comparar, Solo lo quitado y Restaurar. Un clic derecho en el Historial elige cualquier paso.</translation>
    </message>
    <message>
        <source>The Step &amp;Before</source>
        <translation>El paso &amp;anterior</translation>
    </message>
    <message>
        <source>The &amp;Original</source>
        <translation>El &amp;original</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>Silenc&amp;iar</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Plays at this speed. As on a tape, the pitch goes with it.</source>
        <translation>Reproduce a esta velocidad. Como en una cinta, el tono cambia con ella.</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Velocidad %1</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>Más &amp;lento</translation>
    </message>
    <message>
        <source>Plays more slowly, and lower.</source>
        <translation>Reproduce más lento y más grave.</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>Más &amp;rápido</translation>
    </message>
    <message>
        <source>Plays faster, and higher.</source>
        <translation>Reproduce más rápido y más agudo.</translation>
    </message>
    <message>
        <source>Scr&amp;ub When Dragging</source>
        <translation>Rastrear al arrastrar</translation>
    </message>
    <message>
        <source>A drag in the time ruler plays what it passes over, as it always does with Ctrl held.</source>
        <translation>Arrastrar en la regla de tiempo reproduce aquello por donde pasa, como siempre con Ctrl.</translation>
    </message>
</context>
<context>
    <name>Recipes</name>
    <message>
        <source>Apply Recipe</source>
        <translation>Aplicar receta</translation>
    </message>
    <message>
        <source>This recipe reads files outside its folder (%1). Their sound would become part of your work, and of any project that you pass on.</source>
        <translation>Esta receta lee archivos fuera de su carpeta (%1). Su sonido pasaría a formar parte de su trabajo y de cualquier proyecto que comparta.</translation>
    </message>
    <message>
        <source>Read Them</source>
        <translation>Leerlos</translation>
    </message>
</context>
<context>
    <name>SelectMenu</name>
    <message>
        <source>Selects the whole recording.</source>
        <translation>Selecciona toda la grabación.</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>&amp;Nada</translation>
    </message>
    <message>
        <source>Clears the selection.</source>
        <translation>Anula la selección.</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Invertir</translation>
    </message>
    <message>
        <source>Selects all that is not selected.</source>
        <translation>Selecciona todo lo que no está seleccionado.</translation>
    </message>
    <message>
        <source>What Is &amp;Visible</source>
        <translation>&amp;Lo visible</translation>
    </message>
    <message>
        <source>Selects the times and frequencies in view.</source>
        <translation>Selecciona los tiempos y las frecuencias a la vista.</translation>
    </message>
    <message>
        <source>&amp;Start at the Playhead</source>
        <translation>Inicio &amp;en el cabezal</translation>
    </message>
    <message>
        <source>Begins the selection at the playhead.</source>
        <translation>Hace empezar la selección en el cabezal.</translation>
    </message>
    <message>
        <source>&amp;End at the Playhead</source>
        <translation>&amp;Fin en el cabezal</translation>
    </message>
    <message>
        <source>Ends the selection at the playhead.</source>
        <translation>Hace terminar la selección en el cabezal.</translation>
    </message>
    <message>
        <source>&amp;Nudge</source>
        <translation>&amp;Ajustar</translation>
    </message>
    <message>
        <source>Resizes the selected box by a small step.</source>
        <translation>Cambia un poco el tamaño del marco seleccionado.</translation>
    </message>
    <message>
        <source>Moves the selected box by a small step.</source>
        <translation>Mueve un poco el marco seleccionado.</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>Ante&amp;s</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Después</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>&amp;Más arriba</translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation>Más a&amp;bajo</translation>
    </message>
    <message>
        <source>&amp;Shorter</source>
        <translation>Más &amp;corto</translation>
    </message>
    <message>
        <source>Lon&amp;ger</source>
        <translation>Más la&amp;rgo</translation>
    </message>
    <message>
        <source>&amp;Wider Band</source>
        <translation>Banda más anc&amp;ha</translation>
    </message>
    <message>
        <source>&amp;Narrower Band</source>
        <translation>&amp;Banda más estrecha</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Seleccionar &amp;todo</translation>
    </message>
</context>
<context>
    <name>TimelineCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Cortar</translation>
    </message>
    <message>
        <source>Copies the selection and deletes it.</source>
        <translation>Copia la selección y la elimina.</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>C&amp;opiar</translation>
    </message>
    <message>
        <source>Copies the selection.</source>
        <translation>Copia la selección.</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Inserts a copied stretch of time at the playhead, and lays any other copy over the sound there.</source>
        <translation>Inserta en el cabezal un tramo de tiempo copiado; cualquier otra copia se pone sobre el sonido que hay allí.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Takes out a selected stretch of time and closes the gap. Any other selection is erased.</source>
        <translation>Quita un tramo de tiempo seleccionado y cierra el hueco. Cualquier otra selección se silencia.</translation>
    </message>
    <message>
        <source>Delete the Time and &amp;Join</source>
        <translation>Eliminar el tiempo y &amp;unir</translation>
    </message>
    <message>
        <source>Takes out the time that any selection spans, in all bands and channels, and hides the join.</source>
        <translation>Quita el tiempo que abarca cualquier selección, en todas las bandas y canales, y oculta la unión.</translation>
    </message>
    <message>
        <source>Tri&amp;m to the Selection</source>
        <translation>Recor&amp;tar a la selección</translation>
    </message>
    <message>
        <source>I&amp;nsert</source>
        <translation>I&amp;nsertar</translation>
    </message>
    <message>
        <source>&amp;Pause…</source>
        <translation>&amp;Pausa…</translation>
    </message>
    <message>
        <source>Inserts room tone or silence at the playhead.</source>
        <translation>Inserta ambiente o silencio en el cabezal.</translation>
    </message>
    <message>
        <source>&amp;File…</source>
        <translation>&amp;Archivo…</translation>
    </message>
    <message>
        <source>Inserts a sound file at the playhead.</source>
        <translation>Inserta un archivo de sonido en el cabezal.</translation>
    </message>
    <message>
        <source>Insert a File</source>
        <translation>Insertar un archivo</translation>
    </message>
    <message>
        <source>&amp;Room Tone in Place of the Selection</source>
        <translation>A&amp;mbiente en lugar de la selección</translation>
    </message>
    <message>
        <source>&amp;Fade</source>
        <translation>&amp;Fundido</translation>
    </message>
    <message>
        <source>Fade &amp;In</source>
        <translation>Fundido de &amp;entrada</translation>
    </message>
    <message>
        <source>Fades in over the time that the selection spans.</source>
        <translation>Hace un fundido de entrada en el tiempo que abarca la selección.</translation>
    </message>
    <message>
        <source>Fade &amp;Out</source>
        <translation>Fundido de &amp;salida</translation>
    </message>
    <message>
        <source>Fades out over the time that the selection spans.</source>
        <translation>Hace un fundido de salida en el tiempo que abarca la selección.</translation>
    </message>
    <message>
        <source>The curve of the next fades, and of the handles in the waveform’s corners.</source>
        <translation>La curva de los próximos fundidos y de los tiradores de las esquinas de la forma de onda.</translation>
    </message>
</context>
<context>
    <name>Units</name>
    <message>
        <source>%1 Hz × %2 ms</source>
        <translation>%1 Hz × %2 ms</translation>
    </message>
    <message>
        <source>%1k</source>
        <translation>%1k</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>C D♭ D E♭ E F G♭ G A♭ A B♭ B</source>
        <translation>Do Re♭ Re Mi♭ Mi Fa Sol♭ Sol La♭ La Si♭ Si</translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <translation>Do Do♯ Re Re♯ Mi Fa Fa♯ Sol Sol♯ La La♯ Si</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Shows less time. Ctrl and the wheel do the same.</source>
        <translation>Muestra menos tiempo. Ctrl y la rueda hacen lo mismo.</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Shows more time.</source>
        <translation>Muestra más tiempo.</translation>
    </message>
    <message>
        <source>Zoom Frequency I&amp;n</source>
        <translation>Acercar en &amp;frecuencia</translation>
    </message>
    <message>
        <source>Shows a narrower band. Ctrl, Shift and the wheel do the same.</source>
        <translation>Muestra una banda más estrecha. Ctrl, Mayús y la rueda hacen lo mismo.</translation>
    </message>
    <message>
        <source>Zoom Frequency O&amp;ut</source>
        <translation>Alejar en f&amp;recuencia</translation>
    </message>
    <message>
        <source>Shows a wider band.</source>
        <translation>Muestra una banda más ancha.</translation>
    </message>
    <message>
        <source>Zoom to &amp;Selection</source>
        <translation>Zoom a la &amp;selección</translation>
    </message>
    <message>
        <source>Fills the view with the selection.</source>
        <translation>Llena la vista con la selección.</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Mostrar todo</translation>
    </message>
    <message>
        <source>Shows the whole recording.</source>
        <translation>Muestra toda la grabación.</translation>
    </message>
    <message>
        <source>S&amp;croll</source>
        <translation>&amp;Desplazar</translation>
    </message>
    <message>
        <source>Moves the view by a quarter.</source>
        <translation>Mueve la vista un cuarto.</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>A&amp;ntes</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>D&amp;espués</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>Más arr&amp;iba</translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation>Más a&amp;bajo</translation>
    </message>
    <message>
        <source>&amp;Automatic Resolution</source>
        <translation>Res&amp;olución automática</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Sharper in &amp;Time</source>
        <translation>Más nítido en el &amp;tiempo</translation>
    </message>
    <message>
        <source>Resolves clicks better, and tones worse.</source>
        <translation>Separa mejor los chasquidos y peor los tonos.</translation>
    </message>
    <message>
        <source>Sharper in F&amp;requency</source>
        <translation>Más nítido en fre&amp;cuencia</translation>
    </message>
    <message>
        <source>Resolves tones better, and clicks worse.</source>
        <translation>Separa mejor los tonos y peor los chasquidos.</translation>
    </message>
    <message>
        <source>S&amp;plit View</source>
        <translation>&amp;Vista dividida</translation>
    </message>
    <message>
        <source>&amp;One Pane</source>
        <translation>&amp;Un recuadro</translation>
    </message>
    <message>
        <source>&amp;Two Panes</source>
        <translation>&amp;Dos recuadros</translation>
    </message>
    <message>
        <source>T&amp;hree Panes</source>
        <translation>&amp;Tres recuadros</translation>
    </message>
    <message>
        <source>&amp;Four Panes</source>
        <translation>&amp;Cuatro recuadros</translation>
    </message>
    <message>
        <source>Ends the split view.</source>
        <translation>Termina la vista dividida.</translation>
    </message>
    <message>
        <source>Shows the same sound side by side, each pane with its own resolution and view.</source>
        <translation>Muestra el mismo sonido lado a lado, cada recuadro con su resolución y su vista.</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>Recuadro si&amp;guiente</translation>
    </message>
    <message>
        <source>Chooses the pane that the resolution, the view and edits belong to.</source>
        <translation>Elige el recuadro al que se aplican la resolución, la vista y las ediciones.</translation>
    </message>
    <message>
        <source>&amp;Lens</source>
        <translation>Lu&amp;pa</translation>
    </message>
    <message>
        <source>Shows another resolution around the pointer. Alt and the wheel choose which.</source>
        <translation>Muestra otra resolución en torno al puntero. Alt y la rueda eligen cuál.</translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Time</source>
        <translation>&amp;Lupa más nítida en el tiempo</translation>
    </message>
    <message>
        <source>Makes the lens resolve clicks better.</source>
        <translation>Hace que la lupa separe mejor los chasquidos.</translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Frequency</source>
        <translation>&amp;Lupa más nítida en frecuencia</translation>
    </message>
    <message>
        <source>Makes the lens resolve tones better.</source>
        <translation>Hace que la lupa separe mejor los tonos.</translation>
    </message>
    <message>
        <source>&amp;Sweep the Resolution</source>
        <translation>&amp;Recorrer la resolución</translation>
    </message>
    <message>
        <source>Glides from nearly a waveform to nearly a spectrum and back, until Esc or a click.</source>
        <translation>Pasa de casi una forma de onda a casi un espectro y vuelve, hasta Esc o un clic.</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>&amp;Tema claro</translation>
    </message>
    <message>
        <source>Dark type on white, for a projector or for print.</source>
        <translation>Letra oscura sobre blanco, para un proyector o para imprimir.</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma (Language)</translation>
    </message>
    <message>
        <source>No Japanese font is installed. Install one, such as Noto Sans CJK, before the next start.</source>
        <translation>No hay ninguna fuente japonesa instalada. Instale una, como Noto Sans CJK, antes del próximo inicio.</translation>
    </message>
    <message>
        <source>The language changes when Audio Brush is next started.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Audio Brush.</translation>
    </message>
    <message>
        <source>Uses this language from the next start on.</source>
        <translation>Usa este idioma a partir del próximo inicio.</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>Frequency A&amp;xis</source>
        <translation>E&amp;je de frecuencias</translation>
    </message>
    <message>
        <source>Spreads the frequencies on this scale.</source>
        <translation>Reparte las frecuencias según esta escala.</translation>
    </message>
    <message>
        <source>Follows the zoom. In the multiresolution view, each frequency gets the resolution that suits it.</source>
        <translation>Sigue al zoom. En la vista multirresolución, cada frecuencia recibe la resolución que le conviene.</translation>
    </message>
</context>
<context>
    <name>ab::BatchDialog</name>
    <message>
        <source>&amp;Batch…</source>
        <translation>&amp;Proceso por lotes…</translation>
    </message>
    <message>
        <source>Runs the edits so far, or a recipe, on many files.</source>
        <translation>Ejecuta las ediciones hechas, o una receta, en muchos archivos.</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Proceso por lotes</translation>
    </message>
    <message>
        <source>Progress of the batch</source>
        <translation>Progreso del lote</translation>
    </message>
    <message>
        <source>Files of the batch</source>
        <translation>Archivos del lote</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Añadir archivos…</translation>
    </message>
    <message>
        <source>Adds sound files or projects.</source>
        <translation>Añade archivos de audio o proyectos.</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Añadir carpeta…</translation>
    </message>
    <message>
        <source>Adds the sound files of a folder and its subfolders.</source>
        <translation>Añade los archivos de audio de una carpeta y sus subcarpetas.</translation>
    </message>
    <message>
        <source>Remove from List</source>
        <translation>Quitar de la lista</translation>
    </message>
    <message>
        <source>Leaves the selected files out of the batch.</source>
        <translation>Deja fuera del lote los archivos seleccionados.</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Vaciar la lista</translation>
    </message>
    <message>
        <source>Empties the list. No file is deleted.</source>
        <translation>Vacía la lista. No se elimina ningún archivo.</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Añadir carpeta</translation>
    </message>
    <message>
        <source>Save Report…</source>
        <translation>Guardar informe…</translation>
    </message>
    <message>
        <source>Writes the list with its states, as text or JSON.</source>
        <translation>Escribe la lista con sus estados, como texto o JSON.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Stops the batch. Finished files are kept.</source>
        <translation>Detiene el lote. Los archivos terminados se conservan.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Works on every file whose result is missing or out of date.</source>
        <translation>Procesa cada archivo cuyo resultado falta o está desfasado.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Stops the batch and closes this window.</source>
        <translation>Detiene el lote y cierra esta ventana.</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Añadir archivos</translation>
    </message>
    <message>
        <source>Edited</source>
        <extracomment>The name of the folder that is suggested for a batch&apos;s results.</extracomment>
        <translation>Editados</translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>The name of the file that is suggested for a batch&apos;s report.</extracomment>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Guardar informe</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Texto (*.txt)</translation>
    </message>
    <message>
        <source>Add files or folders, or drop them here.</source>
        <translation>Añada archivos o carpetas, o suéltelos aquí.</translation>
    </message>
    <message>
        <source>Looking for sound files…</source>
        <translation>Buscando archivos de audio…</translation>
    </message>
    <message>
        <source>There is no sound file to work on.</source>
        <translation>No hay ningún archivo de audio que procesar.</translation>
    </message>
    <message>
        <source>The history has no edits yet. Make some, or open a recipe.</source>
        <translation>El historial aún no tiene ediciones. Haga alguna o abra una receta.</translation>
    </message>
    <message>
        <source>Choose an output folder.</source>
        <translation>Elija una carpeta de salida.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
</context>
<context>
    <name>ab::BatchForm</name>
    <message>
        <source>Recipe</source>
        <translation>Receta</translation>
    </message>
    <message>
        <source>The edits to run on every file.</source>
        <translation>Las ediciones que se ejecutan en cada archivo.</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>Carpeta de salida</translation>
    </message>
    <message>
        <source>Where the results go. The inputs are never changed.</source>
        <translation>Adónde van los resultados. Las entradas nunca se modifican.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Formato de muestra</translation>
    </message>
    <message>
        <source>How the samples are stored.</source>
        <translation>Cómo se guardan las muestras.</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation>Añade un ruido leve en lugar de la distorsión de perder bits. El silencio digital sigue siendo silencio.</translation>
    </message>
    <message>
        <source>Files at once</source>
        <translation>Archivos a la vez</translation>
    </message>
    <message>
        <source>More may be quicker, and take more memory. The results are the same.</source>
        <translation>Con más puede ir más rápido y usa más memoria. Los resultados son los mismos.</translation>
    </message>
    <message>
        <source>Allow overwriting</source>
        <translation>Permitir sobrescribir</translation>
    </message>
    <message>
        <source>Also replaces files in the output folder that are not earlier results of the same inputs.</source>
        <translation>Sustituye también los archivos de la carpeta de salida que no sean resultados anteriores de las mismas entradas.</translation>
    </message>
    <message>
        <source>Open Recipe…</source>
        <translation>Abrir receta…</translation>
    </message>
    <message>
        <source>Takes the edits from a file.</source>
        <translation>Toma las ediciones de un archivo.</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Elegir carpeta…</translation>
    </message>
    <message>
        <source>Picks the output folder.</source>
        <translation>Elige la carpeta de salida.</translation>
    </message>
    <message>
        <source>As each input</source>
        <translation>Igual que el original</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Proyecto</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>Abrir receta</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>Recetas (*.json)</translation>
    </message>
    <message>
        <source>Output Folder</source>
        <translation>Carpeta de salida</translation>
    </message>
    <message>
        <source>The history of “%1” (edits: %2)</source>
        <translation>El historial de «%1» (ediciones: %2)</translation>
    </message>
    <message>
        <source>Check each file, and repair what is found</source>
        <translation>Revisar cada archivo y reparar lo que se encuentre</translation>
    </message>
    <message>
        <source>Unless a format is chosen, M4A, video and what cannot be written become WAV.</source>
        <translation>Si no se elige un formato, M4A, el vídeo y lo que no se puede escribir pasan a WAV.</translation>
    </message>
    <message>
        <source>%1, with the picture</source>
        <translation>%1, con la imagen</translation>
    </message>
</context>
<context>
    <name>ab::BatchTable</name>
    <message>
        <source>Working, %1%</source>
        <translation>En curso, %1 %</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
</context>
<context>
    <name>ab::BrushTool</name>
    <message>
        <source>&amp;Heal Brush</source>
        <translation>&amp;Pincel corrector</translation>
    </message>
    <message>
        <source>Cover a cough or a dropout in one stroke to rebuild it from what is around.</source>
        <translation>Cubra de un trazo una tos, un golpe o un corte para reconstruirlo a partir de su entorno.</translation>
    </message>
    <message>
        <source>&amp;Brush</source>
        <translation>P&amp;incel</translation>
    </message>
    <message>
        <source>Drag over a sound to paint it. Shift+click draws a line from the last stroke.</source>
        <translation>Arrastre sobre un sonido para pintarlo. Mayús y un clic trazan una línea desde el último trazo.</translation>
    </message>
    <message>
        <source>Paint with the Plug-in</source>
        <translation>Pintar con el complemento</translation>
    </message>
    <message>
        <source>Takes up the brush, to paint the chosen plug-in onto the sound.</source>
        <translation>Toma el pincel para pintar el complemento elegido sobre el sonido.</translation>
    </message>
    <message>
        <source>Choose a plug-in to paint with.</source>
        <translation>Elija un complemento con el que pintar.</translation>
    </message>
</context>
<context>
    <name>ab::Canvas</name>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>Drop a recording here, or open one from the File menu.</source>
        <translation>Suelte aquí una grabación o abra una desde el menú Archivo.</translation>
    </message>
    <message>
        <source>Sweeping: %1</source>
        <translation>Recorrido: %1</translation>
    </message>
</context>
<context>
    <name>ab::CheckupPanel</name>
    <message>
        <source>Throughout</source>
        <translation>En toda la grabación</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>En %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>%1, channel %2</source>
        <extracomment>Where a fault is, such as &quot;At 0:01.500, channel 2&quot;.</extracomment>
        <translation>%1, canal %2</translation>
    </message>
    <message>
        <source>Peaks were cut off. Repair them first, as other edits hide them.</source>
        <translation>Hay picos recortados. Repárelos primero, porque otras ediciones los ocultan.</translation>
    </message>
    <message>
        <source>The sound stops dead. Repair rebuilds it from both sides.</source>
        <translation>El sonido se corta en seco. Reparar lo reconstruye desde ambos lados.</translation>
    </message>
    <message>
        <source>Repair takes out each click and keeps the sound under it.</source>
        <translation>Reparar quita cada chasquido y conserva el sonido que hay debajo.</translation>
    </message>
    <message>
        <source>Repair follows the hum and its harmonics, and subtracts them.</source>
        <translation>Reparar sigue el zumbido y sus armónicos, y los resta.</translation>
    </message>
    <message>
        <source>Repair subtracts this tone. Listen first: it may belong there.</source>
        <translation>Reparar resta este tono. Escuche antes: puede que deba estar ahí.</translation>
    </message>
    <message>
        <source>Repair turns the noise down. The Repair panel has finer controls.</source>
        <translation>Reparar baja el ruido. El panel Reparar tiene controles más finos.</translation>
    </message>
    <message>
        <source>Check-up</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>&amp;Check Recording</source>
        <translation>&amp;Revisar la grabación</translation>
    </message>
    <message>
        <source>Chec&amp;k-up</source>
        <translation>R&amp;evisión</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>Re&amp;producir</translation>
    </message>
    <message>
        <source>Plays the place of the chosen finding.</source>
        <translation>Reproduce el lugar del hallazgo elegido.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>Pr&amp;obar</translation>
    </message>
    <message>
        <source>Shows and plays the sound with the chosen finding repaired.</source>
        <translation>Muestra y reproduce el sonido con el hallazgo elegido reparado.</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>Rep&amp;arar</translation>
    </message>
    <message>
        <source>Repairs the chosen finding, as one undo step.</source>
        <translation>Repara el hallazgo elegido, en un solo paso del historial.</translation>
    </message>
    <message>
        <source>Repair &amp;All</source>
        <translation>Reparar &amp;todo</translation>
    </message>
    <message>
        <source>Repairs every finding in turn, each as one undo step.</source>
        <translation>Repara cada hallazgo por turno, cada uno en un paso del historial.</translation>
    </message>
    <message>
        <source>Repairing</source>
        <translation>Reparando</translation>
    </message>
    <message>
        <source>Checking the recording</source>
        <translation>Revisando la grabación</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Revisando…</translation>
    </message>
    <message>
        <source>The check was stopped. Check Recording goes on with it.</source>
        <translation>La revisión se ha detenido. Revisar la grabación la continúa.</translation>
    </message>
    <message>
        <source>Choose a finding to see and hear it. Repair works best from the top down.</source>
        <translation>Elija un hallazgo para verlo y oírlo. Es mejor reparar de arriba abajo.</translation>
    </message>
    <message>
        <source>Wait until the work in progress is done, then repair.</source>
        <translation>Espere a que termine la tarea en curso y repare después.</translation>
    </message>
    <message>
        <source>Repair filters out everything below this frequency. Listen first: it may belong there.</source>
        <translation>Reparar filtra todo lo que hay bajo esta frecuencia. Escuche antes: puede que deba estar ahí.</translation>
    </message>
    <message>
        <source>Repair takes the room off the voice. Repair All leaves it, as it may be wanted.</source>
        <translation>Reparar quita la sala a la voz. Reparar todo la deja, pues puede ser intencionada.</translation>
    </message>
    <message>
        <source>Looks for clipping, dropouts, clicks, hum, whistles, rumble, noise and echo.</source>
        <translation>Busca saturación, cortes, chasquidos, zumbido, silbidos, retumbo, ruido y eco.</translation>
    </message>
    <message>
        <source>Ctrl+0 shows the whole recording, and Ctrl+E exports it.</source>
        <translation>Ctrl+0 muestra toda la grabación y Ctrl+E la exporta.</translation>
    </message>
</context>
<context>
    <name>ab::Clipboard</name>
    <message>
        <source>Pasting</source>
        <translation>Pegando</translation>
    </message>
</context>
<context>
    <name>ab::CloneStamp</name>
    <message>
        <source>Click the source.</source>
        <translation>Haga clic en el origen.</translation>
    </message>
</context>
<context>
    <name>ab::CommandList</name>
    <message>
        <source>Find a Command</source>
        <translation>Buscar un comando</translation>
    </message>
    <message>
        <source>Type what you want to do, such as “hum” or “export”</source>
        <translation>Escriba lo que quiere hacer, como «zumbido» o «exportar»</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>Not possible just now. %1</source>
        <translation>Ahora no es posible. %1</translation>
    </message>
    <message>
        <source>feedback squeal tone</source>
        <translation>acople pitido tono</translation>
    </message>
    <message>
        <source>select region box area numbers</source>
        <translation>seleccionar selección zona región marco números</translation>
    </message>
    <message>
        <source>Select something first. %1</source>
        <translation>Seleccione algo primero. %1</translation>
    </message>
    <message>
        <source>remove noise reduction hiss background de-noise spectral voice noise gate</source>
        <extracomment>These lists are only searched. Give the words that people would type, in any order and number.</extracomment>
        <translation>quitar eliminar reducción de ruido siseo soplido fondo puerta de-noise denoise</translation>
    </message>
    <message>
        <source>remove clicks pops crackle vinyl de-click de-crackle click removal mouth</source>
        <translation>quitar eliminar chasquidos clics crujidos vinilo boca de-click declick de-crackle</translation>
    </message>
    <message>
        <source>remove clipping distortion overload de-clip clip fix</source>
        <translation>quitar saturación distorsión recorte de-clip declip clip fix</translation>
    </message>
    <message>
        <source>remove cough bump dropout gap spectral repair replace spot healing</source>
        <translation>quitar tos golpe corte hueco reparación espectral reemplazar spectral repair</translation>
    </message>
    <message>
        <source>remove bird phone bark siren spectral repair attenuate unmix</source>
        <translation>quitar pájaro teléfono ladrido sirena reparación espectral atenuar spectral repair</translation>
    </message>
    <message>
        <source>repair samples glitch</source>
        <translation>reparar muestras fallo</translation>
    </message>
    <message>
        <source>draw tool samples</source>
        <translation>herramienta de dibujo muestras</translation>
    </message>
    <message>
        <source>deconstruct harmonic percussive transients</source>
        <translation>descomponer armónico percusivo transitorios deconstruct</translation>
    </message>
    <message>
        <source>buzz mains de-hum dehum notch filter 50 60 Hz</source>
        <translation>zumbido red eléctrica filtro de muesca notch 50 60 Hz de-hum dehum</translation>
    </message>
    <message>
        <source>remove repeated noise beep tick find similar events</source>
        <translation>quitar ruido repetido pitido tictac buscar similares</translation>
    </message>
    <message>
        <source>isolate band-pass filter</source>
        <translation>aislar filtro paso banda</translation>
    </message>
    <message>
        <source>repair assistant analyse analyze diagnostics find clipping</source>
        <translation>asistente de reparación analizar diagnóstico buscar saturación</translation>
    </message>
    <message>
        <source>marker region cue chapter</source>
        <translation>marcador región cue capítulo</translation>
    </message>
    <message>
        <source>volume louder quieter amplify attenuate boost equaliser equalizer EQ</source>
        <translation>volumen más alto bajo amplificar atenuar realzar ecualizador EQ</translation>
    </message>
    <message>
        <source>output noise only residue difference delta</source>
        <translation>solo ruido residuo diferencia delta</translation>
    </message>
    <message>
        <source>bypass A/B before after</source>
        <translation>bypass A/B antes después</translation>
    </message>
    <message>
        <source>macro chain many files</source>
        <translation>macro cadena muchos archivos lote</translation>
    </message>
    <message>
        <source>save sound wav flac mp3 render bounce convert</source>
        <translation>guardar sonido wav flac mp3 renderizar convertir</translation>
    </message>
    <message>
        <source>No command matches “%1”.</source>
        <translation>Ningún comando coincide con «%1».</translation>
    </message>
    <message>
        <source>Try another word, or fewer.</source>
        <translation>Pruebe con otra palabra, o con menos.</translation>
    </message>
    <message>
        <source>delete remove silence mute spectral</source>
        <translation>borrar eliminar quitar silencio silenciar espectral</translation>
    </message>
    <message>
        <source>ripple delete shorten splice</source>
        <translation>eliminar acortar empalmar</translation>
    </message>
</context>
<context>
    <name>ab::DecayPlot</name>
    <message>
        <source>Decays</source>
        <translation>Caídas</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
</context>
<context>
    <name>ab::DeliveryControls</name>
    <message>
        <source>Rate</source>
        <translation>Muestreo</translation>
    </message>
    <message>
        <source>The sample rate to convert to.</source>
        <translation>La frecuencia de muestreo a la que convertir.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Mixes the channels down, picks one, or writes each to a file.</source>
        <translation>Mezcla los canales, elige uno o escribe cada uno en un archivo.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>The bit rate or quality of a lossy format.</source>
        <translation>La tasa de bits o la calidad de un formato con pérdida.</translation>
    </message>
    <message>
        <source>One file for each label</source>
        <translation>Un archivo por etiqueta</translation>
    </message>
    <message>
        <source>Tags…</source>
        <translation>Metadatos…</translation>
    </message>
    <message>
        <source>Sets the title, the artist and other tags, and the cover.</source>
        <translation>Fija el título, el artista y otros metadatos, y la portada.</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Como el origen</translation>
    </message>
    <message>
        <source>As each input</source>
        <translation>Igual que el original</translation>
    </message>
    <message>
        <source>The files are numbered and named after the labels. A label at a moment lasts until the next.</source>
        <translation>Los archivos se numeran y llevan el nombre de las etiquetas. Una etiqueta de un instante dura hasta la siguiente.</translation>
    </message>
    <message>
        <source>Mono, mixed down</source>
        <translation>Mono, mezclado</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Estéreo</translation>
    </message>
    <message>
        <source>Only channel %1</source>
        <translation>Solo el canal %1</translation>
    </message>
    <message>
        <source>One file for each channel</source>
        <translation>Un archivo por canal</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>Sin pérdida</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alta</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>Tags (%1)…</source>
        <translation>Metadatos (%1)…</translation>
    </message>
</context>
<context>
    <name>ab::DisplayPanel</name>
    <message>
        <source>Display</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Which channels are shown. A shared lane shows the loudest channel at each point.</source>
        <translation>Qué canales se muestran. Una pista común muestra en cada punto el canal más fuerte.</translation>
    </message>
    <message>
        <source>&amp;Kind of View</source>
        <translation>&amp;Tipo de vista</translation>
    </message>
    <message>
        <source>Shows the sound in this view.</source>
        <translation>Muestra el sonido en esta vista.</translation>
    </message>
    <message>
        <source>One for each channel</source>
        <translation>Una por canal</translation>
    </message>
    <message>
        <source>One for all channels</source>
        <translation>Una para todos</translation>
    </message>
    <message>
        <source>Channel %1 only</source>
        <translation>Solo el canal %1</translation>
    </message>
</context>
<context>
    <name>ab::DrawTool</name>
    <message>
        <source>&amp;Draw Sound</source>
        <translation>&amp;Dibujar sonido</translation>
    </message>
    <message>
        <source>Drag to draw a tone that follows the stroke, or noise under the brush.</source>
        <translation>Arrastre para dibujar un tono que sigue el trazo, o ruido bajo el pincel.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dibujar</translation>
    </message>
</context>
<context>
    <name>ab::ExportDialog</name>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Formato de muestra</translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation>Añade un ruido leve en lugar de la distorsión de perder bits. El silencio digital sigue siendo silencio.</translation>
    </message>
    <message>
        <source>%1, as the source</source>
        <translation>%1, como el origen</translation>
    </message>
    <message>
        <source>%1, with the picture</source>
        <translation>%1, con la imagen</translation>
    </message>
    <message>
        <source>&amp;Export Anyway</source>
        <translation>&amp;Exportar de todos modos</translation>
    </message>
    <message>
        <source>Export Selection</source>
        <translation>Exportar la selección</translation>
    </message>
    <message>
        <source> selection</source>
        <translation> selección</translation>
    </message>
    <message>
        <source> edited</source>
        <translation> editado</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>Files that are already there will be replaced (%1), the first of them “%2”.</source>
        <translation>Se sustituirán archivos que ya existen (%1); el primero es «%2».</translation>
    </message>
</context>
<context>
    <name>ab::FileCommands</name>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Closes Audio Brush.</source>
        <translation>Cierra Audio Brush.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Opens a sound file, a video’s sound track or a project.</source>
        <translation>Abre un archivo de audio, la pista de sonido de un vídeo o un proyecto.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open the &amp;Demonstration</source>
        <translation>Abrir &amp;la demostración</translation>
    </message>
    <message>
        <source>Reco&amp;ver Unsaved Work…</source>
        <translation>Recuperar &amp;trabajo sin guardar…</translation>
    </message>
    <message>
        <source>Looks for work that a crash left behind.</source>
        <translation>Busca el trabajo que haya dejado un fallo.</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>&amp;Guardar proyecto</translation>
    </message>
    <message>
        <source>Saves the sound with its history, labels and view.</source>
        <translation>Guarda el sonido con su historial, sus etiquetas y su vista.</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Guardar &amp;proyecto como…</translation>
    </message>
    <message>
        <source>Saves the project under another name.</source>
        <translation>Guarda el proyecto con otro nombre.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Writes the edited sound to a file.</source>
        <translation>Escribe el sonido editado en un archivo.</translation>
    </message>
    <message>
        <source>Export Se&amp;lection…</source>
        <translation>E&amp;xportar la selección…</translation>
    </message>
    <message>
        <source>Writes the stretch of time that the selection spans.</source>
        <translation>Escribe el tramo de tiempo que abarca la selección.</translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>Exportar &amp;imagen…</translation>
    </message>
    <message>
        <source>Writes the view, with its rulers, as a PNG or SVG.</source>
        <translation>Escribe la vista, con sus reglas, como PNG o SVG.</translation>
    </message>
    <message>
        <source>Export Re&amp;cipe…</source>
        <translation>Exp&amp;ortar receta…</translation>
    </message>
    <message>
        <source>Writes the edits so far as a recipe, to run on other files.</source>
        <translation>Escribe las ediciones hechas como una receta, para otros archivos.</translation>
    </message>
    <message>
        <source>Apply Rec&amp;ipe…</source>
        <translation>Apli&amp;car receta…</translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on this recording.</source>
        <translation>Ejecuta las ediciones de una receta en esta grabación.</translation>
    </message>
    <message>
        <source>Apply Recipe</source>
        <translation>Aplicar receta</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>Recetas (*.json)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
    <message>
        <source>Forgets the recent files.</source>
        <translation>Olvida los archivos recientes.</translation>
    </message>
    <message>
        <source>Making the demonstration</source>
        <translation>Creando la demostración</translation>
    </message>
    <message>
        <source>Looking for unsaved work</source>
        <translation>Buscando trabajo sin guardar</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>No hay trabajo sin guardar que recuperar.</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>“%1” has work that is not saved.

A project keeps the history and labels; an export keeps the sound but no history.</source>
        <translation>«%1» tiene trabajo sin guardar.

Un proyecto conserva el historial y las etiquetas; una exportación conserva el sonido, pero no el historial.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Guardar proyecto</translation>
    </message>
    <message>
        <source>Audio Brush project (*.abrush)</source>
        <translation>Proyecto de Audio Brush (*.abrush)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Exportar imagen</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dibujo SVG (*.svg)</translation>
    </message>
    <message>
        <source>Export Recipe</source>
        <translation>Exportar receta</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>Closes the recording in front.</source>
        <translation>Cierra la grabación que está delante.</translation>
    </message>
    <message>
        <source>Opens a piece with barks, a whistle, hum, clicks and beeps to practise on.</source>
        <translation>Abre una pieza con ladridos, silbido, zumbido, chasquidos y pitidos para practicar.</translation>
    </message>
</context>
<context>
    <name>ab::FormatLabel</name>
    <message>
        <source>mono</source>
        <translation>mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>estéreo</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 canales</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>%1 dB over</source>
        <translation>%1 dB de exceso</translation>
    </message>
    <message>
        <source>%1 LUFS</source>
        <translation>%1 LUFS</translation>
    </message>
</context>
<context>
    <name>ab::Generator</name>
    <message>
        <source>Gene&amp;rate</source>
        <translation>&amp;Generar</translation>
    </message>
    <message>
        <source>&amp;Add to the Sound</source>
        <translation>&amp;Añadir al sonido</translation>
    </message>
    <message>
        <source>Adds the generator’s signal during the selection, or throughout if there is none.</source>
        <translation>Añade la señal del generador durante la selección, o en todo el sonido si no la hay.</translation>
    </message>
    <message>
        <source>&amp;New Sound</source>
        <translation>&amp;Sonido nuevo</translation>
    </message>
    <message>
        <source>Opens a new sound that holds only the generator’s signal.</source>
        <translation>Abre un sonido nuevo que solo contiene la señal del generador.</translation>
    </message>
    <message>
        <source>New &amp;Silence to Draw On</source>
        <translation>Silencio &amp;nuevo para dibujar</translation>
    </message>
    <message>
        <source>Opens a silent sound, and takes up the tool that draws tones and noise.</source>
        <translation>Abre un sonido en silencio y toma la herramienta que dibuja tonos y ruido.</translation>
    </message>
    <message>
        <source>Select a stretch of time first to add the signal only there.</source>
        <translation>Seleccione antes un tramo para añadir la señal solo ahí.</translation>
    </message>
    <message>
        <source>Making the sound</source>
        <translation>Creando el sonido</translation>
    </message>
</context>
<context>
    <name>ab::HistoryPanel</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>Goes back one step.</source>
        <translation>Retrocede un paso.</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Goes forward one step.</source>
        <translation>Avanza un paso.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>&amp;Go to This Step</source>
        <translation>&amp;Ir a este paso</translation>
    </message>
    <message>
        <source>Undoes or redoes up to this step.</source>
        <translation>Deshace o rehace hasta este paso.</translation>
    </message>
    <message>
        <source>Compare, Removed Only and Restore then refer to the sound after this step.</source>
        <translation>Comparar, Solo lo quitado y Restaurar se refieren entonces al sonido tras este paso.</translation>
    </message>
    <message>
        <source>Selects and shows the time that this step was aimed at.</source>
        <translation>Selecciona y muestra el tiempo al que se aplicó este paso.</translation>
    </message>
    <message>
        <source>Search the history</source>
        <translation>Buscar en el historial</translation>
    </message>
    <message>
        <source>Show all steps</source>
        <translation>Mostrar todos los pasos</translation>
    </message>
    <message>
        <source>Earlier Ste&amp;p</source>
        <translation>Paso &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>&amp;Cambiar…</translation>
    </message>
    <message>
        <source>Opens the chosen step’s amount, settings and region.</source>
        <translation>Abre la cantidad, los ajustes y la región del paso elegido.</translation>
    </message>
    <message>
        <source>Switch &amp;Off or On</source>
        <translation>&amp;Desactivar o activar</translation>
    </message>
    <message>
        <source>Leaves the chosen step out, or takes it in again. The later ones stay.</source>
        <translation>Deja fuera el paso elegido o lo incluye de nuevo. Los posteriores se conservan.</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>&amp;Solo</translation>
    </message>
    <message>
        <source>Shows and plays only what the chosen step took out.</source>
        <translation>Muestra y reproduce solo lo que quitó el paso elegido.</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Re&amp;nombrar</translation>
    </message>
    <message>
        <source>Gives the chosen step a name of your own.</source>
        <translation>Da al paso elegido un nombre propio.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Takes the chosen step out of the history. The later ones stay.</source>
        <translation>Quita del historial el paso elegido. Los posteriores se conservan.</translation>
    </message>
    <message>
        <source>Co&amp;mpare with This Step</source>
        <translation>Co&amp;mparar con este paso</translation>
    </message>
    <message>
        <source>Select Its &amp;Time</source>
        <translation>Seleccionar su &amp;tiempo</translation>
    </message>
    <message>
        <source>S&amp;earch the History</source>
        <translation>&amp;Buscar en el historial</translation>
    </message>
    <message>
        <source>Lists only the steps that have a word.</source>
        <translation>Enumera solo los pasos que contienen una palabra.</translation>
    </message>
    <message>
        <source>Find the Steps &amp;Here</source>
        <translation>Buscar los pasos de a&amp;quí</translation>
    </message>
    <message>
        <source>Lists the steps that touched the place under the pointer.</source>
        <translation>Enumera los pasos que tocaron el lugar bajo el puntero.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>No step has touched %1.</source>
        <translation>Ningún paso ha tocado %1.</translation>
    </message>
    <message>
        <source>Steps at %1</source>
        <translation>Pasos en %1</translation>
    </message>
</context>
<context>
    <name>ab::HumPanel</name>
    <message>
        <source>Hum</source>
        <translation>Zumbido</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Armónico</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>&amp;Hum</source>
        <translation>&amp;Zumbido</translation>
    </message>
    <message>
        <source>&amp;Remove Hum</source>
        <translation>&amp;Quitar zumbido</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Probar</translation>
    </message>
    <message>
        <source>Shows and plays the sound without the ticked lines.</source>
        <translation>Muestra y reproduce el sonido sin las líneas marcadas.</translation>
    </message>
    <message>
        <source>&amp;Find Lines</source>
        <translation>&amp;Buscar líneas</translation>
    </message>
    <message>
        <source>Lists the lines of the hum in the selection.</source>
        <translation>Enumera las líneas del zumbido en la selección.</translation>
    </message>
    <message>
        <source>P&amp;ick</source>
        <translation>&amp;Señalar</translation>
    </message>
    <message>
        <source>Takes the fundamental from the next click on the spectrogram.</source>
        <translation>Toma la fundamental del próximo clic en el espectrograma.</translation>
    </message>
    <message>
        <source>Click the lowest line of the hum.</source>
        <translation>Haga clic en la línea más baja del zumbido.</translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>&amp;Marcar todas</translation>
    </message>
    <message>
        <source>Marks every line for removal.</source>
        <translation>Marca todas las líneas para quitarlas.</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>&amp;Ninguna</translation>
    </message>
    <message>
        <source>Leaves every line in.</source>
        <translation>Deja todas las líneas.</translation>
    </message>
    <message>
        <source>Looking for hum</source>
        <translation>Buscando zumbido</translation>
    </message>
    <message>
        <source>No hum was found. If you see one, pick its lowest line.</source>
        <translation>No se ha encontrado zumbido. Si ve uno, señale su línea más baja.</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Remove Hum needs no settings. Find Lines lets you choose which to remove.</source>
        <translation>«Quitar zumbido» no necesita ajustes. «Buscar líneas» permite elegir cuáles quitar.</translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Ticked lines are removed.</source>
        <translation>Zumbido de %1 Hz. Se quitan las líneas marcadas.</translation>
    </message>
</context>
<context>
    <name>ab::InputBar</name>
    <message>
        <source>Input level</source>
        <translation>Nivel de entrada</translation>
    </message>
    <message>
        <source>Input device</source>
        <translation>Dispositivo de entrada</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Frecuencia de muestreo</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Ends the take, and closes the microphone.</source>
        <translation>Termina la toma y cierra el micrófono.</translation>
    </message>
    <message>
        <source>Close the microphone</source>
        <translation>Cerrar el micrófono</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Micrófono</translation>
    </message>
    <message>
        <source>At the Playhead</source>
        <translation>En el cabezal</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Del sistema</translation>
    </message>
    <message>
        <source>Usual rate</source>
        <translation>Habitual</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Estéreo</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 canales</translation>
    </message>
    <message>
        <source>● Recording %1</source>
        <translation>● Grabando %1</translation>
    </message>
    <message>
        <source>● Microphone open</source>
        <translation>● Micrófono abierto</translation>
    </message>
    <message>
        <source>Opening the microphone…</source>
        <translation>Abriendo el micrófono…</translation>
    </message>
    <message>
        <source>Microphone closed</source>
        <translation>Micrófono cerrado</translation>
    </message>
    <message>
        <source>Too loud: turn the input down.</source>
        <translation>Demasiado fuerte: baje la entrada.</translation>
    </message>
    <message>
        <source>Overruns: %1</source>
        <translation>Desbordamientos: %1</translation>
    </message>
</context>
<context>
    <name>ab::Inspector</name>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>window</source>
        <translation>ventana</translation>
    </message>
    <message>
        <source>dual</source>
        <translation>dual</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
    <message>
        <source>The sound around the cursor, the window (dashed), and the part that the window lets through.</source>
        <translation>El sonido en torno al cursor, la ventana (a trazos) y la parte que deja pasar.</translation>
    </message>
    <message>
        <source>Spectrum, dB</source>
        <translation>Espectro, dB</translation>
    </message>
    <message>
        <source>One column of the picture: the spectrum of what the window lets through.</source>
        <translation>Una columna de la imagen: el espectro de lo que deja pasar la ventana.</translation>
    </message>
    <message>
        <source>Window and dual, dB</source>
        <translation>Ventana y dual, dB</translation>
    </message>
    <message>
        <source>The Gabor window of this level, which analyses, and its dual, which rebuilds the sound.</source>
        <translation>La ventana de Gabor de este nivel, que analiza, y su dual, que reconstruye el sonido.</translation>
    </message>
    <message>
        <source>Lattice, Hz</source>
        <translation>Retícula, Hz</translation>
    </message>
    <message>
        <source>The points at which coefficients are taken, in their colours, and the atom of one of them.</source>
        <translation>Los puntos en que se toman los coeficientes, con sus colores, y el átomo de uno de ellos.</translation>
    </message>
    <message>
        <source>The standard deviation of the window’s energy, measured on the window in use.</source>
        <translation>La desviación típica de la energía de la ventana, medida en la ventana en uso.</translation>
    </message>
    <message>
        <source>No window has a smaller product than 1/4π, and only a Gaussian reaches it.</source>
        <translation>Ninguna ventana tiene un producto menor que 1/4π, y solo una gaussiana lo alcanza.</translation>
    </message>
    <message>
        <source>The distance between the points of the lattice.</source>
        <translation>La distancia entre los puntos de la retícula.</translation>
    </message>
    <message>
        <source>Spread Δt</source>
        <translation>Dispersión Δt</translation>
    </message>
    <message>
        <source>Spread Δf</source>
        <translation>Dispersión Δf</translation>
    </message>
    <message>
        <source>Δt · Δf</source>
        <translation>Δt · Δf</translation>
    </message>
    <message>
        <source>Bound 1/4π</source>
        <translation>Cota 1/4π</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>Salto</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Bin</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
</context>
<context>
    <name>ab::JobIndicator</name>
    <message>
        <source>Cancel  (Esc)</source>
        <translation>Cancelar  (Esc)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>ab::KeyPanel</name>
    <message>
        <source>%1 minor</source>
        <translation>%1 menor</translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation>%1 mayor</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tonalidad</translation>
    </message>
    <message>
        <source>Chroma</source>
        <translation>Croma</translation>
    </message>
    <message>
        <source>How strong each pitch class is. The notes of the key are coloured.</source>
        <translation>La fuerza de cada clase de altura. Las notas de la tonalidad van en color.</translation>
    </message>
    <message>
        <source>Finding the key</source>
        <translation>Buscando la tonalidad</translation>
    </message>
    <message>
        <source>Whole recording. Fit %1; next is %2.</source>
        <translation>Toda la grabación. Ajuste %1; le sigue %2.</translation>
    </message>
    <message>
        <source>Selection. Fit %1; next is %2.</source>
        <translation>Selección. Ajuste %1; le sigue %2.</translation>
    </message>
</context>
<context>
    <name>ab::LabelTable</name>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Rename label</source>
        <translation>Renombrar etiqueta</translation>
    </message>
</context>
<context>
    <name>ab::LabelsPanel</name>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Press N to name the selection, or the place of the playhead.</source>
        <translation>Pulse N para nombrar la selección o el lugar del cabezal.</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>&amp;Etiquetas</translation>
    </message>
    <message>
        <source>Names the selection, or the place of the playhead.</source>
        <translation>Nombra la selección o el lugar del cabezal.</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>&amp;Mover</translation>
    </message>
    <message>
        <source>Moves the chosen label to the selection, or to the playhead.</source>
        <translation>Mueve la etiqueta elegida a la selección o al cabezal.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Removes the chosen labels.</source>
        <translation>Quita las etiquetas elegidas.</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>Adds the labels of an Audacity label file or a Raven selection table.</source>
        <translation>Añade las etiquetas de un archivo de Audacity o de una tabla de selección de Raven.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportar…</translation>
    </message>
    <message>
        <source>Writes the labels for Audacity or Raven.</source>
        <translation>Escribe las etiquetas para Audacity o Raven.</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>Etiqueta %1</translation>
    </message>
    <message>
        <source>Add label</source>
        <translation>Añadir etiqueta</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Mover etiqueta</translation>
    </message>
    <message>
        <source>Remove labels</source>
        <translation>Quitar etiquetas</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>Importar etiquetas</translation>
    </message>
    <message>
        <source>Label files (*.txt *.tsv *.csv)</source>
        <translation>Archivos de etiquetas (*.txt *.tsv *.csv)</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Importar etiquetas</translation>
    </message>
    <message>
        <source> labels</source>
        <translation> etiquetas</translation>
    </message>
    <message>
        <source>&amp;Add a Label</source>
        <translation>&amp;Añadir una etiqueta</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
</context>
<context>
    <name>ab::Laboratory</name>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>window</source>
        <translation>ventana</translation>
    </message>
    <message>
        <source>dual</source>
        <translation>dual</translation>
    </message>
    <message>
        <source>bins</source>
        <translation>bins</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>No way back</source>
        <translation>Sin vuelta atrás</translation>
    </message>
    <message>
        <source>Silence in view</source>
        <translation>Silencio a la vista</translation>
    </message>
    <message>
        <source>Perfect reconstruction</source>
        <translation>Reconstrucción perfecta</translation>
    </message>
    <message>
        <source>Error %1 dB</source>
        <translation>Error %1 dB</translation>
    </message>
    <message>
        <source>Frame bounds B/A %1
Leakage %2 dB
Δt · Δf %3 × 1/4π</source>
        <translation>Cotas del marco B/A %1
Fuga %2 dB
Δt · Δf %3 × 1/4π</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>The analysis window and, if it is used, its dual, each scaled to its peak.</source>
        <translation>La ventana de análisis y, si se usa, su dual, cada una escalada a su pico.</translation>
    </message>
    <message>
        <source>Leakage, dB</source>
        <translation>Fuga, dB</translation>
    </message>
    <message>
        <source>The window’s spectrum: how much of a tone shows so many bins away from it.</source>
        <translation>El espectro de la ventana: cuánto de un tono aparece a tantos bins de él.</translation>
    </message>
    <message>
        <source>Sound and error, dB</source>
        <translation>Sonido y error, dB</translation>
    </message>
    <message>
        <source>The level of the sound (grey) and of the reconstruction error, in the middle of the view.</source>
        <translation>El nivel del sonido (gris) y del error de reconstrucción, en el centro de la vista.</translation>
    </message>
    <message>
        <source>La&amp;boratory’s Sound</source>
        <translation>&amp;Sonido del laboratorio</translation>
    </message>
    <message>
        <source>The error’s power against that of the sound.</source>
        <translation>La potencia del error frente a la del sonido.</translation>
    </message>
    <message>
        <source>B/A is 1 for a tight frame, whose window is its own dual. The leakage is the highest from 8 bins on.</source>
        <translation>B/A vale 1 en un marco ajustado, cuya ventana es su propia dual. La fuga es la máxima a partir de 8 bins.</translation>
    </message>
    <message>
        <source>&amp;Result</source>
        <translation>&amp;Resultado</translation>
    </message>
    <message>
        <source>Shows and plays the sound as the laboratory rebuilds it.</source>
        <translation>Muestra y reproduce el sonido tal como lo reconstruye el laboratorio.</translation>
    </message>
    <message>
        <source>&amp;Error</source>
        <translation>&amp;Error</translation>
    </message>
    <message>
        <source>Shows and plays only the reconstruction error.</source>
        <translation>Muestra y reproduce solo el error de reconstrucción.</translation>
    </message>
    <message>
        <source>&amp;Amplify</source>
        <translation>&amp;Amplificar</translation>
    </message>
    <message>
        <source>Turns a faint error up until it can be heard.</source>
        <translation>Sube un error débil hasta que se pueda oír.</translation>
    </message>
</context>
<context>
    <name>ab::LaneSwitches</name>
    <message>
        <source>S</source>
        <comment>solo</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>M</source>
        <comment>mute</comment>
        <translation>M</translation>
    </message>
    <message>
        <source>Solo: plays this channel without the others.</source>
        <translation>Solo: reproduce este canal sin los demás.</translation>
    </message>
    <message>
        <source>Mute: plays the others without this channel.</source>
        <translation>Silenciar: reproduce los demás sin este canal.</translation>
    </message>
</context>
<context>
    <name>ab::LassoTool</name>
    <message>
        <source>Lass&amp;o</source>
        <translation>&amp;Lazo</translation>
    </message>
    <message>
        <source>Draw around a sound to select it. Shift adds, Alt subtracts.</source>
        <translation>Rodee un sonido para seleccionarlo. Mayús suma y Alt resta.</translation>
    </message>
</context>
<context>
    <name>ab::LessonStrip</name>
    <message>
        <source>Lesson</source>
        <translation>Lección</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>&amp;Paso siguiente</translation>
    </message>
    <message>
        <source>Goes on in the lesson.</source>
        <translation>Avanza en la lección.</translation>
    </message>
    <message>
        <source>Pre&amp;vious Step</source>
        <translation>Paso &amp;anterior</translation>
    </message>
    <message>
        <source>Goes back in the lesson.</source>
        <translation>Retrocede en la lección.</translation>
    </message>
    <message>
        <source>&amp;Close the Lesson</source>
        <translation>&amp;Cerrar la lección</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>L&amp;essons</source>
        <translation>&amp;Lecciones</translation>
    </message>
    <message>
        <source>Lesson %1: %2</source>
        <translation>Lección %1: %2</translation>
    </message>
    <message>
        <source>Lessons (*.ablesson)</source>
        <translation>Lecciones (*.ablesson)</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson…</source>
        <translation>Abrir &amp;una lección…</translation>
    </message>
    <message>
        <source>Opens a lesson that a teacher has written.</source>
        <translation>Abre una lección escrita por un docente.</translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation>Abrir una lección</translation>
    </message>
    <message>
        <source>&amp;Save a Copy of the Lesson…</source>
        <translation>&amp;Guardar una copia de la lección…</translation>
    </message>
    <message>
        <source>Writes the open lesson as a text file, to change and share.</source>
        <translation>Escribe la lección abierta como archivo de texto, para cambiarla y compartirla.</translation>
    </message>
    <message>
        <source>Save a Copy of the Lesson</source>
        <translation>Guardar una copia de la lección</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
    <message>
        <source>Making the lesson’s sound</source>
        <translation>Creando el sonido de la lección</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Next Less&amp;on</source>
        <translation>Lección &amp;siguiente</translation>
    </message>
    <message>
        <source>Opens the lesson that follows this one.</source>
        <translation>Abre la lección que sigue a esta.</translation>
    </message>
    <message>
        <source>Closes the lesson, and goes back to the recording that was in front before.</source>
        <translation>Cierra la lección y vuelve a la grabación que estaba delante.</translation>
    </message>
    <message>
        <source>The lesson goes on without the microphone.</source>
        <translation>La lección sigue sin el micrófono.</translation>
    </message>
    <message>
        <source>Use the Microphone</source>
        <translation>Usar el micrófono</translation>
    </message>
    <message>
        <source>Goes on with the lesson in your own sound, as it arrives.</source>
        <translation>Sigue la lección con su propio sonido, según llega.</translation>
    </message>
</context>
<context>
    <name>ab::LevelMeter</name>
    <message>
        <source>OVER</source>
        <translation>OVER</translation>
    </message>
    <message>
        <source>%1, from −60 dB to full scale. The lamp lights when that is reached; click to reset it.</source>
        <translation>%1, de −60 dB a la escala completa. La luz se enciende al alcanzarla; un clic la apaga.</translation>
    </message>
</context>
<context>
    <name>ab::LevelPanel</name>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Apply &amp;Gain</source>
        <translation>&amp;Aplicar ganancia</translation>
    </message>
    <message>
        <source>&amp;Keep Only</source>
        <translation>A&amp;islar</translation>
    </message>
    <message>
        <source>&amp;Blend Down</source>
        <translation>&amp;Igualar</translation>
    </message>
    <message>
        <source>Re&amp;store</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>&amp;Interpolate</source>
        <translation>&amp;Interpolar</translation>
    </message>
    <message>
        <source>Apply &amp;Gain of %1 dB</source>
        <translation>&amp;Aplicar una ganancia de %1 dB</translation>
    </message>
    <message>
        <source>Sil&amp;ence</source>
        <translation>Sil&amp;enciar</translation>
    </message>
</context>
<context>
    <name>ab::LibraryPanel</name>
    <message>
        <source>Templates</source>
        <translation>Plantillas</translation>
    </message>
    <message>
        <source>The template’s name</source>
        <translation>El nombre de la plantilla</translation>
    </message>
    <message>
        <source>No template yet</source>
        <translation>Aún no hay plantilla</translation>
    </message>
    <message>
        <source>Kept templates</source>
        <translation>Plantillas guardadas</translation>
    </message>
    <message>
        <source>Tem&amp;plates</source>
        <translation>&amp;Plantillas</translation>
    </message>
    <message>
        <source>Find the &amp;Selection</source>
        <translation>&amp;Buscar la selección</translation>
    </message>
    <message>
        <source>Makes the selection the template, and finds it everywhere.</source>
        <translation>Toma la selección como plantilla y la busca por todas partes.</translation>
    </message>
    <message>
        <source>From Selection</source>
        <translation>De la selección</translation>
    </message>
    <message>
        <source>Find a &amp;File…</source>
        <translation>Buscar &amp;un archivo…</translation>
    </message>
    <message>
        <source>Makes a sound file the template, and finds it everywhere.</source>
        <translation>Toma un archivo de audio como plantilla y lo busca por todas partes.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Plantilla</translation>
    </message>
    <message>
        <source>From File…</source>
        <translation>De un archivo…</translation>
    </message>
    <message>
        <source>Keep in &amp;Library</source>
        <translation>&amp;A la biblioteca</translation>
    </message>
    <message>
        <source>Keeps the template for all recordings.</source>
        <translation>Guarda la plantilla para todas las grabaciones.</translation>
    </message>
    <message>
        <source>Keep in &amp;Project</source>
        <translation>A&amp;l proyecto</translation>
    </message>
    <message>
        <source>Keeps the template with this recording, in its project.</source>
        <translation>Guarda la plantilla con esta grabación, en su proyecto.</translation>
    </message>
    <message>
        <source>F&amp;ind</source>
        <translation>Bu&amp;scar</translation>
    </message>
    <message>
        <source>Finds the chosen template everywhere.</source>
        <translation>Busca la plantilla elegida por todas partes.</translation>
    </message>
    <message>
        <source>&amp;Replace With</source>
        <translation>Sus&amp;tituir por</translation>
    </message>
    <message>
        <source>Makes the chosen sound the one that replaces the matches.</source>
        <translation>Hace que el sonido elegido sustituya a las coincidencias.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Deletes the chosen template.</source>
        <translation>Elimina la plantilla elegida.</translation>
    </message>
    <message>
        <source>Reading the library</source>
        <translation>Leyendo la biblioteca</translation>
    </message>
    <message>
        <source>%1 s, in the project</source>
        <translation>%1 s, en el proyecto</translation>
    </message>
    <message>
        <source>%1 s, in the library</source>
        <translation>%1 s, en la biblioteca</translation>
    </message>
    <message>
        <source>Keeping the template</source>
        <translation>Guardando la plantilla</translation>
    </message>
    <message>
        <source>Deleting the template</source>
        <translation>Eliminando la plantilla</translation>
    </message>
    <message>
        <source>Delete Template</source>
        <translation>Eliminar plantilla</translation>
    </message>
    <message>
        <source>Delete “%1” from the library? This cannot be undone.</source>
        <translation>¿Eliminar «%1» de la biblioteca? No se puede deshacer.</translation>
    </message>
    <message>
        <source>&amp;Add the Selection as an Example</source>
        <translation>Añadir la selección como e&amp;jemplo</translation>
    </message>
    <message>
        <source>Makes the selection a further example of the template’s sound, and adds what it finds.</source>
        <translation>Convierte la selección en otro ejemplo del sonido de la plantilla y añade lo que encuentra.</translation>
    </message>
    <message>
        <source>Add as an &amp;Example</source>
        <translation>Añadir como eje&amp;mplo</translation>
    </message>
    <message>
        <source>Makes the chosen template a further example of the sound that is sought.</source>
        <translation>Convierte la plantilla elegida en otro ejemplo del sonido que se busca.</translation>
    </message>
</context>
<context>
    <name>ab::LiftTool</name>
    <message>
        <source>L&amp;ift</source>
        <translation>E&amp;xtraer</translation>
    </message>
    <message>
        <source>Paint loosely over a sound, and only it goes. Shift takes more; Ctrl keeps.</source>
        <translation>Pinte sin precisión sobre un sonido, y solo ese se va. Con Mayús un trazo quita más; con Ctrl, conserva.</translation>
    </message>
    <message>
        <source>Lifted So&amp;und</source>
        <translation>Sonido e&amp;xtraído</translation>
    </message>
    <message>
        <source>&amp;Remove the Lifted Sound</source>
        <translation>&amp;Quitar el sonido extraído</translation>
    </message>
    <message>
        <source>Takes the sound of the last lift out.</source>
        <translation>Quita el sonido de la última extracción.</translation>
    </message>
    <message>
        <source>Turn It Down by &amp;6 dB</source>
        <translation>Bajarlo &amp;6 dB</translation>
    </message>
    <message>
        <source>Leaves the sound of the last lift in, more quietly.</source>
        <translation>Deja el sonido de la última extracción, más bajo.</translation>
    </message>
    <message>
        <source>Turn It Down by &amp;12 dB</source>
        <translation>Bajarlo &amp;12 dB</translation>
    </message>
    <message>
        <source>&amp;Solo the Lifted Sound</source>
        <translation>&amp;Solo el sonido extraído</translation>
    </message>
    <message>
        <source>Keeps the sound of the last lift, and silences the rest.</source>
        <translation>Conserva el sonido de la última extracción y silencia el resto.</translation>
    </message>
    <message>
        <source>&amp;Copy the Lifted Sound</source>
        <translation>&amp;Copiar el sonido extraído</translation>
    </message>
    <message>
        <source>Copies it alone, to be mixed in where it is pasted.</source>
        <translation>Lo copia solo, para mezclarlo donde se pegue.</translation>
    </message>
    <message>
        <source>Make It the &amp;Template</source>
        <translation>Usarlo como &amp;plantilla</translation>
    </message>
    <message>
        <source>Finds the other places where the lifted sound is heard.</source>
        <translation>Busca los otros lugares donde se oye el sonido extraído.</translation>
    </message>
    <message>
        <source>Copied the lifted sound. Ctrl+V mixes it in at the playhead.</source>
        <translation>Sonido extraído copiado. Ctrl+V lo mezcla en el cabezal de reproducción.</translation>
    </message>
</context>
<context>
    <name>ab::LiveInput</name>
    <message>
        <source>Take %1</source>
        <translation>Toma %1</translation>
    </message>
    <message>
        <source>Live input</source>
        <translation>Entrada en directo</translation>
    </message>
</context>
<context>
    <name>ab::LoudnessPanel</name>
    <message>
        <source>Loudness</source>
        <translation>Sonoridad</translation>
    </message>
    <message>
        <source>How loud it sounds as a whole, with pauses left out (EBU R128).</source>
        <translation>Lo fuerte que suena en conjunto, sin contar las pausas (EBU R128).</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>How far its loud passages lie above its quiet ones.</source>
        <translation>Cuánto superan los pasajes fuertes a los suaves.</translation>
    </message>
    <message>
        <source>True peak</source>
        <translation>Pico real</translation>
    </message>
    <message>
        <source>The highest peak, also between the samples.</source>
        <translation>El pico más alto, también entre las muestras.</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>The mean power of all channels. A full-scale sine has −3 dB.</source>
        <translation>La potencia media de todos los canales. Un seno a escala completa tiene −3 dB.</translation>
    </message>
    <message>
        <source>DC offset</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>How far a channel’s waveform is off centre, against full scale.</source>
        <translation>Cuánto se aparta del centro la forma de onda de un canal, respecto a la escala completa.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>The largest sample.</source>
        <translation>La muestra mayor.</translation>
    </message>
    <message>
        <source>Lo&amp;udness</source>
        <translation>S&amp;onoridad</translation>
    </message>
    <message>
        <source>&amp;Measure and Normalise…</source>
        <translation>&amp;Medir y normalizar…</translation>
    </message>
    <message>
        <source>Shows the loudness and the peaks, and the target to bring them to.</source>
        <translation>Muestra la sonoridad, los picos y el objetivo al que llevarlos.</translation>
    </message>
    <message>
        <source>&amp;Normalise</source>
        <translation>&amp;Normalizar</translation>
    </message>
    <message>
        <source>Remove &amp;DC Offset</source>
        <translation>Quitar la componente &amp;continua</translation>
    </message>
    <message>
        <source>Remove DC</source>
        <translation>Quitar continua</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Toda la grabación</translation>
    </message>
    <message>
        <source>Measuring the loudness</source>
        <translation>Midiendo la sonoridad</translation>
    </message>
    <message>
        <source>%1 LUFS</source>
        <translation>%1 LUFS</translation>
    </message>
    <message>
        <source>%1 LU</source>
        <translation>%1 LU</translation>
    </message>
    <message>
        <source>%1 dBTP</source>
        <translation>%1 dBTP</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Only the selected %1 s, in all channels. Esc deselects.</source>
        <translation>Solo los %1 s seleccionados, en todos los canales. Esc anula la selección.</translation>
    </message>
</context>
<context>
    <name>ab::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Selección</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparar</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Re&amp;producir</translation>
    </message>
    <message>
        <source>Te&amp;ach</source>
        <translation>E&amp;nseñar</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>Gives up a drag, a running job, a preview or the selection.</source>
        <translation>Abandona un arrastre, una tarea en curso, una prueba o la selección.</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>Presen&amp;tación</translation>
    </message>
    <message>
        <source>Fills the screen with the picture, in large type.</source>
        <translation>Llena la pantalla con la imagen, con letra grande.</translation>
    </message>
    <message>
        <source>%1[*] – Audio Brush</source>
        <translation>%1[*] – Audio Brush</translation>
    </message>
    <message>
        <source>Audio Brush</source>
        <translation>Audio Brush</translation>
    </message>
    <message>
        <source>● Microphone open – %1</source>
        <translation>● Micrófono abierto – %1</translation>
    </message>
    <message>
        <source>Space ends the take.</source>
        <translation>Espacio termina la toma.</translation>
    </message>
    <message>
        <source>Space freezes the last minute, to play and paint on.</source>
        <translation>Espacio congela el último minuto para editarlo.</translation>
    </message>
</context>
<context>
    <name>ab::ManualBrowser</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Shows the page before.</source>
        <translation>Muestra la página anterior.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Lists all the pages.</source>
        <translation>Enumera todas las páginas.</translation>
    </message>
    <message>
        <source>&amp;Help on This Tool</source>
        <translation>Ayuda sobre esta &amp;herramienta</translation>
    </message>
    <message>
        <source>Opens the manual at the tool or panel that you chose last. It is in English.</source>
        <translation>Abre el manual en la última herramienta o panel que eligió. Está en inglés.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Opens the manual at its first page.</source>
        <translation>Abre el manual por su primera página.</translation>
    </message>
</context>
<context>
    <name>ab::MarqueeTool</name>
    <message>
        <source>&amp;Time Selection</source>
        <translation>&amp;Selección de tiempo</translation>
    </message>
    <message>
        <source>Drag to select time. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Arrastre para seleccionar un tramo. Mayús suma, Alt resta y un clic mueve el cabezal.</translation>
    </message>
    <message>
        <source>&amp;Frequency Selection</source>
        <translation>Selección &amp;de frecuencia</translation>
    </message>
    <message>
        <source>Drag to select a band. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Arrastre para seleccionar una banda. Mayús suma, Alt resta y un clic mueve el cabezal.</translation>
    </message>
    <message>
        <source>Drag to select a box. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Arrastre para seleccionar un marco. Mayús suma, Alt resta y un clic mueve el cabezal.</translation>
    </message>
    <message>
        <source>Box Selection (&amp;Marquee)</source>
        <translation>&amp;Marco de selección</translation>
    </message>
</context>
<context>
    <name>ab::MatchesPanel</name>
    <message>
        <source>Matches</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Punt.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Veloc.</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Sustituto</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
    <message>
        <source>&amp;Matches</source>
        <translation>&amp;Coincidencias</translation>
    </message>
    <message>
        <source>Find A&amp;gain</source>
        <translation>&amp;Buscar de nuevo</translation>
    </message>
    <message>
        <source>Searches the recording as it is now for the template.</source>
        <translation>Busca la plantilla en la grabación tal como está ahora.</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>&amp;Anterior</translation>
    </message>
    <message>
        <source>Goes to the match before.</source>
        <translation>Va a la coincidencia anterior.</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>Goes to the next match.</source>
        <translation>Va a la coincidencia siguiente.</translation>
    </message>
    <message>
        <source>Hear &amp;Before</source>
        <translation>&amp;Oír antes</translation>
    </message>
    <message>
        <source>Plays the chosen match as it is.</source>
        <translation>Reproduce la coincidencia elegida tal como está.</translation>
    </message>
    <message>
        <source>▸ Before</source>
        <translation>▸ Antes</translation>
    </message>
    <message>
        <source>Hear A&amp;fter</source>
        <translation>Oír &amp;después</translation>
    </message>
    <message>
        <source>Plays the chosen match as Apply would leave it.</source>
        <translation>Reproduce la coincidencia elegida como la dejaría Aplicar.</translation>
    </message>
    <message>
        <source>▸ After</source>
        <translation>▸ Después</translation>
    </message>
    <message>
        <source>&amp;Tick All</source>
        <translation>&amp;Marcar todas</translation>
    </message>
    <message>
        <source>Ticks every match in the list.</source>
        <translation>Marca todas las coincidencias de la lista.</translation>
    </message>
    <message>
        <source>&amp;Untick All</source>
        <translation>Desmarcar &amp;todas</translation>
    </message>
    <message>
        <source>Unticks every match in the list.</source>
        <translation>Desmarca todas las coincidencias de la lista.</translation>
    </message>
    <message>
        <source>Writes the ticked matches as labels, for Audacity or Raven.</source>
        <translation>Escribe las coincidencias marcadas como etiquetas, para Audacity o Raven.</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation>&amp;Probar</translation>
    </message>
    <message>
        <source>Shows and plays the result for all ticked matches. Hold C to compare.</source>
        <translation>Muestra y reproduce el resultado para todas las coincidencias marcadas. Mantenga C para comparar.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>Ap&amp;licar</translation>
    </message>
    <message>
        <source>Treats all ticked matches, as one undo step.</source>
        <translation>Trata todas las coincidencias marcadas, en un solo paso del historial.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Drag a box around one occurrence of a sound with the template tool (T).</source>
        <translation>Enmarque una aparición de un sonido con la herramienta de plantilla (T).</translation>
    </message>
    <message>
        <source>Searching… %1 so far</source>
        <translation>Buscando… %1 hasta ahora</translation>
    </message>
    <message>
        <source>%1 finds it again.</source>
        <translation>%1 la busca de nuevo.</translation>
    </message>
    <message>
        <source>Not found at this threshold</source>
        <translation>No se encuentra con este umbral</translation>
    </message>
    <message>
        <source>%1 found, %2 ticked</source>
        <translation>Halladas: %1, marcadas: %2</translation>
    </message>
    <message>
        <source>With “%1”</source>
        <translation>Por «%1»</translation>
    </message>
    <message>
        <source>Choose the Replacement…</source>
        <translation>Elegir el sustituto…</translation>
    </message>
    <message>
        <source> matches</source>
        <translation> coincidencias</translation>
    </message>
    <message>
        <source>&amp;Save List…</source>
        <translation>&amp;Lista…</translation>
    </message>
    <message>
        <source>Borderline</source>
        <translation>Dudosas</translation>
    </message>
    <message>
        <source>&amp;Review Borderline</source>
        <translation>&amp;Revisar las dudosas</translation>
    </message>
    <message>
        <source>Plays the best candidate under the threshold. Y takes it and N turns it down, and the next one plays.</source>
        <translation>Reproduce el mejor candidato bajo el umbral. Y lo acepta, N lo rechaza y suena el siguiente.</translation>
    </message>
    <message>
        <source>▸ Review</source>
        <translation>▸ Revisar</translation>
    </message>
    <message>
        <source>&amp;Yes, It Is the Sound</source>
        <translation>Sí, es el son&amp;ido</translation>
    </message>
    <message>
        <source>Ticks the chosen match, and favours those like it. In the lists, its key is Y.</source>
        <translation>Marca la coincidencia elegida y favorece las parecidas. En las listas, su tecla es Y.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No, It Is Something &amp;Else</source>
        <translation>&amp;No, es otra cosa</translation>
    </message>
    <message>
        <source>Unticks the chosen match, and doubts those like it. In the lists, its key is N.</source>
        <translation>Desmarca la coincidencia elegida y duda de las parecidas. En las listas, su tecla es N.</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>There are no borderline candidates to review.</source>
        <translation>No hay coincidencias dudosas que revisar.</translation>
    </message>
</context>
<context>
    <name>ab::MeldDialog</name>
    <message>
        <source>Meld &amp;with…</source>
        <translation>&amp;Encadenar con…</translation>
    </message>
    <message>
        <source>Meld with</source>
        <translation>Encadenar con</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>Meld with %1</source>
        <translation>Encadenar con %1</translation>
    </message>
    <message>
        <source>Each band fades from its blue handle to its white one. Drag a handle, or use the arrow keys; with Shift all bands move. Click elsewhere to play from there.</source>
        <translation>Cada banda se funde de su tirador azul al blanco. Arrastre un tirador o use las flechas; con Mayús se mueven todas las bandas. Haga clic en otro sitio para reproducir desde ahí.</translation>
    </message>
    <message>
        <source>A Beat &amp;Earlier</source>
        <translation>&amp;Un pulso antes</translation>
    </message>
    <message>
        <source>Brings the next song in one beat earlier.</source>
        <translation>Hace entrar la siguiente canción un pulso antes.</translation>
    </message>
    <message>
        <source>A Beat &amp;Later</source>
        <translation>Un &amp;pulso después</translation>
    </message>
    <message>
        <source>Brings the next song in one beat later.</source>
        <translation>Hace entrar la siguiente canción un pulso después.</translation>
    </message>
    <message>
        <source>Carve &amp;Again</source>
        <translation>&amp;Recalcular</translation>
    </message>
    <message>
        <source>Gives up the handles that were moved.</source>
        <translation>Descarta los tiradores movidos.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Plays the transition in a loop.</source>
        <translation>Reproduce la transición en bucle.</translation>
    </message>
    <message>
        <source>&amp;Meld</source>
        <translation>E&amp;nlazar</translation>
    </message>
    <message>
        <source>Adds the song as one step.</source>
        <translation>Añade la canción en un paso.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Leaves the recording as it is.</source>
        <translation>Deja la grabación como está.</translation>
    </message>
    <message>
        <source>C switches between them while it plays.</source>
        <translation>C alterna entre ellos durante la reproducción.</translation>
    </message>
    <message>
        <source>%1 · %2 BPM</source>
        <translation>%1 · %2 BPM</translation>
    </message>
    <message>
        <source>%1 · no beat</source>
        <translation>%1 · sin pulso</translation>
    </message>
    <message>
        <source>%1 The transition lasts %2 s.</source>
        <translation>%1 La transición dura %2 s.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
</context>
<context>
    <name>ab::Monitor</name>
    <message>
        <source>Before %1</source>
        <translation>Antes: %1</translation>
    </message>
    <message>
        <source>What %1 would remove</source>
        <translation>Lo que se quitaría: %1</translation>
    </message>
    <message>
        <source>Preview: %1</source>
        <translation>Prueba: %1</translation>
    </message>
    <message>
        <source>Original, with the cuts and joins</source>
        <translation>Original, con los cortes y las uniones</translation>
    </message>
    <message>
        <source>Removed only, apart from the cuts</source>
        <translation>Solo lo quitado, aparte de los cortes</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Removed only</source>
        <translation>Solo lo quitado</translation>
    </message>
    <message>
        <source>Previewing %1</source>
        <translation>Preparando la prueba: %1</translation>
    </message>
    <message>
        <source>What %1 removed</source>
        <translation>Lo que quitó %1</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Después de %1</translation>
    </message>
    <message>
        <source>Removed since %1</source>
        <translation>Quitado desde %1</translation>
    </message>
</context>
<context>
    <name>ab::NoiseSource</name>
    <message>
        <source>&amp;Noise Profile</source>
        <translation>&amp;Perfil de ruido</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Captar</translation>
    </message>
    <message>
        <source>Takes the selected stretch of time for noise alone.</source>
        <translation>Toma el tramo seleccionado como solo ruido.</translation>
    </message>
    <message>
        <source>Noise learned from %1 to %2</source>
        <translation>Ruido captado de %1 a %2</translation>
    </message>
    <message>
        <source>&amp;Auto</source>
        <translation>&amp;Auto</translation>
    </message>
    <message>
        <source>L&amp;oad…</source>
        <translation>A&amp;brir…</translation>
    </message>
    <message>
        <source>Uses a saved noise profile.</source>
        <translation>Usa un perfil de ruido guardado.</translation>
    </message>
    <message>
        <source>Load Noise Profile</source>
        <translation>Abrir un perfil de ruido</translation>
    </message>
    <message>
        <source>Noise profiles (*.json)</source>
        <translation>Perfiles de ruido (*.json)</translation>
    </message>
    <message>
        <source>Noise from %1</source>
        <translation>Ruido de %1</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>Saves the noise profile, for other recordings.</source>
        <translation>Guarda el perfil de ruido, para otras grabaciones.</translation>
    </message>
    <message>
        <source>Learning the noise</source>
        <translation>Aprendiendo el ruido</translation>
    </message>
    <message>
        <source>Save Noise Profile</source>
        <translation>Guardar el perfil de ruido</translation>
    </message>
    <message>
        <source> noise</source>
        <translation> ruido</translation>
    </message>
    <message>
        <source>Estimates the noise unaided, and follows it as it changes.</source>
        <translation>Estima el ruido sin ayuda y lo sigue cuando cambia.</translation>
    </message>
    <message>
        <source>Noise is followed as it changes. If it is steady, select a pause and learn it.</source>
        <translation>El ruido se sigue cuando cambia. Si es constante, seleccione una pausa y cáptela.</translation>
    </message>
</context>
<context>
    <name>ab::NoticeBoard</name>
    <message>
        <source>Close the message</source>
        <translation>Cerrar el mensaje</translation>
    </message>
</context>
<context>
    <name>ab::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Vista general</translation>
    </message>
    <message>
        <source>Drag the visible range or its edges. The wheel zooms; a double click shows all.</source>
        <translation>Arrastre el tramo visible o sus bordes. La rueda amplía; un doble clic lo muestra todo.</translation>
    </message>
</context>
<context>
    <name>ab::PanTool</name>
    <message>
        <source>&amp;Pan</source>
        <translation>&amp;Mover la vista</translation>
    </message>
    <message>
        <source>Drag to move the view. The middle button does this with any tool.</source>
        <translation>Arrastre para mover la vista. El botón central lo hace con cualquier herramienta.</translation>
    </message>
</context>
<context>
    <name>ab::PanelStack</name>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Paneles</translation>
    </message>
    <message>
        <source>Shows this panel in the side bar.</source>
        <translation>Muestra este panel en la barra lateral.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparar</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analizar</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Imagen</translation>
    </message>
</context>
<context>
    <name>ab::ParameterControl</name>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source> st</source>
        <translation> st</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source> LUFS</source>
        <translation> LUFS</translation>
    </message>
</context>
<context>
    <name>ab::PartialsPanel</name>
    <message>
        <source>Partials</source>
        <translation>Parciales</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>T60</source>
        <translation>T60</translation>
    </message>
    <message>
        <source>Find lists the strongest partials of the selection, or of the whole recording.</source>
        <translation>Buscar enumera los parciales más fuertes de la selección o de toda la grabación.</translation>
    </message>
    <message>
        <source>Part&amp;ials</source>
        <translation>&amp;Parciales</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>Tracks the strongest partials of the selection.</source>
        <translation>Sigue los parciales más fuertes de la selección.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Writes the table as CSV, or with every track as JSON.</source>
        <translation>Escribe la tabla como CSV, o como JSON con cada trayectoria.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>P&amp;robar</translation>
    </message>
    <message>
        <source>Shows and plays the sound that these partials make.</source>
        <translation>Muestra y reproduce el sonido que forman estos parciales.</translation>
    </message>
    <message>
        <source>&amp;Resynthesise</source>
        <translation>Re&amp;sintetizar</translation>
    </message>
    <message>
        <source>Double-click a partial to select it.</source>
        <translation>Haga doble clic en un parcial para seleccionarlo.</translation>
    </message>
    <message>
        <source>Tracking partials</source>
        <translation>Siguiendo los parciales</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Export Partials</source>
        <translation>Exportar parciales</translation>
    </message>
    <message>
        <source> partials</source>
        <translation> parciales</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabla (*.csv)</translation>
    </message>
    <message>
        <source>Tracks (*.json)</source>
        <translation>Trayectorias (*.json)</translation>
    </message>
</context>
<context>
    <name>ab::PasteStamp</name>
    <message>
        <source>Paste &amp;with the Stamp</source>
        <translation>Pegar con &amp;el sello</translation>
    </message>
    <message>
        <source>Lets a click put down what was copied, at any time or frequency.</source>
        <translation>Permite colocar con un clic lo copiado, en cualquier instante o frecuencia.</translation>
    </message>
    <message>
        <source>Select a region and copy it (Ctrl+C) first.</source>
        <translation>Seleccione antes una región y cópiela (Ctrl+C).</translation>
    </message>
</context>
<context>
    <name>ab::PencilTool</name>
    <message>
        <source>Pencil: Redraw Samples</source>
        <translation>Lápiz: redibujar muestras</translation>
    </message>
    <message>
        <source>Click the waveform to zoom in to its samples, then drag to redraw them.</source>
        <translation>Haga clic en la forma de onda para ver sus muestras y arrastre sobre ellas para redibujarlas.</translation>
    </message>
    <message>
        <source>The pencil works in the waveform, above the spectrogram.</source>
        <translation>El lápiz funciona en la forma de onda, sobre el espectrograma.</translation>
    </message>
</context>
<context>
    <name>ab::PluginPanel</name>
    <message>
        <source>Plug-in</source>
        <translation>Plugin</translation>
    </message>
    <message>
        <source>Choose one, or type part of its name.</source>
        <translation>Elija uno o escriba parte de su nombre.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preajuste</translation>
    </message>
    <message>
        <source>Sets the controls as one of the plug-in’s presets has them.</source>
        <translation>Pone los controles como en uno de los preajustes del complemento.</translation>
    </message>
    <message>
        <source>Run at</source>
        <translation>Ejecutar a</translation>
    </message>
    <message>
        <source>Choose a plug-in</source>
        <translation>Elija un complemento</translation>
    </message>
    <message>
        <source>Any rate</source>
        <translation>Toda frecuencia</translation>
    </message>
    <message>
        <source>At %1 kHz</source>
        <translation>A %1 kHz</translation>
    </message>
    <message>
        <source>Plu&amp;g-in</source>
        <translation>Co&amp;mplemento</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Elegir…</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Probar</translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation>Muestra y reproduce el resultado sin aplicarlo, y sigue los controles.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Aplicar</translation>
    </message>
    <message>
        <source>Runs the plug-in on the selection, as one undo step.</source>
        <translation>Ejecuta el complemento en la selección, como un solo paso.</translation>
    </message>
    <message>
        <source>&amp;Look for New Plug-ins</source>
        <translation>&amp;Buscar complementos nuevos</translation>
    </message>
    <message>
        <source>Lists the installed plug-ins again.</source>
        <translation>Vuelve a enumerar los complementos instalados.</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Pintar</translation>
    </message>
    <message>
        <source>Looking for plug-ins</source>
        <translation>Buscando complementos</translation>
    </message>
    <message>
        <source>Usual values</source>
        <translation>Valores usuales</translation>
    </message>
    <message>
        <source>No LV2 or LADSPA plug-ins are installed.</source>
        <translation>No hay complementos LV2 ni LADSPA instalados.</translation>
    </message>
    <message>
        <source>Your own values</source>
        <translation>Valores propios</translation>
    </message>
</context>
<context>
    <name>ab::RecordingTabs</name>
    <message>
        <source>Open recordings</source>
        <translation>Grabaciones abiertas</translation>
    </message>
    <message>
        <source>Next Recording</source>
        <translation>Grabación siguiente</translation>
    </message>
    <message>
        <source>Brings the next tab forward.</source>
        <translation>Trae al frente la pestaña siguiente.</translation>
    </message>
    <message>
        <source>Previous Recording</source>
        <translation>Grabación anterior</translation>
    </message>
    <message>
        <source>Brings the tab before this one forward.</source>
        <translation>Trae al frente la pestaña anterior.</translation>
    </message>
    <message>
        <source>Close the recording</source>
        <translation>Cerrar la grabación</translation>
    </message>
</context>
<context>
    <name>ab::RecoveryDialog</name>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Recuperar trabajo sin guardar</translation>
    </message>
    <message>
        <source>Damaged recovery data, %1</source>
        <translation>Datos de recuperación dañados, %1</translation>
    </message>
    <message>
        <source>%1, %2 (steps: %3)</source>
        <translation>%1, %2 (pasos: %3)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Después</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>D&amp;escartar</translation>
    </message>
    <message>
        <source>Audio Brush stopped before this work was saved.</source>
        <translation>Audio Brush se cerró antes de guardar este trabajo.</translation>
    </message>
    <message>
        <source>Recovering brings back every edit with its undo history. Your sound files and saved projects are not touched either way.</source>
        <translation>Al recuperar vuelven todas las ediciones con su historial. Sus archivos de audio y proyectos guardados no se tocan en ningún caso.</translation>
    </message>
    <message>
        <source>Recover &amp;All</source>
        <translation>Recuperar &amp;todo</translation>
    </message>
</context>
<context>
    <name>ab::RepairPanel</name>
    <message>
        <source>Repair</source>
        <translation>Reparar</translation>
    </message>
    <message>
        <source>Remove the &amp;Whistle</source>
        <translation>&amp;Quitar el silbido</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Probar</translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation>Muestra y reproduce el resultado sin aplicarlo, y sigue los controles.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Aplicar</translation>
    </message>
    <message>
        <source>Applies the repair as one undo step.</source>
        <translation>Aplica la reparación como un solo paso del historial.</translation>
    </message>
    <message>
        <source>Select the damage, or paint over it with the heal brush (H).</source>
        <translation>Seleccione el daño o píntelo con el pincel corrector (H).</translation>
    </message>
    <message>
        <source>It works on the whole recording.</source>
        <translation>Actúa sobre toda la grabación.</translation>
    </message>
    <message>
        <source>It works on the selection.</source>
        <translation>Actúa sobre la selección.</translation>
    </message>
    <message>
        <source>Removes the tone that is foreign to the selection’s surroundings, with its overtones and its echo.</source>
        <translation>Quita el tono que es ajeno al entorno de la selección, con sus armónicos y su eco.</translation>
    </message>
    <message>
        <source>Select the sound loosely, or paint over it with the Lift brush (J).</source>
        <translation>Seleccione el sonido sin precisión o píntelo con el pincel Extraer (J).</translation>
    </message>
    <message>
        <source>Lift the Selection</source>
        <translation>Extraer la selección</translation>
    </message>
    <message>
        <source>Heal the Selection</source>
        <translation>Corregir la selección</translation>
    </message>
</context>
<context>
    <name>ab::ResolutionControl</name>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Resolution (Alt+wheel)
Sharper in time resolves clicks; sharper in frequency resolves tones and hum. The number is the band: the height of the atom at the cursor. In the constant-Q view it is the bins an octave.</source>
        <translation>Resolución (Alt+rueda)
Más nítido en el tiempo separa chasquidos; más nítido en frecuencia separa tonos y zumbido. El número es la banda: la altura del átomo en el cursor. En la vista de Q constante son los bins por octava.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>%1/oct</source>
        <comment>bins an octave</comment>
        <translation>%1/oct.</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Multi</source>
        <comment>resolution</comment>
        <translation>Multi</translation>
    </message>
</context>
<context>
    <name>ab::SeamTool</name>
    <message>
        <source>Following the seam</source>
        <translation>Siguiendo la costura</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1 durante %2 s</translation>
    </message>
    <message>
        <source>Click a tone to remove it, or drag along it. Ctrl+click corrects its path.</source>
        <translation>Haga clic en un tono para quitarlo, o arrastre a lo largo. Ctrl+clic corrige su trazado.</translation>
    </message>
    <message>
        <source>Follow a Tone (S&amp;eam)</source>
        <translation>Seguir un tono (&amp;costura)</translation>
    </message>
</context>
<context>
    <name>ab::SeamView</name>
    <message>
        <source>Seam</source>
        <translation>Costura</translation>
    </message>
    <message>
        <source>Listening for the beats…</source>
        <translation>Buscando los pulsos…</translation>
    </message>
</context>
<context>
    <name>ab::SelectionBar</name>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>&amp;Type the Edges</source>
        <translation>&amp;Escribir los bordes</translation>
    </message>
    <message>
        <source>Goes to the selection’s edges. Tab leads on, and Enter ends.</source>
        <translation>Va a los bordes de la selección. Tab pasa al siguiente e Intro termina.</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>Muestras: %1</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>No selection</source>
        <translation>Sin selección</translation>
    </message>
</context>
<context>
    <name>ab::Session</name>
    <message>
        <source>That would leave nothing of the recording selected.</source>
        <translation>Así no quedaría seleccionado nada de la grabación.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>Recuperando</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Guardando %1</translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation>Exportando %1</translation>
    </message>
    <message>
        <source>Redoing the later steps</source>
        <translation>Rehaciendo los pasos</translation>
    </message>
    <message>
        <source>Record “%1”</source>
        <translation>Grabar «%1»</translation>
    </message>
</context>
<context>
    <name>ab::StampTool</name>
    <message>
        <source>Stam&amp;p</source>
        <translation>&amp;Sello</translation>
    </message>
    <message>
        <source>Click to stamp. To clone, click a source and paint; Ctrl+click picks another.</source>
        <translation>Haga clic para sellar. Para clonar, haga clic en el origen y pinte; Ctrl o Alt y un clic eligen otro.</translation>
    </message>
</context>
<context>
    <name>ab::StepList</name>
    <message>
        <source>all</source>
        <translation>todo</translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactivo</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>omitido</translation>
    </message>
    <message>
        <source>no effect</source>
        <translation>sin efecto</translation>
    </message>
    <message>
        <source>compared with</source>
        <translation>se compara con este</translation>
    </message>
    <message>
        <source>A double click changes the step. With Ctrl, a click goes back to it.</source>
        <translation>Un doble clic cambia el paso. Con Ctrl, un clic vuelve a él.</translation>
    </message>
</context>
<context>
    <name>ab::StepPanel</name>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Use the Selection</source>
        <translation>Usar la selección</translation>
    </message>
    <message>
        <source>Aims the step at what is selected now.</source>
        <translation>Dirige el paso a lo que está seleccionado ahora.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Changes the step, and redoes the later ones as far as need be.</source>
        <translation>Cambia el paso y rehace los posteriores en lo necesario.</translation>
    </message>
    <message>
        <source>Close the step</source>
        <translation>Cerrar el paso</translation>
    </message>
    <message>
        <source>The selected sound was not there yet at this step.</source>
        <translation>El sonido seleccionado aún no existía en este paso.</translation>
    </message>
    <message>
        <source>Looking for plug-ins</source>
        <translation>Buscando complementos</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>El principio</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>El final</translation>
    </message>
    <message>
        <source>The bottom</source>
        <translation>El mínimo</translation>
    </message>
    <message>
        <source>The top</source>
        <translation>El máximo</translation>
    </message>
</context>
<context>
    <name>ab::TagsDialog</name>
    <message>
        <source>Tags and Cover</source>
        <translation>Metadatos y portada</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Artist</source>
        <translation>Artista</translation>
    </message>
    <message>
        <source>Album</source>
        <translation>Álbum</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Genre</source>
        <translation>Género</translation>
    </message>
    <message>
        <source>Copyright</source>
        <translation>Copyright</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Portada</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Como el origen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Picks a JPEG or PNG picture.</source>
        <translation>Elige una imagen JPEG o PNG.</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png)</source>
        <translation>Imágenes (*.jpg *.jpeg *.png)</translation>
    </message>
</context>
<context>
    <name>ab::TeachingDock</name>
    <message>
        <source>&amp;Inspector</source>
        <translation>&amp;Inspector</translation>
    </message>
    <message>
        <source>Shows the waveform, spectrum, window and lattice at the cursor.</source>
        <translation>Muestra la forma de onda, el espectro, la ventana y la retícula en el cursor.</translation>
    </message>
    <message>
        <source>Transform Lab&amp;oratory</source>
        <translation>&amp;Laboratorio de transformadas</translation>
    </message>
    <message>
        <source>Tries other windows and lattices, and lets you see and hear their error.</source>
        <translation>Prueba otras ventanas y retículas, y le deja ver y oír su error.</translation>
    </message>
    <message>
        <source>Signal &amp;Generator</source>
        <translation>&amp;Generador de señales</translation>
    </message>
    <message>
        <source>Makes tones, clicks, chirps and noise.</source>
        <translation>Crea tonos, chasquidos, barridos y ruido.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>ab::TemplateModel</name>
    <message>
        <source>Making the template</source>
        <translation>Creando la plantilla</translation>
    </message>
    <message>
        <source>Sound at %1</source>
        <translation>Sonido en %1</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>Buscando %1</translation>
    </message>
</context>
<context>
    <name>ab::TemplateStamp</name>
    <message>
        <source>Mark a sound with the template tool (T) first.</source>
        <translation>Marque antes un sonido con la herramienta de plantilla (T).</translation>
    </message>
    <message>
        <source>Stamping</source>
        <translation>Sellando</translation>
    </message>
</context>
<context>
    <name>ab::TemplateTool</name>
    <message>
        <source>Te&amp;mplate</source>
        <translation>&amp;Plantilla</translation>
    </message>
    <message>
        <source>Box a sound to find the others. Shift adds an example; a click ticks a match.</source>
        <translation>Enmarque una aparición para hallar las demás. Mayús añade un ejemplo; un clic marca.</translation>
    </message>
</context>
<context>
    <name>ab::ToolBox</name>
    <message>
        <source>Link &amp;Channels</source>
        <translation>&amp;Enlazar canales</translation>
    </message>
    <message>
        <source>Linked, a tool acts on every channel; otherwise only on the lane that it is used in.</source>
        <translation>Enlazados, una herramienta actúa en todos los canales; si no, solo en la pista donde se usa.</translation>
    </message>
    <message>
        <source>Affect T&amp;onal Only</source>
        <translation>&amp;Afectar solo a lo tonal</translation>
    </message>
    <message>
        <source>Brushes and edits of the selection act only on steady tones.</source>
        <translation>Los pinceles y las ediciones de la selección actúan solo sobre los tonos estables.</translation>
    </message>
    <message>
        <source>Affect &amp;Noisy Only</source>
        <translation>Afectar &amp;solo a lo ruidoso</translation>
    </message>
    <message>
        <source>Brushes and edits of the selection spare steady tones.</source>
        <translation>Los pinceles y las ediciones de la selección respetan los tonos estables.</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>Pincel &amp;más pequeño</translation>
    </message>
    <message>
        <source>Makes the brush smaller.</source>
        <translation>Reduce el pincel.</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>Pincel más &amp;grande</translation>
    </message>
    <message>
        <source>Makes the brush larger.</source>
        <translation>Agranda el pincel.</translation>
    </message>
</context>
<context>
    <name>ab::Transport</name>
    <message>
        <source>Select a region to hear it alone.</source>
        <translation>Seleccione una región para oírla sola.</translation>
    </message>
</context>
<context>
    <name>ab::TransportBar</name>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Time, frequency, note and level under the pointer. 0 dB is a full-scale sine.</source>
        <translation>Tiempo, frecuencia, nota y nivel bajo el puntero. 0 dB es una sinusoide a escala completa.</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Compare  (hold C)
While it is held, you see and hear the sound before the last edit, or the step that is chosen in History.</source>
        <translation>Comparar  (mantener C)
Mientras lo mantiene, ve y oye el sonido anterior a la última edición, o el paso elegido en el Historial.</translation>
    </message>
    <message>
        <source>Playback level</source>
        <translation>Nivel de reproducción</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>The speed of playback. As on a tape, the pitch goes with it.</source>
        <translation>La velocidad de reproducción. Como en una cinta, el tono cambia con ella.</translation>
    </message>
</context>
<context>
    <name>ab::ViewChoice</name>
    <message>
        <source>Preparing the view</source>
        <translation>Preparando la vista</translation>
    </message>
</context>
<context>
    <name>ab::WandTool</name>
    <message>
        <source>Magic &amp;Wand</source>
        <translation>&amp;Varita mágica</translation>
    </message>
    <message>
        <source>Click a sound to select it. Shift adds, Alt subtracts.</source>
        <translation>Haga clic en un sonido para seleccionarlo. Mayús suma y Alt resta.</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>Seleccionando</translation>
    </message>
    <message>
        <source>There is only silence there.</source>
        <translation>Ahí solo hay silencio.</translation>
    </message>
</context>
<context>
    <name>ab::WaveformLane</name>
    <message>
        <source>Drag to make the waveform higher or lower.</source>
        <translation>Arrastre para hacer la forma de onda más alta o más baja.</translation>
    </message>
    <message>
        <source>The wheel magnifies the waveform; a double click takes that back.</source>
        <translation>La rueda amplía la forma de onda; un doble clic lo deshace.</translation>
    </message>
    <message>
        <source>Drag to select time. A click moves the playhead; Shift extends.</source>
        <translation>Arrastre para elegir tiempo. Un clic mueve el cabezal; Mayús amplía.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Drag inwards to fade. Edit ▸ Fade chooses the curve.</source>
        <translation>Arrastre hacia dentro para fundir. Editar ▸ Fundido elige la curva.</translation>
    </message>
</context>
<context>
    <name>ab::WelcomeStrip</name>
    <message>
        <source>First &amp;Steps</source>
        <translation>&amp;Primeros pasos</translation>
    </message>
    <message>
        <source>Shows the hints of the first start again.</source>
        <translation>Vuelve a mostrar los consejos del primer inicio.</translation>
    </message>
    <message>
        <source>Close the hints</source>
        <translation>Cerrar los consejos</translation>
    </message>
    <message>
        <source>Hold C to compare with the sound before, and press R to see and hear what was removed. Ctrl+Z undoes, and Ctrl+E exports.</source>
        <translation>Mantenga C para comparar con el sonido anterior y pulse R para ver y oír lo quitado. Ctrl+Z deshace y Ctrl+E exporta.</translation>
    </message>
    <message>
        <source>Press Space to listen. Press J, and paint over a sound to lift it out. Check-up finds faults for you, and the demonstration has some to practise on.</source>
        <translation>Pulse Espacio para escuchar. Pulse J y pinte sobre un sonido para extraerlo. La Revisión encuentra los defectos por usted, y la demostración tiene algunos para practicar.</translation>
    </message>
    <message>
        <source>This is the demonstration. Press Space to listen. Then press J and paint over the wavy whistle, or the two barks at 0:09.5, to lift them out. Or let Check-up find the faults.</source>
        <translation>Esta es la demostración. Pulse Espacio para escuchar. Luego pulse J y pinte sobre el silbido ondulado, o los dos ladridos en 0:09,5, para extraerlos. O deje que la Revisión encuentre los defectos.</translation>
    </message>
</context>
<context>
    <name>ab::WindowLayout</name>
    <message>
        <source>Side &amp;Bar</source>
        <translation>&amp;Barra lateral</translation>
    </message>
    <message>
        <source>Shows or hides the panels and the history.</source>
        <translation>Muestra u oculta los paneles y el historial.</translation>
    </message>
    <message>
        <source>R&amp;eset the Layout</source>
        <translation>&amp;Restablecer la disposición</translation>
    </message>
    <message>
        <source>Gives the side bar and the history their first sizes.</source>
        <translation>Devuelve a la barra lateral y al historial su tamaño inicial.</translation>
    </message>
</context>
<context>
    <name>ab::WindowMarks</name>
    <message>
        <source>The windows are too narrow to show at this zoom.</source>
        <translation>Las ventanas son demasiado estrechas para verse con este zoom.</translation>
    </message>
</context>
<context>
    <name>ab::WriteDialog</name>
    <message>
        <source>Sound, video and projects</source>
        <translation>Audio, vídeo y proyectos</translation>
    </message>
    <message>
        <source>Sound, video and templates</source>
        <translation>Audio, vídeo y plantillas</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>Exportar etiquetas</translation>
    </message>
    <message>
        <source>Audacity labels (*.txt)</source>
        <translation>Etiquetas de Audacity (*.txt)</translation>
    </message>
    <message>
        <source>Raven selection table (*.txt)</source>
        <translation>Tabla de selección de Raven (*.txt)</translation>
    </message>
</context>
<context>
    <name>ab::ZoomTool</name>
    <message>
        <source>&amp;Zoom</source>
        <translation>&amp;Zoom</translation>
    </message>
    <message>
        <source>Drag a box to zoom to it. A click zooms in; with Alt, out.</source>
        <translation>Trace un marco para ampliarlo. Un clic amplía; con Alt, reduce.</translation>
    </message>
</context>
</TS>
