<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>“%1” has no option “%2”. Put “--” before a file name that starts with a dash.</source>
        <translation>„%1“ hat keine Option „%2“. Setzen Sie „--“ vor einen Dateinamen, der mit einem Strich beginnt.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist zweimal angegeben.</translation>
    </message>
    <message>
        <source>%1 is missing: %2</source>
        <translation>%1 fehlt: %2</translation>
    </message>
    <message>
        <source>A file to read is missing.</source>
        <translation>Es fehlt eine Datei zum Lesen.</translation>
    </message>
    <message>
        <source>“%1” is one file more than “%2” takes.</source>
        <translation>„%1“ ist eine Datei mehr, als „%2“ annimmt.</translation>
    </message>
    <message>
        <source>See “audiobrush %1 --help”.</source>
        <translation>Siehe „audiobrush %1 --help“.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Do not weight the spectrum by its tonalness.</source>
        <translation>Das Spektrum nicht nach seiner Tonhaftigkeit gewichten.</translation>
    </message>
    <message>
        <source>Estimates the musical key.</source>
        <translation>Schätzt die Tonart.</translation>
    </message>
    <message>
        <source>Saves a noise profile for “denoise”.</source>
        <translation>Speichert ein Rauschprofil für „denoise“.</translation>
    </message>
    <message>
        <source>The JSON file to write.</source>
        <translation>Die zu schreibende JSON-Datei.</translation>
    </message>
    <message>
        <source>Also write what was taken out to this file.</source>
        <translation>Das Entfernte zusätzlich in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>--removed must name a file other than the input and the output.</source>
        <translation>--removed muss eine andere Datei als Ein- und Ausgabe nennen.</translation>
    </message>
    <message>
        <source>--removed cannot be used with an edit that stretches the sound to another length.</source>
        <translation>--removed geht nicht mit einer Bearbeitung, die den Klang auf eine andere Länge dehnt.</translation>
    </message>
    <message>
        <source>Edit %1: %2</source>
        <translation>Bearbeitung %1: %2</translation>
    </message>
    <message>
        <source>%1 changed nothing.</source>
        <translation>%1 hat nichts geändert.</translation>
    </message>
    <message>
        <source>The recipe: a JSON file, or the JSON itself.</source>
        <translation>Das Rezept: eine JSON-Datei oder das JSON selbst.</translation>
    </message>
    <message>
        <source>Format:    %1, %2</source>
        <translation>Format:     %1, %2</translation>
    </message>
    <message>
        <source>Rate:      %1 Hz</source>
        <translation>Abtastrate: %1 Hz</translation>
    </message>
    <message>
        <source>Channels:  %1</source>
        <translation>Kanäle:     %1</translation>
    </message>
    <message>
        <source>Length:    %1 s (%2 frames)</source>
        <translation>Länge:      %1 s (%2 Frames)</translation>
    </message>
    <message>
        <source>Peak:      %1 dBFS</source>
        <translation>Spitze:     %1 dBFS</translation>
    </message>
    <message>
        <source>Labels:    %1</source>
        <translation>Marken:     %1</translation>
    </message>
    <message>
        <source>Project:   at step %1 of %2</source>
        <translation>Projekt:    bei Schritt %1 von %2</translation>
    </message>
    <message>
        <source>There is no step %1: the last is %2.</source>
        <translation>Es gibt keinen Schritt %1: Der letzte ist %2.</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Marken importieren</translation>
    </message>
    <message>
        <source>Writes the built-in demonstration sound.</source>
        <translation>Schreibt den eingebauten Demoklang.</translation>
    </message>
    <message>
        <source>Describes a sound file or project.</source>
        <translation>Beschreibt eine Audiodatei oder ein Projekt.</translation>
    </message>
    <message>
        <source>Exports a sound file or project, or a part of it, unedited.</source>
        <translation>Exportiert eine Audiodatei oder ein Projekt, ganz oder teilweise, ohne Bearbeitung.</translation>
    </message>
    <message>
        <source>Go to this step of a project’s history first; 0 is the original.</source>
        <translation>Zuerst zu diesem Schritt im Verlauf des Projekts gehen; 0 ist das Original.</translation>
    </message>
    <message>
        <source>Add the labels of this Audacity or Raven file to the project, or as cues.</source>
        <translation>Die Marken dieser Audacity- oder Raven-Datei zum Projekt oder als Cue-Punkte hinzufügen.</translation>
    </message>
    <message>
        <source>The file to write. Its extension picks the format; .abrush is a project. It may be the input.</source>
        <translation>Die zu schreibende Datei. Ihre Endung bestimmt das Format; .abrush ist ein Projekt. Sie darf die Eingabe sein.</translation>
    </message>
    <message>
        <source>The sample format, such as pcm16, pcm24 or float32. The source’s by default.</source>
        <translation>Das Sampleformat, etwa pcm16, pcm24 oder float32. Vorgabe ist das der Quelle.</translation>
    </message>
    <message>
        <source>Add dither if the depth is reduced.</source>
        <translation>Dither hinzufügen, wenn die Bittiefe sinkt.</translation>
    </message>
    <message>
        <source>This writes a text file, which must not take the place of “%1”. Choose another name.</source>
        <translation>Dies schreibt eine Textdatei, die „%1“ nicht ersetzen darf. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>A project keeps the samples as they are, so --encoding and --dither do not apply.</source>
        <translation>Ein Projekt bewahrt die Samples, wie sie sind; --encoding und --dither gelten daher nicht.</translation>
    </message>
    <message>
        <source>%1 cannot hold “%2”. It takes %3.</source>
        <translation>%1 kann „%2“ nicht aufnehmen. Möglich sind %3.</translation>
    </message>
    <message>
        <source>A project holds the whole recording, so --from and --to do not apply.</source>
        <translation>Ein Projekt enthält die ganze Aufnahme; --from und --to gelten daher nicht.</translation>
    </message>
    <message>
        <source>--csv must name a file other than the input.</source>
        <translation>--csv muss eine andere Datei als die Eingabe nennen.</translation>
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
        <translation>Von s</translation>
    </message>
    <message>
        <source>To s</source>
        <translation>Bis s</translation>
    </message>
    <message>
        <source>Also write the table to this file.</source>
        <translation>Die Tabelle zusätzlich in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>Lists the strongest partials with their frequencies, levels and decay times.</source>
        <translation>Listet die stärksten Teiltöne mit Frequenz, Pegel und Abklingzeit auf.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 to %2 s</source>
        <translation>%1 bis %2 s</translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation>%1 bis %2 Hz</translation>
    </message>
    <message>
        <source>There are no labels.</source>
        <translation>Es gibt keine Marken.</translation>
    </message>
    <message>
        <source>Damaged recovery data</source>
        <translation>Beschädigte Wiederherstellungsdaten</translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <translation>%1 (Schritte: %2)</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Es gibt keine ungespeicherte Arbeit wiederherzustellen.</translation>
    </message>
    <message>
        <source>There is no unsaved work with the number %1. “audiobrush recover” lists what there is.</source>
        <translation>Es gibt keine ungespeicherte Arbeit mit der Nummer %1. „audiobrush recover“ zeigt, was vorhanden ist.</translation>
    </message>
    <message>
        <source>Lists or exports the labels of a sound file, project or label file.</source>
        <translation>Listet oder exportiert die Marken einer Audiodatei, eines Projekts oder einer Markendatei.</translation>
    </message>
    <message>
        <source>Also write them to this label file.</source>
        <translation>Sie zusätzlich in diese Markendatei schreiben.</translation>
    </message>
    <message>
        <source>The kind of label file to write.</source>
        <translation>Die Art der zu schreibenden Markendatei.</translation>
    </message>
    <message>
        <source>Lists a project’s steps, or exports them as a recipe.</source>
        <translation>Listet die Schritte eines Projekts auf oder exportiert sie als Rezept.</translation>
    </message>
    <message>
        <source>Also write the edits up to the current step to this recipe.</source>
        <translation>Die Bearbeitungen bis zum aktuellen Schritt zusätzlich in dieses Rezept schreiben.</translation>
    </message>
    <message>
        <source>Lists the unsaved work that a crash left, or writes it out.</source>
        <translation>Listet die ungespeicherte Arbeit nach einem Absturz auf oder schreibt sie heraus.</translation>
    </message>
    <message>
        <source>The project (.abrush) or sound file to write the work to.</source>
        <translation>Das Projekt (.abrush) oder die Audiodatei, in die die Arbeit geschrieben wird.</translation>
    </message>
    <message>
        <source>Which of the listed works; 1 is the newest.</source>
        <translation>Welche der aufgelisteten Arbeiten; 1 ist die neueste.</translation>
    </message>
    <message>
        <source>Remove the recovery data, after writing it out if -o is given.</source>
        <translation>Die Wiederherstellungsdaten löschen; mit -o werden sie zuvor herausgeschrieben.</translation>
    </message>
    <message>
        <source>--size must be a width and a height such as 1600x900, not “%1”.</source>
        <translation>--size muss Breite und Höhe sein, etwa 1600x900, nicht „%1“.</translation>
    </message>
    <message>
        <source>A picture’s sides must be from %1 to %2 pixels, with at most %3 pixels in all; not %4.</source>
        <translation>Die Seiten eines Bildes müssen %1 bis %2 Pixel lang sein, bei höchstens %3 Pixeln insgesamt; nicht %4.</translation>
    </message>
    <message>
        <source>--panes takes at most %1 panes, not %2.</source>
        <translation>--panes nimmt höchstens %1 Teilbilder, nicht %2.</translation>
    </message>
    <message>
        <source>The picture’s name must end in .png or .svg, unlike “%1”.</source>
        <translation>Der Name des Bildes muss auf .png oder .svg enden, anders als „%1“.</translation>
    </message>
    <message>
        <source>The resolution. By default, the one whose atom is roundest in the picture.</source>
        <translation>Die Auflösung. Vorgabe ist die, deren Atom im Bild am rundesten ist.</translation>
    </message>
    <message>
        <source>The PNG or SVG file to write.</source>
        <translation>Die zu schreibende PNG- oder SVG-Datei.</translation>
    </message>
    <message>
        <source>The picture’s width and height in pixels.</source>
        <translation>Breite und Höhe des Bildes in Pixeln.</translation>
    </message>
    <message>
        <source>Up to four panes side by side, each a band, a view or both: 512,64,tonalness:8.</source>
        <translation>Bis zu vier Teilbilder nebeneinander, je ein Band, eine Ansicht oder beides: 512,64,tonalness:8.</translation>
    </message>
    <message>
        <source>The colours around the picture.</source>
        <translation>Die Farben um das Bild herum.</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Draw the channels in one lane.</source>
        <translation>Die Kanäle in einer Spur zeichnen.</translation>
    </message>
    <message>
        <source>Draws a spectrogram with its axes.</source>
        <translation>Zeichnet ein Spektrogramm mit seinen Achsen.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Name the lesson whose sound is to be written.</source>
        <translation>Nennen Sie die Lektion, deren Klang geschrieben werden soll.</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Writes silence, or a tone, clicks, a chirp or noise.</source>
        <translation>Schreibt Stille oder einen Ton, Klicks, einen Chirp oder Rauschen.</translation>
    </message>
    <message>
        <source>Lists the lessons, or checks and prints one and writes its sound.</source>
        <translation>Listet die Lektionen auf, oder prüft eine, gibt sie aus und schreibt ihren Klang.</translation>
    </message>
    <message>
        <source>%1 s to %2 s: score %3, speed %4, %5 dB</source>
        <translation>%1 s bis %2 s: Wertung %3, Tempo %4, %5 dB</translation>
    </message>
    <message>
        <source>The sound was not found.</source>
        <translation>Der Klang wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>Matches: %1.</source>
        <translation>Treffer: %1.</translation>
    </message>
    <message>
        <source>-o must name a project (.abrush), and needs a file to read.</source>
        <translation>-o muss ein Projekt (.abrush) nennen und braucht eine Datei zum Lesen.</translation>
    </message>
    <message>
        <source>--keep needs --template, or a file to cut the template from.</source>
        <translation>--keep braucht --template oder eine Datei, aus der die Vorlage geschnitten wird.</translation>
    </message>
    <message>
        <source>There is no template “%1” to drop.</source>
        <translation>Es gibt keine Vorlage „%1“ zum Löschen.</translation>
    </message>
    <message>
        <source>%1 (%2 s, in the project)</source>
        <translation>%1 (%2 s, im Projekt)</translation>
    </message>
    <message>
        <source>%1 (%2 s, in the library)</source>
        <translation>%1 (%2 s, in der Bibliothek)</translation>
    </message>
    <message>
        <source>There are no templates.</source>
        <translation>Es gibt keine Vorlagen.</translation>
    </message>
    <message>
        <source>The point lies outside the recording, which ends at %1 s and %2 Hz.</source>
        <translation>Der Punkt liegt außerhalb der Aufnahme, die bei %1 s und %2 Hz endet.</translation>
    </message>
    <message>
        <source>Also write the matches to this Audacity label file.</source>
        <translation>Die Treffer zusätzlich in diese Audacity-Markendatei schreiben.</translation>
    </message>
    <message>
        <source>Lists every occurrence of a sound.</source>
        <translation>Listet jedes Vorkommen eines Klangs auf.</translation>
    </message>
    <message>
        <source>Keep the template under this name.</source>
        <translation>Die Vorlage unter diesem Namen behalten.</translation>
    </message>
    <message>
        <source>Delete the template of this name.</source>
        <translation>Die Vorlage dieses Namens löschen.</translation>
    </message>
    <message>
        <source>Change the file’s own templates instead of the library, and write this project.</source>
        <translation>Statt der Bibliothek die Vorlagen der Datei ändern und dieses Projekt schreiben.</translation>
    </message>
    <message>
        <source>Lists, keeps or drops templates, in the library or a project.</source>
        <translation>Listet, behält oder löscht Vorlagen in der Bibliothek oder einem Projekt.</translation>
    </message>
    <message>
        <source>The time of the point.</source>
        <translation>Die Zeit des Punkts.</translation>
    </message>
    <message>
        <source>The frequency of the point.</source>
        <translation>Die Frequenz des Punkts.</translation>
    </message>
    <message>
        <source>Prints the outline of the sound at a point, for --shapes.</source>
        <translation>Gibt den Umriss des Klangs an einem Punkt aus, für --shapes.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Eines von %1.</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>Von %1 bis %2.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Vorgabe: %1.</translation>
    </message>
    <message>
        <source>Audio Brush edits sound by painting on its spectrogram.</source>
        <translation>Audio Brush bearbeitet Klang durch Malen in seinem Spektrogramm.</translation>
    </message>
    <message>
        <source>Opens the window; with no file, on the demonstration.</source>
        <translation>Öffnet das Fenster; ohne Datei mit der Demo.</translation>
    </message>
    <message>
        <source>Runs a command. It needs no display or sound card.</source>
        <translation>Führt einen Befehl aus. Er braucht weder Bildschirm noch Soundkarte.</translation>
    </message>
    <message>
        <source>Lists a command’s options.</source>
        <translation>Listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
        <source>Prints the version.</source>
        <translation>Gibt die Version aus.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>Times are seconds or [h:]m:s. Exit status: 0 done, 1 failed, 2 wrong usage.</source>
        <translation>Zeiten sind Sekunden oder [h:]m:s. Rückgabewert: 0 erledigt, 1 fehlgeschlagen, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation>Das Ergebnis als ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>Aufruf: %1 [OPTIONEN]</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>„%1“ ist weder ein Befehl noch eine Datei.</translation>
    </message>
    <message>
        <source>See “audiobrush --help”.</source>
        <translation>Siehe „audiobrush --help“.</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>In die Standardausgabe kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>audiobrush: there is no display to open the window on. These work without one:</source>
        <translation>audiobrush: Es gibt keinen Bildschirm für das Fenster. Dies geht auch ohne:</translation>
    </message>
    <message>
        <source>With a nudge of %1 the songs would no longer overlap.</source>
        <translation>Mit einem Versatz von %1 würden sich die Stücke nicht mehr überlappen.</translation>
    </message>
    <message>
        <source>Learning the noise needs at least %1 s of it.</source>
        <translation>Zum Lernen des Rauschens sind mindestens %1 s davon nötig.</translation>
    </message>
    <message>
        <source>That stretch is digital silence, so there is no noise to learn from it.</source>
        <translation>Dieser Abschnitt ist digitale Stille; aus ihm lässt sich kein Rauschen lernen.</translation>
    </message>
    <message>
        <source>A noise profile is an object with “version”: 1, a “rate” and lists of “noise_db”, as “audiobrush profile” writes it.</source>
        <translation>Ein Rauschprofil ist ein Objekt mit „version“: 1, einer „rate“ und Listen von „noise_db“, wie „audiobrush profile“ es schreibt.</translation>
    </message>
    <message>
        <source>The template is too long: it lasts %1 s, and %2 s is the most. Mark one occurrence only.</source>
        <translation>Die Vorlage ist zu lang: Sie dauert %1 s, erlaubt sind %2 s. Markieren Sie nur ein Vorkommen.</translation>
    </message>
    <message>
        <source>The template is too short: it must last at least %1 s.</source>
        <translation>Die Vorlage ist zu kurz: Sie muss mindestens %1 s dauern.</translation>
    </message>
    <message>
        <source>The template is silent, so there is nothing to look for.</source>
        <translation>Die Vorlage ist still, also gibt es nichts zu suchen.</translation>
    </message>
    <message>
        <source>The template is silent below %1 Hz, and the recording holds nothing above that.</source>
        <translation>Die Vorlage ist unter %1 Hz still, und die Aufnahme enthält nichts darüber.</translation>
    </message>
    <message>
        <source>There is no pitched sound from %1 to %2 Hz to tell a key from.</source>
        <translation>Von %1 bis %2 Hz gibt es keine Töne, aus denen sich eine Tonart ergibt.</translation>
    </message>
    <message>
        <source>The sound is too long: it lasts %1 s, and an edit can carry %2 s at most.</source>
        <translation>Der Klang ist zu lang: Er dauert %1 s, und eine Bearbeitung trägt höchstens %2 s.</translation>
    </message>
    <message>
        <source>Cannot convert from %1 Hz to %2 Hz.</source>
        <translation>Von %1 Hz kann nicht in %2 Hz umgerechnet werden.</translation>
    </message>
    <message>
        <source>its sample rate is %1 Hz, and Audio Brush works from %2 to %3 Hz</source>
        <translation>die Abtastrate ist %1 Hz, und Audio Brush arbeitet von %2 bis %3 Hz</translation>
    </message>
    <message>
        <source>it has %1 channels, and Audio Brush works with 1 to %2</source>
        <translation>es sind %1 Kanäle, und Audio Brush arbeitet mit 1 bis %2</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 hours</source>
        <translation>die Länge überschreitet die Grenze von %1 Stunden</translation>
    </message>
    <message>
        <source>The recording’s length has changed, so it cannot be set against what it was.</source>
        <translation>Die Länge der Aufnahme hat sich geändert; sie lässt sich nicht mehr mit dem früheren Stand vergleichen.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Something went wrong inside Audio Brush: %1</source>
        <translation>In Audio Brush ist etwas schiefgegangen: %1</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation>„%1“ kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation>„%1“ kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation>die Datei endet zu früh</translation>
    </message>
    <message>
        <source>other programs are writing it</source>
        <translation>andere Programme schreiben die Datei gerade</translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation>Der Schlüssel „%1“ ist zweimal angegeben.</translation>
    </message>
    <message>
        <source>An object has more than %1 keys.</source>
        <translation>Ein Objekt hat mehr als %1 Schlüssel.</translation>
    </message>
    <message>
        <source>The JSON ends too early.</source>
        <translation>Das JSON endet zu früh.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON near “%2”.</source>
        <translation>Zeile %1 ist bei „%2“ kein gültiges JSON.</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation>Das JSON ist tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Store template “%1”</source>
        <translation>Vorlage „%1“ speichern</translation>
    </message>
    <message>
        <source>Drop template “%1”</source>
        <translation>Vorlage „%1“ löschen</translation>
    </message>
    <message>
        <source>it is too damaged to tell what it held</source>
        <translation>die Schäden sind zu groß, um den Inhalt zu erkennen</translation>
    </message>
    <message>
        <source>it was saved by a newer Audio Brush, in format %1, and this one reads up to format %2</source>
        <translation>es wurde von einem neueren Audio Brush im Format %1 gespeichert, und dieses liest bis Format %2</translation>
    </message>
    <message>
        <source>The history is damaged. Any steps after “%1” are lost.</source>
        <translation>Der Verlauf ist beschädigt. Alle Schritte nach „%1“ sind verloren.</translation>
    </message>
    <message>
        <source>channel %1 from %2 to %3 s</source>
        <translation>Kanal %1 von %2 bis %3 s</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Part of the original sound is damaged and is now silent: %1.</source>
        <translation>Ein Teil des Originalklangs ist beschädigt und nun still: %1.</translation>
    </message>
    <message>
        <source>Part of the step “%1” is damaged, and sounds as it did before that step: %2.</source>
        <translation>Ein Teil des Schritts „%1“ ist beschädigt und klingt wie vor diesem Schritt: %2.</translation>
    </message>
    <message>
        <source>Cannot open the project “%1”: %2.</source>
        <translation>Das Projekt „%1“ kann nicht geöffnet werden: %2.</translation>
    </message>
    <message>
        <source>Cannot use the recipe “%1”. %2</source>
        <translation>Das Rezept „%1“ ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>With the sounds that its edits carry, the recipe would be over the limit of %1 MB. Save a project instead.</source>
        <translation>Mit den Klängen seiner Bearbeitungen läge das Rezept über der Grenze von %1 MB. Speichern Sie stattdessen ein Projekt.</translation>
    </message>
    <message>
        <source>It is not a template, or it is from a newer Audio Brush.</source>
        <translation>Es ist keine Vorlage, oder sie stammt aus einem neueren Audio Brush.</translation>
    </message>
    <message>
        <source>Cannot use the template “%1”. %2</source>
        <translation>Die Vorlage „%1“ ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>There is no file “%1”, and no template of that name.</source>
        <translation>Es gibt keine Datei „%1“ und keine Vorlage dieses Namens.</translation>
    </message>
    <message>
        <source>“%1” is over the library’s limit of %2 MB.</source>
        <translation>„%1“ liegt über der Grenze der Bibliothek von %2 MB.</translation>
    </message>
    <message>
        <source>Cannot delete “%1”: %2.</source>
        <translation>„%1“ kann nicht gelöscht werden: %2.</translation>
    </message>
    <message>
        <source>Cannot use “%1”. %2</source>
        <translation>„%1“ ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>Cannot recover the work in “%1”: %2.</source>
        <translation>Die Arbeit in „%1“ kann nicht wiederhergestellt werden: %2.</translation>
    </message>
    <message>
        <source>“%1” stands where an object should.</source>
        <translation>„%1“ steht, wo ein Objekt stehen sollte.</translation>
    </message>
    <message>
        <source>“samples” must be whole frames of finite 32-bit floats, in Base64.</source>
        <translation>„samples“ muss aus ganzen Frames endlicher 32-Bit-Gleitkommazahlen in Base64 bestehen.</translation>
    </message>
    <message>
        <source>A sound lasts %1 s at most, and its “low” is below its “high”.</source>
        <translation>Ein Klang dauert höchstens %1 s, und sein „low“ liegt unter seinem „high“.</translation>
    </message>
    <message>
        <source>Where the match starts.</source>
        <translation>Wo der Treffer beginnt.</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, hertz], …], each with an optional pressure.</source>
        <translation>Die Punkte als JSON: [[Sekunden, Hertz], …], jeder wahlweise mit Druck.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Angleichen</translation>
    </message>
    <message>
        <source>Heal</source>
        <translation>Heilen</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>The brush’s radius in time.</source>
        <translation>Der Radius des Pinsels in der Zeit.</translation>
    </message>
    <message>
        <source>The brush’s radius in frequency; on a log or mel axis, its radius at 1000 Hz.</source>
        <translation>Der Radius des Pinsels in der Frequenz; auf einer Log- oder Mel-Achse sein Radius bei 1000 Hz.</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>Härte</translation>
    </message>
    <message>
        <source>The share of the radius within which the brush has its full effect.</source>
        <translation>Der Anteil des Radius, in dem der Pinsel voll wirkt.</translation>
    </message>
    <message>
        <source>The frequency axis on which the brush keeps its shape.</source>
        <translation>Die Frequenzachse, auf der der Pinsel seine Form behält.</translation>
    </message>
    <message>
        <source>Brush: blend</source>
        <translation>Pinsel: angleichen</translation>
    </message>
    <message>
        <source>Brush: heal</source>
        <translation>Pinsel: heilen</translation>
    </message>
    <message>
        <source>Brush: restore</source>
        <translation>Pinsel: zurückholen</translation>
    </message>
    <message>
        <source>Brush %1 dB</source>
        <translation>Pinsel %1 dB</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Paints along a path with an elliptical brush.</source>
        <translation>Malt mit einem elliptischen Pinsel entlang eines Pfads.</translation>
    </message>
    <message>
        <source>Higher by</source>
        <translation>Höher um</translation>
    </message>
    <message>
        <source>How far the sound is moved up in frequency; negative moves it down.</source>
        <translation>Wie weit der Klang in der Frequenz nach oben rückt; negativ nach unten.</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mischen</translation>
    </message>
    <message>
        <source>Add to the sound that is there, instead of replacing it.</source>
        <translation>Zum vorhandenen Klang hinzufügen, statt ihn zu ersetzen.</translation>
    </message>
    <message>
        <source>Later by</source>
        <translation>Später um</translation>
    </message>
    <message>
        <source>How long before the region its source lies; negative for after.</source>
        <translation>Wie lange vor dem Bereich seine Quelle liegt; negativ für danach.</translation>
    </message>
    <message>
        <source>Clone</source>
        <translation>Klonen</translation>
    </message>
    <message>
        <source>Fills a region or a stroke with sound from another time or frequency.</source>
        <translation>Füllt einen Bereich oder Strich mit Klang aus einer anderen Zeit oder Frequenz.</translation>
    </message>
    <message>
        <source>The sound to put in: a file at any rate, or the name of a template.</source>
        <translation>Der einzusetzende Klang: eine Datei beliebiger Abtastrate oder der Name einer Vorlage.</translation>
    </message>
    <message>
        <source>Where the sound starts. The region is its length by default.</source>
        <translation>Wo der Klang beginnt. Der Bereich hat als Vorgabe seine Länge.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Puts another sound into a region.</source>
        <translation>Setzt einen anderen Klang in einen Bereich.</translation>
    </message>
    <message>
        <source>Fundamental</source>
        <translation>Grundton</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Verschonen</translation>
    </message>
    <message>
        <source>Lines to leave in, by frequency, such as 100,250.</source>
        <translation>Linien, die bleiben sollen, nach Frequenz, etwa 100,250.</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>Nur</translation>
    </message>
    <message>
        <source>Remove only these lines, by frequency, such as 50,150.</source>
        <translation>Nur diese Linien entfernen, nach Frequenz, etwa 50,150.</translation>
    </message>
    <message>
        <source>A hum at %1 Hz is too high for a recording that holds nothing above %2 Hz.</source>
        <translation>Ein Brummen bei %1 Hz ist zu hoch für eine Aufnahme, die über %2 Hz nichts enthält.</translation>
    </message>
    <message>
        <source>No hum was found.</source>
        <translation>Es wurde kein Brummen gefunden.</translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Lines removed: %2 of %3.</source>
        <translation>Brummen bei %1 Hz. Entfernte Linien: %2 von %3.</translation>
    </message>
    <message>
        <source>Remove hum</source>
        <translation>Brummen entfernen</translation>
    </message>
    <message>
        <source>There is no tool “%1”. The tools are %2.</source>
        <translation>Es gibt kein Werkzeug „%1“. Die Werkzeuge sind %2.</translation>
    </message>
    <message>
        <source>The change of level; negative turns down.</source>
        <translation>Die Pegeländerung; negativ macht leiser.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>How much of the way to blend, heal or restore.</source>
        <translation>Wie weit angeglichen, geheilt oder zurückgeholt wird.</translation>
    </message>
    <message>
        <source>Turns a region up or down.</source>
        <translation>Macht einen Bereich lauter oder leiser.</translation>
    </message>
    <message>
        <source>Gain %1 dB</source>
        <translation>Pegel %1 dB</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Silences a region.</source>
        <translation>Macht einen Bereich still.</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Nur behalten</translation>
    </message>
    <message>
        <source>Silences everything but a region, in the region’s channels.</source>
        <translation>Macht in den Kanälen eines Bereichs alles außer ihm still.</translation>
    </message>
    <message>
        <source>Blend down</source>
        <translation>Angleichen</translation>
    </message>
    <message>
        <source>Brings what stands out in a region down to the level around it.</source>
        <translation>Senkt, was in einem Bereich hervorsticht, auf den Pegel der Umgebung.</translation>
    </message>
    <message>
        <source>Partials rebuilt: %1.</source>
        <translation>Nachgebildete Teiltöne: %1.</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Dehnung</translation>
    </message>
    <message>
        <source>How many times as long to make the sound.</source>
        <translation>Wievielmal so lang der Klang wird.</translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation>Resynthese</translation>
    </message>
    <message>
        <source>Replaces the recording with the partials of a region, transposed and stretched.</source>
        <translation>Ersetzt die Aufnahme durch die Teiltöne eines Bereichs, transponiert und gedehnt.</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>How far to transpose; negative is lower.</source>
        <translation>Wie weit transponiert wird; negativ ist tiefer.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Steigung</translation>
    </message>
    <message>
        <source>The steepest glide to follow, in hertz a second. Three bins a step by default.</source>
        <translation>Das steilste Gleiten, dem gefolgt wird, in Hertz pro Sekunde. Vorgabe sind drei Bins pro Schritt.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>How many partials to find, strongest first.</source>
        <translation>Wie viele Teiltöne gesucht werden, die stärksten zuerst.</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Seams cross noise; the modal tracker suits struck sounds; peaks is McAulay–Quatieri.</source>
        <translation>Nähte durchqueren Rauschen; das modale Verfahren passt zu angeschlagenen Klängen; Spitzen ist McAulay–Quatieri.</translation>
    </message>
    <message>
        <source>Seams</source>
        <translation>Nähte</translation>
    </message>
    <message>
        <source>Modal</source>
        <translation>Modal</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Spitzen</translation>
    </message>
    <message>
        <source>There is no tone to follow here.</source>
        <translation>Hier gibt es keinen Ton zu verfolgen.</translation>
    </message>
    <message>
        <source>The occurrences, as JSON that “find” printed. Without it they are searched for.</source>
        <translation>Die Vorkommen als JSON, wie „find“ es ausgibt. Ohne sie wird gesucht.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>What happens to each match. Solo silences everything else.</source>
        <translation>Was mit jedem Treffer geschieht. Solo macht alles andere still.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Turn down or up</source>
        <translation>Leiser oder lauter</translation>
    </message>
    <message>
        <source>Equalise</source>
        <translation>Entzerren</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Abziehen</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Stempel</translation>
    </message>
    <message>
        <source>Fill the hole</source>
        <translation>Loch füllen</translation>
    </message>
    <message>
        <source>Fill what a stamp takes with noise at the level around it.</source>
        <translation>Was ein Stempel nimmt, mit Rauschen im Pegel der Umgebung füllen.</translation>
    </message>
    <message>
        <source>The change of level, when the action is gain or equalise.</source>
        <translation>Die Pegeländerung, wenn die Aktion Pegel oder Entzerren ist.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>The frequency that equalising changes most.</source>
        <translation>Die Frequenz, die das Entzerren am stärksten ändert.</translation>
    </message>
    <message>
        <source>Octaves</source>
        <translation>Oktaven</translation>
    </message>
    <message>
        <source>The width within which equalising has at least half its effect.</source>
        <translation>Die Breite, in der das Entzerren mindestens halb wirkt.</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Ersatz</translation>
    </message>
    <message>
        <source>The sound to put at the start of each match, when the action is replace.</source>
        <translation>Der Klang, der an den Anfang jedes Treffers kommt, wenn die Aktion Ersetzen ist.</translation>
    </message>
    <message>
        <source>Replacing needs a “replacement”: the sound to put in.</source>
        <translation>Zum Ersetzen ist ein „replacement“ nötig: der einzusetzende Klang.</translation>
    </message>
    <message>
        <source>The sound was not found, so nothing was changed.</source>
        <translation>Der Klang wurde nicht gefunden, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Matches removed: %1.</source>
        <translation>Entfernte Treffer: %1.</translation>
    </message>
    <message>
        <source>Matches treated: %1.</source>
        <translation>Behandelte Treffer: %1.</translation>
    </message>
    <message>
        <source>Matches %1 dB</source>
        <translation>Treffer %1 dB</translation>
    </message>
    <message>
        <source>Equalise matches</source>
        <translation>Treffer entzerren</translation>
    </message>
    <message>
        <source>Solo matches</source>
        <translation>Treffer solo</translation>
    </message>
    <message>
        <source>Replace matches</source>
        <translation>Treffer ersetzen</translation>
    </message>
    <message>
        <source>Remove matches</source>
        <translation>Treffer entfernen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Finds every occurrence of a sound and removes it.</source>
        <translation>Findet jedes Vorkommen eines Klangs und entfernt es.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>The analysis window. All three spread equally far in time.</source>
        <translation>Das Analysefenster. Alle drei sind zeitlich gleich breit gestreut.</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>Hann</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Oversampling</source>
        <translation>Überabtastung</translation>
    </message>
    <message>
        <source>Coefficients for each sample, in steps of 0.5. At 1 the lattice is critically sampled.</source>
        <translation>Koeffizienten je Sample, in Schritten von 0,5. Bei 1 ist das Gitter kritisch abgetastet.</translation>
    </message>
    <message>
        <source>Truncation</source>
        <translation>Abschnitt bei</translation>
    </message>
    <message>
        <source>The window is cut off where it has fallen this far.</source>
        <translation>Das Fenster wird abgeschnitten, wo es so weit abgefallen ist.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The window’s length against the one that matches the lattice. The paper’s equation 13 gives 0.71.</source>
        <translation>Die Länge des Fensters gegenüber der zum Gitter passenden. Gleichung 13 des Artikels ergibt 0,71.</translation>
    </message>
    <message>
        <source>Synthesis</source>
        <translation>Synthese</translation>
    </message>
    <message>
        <source>Rebuild the sound with the window’s canonical dual, or with the window itself.</source>
        <translation>Den Klang mit dem kanonischen dualen Fenster oder mit dem Fenster selbst wieder aufbauen.</translation>
    </message>
    <message>
        <source>Its dual</source>
        <translation>Das duale</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>Das Fenster</translation>
    </message>
    <message>
        <source>Dual length</source>
        <translation>Duale Länge</translation>
    </message>
    <message>
        <source>The dual is cut to this many FFT sizes. Audio Brush’s own is 3 long.</source>
        <translation>Das duale Fenster wird auf so viele FFT-Längen gekürzt. Das von Audio Brush ist 3 lang.</translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation>Verstärken</translation>
    </message>
    <message>
        <source>Turns the error up, so that a small one can be heard.</source>
        <translation>Macht den Fehler lauter, damit auch ein kleiner hörbar wird.</translation>
    </message>
    <message>
        <source>The error lies %1 dB below the sound.</source>
        <translation>Der Fehler liegt %1 dB unter dem Klang.</translation>
    </message>
    <message>
        <source>There is no error.</source>
        <translation>Es gibt keinen Fehler.</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Hin und zurück</translation>
    </message>
    <message>
        <source>Analyses and rebuilds the sound with any window and lattice, and measures the error.</source>
        <translation>Analysiert den Klang mit beliebigem Fenster und Gitter, baut ihn wieder auf und misst den Fehler.</translation>
    </message>
    <message>
        <source>“oversampling” must be a multiple of 0.5, not %1.</source>
        <translation>„oversampling“ muss ein Vielfaches von 0.5 sein, nicht %1.</translation>
    </message>
    <message>
        <source>there are fewer coefficients than samples</source>
        <translation>es gibt weniger Koeffizienten als Samples</translation>
    </message>
    <message>
        <source>at critical sampling, no smooth window catches every sound (the Balian–Low theorem)</source>
        <translation>bei kritischer Abtastung erfasst kein glattes Fenster jeden Klang (Satz von Balian–Low)</translation>
    </message>
    <message>
        <source>some sounds fall between its atoms</source>
        <translation>manche Klänge fallen zwischen seine Atome</translation>
    </message>
    <message>
        <source>This lattice cannot be inverted, so the window has no dual: %1.</source>
        <translation>Dieses Gitter ist nicht umkehrbar, daher gibt es kein duales Fenster: %1.</translation>
    </message>
    <message>
        <source>The change of level when attenuating.</source>
        <translation>Die Pegeländerung beim Dämpfen.</translation>
    </message>
    <message>
        <source>Points that the seam passes through, as JSON: [[seconds, hertz], …].</source>
        <translation>Punkte, durch die die Naht läuft, als JSON: [[Sekunden, Hertz], …].</translation>
    </message>
    <message>
        <source>What to do with the seam.</source>
        <translation>Was mit der Naht geschieht.</translation>
    </message>
    <message>
        <source>Attenuate</source>
        <translation>Dämpfen</translation>
    </message>
    <message>
        <source>Overtones</source>
        <translation>Obertöne</translation>
    </message>
    <message>
        <source>Take the seam’s overtones along.</source>
        <translation>Die Obertöne der Naht mitnehmen.</translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation>Korridor</translation>
    </message>
    <message>
        <source>Take the strongest seam within this distance of the path, not through its points.</source>
        <translation>Die stärkste Naht in diesem Abstand vom Pfad nehmen, statt durch seine Punkte.</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Senkrecht</translation>
    </message>
    <message>
        <source>Follow a click or clap up the spectrum, not a tone along time.</source>
        <translation>Einem Knackser oder Klatschen durch das Spektrum folgen, statt einem Ton durch die Zeit.</translation>
    </message>
    <message>
        <source>A vertical seam has no pitch to transpose.</source>
        <translation>Eine senkrechte Naht hat keine Tonhöhe zum Transponieren.</translation>
    </message>
    <message>
        <source>Seam %1 dB</source>
        <translation>Naht %1 dB</translation>
    </message>
    <message>
        <source>Seam %1 semitones</source>
        <translation>Naht %1 Halbtöne</translation>
    </message>
    <message>
        <source>Seam: solo</source>
        <translation>Naht: solo</translation>
    </message>
    <message>
        <source>%1 Hz from %2 to %3 s</source>
        <translation>%1 Hz von %2 bis %3 s</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>Entfernt: %1.</translation>
    </message>
    <message>
        <source>Seam</source>
        <translation>Naht</translation>
    </message>
    <message>
        <source>Follows one tone or click, and removes, attenuates, solos or transposes it.</source>
        <translation>Folgt einem Ton oder Knackser und entfernt, dämpft, isoliert oder transponiert ihn.</translation>
    </message>
    <message>
        <source>Leave overtones</source>
        <translation>Obertöne lassen</translation>
    </message>
    <message>
        <source>Leave the overtones, which otherwise go too, even above the region.</source>
        <translation>Die Obertöne lassen, die sonst mit entfernt werden, auch oberhalb des Bereichs.</translation>
    </message>
    <message>
        <source>Remove whistle</source>
        <translation>Pfeifton entfernen</translation>
    </message>
    <message>
        <source>There is no click to follow here.</source>
        <translation>Hier gibt es keinen Knackser zu verfolgen.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>1 is a pure tone. Harmonic k is k times weaker than the first.</source>
        <translation>1 ist ein reiner Ton. Die Harmonische k ist k-mal schwächer als die erste.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>What to add. A click is a single sample, and the noise is white.</source>
        <translation>Was hinzugefügt wird. Ein Klick ist ein einzelnes Sample, und das Rauschen ist weiß.</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation>Knackser</translation>
    </message>
    <message>
        <source>Chirp</source>
        <translation>Chirp</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>The peak of a tone or click. Noise has the power of a tone of this level.</source>
        <translation>Die Spitze eines Tons oder Klicks. Rauschen hat die Leistung eines Tons mit diesem Pegel.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>That of a tone, or where a chirp starts.</source>
        <translation>Die eines Tons, oder wo ein Chirp beginnt.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Where a chirp ends.</source>
        <translation>Wo ein Chirp endet.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>A chirp covers equal hertz, or equal octaves, in equal times.</source>
        <translation>Ein Chirp durchläuft in gleichen Zeiten gleich viele Hertz oder gleich viele Oktaven.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>How far a tone wavers upwards; it goes as many hertz down.</source>
        <translation>Wie weit ein Ton nach oben schwankt; nach unten sind es ebenso viele Hertz.</translation>
    </message>
    <message>
        <source>Its rate</source>
        <translation>Sein Tempo</translation>
    </message>
    <message>
        <source>How often a second the tone wavers.</source>
        <translation>Wie oft der Ton pro Sekunde schwankt.</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>The time from one click or burst to the next. At 0 there is only one.</source>
        <translation>Die Zeit von einem Klick oder Stoß zum nächsten. Bei 0 gibt es nur einen.</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>Stoß</translation>
    </message>
    <message>
        <source>How long a tone, chirp or noise lasts. At 0, until the next or the end.</source>
        <translation>Wie lange ein Ton, Chirp oder Rauschen dauert. Bei 0 bis zum nächsten oder zum Ende.</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Blende</translation>
    </message>
    <message>
        <source>How long it takes to begin and to end.</source>
        <translation>Wie lange das Ein- und Ausblenden dauert.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same number gives the same noise.</source>
        <translation>Dieselbe Zahl ergibt dasselbe Rauschen.</translation>
    </message>
    <message>
        <source>The recording holds only frequencies below %1 Hz, not %2 Hz.</source>
        <translation>Die Aufnahme enthält nur Frequenzen unter %1 Hz, nicht %2 Hz.</translation>
    </message>
    <message>
        <source>Add a tone of %1 Hz</source>
        <translation>Ton mit %1 Hz hinzufügen</translation>
    </message>
    <message>
        <source>Add a chirp</source>
        <translation>Chirp hinzufügen</translation>
    </message>
    <message>
        <source>Add noise</source>
        <translation>Rauschen hinzufügen</translation>
    </message>
    <message>
        <source>Add clicks</source>
        <translation>Klicks hinzufügen</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>A tone that follows the stroke, or noise under the brush.</source>
        <translation>Ein Ton, der dem Strich folgt, oder Rauschen unter dem Pinsel.</translation>
    </message>
    <message>
        <source>That of the tone, or of the noise as it shows at band 64.</source>
        <translation>Der des Tons, oder der des Rauschens, wie es bei Band 64 erscheint.</translation>
    </message>
    <message>
        <source>Draw a tone</source>
        <translation>Ton zeichnen</translation>
    </message>
    <message>
        <source>Draw noise</source>
        <translation>Rauschen zeichnen</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Erzeugen</translation>
    </message>
    <message>
        <source>Adds a tone, clicks, a chirp or noise.</source>
        <translation>Fügt einen Ton, Klicks, einen Chirp oder Rauschen hinzu.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Adds a tone that follows a path, or noise along it.</source>
        <translation>Fügt einen Ton hinzu, der einem Pfad folgt, oder Rauschen entlang des Pfads.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>How long the new sound is.</source>
        <translation>Wie lang der neue Klang ist.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>The new sound’s sample rate.</source>
        <translation>Die Abtastrate des neuen Klangs.</translation>
    </message>
    <message>
        <source>“%1” was not nudged, as its beats are not matched.</source>
        <translation>„%1“ wurde nicht versetzt, da seine Schläge nicht angeglichen sind.</translation>
    </message>
    <message>
        <source>“%1” comes in from %2 to %3 s. %4</source>
        <translation>„%1“ setzt von %2 bis %3 s ein. %4</translation>
    </message>
    <message>
        <source>“%1” is too short for both of its transitions with this nudge.</source>
        <translation>„%1“ ist mit diesem Versatz zu kurz für seine beiden Übergänge.</translation>
    </message>
    <message>
        <source>Cannot make the meld: %1.</source>
        <translation>Das Verschmelzen ist nicht möglich: %1.</translation>
    </message>
    <message>
        <source>Say what to cut with “from”, “to” or both.</source>
        <translation>Geben Sie mit „from“, „to“ oder beidem an, was geschnitten wird.</translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a shorter stretch of time.</source>
        <translation>Das würde die ganze Aufnahme herausschneiden. Wählen Sie einen kürzeren Abschnitt.</translation>
    </message>
    <message>
        <source>Cut %1 s. Labels that lay wholly within it are gone: %2.</source>
        <translation>%1 s herausgeschnitten. Entfallene Marken, die ganz darin lagen: %2.</translation>
    </message>
    <message>
        <source>Cut %1 s.</source>
        <translation>%1 s herausgeschnitten.</translation>
    </message>
    <message>
        <source>The songs that follow, in order.</source>
        <translation>Die folgenden Stücke, der Reihe nach.</translation>
    </message>
    <message>
        <source>Meld</source>
        <translation>Verschmelzen</translation>
    </message>
    <message>
        <source>Joins songs or takes along a seam, with their beats matched.</source>
        <translation>Verbindet Stücke oder Takes entlang einer Naht, mit angeglichenen Schlägen.</translation>
    </message>
    <message>
        <source>Meld with “%1”</source>
        <translation>Mit „%1“ verschmelzen</translation>
    </message>
    <message>
        <source>Meld with %1 songs</source>
        <translation>Mit %1 Stücken verschmelzen</translation>
    </message>
    <message>
        <source>How long the join may be; half of it lies on either side.</source>
        <translation>Wie lang die Fuge sein darf; je eine Hälfte liegt auf jeder Seite.</translation>
    </message>
    <message>
        <source>Cut with seamless join</source>
        <translation>Nahtlos herausschneiden</translation>
    </message>
    <message>
        <source>Takes out a stretch of time and hides the join. What follows moves up, with its labels.</source>
        <translation>Nimmt einen Abschnitt heraus und verbirgt die Fuge. Was folgt, rückt mit seinen Marken auf.</translation>
    </message>
    <message>
        <source>How the two sounds are mixed along the seam; “plain” is an ordinary crossfade instead.</source>
        <translation>Wie die beiden Klänge entlang der Naht gemischt werden; „plain“ ist stattdessen eine gewöhnliche Überblendung.</translation>
    </message>
    <message>
        <source>Griffin-Lim</source>
        <translation>Griffin-Lim</translation>
    </message>
    <message>
        <source>Plain crossfade</source>
        <translation>Einfache Überblendung</translation>
    </message>
    <message>
        <source>How long a transition lasts: by default 10 s if the beats are matched, 4 s in a cross-rhythm, and else 1.5 s.</source>
        <translation>Wie lange ein Übergang dauert: als Vorgabe 10 s bei angeglichenen Schlägen, 4 s im Gegenrhythmus, sonst 1,5 s.</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Beats by which the next song comes in later; negative is earlier.</source>
        <translation>Schläge, um die das nächste Stück später einsetzt; negativ ist früher.</translation>
    </message>
    <message>
        <source>Keep the tempos</source>
        <translation>Tempi beibehalten</translation>
    </message>
    <message>
        <source>Do not match tempos and beats.</source>
        <translation>Tempi und Schläge nicht angleichen.</translation>
    </message>
    <message>
        <source>Where the bands’ fades start, as [seconds into the transition, hertz] points. Carved by default.</source>
        <translation>Wo die Blenden der Bänder beginnen, als Punkte [Sekunden im Übergang, Hertz]. Ohne Angabe werden sie berechnet.</translation>
    </message>
    <message>
        <source>Where they end, likewise.</source>
        <translation>Ebenso, wo sie enden.</translation>
    </message>
    <message>
        <source>the beats are matched</source>
        <translation>die Schläge sind angeglichen</translation>
    </message>
    <message>
        <source>the beats are matched %1 against %2</source>
        <translation>die Schläge sind %1 gegen %2 angeglichen</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3.</source>
        <translation>Von %1 BPM zu %2 BPM: %3.</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, slowing down by %4%.</source>
        <translation>Von %1 BPM zu %2 BPM: %3, um %4 % langsamer werdend.</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, speeding up by %4%.</source>
        <translation>Von %1 BPM zu %2 BPM: %3, um %4 % schneller werdend.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: a tempo needs %1 s of sound.</source>
        <translation>Ohne Tempoangleich überblendet: Für ein Tempo sind %1 s Klang nötig.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the second has no steady beat.</source>
        <translation>Ohne Tempoangleich überblendet: Das zweite Stück hat keinen festen Puls.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the first has no steady beat.</source>
        <translation>Ohne Tempoangleich überblendet: Das erste Stück hat keinen festen Puls.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: neither has a steady beat.</source>
        <translation>Ohne Tempoangleich überblendet: Keines der Stücke hat einen festen Puls.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: %1 BPM and %2 BPM are too far apart.</source>
        <translation>Ohne Tempoangleich überblendet: %1 BPM und %2 BPM liegen zu weit auseinander.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching, as asked.</source>
        <translation>Wie gewünscht ohne Tempoangleich überblendet.</translation>
    </message>
    <message>
        <source>“%1” must be a finite number.</source>
        <translation>„%1“ muss eine endliche Zahl sein.</translation>
    </message>
    <message>
        <source>“%1” must be at least %2, not %3.</source>
        <translation>„%1“ muss mindestens %2 sein, nicht %3.</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3, not %4.</source>
        <translation>„%1“ muss zwischen %2 und %3 liegen, nicht bei %4.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number, not %2.</source>
        <translation>„%1“ muss eine ganze Zahl sein, nicht %2.</translation>
    </message>
    <message>
        <source>“%1” must be one of %2, not “%3”.</source>
        <translation>„%1“ muss eines von %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>“%1” is missing: %2</source>
        <translation>„%1“ fehlt: %2</translation>
    </message>
    <message>
        <source>No sound number %1 comes before it.</source>
        <translation>Davor steht kein Klang mit der Nummer %1.</translation>
    </message>
    <message>
        <source>It must be an object with a “tool”.</source>
        <translation>Es muss ein Objekt mit einem „tool“ sein.</translation>
    </message>
    <message>
        <source>A recipe is an object with “version”: 1 and a list of “edits”.</source>
        <translation>Ein Rezept ist ein Objekt mit „version“: 1 und einer Liste von „edits“.</translation>
    </message>
    <message>
        <source>The recipe is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation>Das Rezept hat Version %1 und stammt aus einem neueren Audio Brush. Dieses liest bis Version %2.</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are %2.</source>
        <translation>Es gibt keinen Schlüssel „%1“. Die Schlüssel sind %2.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Where the region starts.</source>
        <translation>Wo der Bereich beginnt.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Where the region ends.</source>
        <translation>Wo der Bereich endet.</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>The region’s lowest frequency.</source>
        <translation>Die tiefste Frequenz des Bereichs.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>The region’s highest frequency.</source>
        <translation>Die höchste Frequenz des Bereichs.</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formen</translation>
    </message>
    <message>
        <source>Further shapes to add or subtract, as JSON.</source>
        <translation>Weitere Formen zum Hinzufügen oder Abziehen, als JSON.</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Act on everything outside the region instead.</source>
        <translation>Stattdessen auf alles außerhalb des Bereichs wirken.</translation>
    </message>
    <message>
        <source>Feather</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>How long the effect takes to fade before and after the region.</source>
        <translation>Wie lange die Wirkung vor und nach dem Bereich ausläuft.</translation>
    </message>
    <message>
        <source>How far the effect fades above and below the region.</source>
        <translation>Wie weit die Wirkung über und unter dem Bereich ausläuft.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>The channels, such as 1,2. All by default.</source>
        <translation>Die Kanäle, etwa 1,2. Vorgabe sind alle.</translation>
    </message>
    <message>
        <source>Affect</source>
        <translation>Wirkt auf</translation>
    </message>
    <message>
        <source>Act on everything, only on steady tones, or only on what is not tonal.</source>
        <translation>Auf alles wirken, nur auf stehende Töne oder nur auf das, was nicht tonal ist.</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Tonal only</source>
        <translation>Nur Tonales</translation>
    </message>
    <message>
        <source>Noisy only</source>
        <translation>Nur Geräuschhaftes</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 64 suits speech, 512 resolves clicks.</source>
        <translation>Die Auflösung: 5 löst Brummen auf, 64 passt zu Sprache, 512 löst Knackser auf.</translation>
    </message>
    <message>
        <source>Bins an octave</source>
        <translation>Bins je Oktave</translation>
    </message>
    <message>
        <source>For constant-q: 12 keeps attacks sharp, 96 separates close notes. By default it follows the band.</source>
        <translation>Für constant-q: 12 hält Einsätze scharf, 96 trennt nahe Töne. Als Vorgabe folgt es dem Band.</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>The atoms that are edited: all alike, longer for lower notes, or shorter at onsets.</source>
        <translation>Die bearbeiteten Atome: alle gleich, länger für tiefe Töne oder kürzer an Einsätzen.</translation>
    </message>
    <message>
        <source>Gabor</source>
        <translation>Gabor</translation>
    </message>
    <message>
        <source>Constant-Q</source>
        <translation>Konstant-Q</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptiv</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Mel</source>
        <translation>Mel</translation>
    </message>
    <message>
        <source>“to” (%1 s) must be later than “from” (%2 s).</source>
        <translation>„to“ (%1 s) muss später sein als „from“ (%2 s).</translation>
    </message>
    <message>
        <source>“high” (%1 Hz) must be above “low” (%2 Hz).</source>
        <translation>„high“ (%1 Hz) muss über „low“ (%2 Hz) liegen.</translation>
    </message>
    <message>
        <source>The region starts at %1 s, but the recording ends at %2 s.</source>
        <translation>Der Bereich beginnt bei %1 s, aber die Aufnahme endet bei %2 s.</translation>
    </message>
    <message>
        <source>The region starts at %1 Hz, but the recording holds nothing above %2 Hz.</source>
        <translation>Der Bereich beginnt bei %1 Hz, aber die Aufnahme enthält nichts über %2 Hz.</translation>
    </message>
    <message>
        <source>There is no channel %1: the recording has %2.</source>
        <translation>Es gibt keinen Kanal %1: Die Aufnahme hat %2.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>How much quieter than the point the selected sound may be.</source>
        <translation>Wie viel leiser als der Punkt der ausgewählte Klang sein darf.</translation>
    </message>
    <message>
        <source>Also select the other partials of the same note.</source>
        <translation>Auch die anderen Teiltöne derselben Note auswählen.</translation>
    </message>
    <message>
        <source>No clicks were found.</source>
        <translation>Es wurden keine Knackser gefunden.</translation>
    </message>
    <message>
        <source>Clicks found: %1.</source>
        <translation>Gefundene Knackser: %1.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>Higher finds fainter crackle, and may blunt sharp sounds.</source>
        <translation>Höher findet leiseres Knistern, kann aber scharfe Klänge abstumpfen.</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Höchstlänge</translation>
    </message>
    <message>
        <source>Anything longer is taken for part of the sound.</source>
        <translation>Alles Längere gilt als Teil des Klangs.</translation>
    </message>
    <message>
        <source>Declick</source>
        <translation>Entknacken</translation>
    </message>
    <message>
        <source>Finds and heals clicks and crackle.</source>
        <translation>Findet und heilt Knackser und Knistern.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Absenkung</translation>
    </message>
    <message>
        <source>How far the noise is turned down. What is left of it masks any artefacts.</source>
        <translation>Wie weit das Rauschen abgesenkt wird. Sein Rest verdeckt etwaige Artefakte.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Higher takes more of the noise, and more of the sound with it.</source>
        <translation>Höher nimmt mehr vom Rauschen, und damit auch mehr vom Klang.</translation>
    </message>
    <message>
        <source>Two resolutions with a Wiener pass, or the plain or weighted group Lasso.</source>
        <translation>Zwei Auflösungen mit einem Wiener-Durchgang, oder das einfache oder gewichtete Gruppen-Lasso.</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Kombiniert</translation>
    </message>
    <message>
        <source>Group Lasso</source>
        <translation>Gruppen-Lasso</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Bewahren</translation>
    </message>
    <message>
        <source>The group Lasso’s weights over time: a tent, a rectangle, or a one-sided tent that keeps attacks or tails.</source>
        <translation>Die zeitlichen Gewichte des Gruppen-Lassos: ein Dreieck, ein Rechteck oder ein einseitiges Dreieck, das Einsätze oder Ausklänge bewahrt.</translation>
    </message>
    <message>
        <source>Both (tent)</source>
        <translation>Beides (Dreieck)</translation>
    </message>
    <message>
        <source>Both (rectangle)</source>
        <translation>Beides (Rechteck)</translation>
    </message>
    <message>
        <source>Attacks</source>
        <translation>Einsätze</translation>
    </message>
    <message>
        <source>Tails</source>
        <translation>Ausklänge</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>More make either Lasso sparser, and slower.</source>
        <translation>Mehr machen jedes Lasso dünner besetzt und langsamer.</translation>
    </message>
    <message>
        <source>Where a stretch of noise alone starts. Without one, the noise is estimated unaided.</source>
        <translation>Wo ein Abschnitt mit reinem Rauschen beginnt. Ohne ihn wird das Rauschen selbständig geschätzt.</translation>
    </message>
    <message>
        <source>Where that stretch ends.</source>
        <translation>Wo dieser Abschnitt endet.</translation>
    </message>
    <message>
        <source>A saved noise profile: a JSON file, or the JSON itself.</source>
        <translation>Ein gespeichertes Rauschprofil: eine JSON-Datei oder das JSON selbst.</translation>
    </message>
    <message>
        <source>Cannot use the noise profile “%1”. %2</source>
        <translation>Das Rauschprofil „%1“ ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>Give either a noise profile or a stretch of noise, not both.</source>
        <translation>Geben Sie entweder ein Rauschprofil oder einen Rauschabschnitt an, nicht beides.</translation>
    </message>
    <message>
        <source>The noise profile is from a recording with another number of channels.</source>
        <translation>Das Rauschprofil stammt aus einer Aufnahme mit anderer Kanalzahl.</translation>
    </message>
    <message>
        <source>Denoise</source>
        <translation>Entrauschen</translation>
    </message>
    <message>
        <source>Heal rebuilds at most %1 s in one piece. Select less.</source>
        <translation>Heilen baut höchstens %1 s am Stück neu auf. Wählen Sie weniger aus.</translation>
    </message>
    <message>
        <source>Rebuilds a region from its surroundings.</source>
        <translation>Baut einen Bereich aus seiner Umgebung neu auf.</translation>
    </message>
    <message>
        <source>There is not enough sound around the region to rebuild it from. Select less.</source>
        <translation>Um den Bereich herum gibt es zu wenig Klang, um ihn neu aufzubauen. Wählen Sie weniger aus.</translation>
    </message>
    <message>
        <source>The one layer to keep. The three add up to the input.</source>
        <translation>Die eine Ebene, die bleibt. Die drei ergeben zusammen die Eingabe.</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>Alle Ebenen</translation>
    </message>
    <message>
        <source>Transient only</source>
        <translation>Nur Transienten</translation>
    </message>
    <message>
        <source>Noise only</source>
        <translation>Nur Rauschen</translation>
    </message>
    <message>
        <source>Tonal</source>
        <translation>Tonal</translation>
    </message>
    <message>
        <source>The gain of notes and other steady tones; the lowest is off.</source>
        <translation>Der Pegel von Noten und anderen stehenden Tönen; ganz unten ist aus.</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Transienten</translation>
    </message>
    <message>
        <source>The gain of attacks, drums and clicks; the lowest is off.</source>
        <translation>Der Pegel von Einsätzen, Schlagzeug und Knacksern; ganz unten ist aus.</translation>
    </message>
    <message>
        <source>The gain of the rest; the lowest is off.</source>
        <translation>Der Pegel des Rests; ganz unten ist aus.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Rebalances the tonal, transient and noise layers, or keeps one.</source>
        <translation>Gewichtet die Ebenen Tonal, Transienten und Rauschen neu oder behält nur eine.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>The sound to look for: a file at any rate, or the name of a template in the project or the library.</source>
        <translation>Der gesuchte Klang: eine Datei beliebiger Abtastrate oder der Name einer Vorlage im Projekt oder in der Bibliothek.</translation>
    </message>
    <message>
        <source>Where an occurrence in this recording starts, to use as the template.</source>
        <translation>Wo ein Vorkommen in dieser Aufnahme beginnt, das als Vorlage dient.</translation>
    </message>
    <message>
        <source>Where that occurrence ends.</source>
        <translation>Wo dieses Vorkommen endet.</translation>
    </message>
    <message>
        <source>That occurrence’s lowest frequency.</source>
        <translation>Die tiefste Frequenz dieses Vorkommens.</translation>
    </message>
    <message>
        <source>That occurrence’s highest frequency.</source>
        <translation>Die höchste Frequenz dieses Vorkommens.</translation>
    </message>
    <message>
        <source>The least score of a match. Lower finds more, and more that is something else.</source>
        <translation>Die Mindestwertung eines Treffers. Niedriger findet mehr, auch mehr Falsches.</translation>
    </message>
    <message>
        <source>Speed ±</source>
        <translation>Tempo ±</translation>
    </message>
    <message>
        <source>Pitch ±</source>
        <translation>Tonhöhe ±</translation>
    </message>
    <message>
        <source>The sound “%1” has not been loaded.</source>
        <translation>Der Klang „%1“ wurde nicht geladen.</translation>
    </message>
    <message>
        <source>Give either “template”, or both “template-from” and “template-to”.</source>
        <translation>Geben Sie entweder „template“ an oder sowohl „template-from“ als auch „template-to“.</translation>
    </message>
    <message>
        <source>%1 %2 (%3)</source>
        <translation>%1 %2 (%3)</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>“%1” must be %2, not “%3”.</source>
        <translation>„%1“ muss %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>a time such as 12.5 or 1:02.5</source>
        <translation>eine Zeit wie 12.5 oder 1:02.5</translation>
    </message>
    <message>
        <source>a number such as 12.5</source>
        <translation>eine Zahl wie 12.5</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>channel numbers from 1, such as 1,2</source>
        <translation>eine Folge von Kanalnummern ab 1 wie 1,2</translation>
    </message>
    <message>
        <source>a list of [seconds, hertz] or [seconds, hertz, pressure from 0 to 1]</source>
        <translation>eine Liste von [Sekunden, Hertz] oder [Sekunden, Hertz, Druck von 0 bis 1]</translation>
    </message>
    <message>
        <source>a list of objects with “from” before “to” and “low” below “high”, or an “outline” around an area</source>
        <translation>eine Liste von Objekten mit „from“ vor „to“ und „low“ unter „high“ oder mit einer „outline“ um eine Fläche</translation>
    </message>
    <message>
        <source>a list of objects with “from”, as “find” prints them</source>
        <translation>eine Liste von Objekten mit „from“, wie „find“ sie ausgibt,</translation>
    </message>
    <message>
        <source>a file’s name, or a list of them</source>
        <translation>ein Dateiname oder eine Liste davon</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>A shape has either an “outline” or edges, not both.</source>
        <translation>Eine Form hat entweder eine „outline“ oder Kanten, nicht beides.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: AIFF holds at most 4 GiB. Export as WAV, CAF or FLAC instead.</source>
        <translation>„%1“ kann nicht geschrieben werden: AIFF fasst höchstens 4 GiB. Exportieren Sie als WAV, CAF oder FLAC.</translation>
    </message>
    <message>
        <source>The samples were rounded from %1 to %2 for %3.</source>
        <translation>Die Samples wurden für %3 von %1 auf %2 gerundet.</translation>
    </message>
    <message>
        <source>%1 has no encoding “%2”. Choose one of: %3.</source>
        <translation>%1 hat keine Kodierung „%2“. Wählen Sie eine von: %3.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the range to export holds no audio.</source>
        <translation>„%1“ kann nicht geschrieben werden: Der zu exportierende Abschnitt enthält kein Audio.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 holds at most %3 channels, and the recording has %4. Export as WAV instead.</source>
        <translation>„%1“ kann nicht geschrieben werden: %2 fasst höchstens %3 Kanäle, und die Aufnahme hat %4. Exportieren Sie als WAV.</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 kennt keine Abtastrate von %2 Hz, daher wurde der Klang auf %3 Hz umgerechnet.</translation>
    </message>
    <message>
        <source>Samples beyond full scale were clamped (%1). Lower the level, or export as 32-bit float WAV, to avoid that.</source>
        <translation>Samples über Vollaussteuerung wurden begrenzt (%1). Senken Sie den Pegel oder exportieren Sie als WAV mit 32 Bit Gleitkomma, um das zu vermeiden.</translation>
    </message>
    <message>
        <source>NaN and infinite samples were written as silence (%1).</source>
        <translation>NaN- und unendliche Samples wurden als Stille geschrieben (%1).</translation>
    </message>
    <message>
        <source>“%1” is truncated. The %2 s of audio that are there were opened.</source>
        <translation>„%1“ ist abgeschnitten. Die vorhandenen %2 s Audio wurden geöffnet.</translation>
    </message>
    <message>
        <source>The header of “%1” is unfinished or gives the wrong length. All %2 s of audio in the file were opened.</source>
        <translation>Der Kopf von „%1“ ist unfertig oder nennt die falsche Länge. Alle %2 s Audio der Datei wurden geöffnet.</translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were left out. The other %2 s were opened.</source>
        <translation>Teile von „%1“ haben eine andere Abtastrate oder Kanalzahl als der Anfang und wurden ausgelassen. Die übrigen %2 s wurden geöffnet.</translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were converted. All %2 s were opened.</source>
        <translation>Teile von „%1“ haben eine andere Abtastrate oder Kanalzahl als der Anfang und wurden umgerechnet. Alle %2 s wurden geöffnet.</translation>
    </message>
    <message>
        <source>“%1” is damaged or truncated. The %2 s of audio that could be read were opened.</source>
        <translation>„%1“ ist beschädigt oder abgeschnitten. Die lesbaren %2 s Audio wurden geöffnet.</translation>
    </message>
    <message>
        <source>it holds no audio</source>
        <translation>die Datei enthält kein Audio</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>it is a FLAC file with no intact audio</source>
        <translation>es ist eine FLAC-Datei ohne intaktes Audio</translation>
    </message>
    <message>
        <source>it holds text, not sound</source>
        <translation>die Datei enthält Text, keinen Klang</translation>
    </message>
    <message>
        <source>it is damaged or was cut off, and its index or header is missing</source>
        <translation>die Datei ist beschädigt oder abgeschnitten, und ihr Index oder Kopf fehlt</translation>
    </message>
    <message>
        <source>it is not a sound file in any known format</source>
        <translation>es ist keine Audiodatei in einem bekannten Format</translation>
    </message>
    <message>
        <source>it ends or is damaged before its audio begins</source>
        <translation>die Datei endet oder ist beschädigt, bevor ihr Audio beginnt</translation>
    </message>
    <message>
        <source>the header that describes its samples is missing or damaged</source>
        <translation>der Kopf, der die Samples beschreibt, fehlt oder ist beschädigt</translation>
    </message>
    <message>
        <source>its samples are compressed in an unknown way</source>
        <translation>die Samples sind auf unbekannte Weise komprimiert</translation>
    </message>
    <message>
        <source>it is truncated, and what is left of its compressed samples cannot be decoded</source>
        <translation>die Datei ist abgeschnitten, und der Rest ihrer komprimierten Samples lässt sich nicht dekodieren</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. The first was opened.</source>
        <translation>„%1“ hat %2 Tonspuren. Die erste wurde geöffnet.</translation>
    </message>
    <message>
        <source>Some metadata of “%1” is damaged or beyond the limit of %2 MB, and will be missing from exports.</source>
        <translation>Einige Metadaten von „%1“ sind beschädigt oder über der Grenze von %2 MB und werden in Exporten fehlen.</translation>
    </message>
    <message>
        <source>“%1” has NaN or infinite samples (%2). They are shown, played and edited as silence.</source>
        <translation>„%1“ hat NaN- oder unendliche Samples (%2). Sie werden als Stille gezeigt, gespielt und bearbeitet.</translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2.</source>
        <translation>„%1“ kann nicht geöffnet werden: %2.</translation>
    </message>
    <message>
        <source>%1 did not start: %2</source>
        <translation>%1 ließ sich nicht starten: %2</translation>
    </message>
    <message>
        <source>8-bit integer</source>
        <translation>8 Bit Ganzzahl</translation>
    </message>
    <message>
        <source>16-bit integer</source>
        <translation>16 Bit Ganzzahl</translation>
    </message>
    <message>
        <source>24-bit integer</source>
        <translation>24 Bit Ganzzahl</translation>
    </message>
    <message>
        <source>32-bit integer</source>
        <translation>32 Bit Ganzzahl</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32 Bit Gleitkomma</translation>
    </message>
    <message>
        <source>64-bit float</source>
        <translation>64 Bit Gleitkomma</translation>
    </message>
    <message>
        <source>A-law</source>
        <translation>A-law</translation>
    </message>
    <message>
        <source>µ-law</source>
        <translation>µ-law</translation>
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
        <translation>Es ist unklar, in welchem Format „%1“ geschrieben werden soll. Der Name muss auf eines davon enden: %2.</translation>
    </message>
    <message>
        <source>it is not a format that opens without FFmpeg. For M4A, video and others, install the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg)</source>
        <translation>dieses Format lässt sich nicht ohne FFmpeg öffnen. Installieren Sie für M4A, Video und andere die Programme ffmpeg und ffprobe (unter Debian und Ubuntu: sudo apt install ffmpeg)</translation>
    </message>
    <message>
        <source>it has no sound track</source>
        <translation>die Datei hat keine Tonspur</translation>
    </message>
    <message>
        <source>FFmpeg cannot decode its sound: %1</source>
        <translation>FFmpeg kann den Ton nicht dekodieren: %1</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the tags are too large for FLAC.</source>
        <translation>„%1“ kann nicht geschrieben werden: Die Tags sind zu groß für FLAC.</translation>
    </message>
    <message>
        <source>there are two columns named “%1”</source>
        <translation>es gibt zwei Spalten namens „%1“</translation>
    </message>
    <message>
        <source>the column “%1” is missing</source>
        <translation>die Spalte „%1“ fehlt</translation>
    </message>
    <message>
        <source>it has more columns than the header</source>
        <translation>sie hat mehr Spalten als die Kopfzeile</translation>
    </message>
    <message>
        <source>it has more than a start, an end and a name. Separate them with tabs</source>
        <translation>sie enthält mehr als Anfang, Ende und Namen. Trennen Sie diese mit Tabulatoren</translation>
    </message>
    <message>
        <source>these frequencies follow no label</source>
        <translation>diese Frequenzen folgen auf keine Marke</translation>
    </message>
    <message>
        <source>%1 to %2 Hz is not a rising range of frequencies</source>
        <translation>%1 bis %2 Hz ist kein aufsteigender Frequenzbereich</translation>
    </message>
    <message>
        <source>the label ends at %1 s, before it begins at %2 s</source>
        <translation>die Marke endet bei %1 s, bevor sie bei %2 s beginnt</translation>
    </message>
    <message>
        <source>it is neither an Audacity label (start, end and name) nor the header of a Raven table (“Begin Time (s)”, “End Time (s)”)</source>
        <translation>sie ist weder eine Audacity-Marke (Anfang, Ende und Name) noch die Kopfzeile einer Raven-Tabelle („Begin Time (s)“, „End Time (s)“)</translation>
    </message>
    <message>
        <source>cues and markers</source>
        <translation>Cue-Punkte und Marker</translation>
    </message>
    <message>
        <source>the cue sheet</source>
        <translation>das Cuesheet</translation>
    </message>
    <message>
        <source>a FLAC block of type %1</source>
        <translation>ein FLAC-Block vom Typ %1</translation>
    </message>
    <message>
        <source>the tags</source>
        <translation>die Tags</translation>
    </message>
    <message>
        <source>the “%1” chunk</source>
        <translation>der Chunk „%1“</translation>
    </message>
    <message>
        <source>This metadata has no place in %2 and was left out: %1.</source>
        <translation>Diese Metadaten haben in %2 keinen Platz und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The checksum of the original samples no longer holds and was left out: %1.</source>
        <translation>Die Prüfsumme der ursprünglichen Samples stimmt nicht mehr und wurde ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Labels, cues and markers have no place in %1 and were left out. WAV, AIFF, a project or a label file keeps them.</source>
        <translation>Marken, Cue-Punkte und Marker haben in %1 keinen Platz und wurden ausgelassen. WAV, AIFF, ein Projekt oder eine Markendatei bewahren sie.</translation>
    </message>
    <message>
        <source>Some labels do not fit the markers of %1, and lost their end or part of their name or were left out. A project or a label file keeps them.</source>
        <translation>Einige Marken passen nicht zu den Markern von %1; sie haben ihr Ende oder einen Teil ihres Namens verloren oder wurden ausgelassen. Ein Projekt oder eine Markendatei bewahrt sie.</translation>
    </message>
    <message>
        <source>The tags were stored as in WAV. Few other programs look for them in Wave64.</source>
        <translation>Die Tags wurden wie in WAV gespeichert. Nur wenige andere Programme suchen sie in Wave64.</translation>
    </message>
    <message>
        <source>the speaker positions</source>
        <translation>die Lautsprecherpositionen</translation>
    </message>
    <message>
        <source>cover art</source>
        <translation>das Coverbild</translation>
    </message>
    <message>
        <source>the “%1” tag</source>
        <translation>das Tag „%1“</translation>
    </message>
    <message>
        <source>The encoder failed: %1</source>
        <translation>Der Encoder ist gescheitert: %1</translation>
    </message>
    <message>
        <source>line %1 is not text in UTF-8 or UTF-16, and its encoding cannot be told. Save the file as UTF-8</source>
        <translation>Zeile %1 ist kein Text in UTF-8 oder UTF-16, und ihre Kodierung ist nicht erkennbar. Speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is larger than the limit of %2 MB.</source>
        <translation>„%1“ kann nicht gelesen werden: Die Datei ist größer als die Grenze von %2 MB.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>it has more than %1 columns</source>
        <translation>sie hat mehr als %1 Spalten</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>ein Anführungszeichen ist nicht geschlossen</translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation>eine Zahl fehlt</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Write the file&apos;s numbers with decimal points and no thousands separators</source>
        <translation>„%1“ könnte %2 oder %3 bedeuten. Schreiben Sie die Zahlen der Datei mit Dezimalpunkt und ohne Tausendertrennzeichen</translation>
    </message>
    <message>
        <source>The sound device stopped answering, so playback has stopped. Editing and export work as usual.</source>
        <translation>Das Audiogerät antwortet nicht mehr, daher ist die Wiedergabe beendet. Bearbeiten und Exportieren gehen wie gewohnt.</translation>
    </message>
    <message>
        <source>The sound device cannot play: %1.</source>
        <translation>Das Audiogerät kann nicht abspielen: %1.</translation>
    </message>
    <message>
        <source>The sound device “%1” is not there. Connect it, or choose another under Play ▸ Device.</source>
        <translation>Das Audiogerät „%1“ ist nicht da. Schließen Sie es an oder wählen Sie unter Wiedergabe ▸ Gerät ein anderes.</translation>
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
        <translation>Grau</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Amplitude continuity</source>
        <translation>Amplitudenstetigkeit</translation>
    </message>
    <message>
        <source>Frequency continuity</source>
        <translation>Frequenzstetigkeit</translation>
    </message>
    <message>
        <source>Frequency deviation</source>
        <translation>Frequenzabweichung</translation>
    </message>
    <message>
        <source>Frequency coherence</source>
        <translation>Frequenzkohärenz</translation>
    </message>
    <message>
        <source>Amplitude threshold</source>
        <translation>Amplitudenschwelle</translation>
    </message>
    <message>
        <source>Peakiness</source>
        <translation>Spitzigkeit</translation>
    </message>
    <message>
        <source>Extended peakiness</source>
        <translation>Erweiterte Spitzigkeit</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>Schwerpunkt</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>The features of tonalness: any of act, fct, fd, fc, at, pk, epk and tcg.</source>
        <translation>Die Merkmale der Tonhaftigkeit: beliebige aus act, fct, fd, fc, at, pk, epk und tcg.</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>Geometrisches Mittel</translation>
    </message>
    <message>
        <source>Combine the features by their geometric mean, which is milder than their product.</source>
        <translation>Die Merkmale durch ihr geometrisches Mittel verbinden, das milder ist als ihr Produkt.</translation>
    </message>
    <message>
        <source>There is no feature “%1”. %2</source>
        <translation>Es gibt kein Merkmal „%1“. %2</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Reassigned</source>
        <translation>Neu zugeordnet</translation>
    </message>
    <message>
        <source>Tonalness</source>
        <translation>Tonhaftigkeit</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>Dünn besetzt</translation>
    </message>
    <message>
        <source>Show windows</source>
        <translation>Fenster zeigen</translation>
    </message>
    <message>
        <source>Draw the windows that the adaptive view has chosen.</source>
        <translation>Die Fenster zeichnen, die die adaptive Ansicht gewählt hat.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>The colour map.</source>
        <translation>Die Farbskala.</translation>
    </message>
    <message>
        <source>The frequency axis.</source>
        <translation>Die Frequenzachse.</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>The level of the darkest colour.</source>
        <translation>Der Pegel der dunkelsten Farbe.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Umfang</translation>
    </message>
    <message>
        <source>How far the brightest colour lies above the floor.</source>
        <translation>Wie weit die hellste Farbe über dem Boden liegt.</translation>
    </message>
    <message>
        <source>the picture could not be encoded</source>
        <translation>das Bild ließ sich nicht kodieren</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>It must be an object, in braces.</source>
        <translation>Es muss ein Objekt in geschweiften Klammern sein.</translation>
    </message>
    <message>
        <source>“%1” must be a list of at most %2.</source>
        <translation>„%1“ muss eine Liste mit höchstens %2 Einträgen sein.</translation>
    </message>
    <message>
        <source>“%1” must be a text of 1 to %2 characters, on at most %3 lines.</source>
        <translation>„%1“ muss ein Text von 1 bis %2 Zeichen in höchstens %3 Zeilen sein.</translation>
    </message>
    <message>
        <source>“%1” holds a control character.</source>
        <translation>„%1“ enthält ein Steuerzeichen.</translation>
    </message>
    <message>
        <source>Pane %1</source>
        <translation>Teilbild %1</translation>
    </message>
    <message>
        <source>A lesson cannot use “%1”. Its tools are %2.</source>
        <translation>Eine Lektion kann „%1“ nicht verwenden. Ihre Werkzeuge sind %2.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>A lesson is an object with “version”: 1, a “title”, a “sound” and “steps”.</source>
        <translation>Eine Lektion ist ein Objekt mit „version“: 1, einem „title“, einem „sound“ und „steps“.</translation>
    </message>
    <message>
        <source>The lesson is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation>Die Lektion hat Version %1 und stammt aus einem neueren Audio Brush. Dieses liest bis Version %2.</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>A lesson needs at least one of “steps”.</source>
        <translation>Eine Lektion braucht mindestens einen Eintrag in „steps“.</translation>
    </message>
    <message>
        <source>Cannot use the lesson “%1”. %2</source>
        <translation>Die Lektion „%1“ ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>Switch while it plays to compare them (C). The one chosen is kept.</source>
        <translation>Schalten Sie während der Wiedergabe zum Vergleichen um (C). Die gewählte Art bleibt.</translation>
    </message>
    <message>
        <source>This work could not be recovered after a crash, so save it soon. %1</source>
        <translation>Diese Arbeit ließe sich nach einem Absturz nicht wiederherstellen; speichern Sie sie also bald. %1</translation>
    </message>
    <message>
        <source>There was nothing to change there.</source>
        <translation>Dort gab es nichts zu ändern.</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>„%1“ gespeichert.</translation>
    </message>
    <message>
        <source>Exported “%1” as %2.</source>
        <translation>„%1“ als %2 exportiert.</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>„%1“ exportiert.</translation>
    </message>
    <message>
        <source>A sign of a steady tone, which the view requires if it is ticked.</source>
        <translation>Ein Kennzeichen eines stehenden Tons, das die Ansicht verlangt, wenn es angehakt ist.</translation>
    </message>
    <message>
        <source>Weight by tonalness</source>
        <translation>Nach Tonhaftigkeit gewichten</translation>
    </message>
    <message>
        <source>Lets drums and noise count for less than notes.</source>
        <translation>Lässt Schlagzeug und Rauschen weniger zählen als Noten.</translation>
    </message>
    <message>
        <source>“%1” holds no labels.</source>
        <translation>„%1“ enthält keine Marken.</translation>
    </message>
    <message>
        <source>the round trip (error +%1 dB)</source>
        <translation>Hin und zurück (Fehler +%1 dB)</translation>
    </message>
    <message>
        <source>the round trip</source>
        <translation>Hin und zurück</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Anheben</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The brush’s width on screen. The keys [ and ] change it.</source>
        <translation>Die Breite des Pinsels auf dem Bildschirm. Die Tasten [ und ] ändern sie.</translation>
    </message>
    <message>
        <source>How far a stroke turns the sound down.</source>
        <translation>Wie viel leiser ein Strich den Klang macht.</translation>
    </message>
    <message>
        <source>How far a stroke turns the sound up.</source>
        <translation>Wie viel lauter ein Strich den Klang macht.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Whether a drag replaces the selection, adds to it (Shift) or subtracts from it (Alt).</source>
        <translation>Ob ein Ziehen die Auswahl ersetzt, erweitert (Umschalt) oder verkleinert (Alt).</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Template treats one occurrence as the Matches panel says. Clone paints from a source. Paste puts down what was copied.</source>
        <translation>Vorlage behandelt ein Vorkommen so, wie es unter Treffer eingestellt ist. Klonen malt von einer Quelle. Einfügen setzt das Kopierte ab.</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Einrasten</translation>
    </message>
    <message>
        <source>Move the template to the best match near the pointer.</source>
        <translation>Die Vorlage zum besten Treffer nahe dem Zeiger rücken.</translation>
    </message>
    <message>
        <source>The stamp’s width on screen.</source>
        <translation>Die Breite des Stempels auf dem Bildschirm.</translation>
    </message>
    <message>
        <source>Shift frequency</source>
        <translation>Frequenz ändern</translation>
    </message>
    <message>
        <source>Let the sound move in frequency as well as in time.</source>
        <translation>Den Klang nicht nur in der Zeit, sondern auch in der Frequenz verschieben.</translation>
    </message>
    <message>
        <source>In place of -o, for many files or folders: the folder for the results. Run it again to resume.</source>
        <translation>Statt -o, für viele Dateien oder Ordner: der Ordner für die Ergebnisse. Ein erneuter Aufruf setzt fort.</translation>
    </message>
    <message>
        <source>Place the results in --out-dir as the inputs lie in this folder.</source>
        <translation>Die Ergebnisse in --out-dir so ablegen, wie die Eingaben in diesem Ordner liegen.</translation>
    </message>
    <message>
        <source>How many files to work on at once. By default one for each core, up to four.</source>
        <translation>Wie viele Dateien zugleich bearbeitet werden. Vorgabe ist eine je Kern, bis zu vier.</translation>
    </message>
    <message>
        <source>Also replace files in --out-dir that are not earlier results of the same inputs.</source>
        <translation>Auch Dateien in --out-dir ersetzen, die keine früheren Ergebnisse derselben Eingaben sind.</translation>
    </message>
    <message>
        <source>-o is for one file. For several, give --out-dir.</source>
        <translation>-o ist für eine Datei. Geben Sie für mehrere --out-dir an.</translation>
    </message>
    <message>
        <source>%1 goes with --out-dir, not with -o.</source>
        <translation>%1 gehört zu --out-dir, nicht zu -o.</translation>
    </message>
    <message>
        <source>--removed goes with -o, not with --out-dir.</source>
        <translation>--removed gehört zu -o, nicht zu --out-dir.</translation>
    </message>
    <message>
        <source>No sound file was found to work on.</source>
        <translation>Es wurde keine Audiodatei zum Bearbeiten gefunden.</translation>
    </message>
    <message>
        <source>The batch was stopped. Run the same command again to resume.</source>
        <translation>Der Stapel wurde angehalten. Derselbe Befehl setzt ihn fort.</translation>
    </message>
    <message>
        <source>Give either -o, for one file, or --out-dir, for many.</source>
        <translation>Geben Sie entweder -o für eine Datei oder --out-dir für viele an.</translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on a file, or on many files and folders.</source>
        <translation>Führt die Bearbeitungen eines Rezepts an einer Datei oder an vielen Dateien und Ordnern aus.</translation>
    </message>
    <message>
        <source>Prints the source of the manual page.</source>
        <translation>Gibt den Quelltext der Handbuchseite aus.</translation>
    </message>
    <message>
        <source>Prints the completions for bash, zsh or fish.</source>
        <translation>Gibt die Vervollständigungen für bash, zsh oder fish aus.</translation>
    </message>
    <message>
        <source>--completion takes bash, zsh or fish.</source>
        <translation>--completion nimmt bash, zsh oder fish.</translation>
    </message>
    <message>
        <source>--language takes one of %1.</source>
        <translation>--language nimmt eines von %1.</translation>
    </message>
    <message>
        <source>“%1” is already there, and no batch wrote it. Move it away, or allow overwriting.</source>
        <translation>„%1“ ist schon da und stammt aus keinem Stapel. Verschieben Sie die Datei oder erlauben Sie das Überschreiben.</translation>
    </message>
    <message>
        <source>“%1” is the result of another file, “%2”. Move it away, or allow overwriting.</source>
        <translation>„%1“ ist das Ergebnis einer anderen Datei, „%2“. Verschieben Sie es oder erlauben Sie das Überschreiben.</translation>
    </message>
    <message>
        <source>“%1” is not within the base folder “%2”.</source>
        <translation>„%1“ liegt nicht im Basisordner „%2“.</translation>
    </message>
    <message>
        <source>It is a result in the output folder.</source>
        <translation>Es ist ein Ergebnis im Ausgabeordner.</translation>
    </message>
    <message>
        <source>Links to folders are not followed.</source>
        <translation>Verknüpfungen zu Ordnern wird nicht gefolgt.</translation>
    </message>
    <message>
        <source>It holds the results of another batch.</source>
        <translation>Er enthält die Ergebnisse eines anderen Stapels.</translation>
    </message>
    <message>
        <source>It is not named like a sound file.</source>
        <translation>Der Name ist nicht der einer Audiodatei.</translation>
    </message>
    <message>
        <source>The result would replace the input “%1”. Choose another output folder.</source>
        <translation>Das Ergebnis würde die Eingabe „%1“ ersetzen. Wählen Sie einen anderen Ausgabeordner.</translation>
    </message>
    <message>
        <source>“%1” and “%2” would both be written to “%3”. Rename one of them.</source>
        <translation>„%1“ und „%2“ würden beide nach „%3“ geschrieben. Benennen Sie eine davon um.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Fertig: %1.</translation>
    </message>
    <message>
        <source>Already done</source>
        <translation>Schon fertig</translation>
    </message>
    <message>
        <source>Already done: %1.</source>
        <translation>Schon fertig: %1.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gescheitert</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>Gescheitert: %1.</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>Übersprungen: %1.</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Ausstehend</translation>
    </message>
    <message>
        <source>Pending: %1.</source>
        <translation>Ausstehend: %1.</translation>
    </message>
    <message>
        <source>There are no files.</source>
        <translation>Es gibt keine Dateien.</translation>
    </message>
    <message>
        <source>Cannot make the folder “%1”: %2.</source>
        <translation>Der Ordner „%1“ kann nicht angelegt werden: %2.</translation>
    </message>
    <message>
        <source>Does any of these in another language: %1.</source>
        <translation>Tut eines davon in einer anderen Sprache: %1.</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 s. Repair: %4.</source>
        <translation>%1, von %2 bis %3 s. Reparatur: %4.</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 s, in channel %4. Repair: %5.</source>
        <translation>%1, von %2 bis %3 s, in Kanal %4. Reparatur: %5.</translation>
    </message>
    <message>
        <source>Also write the repairs to this file, as a recipe for “apply”.</source>
        <translation>Die Reparaturen zusätzlich als Rezept für „apply“ in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>No clipping was found.</source>
        <translation>Es wurde keine Übersteuerung gefunden.</translation>
    </message>
    <message>
        <source>Clipped samples rebuilt: %1.</source>
        <translation>Neu aufgebaute übersteuerte Samples: %1.</translation>
    </message>
    <message>
        <source>Declip</source>
        <translation>Übersteuerung beheben</translation>
    </message>
    <message>
        <source>Rebuilds clipped peaks, and changes no other sample.</source>
        <translation>Baut gekappte Spitzen neu auf und ändert kein anderes Sample.</translation>
    </message>
    <message>
        <source>Clipped samples: %1</source>
        <translation>Übersteuerte Samples: %1</translation>
    </message>
    <message>
        <source>Dropout of %1 ms</source>
        <translation>Aussetzer von %1 ms</translation>
    </message>
    <message>
        <source>Dropouts: %1</source>
        <translation>Aussetzer: %1</translation>
    </message>
    <message>
        <source>A click</source>
        <translation>Ein Knackser</translation>
    </message>
    <message>
        <source>Hum at %1 Hz</source>
        <translation>Brummen bei %1 Hz</translation>
    </message>
    <message>
        <source>Whistle near %1 Hz</source>
        <translation>Pfeifton nahe %1 Hz</translation>
    </message>
    <message>
        <source>Cancel the waveform</source>
        <translation>Wellenform auslöschen</translation>
    </message>
    <message>
        <source>Remove click</source>
        <translation>Knackser entfernen</translation>
    </message>
    <message>
        <source>Remove tone</source>
        <translation>Ton entfernen</translation>
    </message>
    <message>
        <source>“%1” had been changed since the batch wrote it, and was written anew. The changed file is kept as “%2”.</source>
        <translation>„%1“ war geändert worden, seit der Stapel die Datei schrieb, und wurde neu geschrieben. Die geänderte Datei bleibt als „%2“ erhalten.</translation>
    </message>
    <message>
        <source>The checksum, as the history writes it, of the recording that those occurrences lie in. Any other is searched anew.</source>
        <translation>Die Prüfsumme der Aufnahme, in der diese Vorkommen liegen, wie der Verlauf sie schreibt. Jede andere wird neu durchsucht.</translation>
    </message>
    <message>
        <source>There is no fault “%1”. The faults are %2.</source>
        <translation>Es gibt keinen Fehler „%1“. Die Fehler sind %2.</translation>
    </message>
    <message>
        <source>Repaired: %1.</source>
        <translation>Repariert: %1.</translation>
    </message>
    <message>
        <source>Repair only these kinds of finding, such as hum,clicks.</source>
        <translation>Nur diese Arten von Befunden reparieren, etwa hum,clicks.</translation>
    </message>
    <message>
        <source>Check and repair</source>
        <translation>Prüfen und reparieren</translation>
    </message>
    <message>
        <source>Runs the check-up, and repairs all that it finds.</source>
        <translation>Führt die Prüfung aus und repariert alles, was sie findet.</translation>
    </message>
    <message>
        <source>There is no sound device, so nothing can be played. Editing and export work as usual.</source>
        <translation>Es gibt kein Audiogerät, daher lässt sich nichts abspielen. Bearbeiten und Exportieren gehen wie gewohnt.</translation>
    </message>
    <message>
        <source>Found, but not repaired: %1.</source>
        <translation>Gefunden, aber nicht repariert: %1.</translation>
    </message>
    <message>
        <source>Under Wayland, the window needs Qt’s plug-in for it: install qt6-wayland.</source>
        <translation>Unter Wayland braucht das Fenster das passende Qt-Plug-in: Installieren Sie qt6-wayland.</translation>
    </message>
    <message>
        <source>At one half, as much is taken as seems foreign. Less spares the wanted sound, and more leaves less of the foreign one.</source>
        <translation>Bei der Hälfte wird so viel genommen, wie fremd erscheint. Weniger schont den gewünschten Klang, mehr lässt weniger vom fremden übrig.</translation>
    </message>
    <message>
        <source>What to do with the lifted sound.</source>
        <translation>Was mit dem abgehobenen Klang geschieht.</translation>
    </message>
    <message>
        <source>Turn down</source>
        <translation>Leiser</translation>
    </message>
    <message>
        <source>Take more</source>
        <translation>Mehr nehmen</translation>
    </message>
    <message>
        <source>Shapes, as JSON, that cover what is foreign and was missed.</source>
        <translation>Formen, als JSON, über dem, was fremd ist und übersehen wurde.</translation>
    </message>
    <message>
        <source>Keep this</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Shapes, as JSON, that cover what is wanted and was taken.</source>
        <translation>Formen, als JSON, über dem, was erwünscht ist und genommen wurde.</translation>
    </message>
    <message>
        <source>Lift learns what belongs from the sound before and after the region, and this region leaves none. Cover only the time in which the foreign sound is heard.</source>
        <translation>Abheben lernt aus dem Klang vor und nach dem Bereich, was dazugehört, und dieser Bereich lässt keinen übrig. Decken Sie nur die Zeit ab, in der der fremde Klang zu hören ist.</translation>
    </message>
    <message>
        <source>Lift %1 dB</source>
        <translation>Abheben %1 dB</translation>
    </message>
    <message>
        <source>Lift: solo</source>
        <translation>Abheben: solo</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Abheben</translation>
    </message>
    <message>
        <source>Takes the foreign sound out of a region, and keeps what lies beneath.</source>
        <translation>Nimmt den fremden Klang aus einem Bereich und bewahrt, was darunter liegt.</translation>
    </message>
    <message>
        <source>How many tones to remove, the most foreign first.</source>
        <translation>Wie viele Töne entfernt werden, die fremdesten zuerst.</translation>
    </message>
    <message>
        <source>Removes a foreign tone with its overtones and its echo, and keeps what lies beneath.</source>
        <translation>Entfernt einen fremden Ton mit seinen Obertönen und seinem Hall und bewahrt, was darunter liegt.</translation>
    </message>
    <message>
        <source>“Take more” and “Keep this” correct the last lift. Lift a sound first.</source>
        <translation>„Mehr nehmen“ und „Behalten“ korrigieren das letzte Abheben. Heben Sie zuerst einen Klang ab.</translation>
    </message>
    <message>
        <source>Lift covers a sound. Take more and Keep this correct the last lift, as strokes with Shift and with Ctrl do.</source>
        <translation>Abheben deckt einen Klang ab. Mehr nehmen und Behalten korrigieren das letzte Abheben, wie Striche mit Umschalt und mit Strg.</translation>
    </message>
    <message>
        <source>Automatic cancels the waveform of an exact copy, and lifts any other match with its reverberation. Subtract takes the template’s energy. Stamp takes all that lies under its shape.</source>
        <translation>Automatisch löscht die Wellenform einer genauen Kopie aus und hebt jeden anderen Treffer samt Nachhall heraus. Subtrahieren nimmt die Energie der Vorlage. Stempeln nimmt alles, was unter ihrer Form liegt.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>The match at %1 s is one of further example %2, which is not given.</source>
        <translation>Der Treffer bei %1 s gehört zum weiteren Beispiel %2, das nicht angegeben ist.</translation>
    </message>
    <message>
        <source>A further example of the sound: a file, or the name of a template. It can be given several times.</source>
        <translation>Ein weiteres Beispiel des Klangs: eine Datei oder der Name einer Vorlage. Es kann mehrmals angegeben werden.</translation>
    </message>
    <message>
        <source>Further occurrences in this recording, to use as examples: a JSON list of objects with “from” and “to”, and optionally “low” and “high”.</source>
        <translation>Weitere Vorkommen in dieser Aufnahme, die als Beispiele dienen: eine JSON-Liste von Objekten mit „from“ und „to“ und wahlweise „low“ und „high“.</translation>
    </message>
    <message>
        <source>Matches that are right, as JSON that “find” printed. Those like them score higher.</source>
        <translation>Richtige Treffer, als JSON, wie „find“ es ausgibt. Ähnliche werden höher bewertet.</translation>
    </message>
    <message>
        <source>Matches that are wrong, as JSON that “find” printed. Those like them score lower.</source>
        <translation>Falsche Treffer, als JSON, wie „find“ es ausgibt. Ähnliche werden niedriger bewertet.</translation>
    </message>
    <message>
        <source>The share by which an exact copy may be faster and higher, or slower and lower.</source>
        <translation>Der Anteil, um den eine genaue Kopie schneller und höher oder langsamer und tiefer sein darf.</translation>
    </message>
    <message>
        <source>How many semitones an exact copy may be higher or lower at the same speed.</source>
        <translation>Um wie viele Halbtöne eine genaue Kopie bei gleichem Tempo höher oder tiefer sein darf.</translation>
    </message>
    <message>
        <source>The recipe reads “%1”.</source>
        <translation>Das Rezept liest „%1“.</translation>
    </message>
    <message>
        <source>The recipe reads “%1”, which lies outside its folder.</source>
        <translation>Das Rezept liest „%1“, und das liegt außerhalb seines Ordners.</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>%1 The whole new file is kept as “%2”.</source>
        <translation>%1 Die ganze neue Datei bleibt als „%2“ erhalten.</translation>
    </message>
    <message>
        <source>Make the recording longer if the sound runs past its end.</source>
        <translation>Die Aufnahme verlängern, wenn der Klang über ihr Ende hinausreicht.</translation>
    </message>
    <message>
        <source>The recording was made %1 s longer to hold the sound.</source>
        <translation>Die Aufnahme wurde um %1 s verlängert, damit der Klang hineinpasst.</translation>
    </message>
    <message>
        <source>The last %1 s of the sound lie past the end of the recording, and were left out. “extend” makes room for them.</source>
        <translation>Die letzten %1 s des Klangs liegen hinter dem Ende der Aufnahme und wurden weggelassen. „extend“ schafft Platz dafür.</translation>
    </message>
    <message>
        <source>The first %1 s of the sound lie before the start of the recording, and were left out.</source>
        <translation>Die ersten %1 s des Klangs liegen vor dem Anfang der Aufnahme und wurden weggelassen.</translation>
    </message>
    <message>
        <source>The samples of “%1” do not match its checksum, so it may be damaged. All %2 s were opened.</source>
        <translation>Die Samples von „%1“ passen nicht zur Prüfsumme, die Datei ist also vielleicht beschädigt. Alle %2 s wurden geöffnet.</translation>
    </message>
    <message>
        <source>The table covers %1 files, and its times count from the start of the first.</source>
        <translation>Die Tabelle umfasst %1 Dateien, und ihre Zeiten zählen vom Anfang der ersten.</translation>
    </message>
    <message>
        <source>the table covers %1 files, and “%2” is not among them</source>
        <translation>die Tabelle umfasst %1 Dateien, und „%2“ ist nicht darunter</translation>
    </message>
    <message>
        <source>Rows that belong to other files were left out (%1).</source>
        <translation>Zeilen, die zu anderen Dateien gehören, wurden weggelassen (%1).</translation>
    </message>
    <message>
        <source>The times in this metadata could not follow the sound, so it was left out: %1.</source>
        <translation>Die Zeiten in diesen Metadaten konnten dem Klang nicht folgen, daher wurden sie weggelassen: %1.</translation>
    </message>
    <message>
        <source>Vorbis has no mode for %1 channels at %2 Hz.</source>
        <translation>Vorbis hat keinen Modus für %1 Kanäle bei %2 Hz.</translation>
    </message>
    <message>
        <source>Draw the waveform above the spectrogram.</source>
        <translation>Die Wellenform über dem Spektrogramm zeichnen.</translation>
    </message>
    <message>
        <source>Name the notes on the frequency axis.</source>
        <translation>Die Töne an der Frequenzachse benennen.</translation>
    </message>
    <message>
        <source>Take the floor, the range and the tilt from the recording. The view multi always does, unless a floor is given.</source>
        <translation>Boden, Umfang und Neigung aus der Aufnahme nehmen. Die Ansicht multi tut das immer, wenn kein Boden angegeben ist.</translation>
    </message>
    <message>
        <source>The frequency axis. By default log for constant-q, mel for multi, and otherwise linear.</source>
        <translation>Die Frequenzachse. Vorgabe ist log für constant-q, mel für multi und sonst linear.</translation>
    </message>
    <message>
        <source>The sharpest windows for each frequency at this zoom, one window for all, longer ones for lower notes, shorter ones at onsets, thin lines, only what is tonal, or only what survives denoising.</source>
        <translation>Die schärfsten Fenster für jede Frequenz bei diesem Zoom, ein Fenster für alles, längere für tiefe Töne, kürzere an Einsätzen, dünne Linien, nur Tonales oder nur, was das Entrauschen übersteht.</translation>
    </message>
    <message>
        <source>Multiresolution</source>
        <translation>Mehrfachauflösung</translation>
    </message>
    <message>
        <source>Standard (Gabor)</source>
        <translation>Standard (Gabor)</translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 512 resolves clicks. By default it suits the region’s shape.</source>
        <translation>Die Auflösung: 5 löst Brummen auf, 512 Knackser. Die Vorgabe passt zur Form des Bereichs.</translation>
    </message>
    <message>
        <source>Change the level, blend down to the surroundings, rebuild from them, or restore an earlier sound.</source>
        <translation>Den Pegel ändern, an die Umgebung angleichen, aus ihr neu aufbauen oder einen früheren Klang zurückholen.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Restore the sound as it was after so many edits, or with -1 before the last one. By default, the original.</source>
        <translation>Den Klang nach so vielen Bearbeitungen zurückholen, mit -1 den vor der letzten. Vorgabe ist das Original.</translation>
    </message>
    <message>
        <source>Brings back an earlier sound in a region, in a project or recipe.</source>
        <translation>Holt in einem Bereich einen früheren Klang zurück, in einem Projekt oder Rezept.</translation>
    </message>
    <message>
        <source>The point at %1 s lies outside the recording.</source>
        <translation>Der Punkt bei %1 s liegt außerhalb der Aufnahme.</translation>
    </message>
    <message>
        <source>A sample cannot be %1. Full scale is from -1 to 1.</source>
        <translation>Ein Sample kann nicht %1 sein. Vollaussteuerung reicht von -1 bis 1.</translation>
    </message>
    <message>
        <source>At most %1 samples can be interpolated, and %2 are selected. Heal rebuilds longer stretches.</source>
        <translation>Höchstens %1 Samples lassen sich interpolieren, und %2 sind ausgewählt. Heilen baut längere Strecken neu auf.</translation>
    </message>
    <message>
        <source>Redraw samples</source>
        <translation>Samples neu zeichnen</translation>
    </message>
    <message>
        <source>Sets samples to the straight lines between some points.</source>
        <translation>Setzt Samples auf die Geraden zwischen einigen Punkten.</translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, value], …], where full scale is from -1 to 1.</source>
        <translation>Die Punkte als JSON: [[Sekunden, Wert], …]; Vollaussteuerung reicht von -1 bis 1.</translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation>Interpolieren</translation>
    </message>
    <message>
        <source>Rebuilds a few samples from the sound around them, and changes no other.</source>
        <translation>Baut einige Samples aus dem Klang ringsum neu auf und ändert kein anderes.</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>How much brighter each octave is drawn than the one below, to bring out the highs.</source>
        <translation>Um wie viel heller jede Oktave gezeichnet wird als die darunter, damit die Höhen hervortreten.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>How times are written: in minutes and seconds, seconds, samples or timecode.</source>
        <translation>Wie Zeiten geschrieben werden: in Minuten und Sekunden, Sekunden, Samples oder als Timecode.</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>Minuten und Sekunden</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Timecode, 24 frames</source>
        <translation>Timecode, 24 Bilder</translation>
    </message>
    <message>
        <source>Timecode, 25 frames</source>
        <translation>Timecode, 25 Bilder</translation>
    </message>
    <message>
        <source>Timecode, 29.97 drop-frame</source>
        <translation>Timecode, 29,97 Drop-Frame</translation>
    </message>
    <message>
        <source>Timecode, 30 frames</source>
        <translation>Timecode, 30 Bilder</translation>
    </message>
    <message>
        <source>Contrast from the recording</source>
        <translation>Kontrast aus der Aufnahme</translation>
    </message>
    <message>
        <source>Sets the floor, the range and the tilt so that the background is dark, however loud the recording is.</source>
        <translation>Setzt Boden, Umfang und Neigung so, dass der Hintergrund dunkel ist, wie laut die Aufnahme auch sei.</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Shows the waveform above the spectrogram.</source>
        <translation>Zeigt die Wellenform über dem Spektrogramm.</translation>
    </message>
    <message>
        <source>Note names</source>
        <translation>Notennamen</translation>
    </message>
    <message>
        <source>Shows a keyboard and the names of the notes in place of hertz.</source>
        <translation>Zeigt eine Klaviatur und die Notennamen statt Hertz.</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Pfeifton</translation>
    </message>
    <message>
        <source>Clipping</source>
        <translation>Clipping</translation>
    </message>
    <message>
        <source>Attenuate turns down and Boost turns up. Blend brings what stands out down to the level around it, leaving no hole. Restore paints back what the last edit changed.</source>
        <translation>Dämpfen macht leiser, Anheben lauter. Angleichen senkt, was hervorsticht, auf den Pegel der Umgebung, ohne ein Loch zu lassen. Zurückholen malt wieder hin, was die letzte Bearbeitung geändert hat.</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>The format of the results in --out-dir. By default each input’s own, or WAV for M4A, video and formats that cannot be written.</source>
        <translation>Das Format der Ergebnisse in --out-dir. Standard ist das der jeweiligen Eingabe, oder WAV für M4A, Video und Formate, die sich nicht schreiben lassen.</translation>
    </message>
    <message>
        <source>Loudness:   %1 LUFS</source>
        <translation>Lautheit:     %1 LUFS</translation>
    </message>
    <message>
        <source>Range:      %1 LU</source>
        <translation>Umfang:       %1 LU</translation>
    </message>
    <message>
        <source>True peak:  %1 dBTP</source>
        <translation>True Peak:    %1 dBTP</translation>
    </message>
    <message>
        <source>Peak:       %1 dBFS</source>
        <translation>Spitze:       %1 dBFS</translation>
    </message>
    <message>
        <source>RMS:        %1 dBFS</source>
        <translation>RMS:          %1 dBFS</translation>
    </message>
    <message>
        <source>DC offset:  %1</source>
        <translation>Gleichanteil: %1</translation>
    </message>
    <message>
        <source>Loudness is measured from %1 Hz up and in at most %2 channels.</source>
        <translation>Die Lautheit wird ab %1 Hz und in höchstens %2 Kanälen gemessen.</translation>
    </message>
    <message>
        <source>Measures loudness, its range, true peak, RMS level and DC offset.</source>
        <translation>Misst Lautheit, ihren Umfang, True Peak, RMS-Pegel und Gleichanteil.</translation>
    </message>
    <message>
        <source>“%1” is not a command, and the window takes only files.</source>
        <translation>„%1“ ist kein Befehl, und das Fenster nimmt nur Dateien an.</translation>
    </message>
    <message>
        <source>A tag is a plain name, “=” and a text, such as title=Interview, not “%1”.</source>
        <translation>Ein Tag besteht aus einem einfachen Namen, „=“ und einem Text, etwa title=Interview, nicht „%1“.</translation>
    </message>
    <message>
        <source>Convert to this sample rate.</source>
        <translation>In diese Abtastrate umwandeln.</translation>
    </message>
    <message>
        <source>Mix to so many channels; 1 is mono.</source>
        <translation>Auf so viele Kanäle mischen; 1 ist Mono.</translation>
    </message>
    <message>
        <source>Write only these channels, such as 1,2.</source>
        <translation>Nur diese Kanäle schreiben, etwa 1,2.</translation>
    </message>
    <message>
        <source>The bit rate of a lossy format, in kbit/s.</source>
        <translation>Die Bitrate eines verlustbehafteten Formats in kbit/s.</translation>
    </message>
    <message>
        <source>In place of a bit rate: the quality of a lossy format. More is better and larger.</source>
        <translation>Statt einer Bitrate: die Qualität eines verlustbehafteten Formats. Mehr ist besser und größer.</translation>
    </message>
    <message>
        <source>Set a tag, as KEY=VALUE; an empty value takes it away. It can be repeated.</source>
        <translation>Ein Tag setzen, als SCHLÜSSEL=WERT; ein leerer Wert entfernt es. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>A JPEG or PNG picture for the cover.</source>
        <translation>Ein JPEG- oder PNG-Bild als Cover.</translation>
    </message>
    <message>
        <source>Write one file for each channel or each label, with its number and name added.</source>
        <translation>Für jeden Kanal oder jede Marke eine Datei schreiben, mit Nummer und Namen.</translation>
    </message>
    <message>
        <source>Give either --bitrate or --codec-quality.</source>
        <translation>Geben Sie entweder --bitrate oder --codec-quality an.</translation>
    </message>
    <message>
        <source>A project keeps the recording as it is, so it takes no rate, channels, bit rate, tags or split. Give those when it is exported.</source>
        <translation>Ein Projekt behält die Aufnahme, wie sie ist, und nimmt daher keine Rate, Kanäle, Bitrate, Tags oder Aufteilung an. Geben Sie diese beim Export an.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>The sound is %1 s longer than it was, and may be out of step with the picture.</source>
        <translation>Der Ton ist %1 s länger als zuvor und passt womöglich nicht mehr zum Bild.</translation>
    </message>
    <message>
        <source>The sound is %1 s shorter than it was, and may be out of step with the picture.</source>
        <translation>Der Ton ist %1 s kürzer als zuvor und passt womöglich nicht mehr zum Bild.</translation>
    </message>
    <message>
        <source>Sound has been moved, and may be out of step with the picture.</source>
        <translation>Ton wurde verschoben und passt womöglich nicht mehr zum Bild.</translation>
    </message>
    <message>
        <source>There is no sound from %1 edits ago: there have been %2.</source>
        <translation>Es gibt keinen Klang von vor %1 Bearbeitungen: Es waren nur %2.</translation>
    </message>
    <message>
        <source>This history makes no recipe. %1</source>
        <translation>Dieser Verlauf ergibt kein Rezept. %1</translation>
    </message>
    <message>
        <source>The peaks are now %1 dB over full scale. Turn the recording down by as much, or export it as floating point, so that they are not clipped.</source>
        <translation>Die Spitzen liegen jetzt %1 dB über Vollaussteuerung. Senken Sie die Aufnahme um so viel ab oder exportieren Sie sie als Gleitkomma, damit sie nicht abgeschnitten werden.</translation>
    </message>
    <message>
        <source>“%1” was converted from %2 Hz to %3 Hz.</source>
        <translation>„%1“ wurde von %2 Hz in %3 Hz umgewandelt.</translation>
    </message>
    <message>
        <source>The channels of “%1” were converted from %2 to %3.</source>
        <translation>Die Kanäle von „%1“ wurden von %2 in %3 umgewandelt.</translation>
    </message>
    <message>
        <source>It pasted more sound from elsewhere than a recipe can carry. Export that sound, and insert the file instead.</source>
        <translation>Es wurde mehr Klang von anderswo eingefügt, als ein Rezept fassen kann. Exportieren Sie diesen Klang und fügen Sie stattdessen die Datei ein.</translation>
    </message>
    <message>
        <source>Removed an offset of up to %1% of full scale.</source>
        <translation>Ein Gleichanteil von bis zu %1 % der Vollaussteuerung wurde entfernt.</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Unter</translation>
    </message>
    <message>
        <source>The frequency that is turned down by 6 dB. Half of it goes down by 48 dB.</source>
        <translation>Die Frequenz, die um 6 dB abgesenkt wird. Ihre Hälfte sinkt um 48 dB.</translation>
    </message>
    <message>
        <source>Remove rumble</source>
        <translation>Rumpeln entfernen</translation>
    </message>
    <message>
        <source>Takes off rumble and any DC offset with a high-pass filter.</source>
        <translation>Entfernt Rumpeln und jeden Gleichanteil mit einem Hochpass.</translation>
    </message>
    <message>
        <source>Remove rumble below %1 Hz</source>
        <translation>Rumpeln unter %1 Hz entfernen</translation>
    </message>
    <message>
        <source>Remove DC offset</source>
        <translation>Gleichanteil entfernen</translation>
    </message>
    <message>
        <source>Centres each channel’s waveform on zero.</source>
        <translation>Zentriert die Wellenform jedes Kanals auf null.</translation>
    </message>
    <message>
        <source>Podcast, −16 LUFS</source>
        <translation>Podcast, −16 LUFS</translation>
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
        <translation>Geben Sie genau eines von „lufs“, „peak“ und „preset“ an.</translation>
    </message>
    <message>
        <source>There is only silence, which has no peak to set.</source>
        <translation>Hier ist nur Stille, und die hat keine Spitze.</translation>
    </message>
    <message>
        <source>A loudness needs %1 s of sound. Choose a longer stretch, or set a peak instead.</source>
        <translation>Eine Lautheit braucht %1 s Klang. Wählen Sie einen längeren Abschnitt oder setzen Sie eine Spitze.</translation>
    </message>
    <message>
        <source>The sound is under −70 LUFS, and so has no loudness. Set a peak instead.</source>
        <translation>Der Klang liegt unter −70 LUFS und hat daher keine Lautheit. Setzen Sie stattdessen eine Spitze.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the peak to %2 dB.</source>
        <translation>Eine Verstärkung von %1 dB brachte die Spitze auf %2 dB.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the loudness to %2 LUFS. The limiter took up to %3 dB off the peaks.</source>
        <translation>Eine Verstärkung von %1 dB brachte die Lautheit auf %2 LUFS. Der Limiter nahm den Spitzen bis zu %3 dB.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the loudness to %2 LUFS, with no limiting.</source>
        <translation>Eine Verstärkung von %1 dB brachte die Lautheit auf %2 LUFS, ohne Limiter.</translation>
    </message>
    <message>
        <source>The sound cannot reach %1 LUFS under a ceiling of %2 dBTP, and has %3 LUFS.</source>
        <translation>Der Klang erreicht %1 LUFS unter einer Obergrenze von %2 dBTP nicht und hat %3 LUFS.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>A usual loudness: −16 LUFS for podcasts, −14 for streaming, −23 for EBU R128.</source>
        <translation>Eine übliche Lautheit: −16 LUFS für Podcasts, −14 für Streaming, −23 für EBU R128.</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautheit</translation>
    </message>
    <message>
        <source>The loudness to reach, in LUFS.</source>
        <translation>Die zu erreichende Lautheit in LUFS.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>With a loudness, a limiter keeps the true peaks under this level.</source>
        <translation>Bei einer Lautheit hält ein Limiter die True Peaks unter diesem Pegel.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>In place of a loudness: the level of the largest sample.</source>
        <translation>Statt einer Lautheit: der Pegel des größten Samples.</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normalisieren</translation>
    </message>
    <message>
        <source>Sets the loudness or the peak, with a limiter only where the gain needs one.</source>
        <translation>Setzt die Lautheit oder die Spitze, mit einem Limiter nur dort, wo die Verstärkung ihn braucht.</translation>
    </message>
    <message>
        <source>Normalise to %1 LUFS</source>
        <translation>Auf %1 LUFS normalisieren</translation>
    </message>
    <message>
        <source>Normalise to %1 dB</source>
        <translation>Auf %1 dB normalisieren</translation>
    </message>
    <message>
        <source>Say what to keep with “from”, “to” or both.</source>
        <translation>Geben Sie mit „from“, „to“ oder beiden an, was bleiben soll.</translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a longer stretch to keep.</source>
        <translation>Das würde die ganze Aufnahme wegschneiden. Wählen Sie einen längeren Abschnitt, der bleibt.</translation>
    </message>
    <message>
        <source>Kept %1 s. Labels that lay outside it are gone: %2.</source>
        <translation>%1 s behalten. Marken außerhalb davon sind entfallen: %2.</translation>
    </message>
    <message>
        <source>Kept %1 s.</source>
        <translation>%1 s behalten.</translation>
    </message>
    <message>
        <source>Labels at a moment within it go too, instead of moving to the join.</source>
        <translation>Marken auf einem Zeitpunkt darin entfallen auch, statt an die Fuge zu rücken.</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>Keeps a stretch of time, and takes off all before and after it.</source>
        <translation>Behält einen Zeitabschnitt und entfernt alles davor und danach.</translation>
    </message>
    <message>
        <source>S-curve</source>
        <translation>S-Kurve</translation>
    </message>
    <message>
        <source>Equal power</source>
        <translation>Gleiche Leistung</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentiell</translation>
    </message>
    <message>
        <source>A fade of %1 s does not fit into %2 s of sound.</source>
        <translation>Eine Blende von %1 s passt nicht in %2 s Klang.</translation>
    </message>
    <message>
        <source>Give the length of a fade with “in”, “out” or both.</source>
        <translation>Geben Sie die Länge einer Blende mit „in“, „out“ oder beiden an.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>The shape of the fade. An exponential one falls evenly in decibels, as a note does.</source>
        <translation>Die Form der Blende. Eine exponentielle fällt gleichmäßig in Dezibel, wie eine Note.</translation>
    </message>
    <message>
        <source>Fades in the start or fades out the end of the recording or of a stretch.</source>
        <translation>Blendet den Anfang der Aufnahme oder eines Abschnitts ein oder das Ende aus.</translation>
    </message>
    <message>
        <source>How long the start takes to fade in.</source>
        <translation>Wie lange der Anfang eingeblendet wird.</translation>
    </message>
    <message>
        <source>How long the end takes to fade out.</source>
        <translation>Wie lange das Ende ausgeblendet wird.</translation>
    </message>
    <message>
        <source>Fade in</source>
        <translation>Einblenden</translation>
    </message>
    <message>
        <source>Fade out</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Fade in and out</source>
        <translation>Ein- und ausblenden</translation>
    </message>
    <message>
        <source>The room tone is made from %1 s of pauses, at %2 dB.</source>
        <translation>Der Raumton stammt aus %1 s Pausen, bei %2 dB.</translation>
    </message>
    <message>
        <source>Cannot insert at %1 s: the recording ends at %2 s.</source>
        <translation>Bei %1 s lässt sich nichts einfügen: Die Aufnahme endet bei %2 s.</translation>
    </message>
    <message>
        <source>“to” (%1 s) must not be earlier than “at” (%2 s).</source>
        <translation>„to“ (%1 s) darf nicht vor „at“ (%2 s) liegen.</translation>
    </message>
    <message>
        <source>There is nothing to copy from %1 s to %2 s: the recording lasts %3 s.</source>
        <translation>Von %1 s bis %2 s gibt es nichts zu kopieren: Die Aufnahme dauert %3 s.</translation>
    </message>
    <message>
        <source>Cannot insert so much: %1.</source>
        <translation>So viel lässt sich nicht einfügen: %1.</translation>
    </message>
    <message>
        <source>Say what to insert with one of “seconds”, “sound”, and “copy_from” with “copy_to”.</source>
        <translation>Geben Sie mit genau einem von „seconds“, „sound“ und „copy_from“ mit „copy_to“ an, was eingefügt wird.</translation>
    </message>
    <message>
        <source>Inserted %1 s.</source>
        <translation>%1 s eingefügt.</translation>
    </message>
    <message>
        <source>Insert %1 s of room tone</source>
        <translation>%1 s Raumton einfügen</translation>
    </message>
    <message>
        <source>Insert %1 s of silence</source>
        <translation>%1 s Stille einfügen</translation>
    </message>
    <message>
        <source>Insert “%1”</source>
        <translation>„%1“ einfügen</translation>
    </message>
    <message>
        <source>Say what to replace with “from”, “to” or both.</source>
        <translation>Geben Sie mit „from“, „to“ oder beiden an, was ersetzt wird.</translation>
    </message>
    <message>
        <source>Where it goes in.</source>
        <translation>Wo es eingefügt wird.</translation>
    </message>
    <message>
        <source>It takes the place of the sound up to here.</source>
        <translation>Es ersetzt den Klang bis hierher.</translation>
    </message>
    <message>
        <source>How much silence or room tone to insert.</source>
        <translation>Wie viel Stille oder Raumton eingefügt wird.</translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation>Füllen mit</translation>
    </message>
    <message>
        <source>Digital silence, or room tone that is made from the recording’s own pauses.</source>
        <translation>Digitale Stille oder Raumton, der aus den Pausen der Aufnahme selbst entsteht.</translation>
    </message>
    <message>
        <source>Room tone</source>
        <translation>Raumton</translation>
    </message>
    <message>
        <source>A sound file or project to insert, of any length, rate and channels.</source>
        <translation>Eine Klangdatei oder ein Projekt zum Einfügen, mit beliebiger Länge, Rate und Kanalzahl.</translation>
    </message>
    <message>
        <source>Insert a copy of the recording’s own sound from here.</source>
        <translation>Eine Kopie des eigenen Klangs der Aufnahme ab hier einfügen.</translation>
    </message>
    <message>
        <source>Where that copy ends.</source>
        <translation>Wo diese Kopie endet.</translation>
    </message>
    <message>
        <source>Copy from the recording as it was so many edits ago; 1 after a cut moves what was cut.</source>
        <translation>Aus der Aufnahme kopieren, wie sie vor so vielen Bearbeitungen war; 1 nach einem Schnitt verschiebt das Geschnittene.</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Puts in silence, room tone, a file or a copy. What follows moves on, with its labels.</source>
        <translation>Fügt Stille, Raumton, eine Datei oder eine Kopie ein. Das Folgende rückt samt Marken nach hinten.</translation>
    </message>
    <message>
        <source>Replace with room tone</source>
        <translation>Durch Raumton ersetzen</translation>
    </message>
    <message>
        <source>Replaces a stretch of time with room tone that is made from the recording’s own pauses.</source>
        <translation>Ersetzt einen Zeitabschnitt durch Raumton, der aus den Pausen der Aufnahme selbst entsteht.</translation>
    </message>
    <message>
        <source>The recording has no pause to make room tone from: it is digital silence, or too short.</source>
        <translation>Die Aufnahme hat keine Pause, aus der Raumton entstehen könnte: Sie ist digitale Stille oder zu kurz.</translation>
    </message>
    <message>
        <source>A bit rate or quality is for lossy formats, and %1 in %2 is none.</source>
        <translation>Bitrate und Qualität gelten für verlustbehaftete Formate, und %1 in %2 ist keines.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: a video takes the whole of the sound, and no cover.</source>
        <translation>„%1“ lässt sich nicht schreiben: Ein Video nimmt den ganzen Ton und kein Cover.</translation>
    </message>
    <message>
        <source>Cannot write one file for each label: the sound to export has none.</source>
        <translation>Es lässt sich keine Datei je Marke schreiben: Der zu exportierende Klang hat keine.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 needs the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg).</source>
        <translation>„%1“ lässt sich nicht schreiben: %2 braucht die Programme ffmpeg und ffprobe (unter Debian und Ubuntu: sudo apt install ffmpeg).</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its picture comes from “%2”, which is no longer there.</source>
        <translation>„%1“ lässt sich nicht schreiben: Das Bild stammt aus „%2“, und das ist nicht mehr da.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the recording does not come from a video. For sound alone, end the name in .m4a or .opus.</source>
        <translation>„%1“ lässt sich nicht schreiben: Die Aufnahme stammt nicht aus einem Video. Für Ton allein lassen Sie den Namen auf .m4a oder .opus enden.</translation>
    </message>
    <message>
        <source>Track %1 of the video holds data that has no place in %2, and was left out.</source>
        <translation>Spur %1 des Videos enthält Daten, die in %2 keinen Platz haben, und wurde weggelassen.</translation>
    </message>
    <message>
        <source>FFmpeg cannot write “%1”: %2</source>
        <translation>FFmpeg kann „%1“ nicht schreiben: %2</translation>
    </message>
    <message>
        <source>Cannot write the tags of “%1”.</source>
        <translation>Die Tags von „%1“ lassen sich nicht schreiben.</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz. It takes %3 to %4 Hz.</source>
        <translation>%1 hat keine Rate von %2 Hz. Möglich sind %3 bis %4 Hz.</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz. It takes %3.</source>
        <translation>%1 hat keine Rate von %2 Hz. Möglich sind %3.</translation>
    </message>
    <message>
        <source>%1 has no bit rate of %2 kbit/s at %3 Hz (channels: %4). It takes %5.</source>
        <translation>%1 hat keine Bitrate von %2 kbit/s bei %3 Hz (Kanäle: %4). Möglich sind %5.</translation>
    </message>
    <message>
        <source>MP3 has no mode for %1 channels at %2 Hz.</source>
        <translation>MP3 hat keinen Modus für %1 Kanäle bei %2 Hz.</translation>
    </message>
    <message>
        <source>The cover “%1” is over the limit of %2 MB.</source>
        <translation>Das Cover „%1“ überschreitet die Grenze von %2 MB.</translation>
    </message>
    <message>
        <source>The cover “%1” is neither a JPEG nor a PNG picture.</source>
        <translation>Das Cover „%1“ ist weder ein JPEG- noch ein PNG-Bild.</translation>
    </message>
    <message>
        <source>The coded sound has %1 LUFS and peaks at %2 dBTP, in place of %3 LUFS under %4 dBTP. A higher bit rate would keep closer.</source>
        <translation>Der kodierte Klang hat %1 LUFS und Spitzen bei %2 dBTP statt %3 LUFS unter %4 dBTP. Eine höhere Bitrate käme näher heran.</translation>
    </message>
    <message>
        <source>Exported %1 files, from “%2” to “%3”.</source>
        <translation>%1 Dateien exportiert, von „%2“ bis „%3“.</translation>
    </message>
    <message>
        <source>Exported “%1” as %2, at %3 LUFS.</source>
        <translation>„%1“ als %2 exportiert, mit %3 LUFS.</translation>
    </message>
    <message>
        <source>Another loudness</source>
        <translation>Andere Lautheit</translation>
    </message>
    <message>
        <source>A peak level</source>
        <translation>Ein Spitzenpegel</translation>
    </message>
    <message>
        <source>Rumble</source>
        <translation>Rumpeln</translation>
    </message>
    <message>
        <source>--set takes a JSON object of the step’s settings, such as %1.</source>
        <translation>--set erwartet ein JSON-Objekt mit Einstellungen des Schritts, etwa %1.</translation>
    </message>
    <message>
        <source>Give --drop alone, or else --off, --on, --set, --amount or --rename.</source>
        <translation>Geben Sie --drop allein an, oder aber --off, --on, --set, --amount oder --rename.</translation>
    </message>
    <message>
        <source>An edit that changes the length has no amount.</source>
        <translation>Eine Bearbeitung, die die Länge ändert, hat keinen Anteil.</translation>
    </message>
    <message>
        <source>Steps that were run again: %1.</source>
        <translation>Erneut ausgeführte Schritte: %1.</translation>
    </message>
    <message>
        <source>The step’s number, as “history” lists it.</source>
        <translation>Die Nummer des Schritts, wie „history“ sie auflistet.</translation>
    </message>
    <message>
        <source>Switch it off. It stays in the list.</source>
        <translation>Ihn ausschalten. Er bleibt in der Liste.</translation>
    </message>
    <message>
        <source>Switch it on again.</source>
        <translation>Ihn wieder einschalten.</translation>
    </message>
    <message>
        <source>Remove it from the list.</source>
        <translation>Ihn aus der Liste entfernen.</translation>
    </message>
    <message>
        <source>Change these settings, given as in a recipe. A null takes one back to its default.</source>
        <translation>Diese Einstellungen ändern, angegeben wie in einem Rezept. Mit null gilt wieder der Standard.</translation>
    </message>
    <message>
        <source>Give it this name.</source>
        <translation>Ihm diesen Namen geben.</translation>
    </message>
    <message>
        <source>Changes an earlier step of a project, and keeps the later ones.</source>
        <translation>Ändert einen früheren Schritt eines Projekts und behält die späteren.</translation>
    </message>
    <message>
        <source>That state of the history is damaged, and cannot be brought back.</source>
        <translation>Dieser Stand des Verlaufs ist beschädigt und lässt sich nicht zurückholen.</translation>
    </message>
    <message>
        <source>It is switched off.</source>
        <translation>Er ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>It is skipped. %1</source>
        <translation>Er wird übersprungen. %1</translation>
    </message>
    <message>
        <source>It now changes nothing.</source>
        <translation>Er ändert jetzt nichts mehr.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>How much of the edit’s effect is kept. By default, all of it.</source>
        <translation>Wie viel von der Wirkung der Bearbeitung bleibt. Standard ist alles.</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>„%1“ entfernen</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>Rename “%1”</source>
        <translation>„%1“ umbenennen</translation>
    </message>
    <message>
        <source>Switch on “%1”</source>
        <translation>„%1“ einschalten</translation>
    </message>
    <message>
        <source>Switch off “%1”</source>
        <translation>„%1“ ausschalten</translation>
    </message>
    <message>
        <source>The sound that it was aimed at is gone.</source>
        <translation>Der Klang, dem er galt, ist nicht mehr da.</translation>
    </message>
    <message>
        <source>Step %1, “%2”, is now skipped. %3</source>
        <translation>Schritt %1, „%2“, wird jetzt übersprungen. %3</translation>
    </message>
    <message>
        <source>Further steps that are now skipped: %1.</source>
        <translation>Weitere Schritte, die jetzt übersprungen werden: %1.</translation>
    </message>
    <message>
        <source>Step 0 is the original, which cannot be revised.</source>
        <translation>Schritt 0 ist das Original und lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>Step %1, “%2”, changes no sound, and has no settings.</source>
        <translation>Schritt %1, „%2“, ändert keinen Klang und hat keine Einstellungen.</translation>
    </message>
    <message>
        <source>Undone: %1.</source>
        <translation>Rückgängig gemacht: %1.</translation>
    </message>
    <message>
        <source>Redone: %1.</source>
        <translation>Wiederholt: %1.</translation>
    </message>
    <message>
        <source>Lists the clipping, dropouts, clicks, hum, whistles, rumble, noise and echo in a recording.</source>
        <translation>Listet Übersteuerung, Aussetzer, Knackser, Brummen, Pfeifen, Rumpeln, Rauschen und Hall einer Aufnahme auf.</translation>
    </message>
    <message>
        <source>%1: %2 to %3, usually %4</source>
        <translation>%1: %2 bis %3, üblich %4</translation>
    </message>
    <message>
        <source>Preset: %1</source>
        <translation>Voreinstellung: %1</translation>
    </message>
    <message>
        <source>No LV2 or LADSPA plug-ins are installed.</source>
        <translation>Es sind keine LV2- oder LADSPA-Plug-ins installiert.</translation>
    </message>
    <message>
        <source>Lists the installed LV2 and LADSPA plug-ins.</source>
        <translation>Listet die installierten LV2- und LADSPA-Plug-ins auf.</translation>
    </message>
    <message>
        <source>List only this one, with its controls and presets.</source>
        <translation>Nur dieses auflisten, mit seinen Reglern und Voreinstellungen.</translation>
    </message>
    <message>
        <source>clipping</source>
        <translation>Übersteuerung</translation>
    </message>
    <message>
        <source>dropouts</source>
        <translation>Aussetzer</translation>
    </message>
    <message>
        <source>clicks and pops</source>
        <translation>Knackser und Plopper</translation>
    </message>
    <message>
        <source>hum</source>
        <translation>Brummen</translation>
    </message>
    <message>
        <source>whistles and beeps</source>
        <translation>Pfeif- und Pieptöne</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>Rumpeln</translation>
    </message>
    <message>
        <source>background noise</source>
        <translation>Hintergrundrauschen</translation>
    </message>
    <message>
        <source>echo on a voice</source>
        <translation>Hall auf einer Stimme</translation>
    </message>
    <message>
        <source>The check-up found none of these: %1. Listen for other faults, such as coughs or distortion.</source>
        <translation>Die Prüfung fand nichts davon: %1. Hören Sie auf andere Fehler wie Husten oder Verzerrung.</translation>
    </message>
    <message>
        <source>Clicks and pops: %1</source>
        <translation>Knackser und Plopper: %1</translation>
    </message>
    <message>
        <source>Beep near %1 Hz</source>
        <translation>Piepton nahe %1 Hz</translation>
    </message>
    <message>
        <source>Rumble below %1 Hz</source>
        <translation>Rumpeln unter %1 Hz</translation>
    </message>
    <message>
        <source>A voice with strong echo</source>
        <translation>Stimme mit starkem Hall</translation>
    </message>
    <message>
        <source>Background noise at %1 dB</source>
        <translation>Rauschen mit %1 dB</translation>
    </message>
    <message>
        <source>Mouth clicks</source>
        <translation>Mundgeräusche</translation>
    </message>
    <message>
        <source>Also take the faint smacks of lips and tongue. It may soften some consonants.</source>
        <translation>Auch das leise Schmatzen von Lippen und Zunge entfernen. Manche Konsonanten können weicher werden.</translation>
    </message>
    <message>
        <source>Best quality</source>
        <translation>Beste Qualität</translation>
    </message>
    <message>
        <source>Rebuild the peaks more closely, which takes about seven times as long.</source>
        <translation>Die Spitzen genauer neu aufbauen, was etwa siebenmal so lange dauert.</translation>
    </message>
    <message>
        <source>Estimating the noise needs at least %1 s of sound, so nothing was changed. Give a stretch of noise or a noise profile.</source>
        <translation>Zum Schätzen des Rauschens sind mindestens %1 s Ton nötig, daher wurde nichts geändert. Geben Sie einen Rauschabschnitt oder ein Rauschprofil an.</translation>
    </message>
    <message>
        <source>Reduces background noise.</source>
        <translation>Verringert Hintergrundrauschen.</translation>
    </message>
    <message>
        <source>There was little reverberation to take off.</source>
        <translation>Es gab kaum Hall zu entfernen.</translation>
    </message>
    <message>
        <source>Without its reverberation, the sound is %1 dB quieter.</source>
        <translation>Ohne seinen Hall ist der Klang %1 dB leiser.</translation>
    </message>
    <message>
        <source>How much of the room goes. More than half also thins the voice.</source>
        <translation>Wie viel vom Raum verschwindet. Mehr als die Hälfte macht auch die Stimme dünner.</translation>
    </message>
    <message>
        <source>Dereverb</source>
        <translation>Hall entfernen</translation>
    </message>
    <message>
        <source>Takes the room’s echo off a voice, and keeps the direct sound and the early reflections.</source>
        <translation>Nimmt einer Stimme den Hall des Raums und behält Direktschall und frühe Reflexionen.</translation>
    </message>
    <message>
        <source>Before or after</source>
        <translation>Davor oder danach</translation>
    </message>
    <message>
        <source>Lower carries on the sound before the region, and higher brings in the sound after it.</source>
        <translation>Niedriger führt den Klang vor dem Bereich fort, höher holt den Klang danach herein.</translation>
    </message>
    <message>
        <source>The hum’s fundamental, roughly. Without it, hum is looked for at any frequency.</source>
        <translation>Der ungefähre Grundton des Brummens. Ohne ihn wird bei jeder Frequenz gesucht.</translation>
    </message>
    <message>
        <source>Finds the hum of the mains or of a machine, follows its drift and subtracts it.</source>
        <translation>Findet das Brummen des Netzes oder einer Maschine, folgt seiner Drift und zieht es ab.</translation>
    </message>
    <message>
        <source>The plug-ins of “%1” cannot be listed, and are left out.</source>
        <translation>Die Plug-ins von „%1“ lassen sich nicht auflisten und werden weggelassen.</translation>
    </message>
    <message>
        <source>The plug-in “%1” is not installed. “audiobrush plugins” lists those that are.</source>
        <translation>Das Plug-in „%1“ ist nicht installiert. „audiobrush plugins“ listet die installierten auf.</translation>
    </message>
    <message>
        <source>The plug-in “%1” has no preset “%2”.</source>
        <translation>Das Plug-in „%1“ hat keine Voreinstellung „%2“.</translation>
    </message>
    <message>
        <source>The control “%1” goes from %2 to %3, and not to %4.</source>
        <translation>Der Regler „%1“ reicht von %2 bis %3 und nicht bis %4.</translation>
    </message>
    <message>
        <source>The plug-in “%1” has no control “%2”. It has: %3.</source>
        <translation>Das Plug-in „%1“ hat keinen Regler „%2“. Es hat: %3.</translation>
    </message>
    <message>
        <source>“set” takes a JSON object with a number for each control, such as %1.</source>
        <translation>„set“ erwartet ein JSON-Objekt mit einer Zahl je Regler, etwa %1.</translation>
    </message>
    <message>
        <source>The plug-in, as “plugins” lists it.</source>
        <translation>Das Plug-in, wie „plugins“ es auflistet.</translation>
    </message>
    <message>
        <source>Values for its controls, as a JSON object of their symbols.</source>
        <translation>Werte für seine Regler, als JSON-Objekt ihrer Symbole.</translation>
    </message>
    <message>
        <source>One of its presets, to start from.</source>
        <translation>Eine seiner Voreinstellungen als Ausgangspunkt.</translation>
    </message>
    <message>
        <source>Run at</source>
        <translation>Läuft bei</translation>
    </message>
    <message>
        <source>The sample rate for a plug-in that is made for only one, as many speech denoisers are.</source>
        <translation>Die Abtastrate für ein Plug-in, das nur für eine gemacht ist, wie viele Entrauscher für Sprache.</translation>
    </message>
    <message>
        <source>What the history calls it. It is set from the plug-in.</source>
        <translation>Wie es im Verlauf heißt. Der Name kommt vom Plug-in.</translation>
    </message>
    <message>
        <source>Plug-in</source>
        <translation>Plug-in</translation>
    </message>
    <message>
        <source>Runs an LV2 or LADSPA plug-in on a region, or along a stroke.</source>
        <translation>Führt ein LV2- oder LADSPA-Plug-in in einem Bereich oder entlang eines Strichs aus.</translation>
    </message>
    <message>
        <source>Brush: “%1”</source>
        <translation>Pinsel: „%1“</translation>
    </message>
    <message>
        <source>Plug-in “%1”</source>
        <translation>Plug-in „%1“</translation>
    </message>
    <message>
        <source>The plug-in “%1” did not answer for %2 s, and was stopped. Nothing was changed.</source>
        <translation>Das Plug-in „%1“ antwortete %2 s lang nicht und wurde beendet. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The plug-in “%1” gave NaN or ran away. Nothing was changed; other settings may work.</source>
        <translation>Das Plug-in „%1“ lieferte NaN oder lief davon. Nichts wurde geändert; andere Einstellungen könnten gehen.</translation>
    </message>
    <message>
        <source>The plug-in “%1” crashed. Nothing was changed.</source>
        <translation>Das Plug-in „%1“ ist abgestürzt. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The plug-in “%1” does not start. Its library may be missing or damaged.</source>
        <translation>Das Plug-in „%1“ startet nicht. Seine Bibliothek fehlt womöglich oder ist beschädigt.</translation>
    </message>
    <message>
        <source>The most that one is turned down.</source>
        <translation>Um wie viel höchstens abgesenkt wird.</translation>
    </message>
    <message>
        <source>Plosives turned down: %1.</source>
        <translation>Abgesenkte Popplaute: %1.</translation>
    </message>
    <message>
        <source>No plosive is strong enough to turn down. A higher sensitivity finds weaker ones.</source>
        <translation>Kein Popplaut ist stark genug zum Absenken. Eine höhere Empfindlichkeit findet schwächere.</translation>
    </message>
    <message>
        <source>Tame plosives</source>
        <translation>Popplaute zähmen</translation>
    </message>
    <message>
        <source>Finds the thumps of breath that a P or a B makes on the microphone, and turns down only those.</source>
        <translation>Findet die Luftstöße, die ein P oder B am Mikrofon macht, und senkt nur diese ab.</translation>
    </message>
    <message>
        <source>More finds weaker thumps.</source>
        <translation>Mehr findet schwächere Stöße.</translation>
    </message>
    <message>
        <source>Harsh esses turned down: %1.</source>
        <translation>Abgesenkte scharfe Zischlaute: %1.</translation>
    </message>
    <message>
        <source>No ess is harsh enough to turn down. A higher sensitivity finds milder ones.</source>
        <translation>Kein Zischlaut ist scharf genug zum Absenken. Eine höhere Empfindlichkeit findet mildere.</translation>
    </message>
    <message>
        <source>Tame sibilance</source>
        <translation>Zischlaute zähmen</translation>
    </message>
    <message>
        <source>Finds the harsh esses in speech, and turns down only those.</source>
        <translation>Findet die scharfen Zischlaute in Sprache und senkt nur diese ab.</translation>
    </message>
    <message>
        <source>More finds milder esses.</source>
        <translation>Mehr findet mildere Zischlaute.</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Hall</translation>
    </message>
    <message>
        <source>Plosives</source>
        <translation>Popplaute</translation>
    </message>
    <message>
        <source>Esses</source>
        <translation>Zischlaute</translation>
    </message>
    <message>
        <source>%1 Hz, channels: %2</source>
        <translation>%1 Hz, Kanäle: %2</translation>
    </message>
    <message>
        <source>There is no microphone or other input device. Connect one, and try again.</source>
        <translation>Es gibt kein Mikrofon und kein anderes Eingabegerät. Schließen Sie eines an und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Name the file to record to with -o.</source>
        <translation>Nennen Sie mit -o die Datei, in die aufgenommen wird.</translation>
    </message>
    <message>
        <source>To record into a recording, give both its file and --at.</source>
        <translation>Um in eine Aufnahme hinein aufzunehmen, geben Sie ihre Datei und --at an.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Es wurde nichts aufgenommen.</translation>
    </message>
    <message>
        <source>%1 The take is kept, and “audiobrush recover -o FILE” writes it.</source>
        <translation>%1 Der Take bleibt erhalten, und „audiobrush recover -o DATEI“ schreibt ihn.</translation>
    </message>
    <message>
        <source>The sample rate to record at. By default 48000, or else the device’s own.</source>
        <translation>Die Abtastrate der Aufnahme. Vorgabe ist 48000, sonst die des Geräts.</translation>
    </message>
    <message>
        <source>How many of the device’s channels to record. By default two, or else one.</source>
        <translation>Wie viele Kanäle des Geräts aufgenommen werden. Vorgabe sind zwei, sonst einer.</translation>
    </message>
    <message>
        <source>How long to record. Ctrl+C ends the take sooner, and keeps it.</source>
        <translation>Wie lange aufgenommen wird. Strg+C beendet den Take früher und behält ihn.</translation>
    </message>
    <message>
        <source>The input device, as --list names it.</source>
        <translation>Das Eingabegerät, wie --list es nennt.</translation>
    </message>
    <message>
        <source>Insert the take at this time of the file that is given.</source>
        <translation>Den Take zu dieser Zeit in die angegebene Datei einfügen.</translation>
    </message>
    <message>
        <source>List the input devices, and record nothing.</source>
        <translation>Die Eingabegeräte auflisten und nichts aufnehmen.</translation>
    </message>
    <message>
        <source>Records from a microphone or another input.</source>
        <translation>Nimmt von einem Mikrofon oder einem anderen Eingang auf.</translation>
    </message>
    <message>
        <source>The input device “%1” cannot record %2 channels. It has %3.</source>
        <translation>Das Eingabegerät „%1“ kann keine %2 Kanäle aufnehmen. Es hat %3.</translation>
    </message>
    <message>
        <source>The input device stopped answering. It may have been unplugged.</source>
        <translation>Das Eingabegerät antwortet nicht mehr. Vielleicht wurde es abgezogen.</translation>
    </message>
    <message>
        <source>The sound devices cannot be used: %1.</source>
        <translation>Die Audiogeräte können nicht verwendet werden: %1.</translation>
    </message>
    <message>
        <source>The input device “%1” is not there. Connect it, or choose another.</source>
        <translation>Das Eingabegerät „%1“ ist nicht da. Schließen Sie es an oder wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>The input device “%1” cannot record at %2 Hz. Its usual rate is %3 Hz.</source>
        <translation>Das Eingabegerät „%1“ kann nicht mit %2 Hz aufnehmen. Seine übliche Rate ist %3 Hz.</translation>
    </message>
    <message>
        <source>The input device cannot record: %1.</source>
        <translation>Das Eingabegerät kann nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>The record of the take is damaged. Any sound after %1 s is lost.</source>
        <translation>Das Protokoll des Takes ist beschädigt. Aller Klang nach %1 s ist verloren.</translation>
    </message>
    <message>
        <source>Overrun: sound is missing here</source>
        <translation>Überlauf: Hier fehlt Klang</translation>
    </message>
    <message>
        <source>%1 The take ends after %2 s.</source>
        <translation>%1 Der Take endet nach %2 s.</translation>
    </message>
    <message>
        <source>The computer did not keep up, so sound is missing from the take. Places marked with a label: %1.</source>
        <translation>Der Rechner kam nicht nach, daher fehlt im Take Klang. Stellen mit einer Marke: %1.</translation>
    </message>
    <message>
        <source>The take is silent. The input may be muted.</source>
        <translation>Der Take ist stumm. Vielleicht ist der Eingang stummgeschaltet.</translation>
    </message>
    <message>
        <source>The take reaches full scale, so it may be clipped.</source>
        <translation>Der Take erreicht Vollaussteuerung und ist daher vielleicht übersteuert.</translation>
    </message>
    <message>
        <source>“microphone” must be true or false.</source>
        <translation>„microphone“ muss true oder false sein.</translation>
    </message>
    <message>
        <source>a JSON object</source>
        <translation>ein JSON-Objekt</translation>
    </message>
    <message>
        <source>Another program changed “%1” while it was being read, so nothing was written.</source>
        <translation>Ein anderes Programm hat „%1“ während des Lesens geändert, daher wurde nichts geschrieben.</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>&amp;Befehl suchen…</translation>
    </message>
    <message>
        <source>Searches all the menus, and runs what you choose.</source>
        <translation>Durchsucht alle Menüs und führt aus, was Sie wählen.</translation>
    </message>
    <message>
        <source>&amp;Keys and Gestures</source>
        <translation>&amp;Tasten und Gesten</translation>
    </message>
    <message>
        <source>Lists every shortcut.</source>
        <translation>Listet alle Tastenkürzel auf.</translation>
    </message>
    <message>
        <source>&amp;About Audio Brush</source>
        <translation>Über &amp;Audio Brush</translation>
    </message>
    <message>
        <source>Shows the version and the sources of the method.</source>
        <translation>Zeigt die Version und die Quellen des Verfahrens.</translation>
    </message>
    <message>
        <source>About Audio Brush</source>
        <translation>Über Audio Brush</translation>
    </message>
    <message>
        <source>Audio Brush %1</source>
        <translation>Audio Brush %1</translation>
    </message>
    <message>
        <source>A spectrogram editor where what you see is what you hear, on the multiresolution Gabor transform.

Built with Qt, FFTW, libsndfile, OpenCV and PortAudio. The translations were made by a language model.</source>
        <translation>Ein Spektrogramm-Editor, in dem Sie hören, was Sie sehen, auf Grundlage der Gabor-Transformation mit mehreren Auflösungen.

Erstellt mit Qt, FFTW, libsndfile, OpenCV und PortAudio. Die Übersetzungen stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>Keys and Gestures</source>
        <translation>Tasten und Gesten</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Überall</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Blättern</translation>
    </message>
    <message>
        <source>Moves through time; with Shift, through frequency.</source>
        <translation>Bewegt durch die Zeit; mit Umschalt durch die Frequenz.</translation>
    </message>
    <message>
        <source>Ctrl+wheel, pinch</source>
        <translation>Strg+Mausrad, Spreizen</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Zooms time about the pointer; with Shift, frequency.</source>
        <translation>Zoomt die Zeit um den Zeiger; mit Umschalt die Frequenz.</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+Mausrad</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Trades sharpness in time against sharpness in frequency.</source>
        <translation>Tauscht Schärfe in der Zeit gegen Schärfe in der Frequenz.</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>Mit mittlerer Taste ziehen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Moves the view with any tool.</source>
        <translation>Verschiebt die Ansicht mit jedem Werkzeug.</translation>
    </message>
    <message>
        <source>Hold C</source>
        <translation>C halten</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Shows and plays the sound before the last edit.</source>
        <translation>Zeigt und spielt den Klang vor der letzten Bearbeitung.</translation>
    </message>
    <message>
        <source>Ctrl+drag in the time ruler</source>
        <translation>Strg+Ziehen im Zeitlineal</translation>
    </message>
    <message>
        <source>Scrub</source>
        <translation>Scrubben</translation>
    </message>
    <message>
        <source>Plays what the pointer passes over.</source>
        <translation>Spielt, worüber der Zeiger fährt.</translation>
    </message>
</context>
<context>
    <name>InputCommands</name>
    <message>
        <source>L&amp;isten to the Microphone</source>
        <translation>Mikrofon abh&amp;ören</translation>
    </message>
    <message>
        <source>Shows the input as it arrives, and keeps only the last minute, in memory.</source>
        <translation>Zeigt den Eingang, während er eintrifft, und behält nur die letzte Minute im Speicher.</translation>
    </message>
    <message>
        <source>Free&amp;ze	Space</source>
        <translation>Einfrieren	Leertaste</translation>
    </message>
    <message>
        <source>Closes the microphone, and opens the last minute as a recording.</source>
        <translation>Schließt das Mikrofon und öffnet die letzte Minute als Aufnahme.</translation>
    </message>
    <message>
        <source>R&amp;ecord</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Starts or ends a take, which opens in a new tab.</source>
        <translation>Beginnt oder beendet einen Take, der sich in einem neuen Tab öffnet.</translation>
    </message>
    <message>
        <source>Record at the Play&amp;head</source>
        <translation>An der Abspielposition aufnehmen</translation>
    </message>
    <message>
        <source>Starts a take that goes in at the playhead, or replaces the selected time.</source>
        <translation>Beginnt einen Take, der an der Abspielposition eingefügt wird oder die gewählte Zeit ersetzt.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Einfrieren</translation>
    </message>
</context>
<context>
    <name>Lanes</name>
    <message>
        <source>%1: %2 bins an octave</source>
        <translation>%1: %2 Bins je Oktave</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>%1, magnified %2 times</source>
        <translation>%1, %2-fach vergrößert</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Two clicks against two tones</source>
        <translation>Zwei Klicks gegen zwei Töne</translation>
    </message>
    <message>
        <source>No one picture separates both.</source>
        <translation>Kein einzelnes Bild trennt beides.</translation>
    </message>
    <message>
        <source>Two clicks, 20 ms apart, cross two tones, 40 Hz apart. Space plays them. The short window on the left shows two clicks, but one thick, pulsing tone. The long window on the right shows two tones, but one wide, striped click. Move the pointer: the blue ellipse is the smallest thing that each pane can show.</source>
        <translation>Zwei Klicks im Abstand von 20 ms kreuzen zwei Töne im Abstand von 40 Hz. Die Leertaste spielt sie ab. Das kurze Fenster links zeigt zwei Klicks, aber einen dicken, pulsierenden Ton. Das lange Fenster rechts zeigt zwei Töne, aber einen breiten, gestreiften Klick. Bewegen Sie den Zeiger: Die blaue Ellipse ist das Kleinste, was jedes Teilbild zeigen kann.</translation>
    </message>
    <message>
        <source>Is there a window between them that separates both? The middle pane tries, and separates neither: the clicks run together and so do the tones. The ellipse can be made narrow or flat, but its area never changes. That is the uncertainty principle.</source>
        <translation>Gibt es dazwischen ein Fenster, das beides trennt? Das mittlere Teilbild versucht es und trennt keines: Die Klicks verschwimmen, und die Töne ebenso. Die Ellipse lässt sich schmal oder flach machen, aber ihre Fläche ändert sich nie. Das ist die Unschärferelation.</translation>
    </message>
    <message>
        <source>Press the comma and full stop keys to change the window, or Y to sweep through all of them. Watch the numbers below: when the spread in time Δt halves, the spread in frequency Δf doubles. Their product stays at 1/4π, the least that any window can have.</source>
        <translation>Ändern Sie das Fenster mit den Tasten Komma und Punkt, oder durchlaufen Sie mit Y alle. Achten Sie auf die Zahlen unten: Halbiert sich die zeitliche Streuung Δt, so verdoppelt sich die Streuung in der Frequenz Δf. Ihr Produkt bleibt bei 1/4π, dem kleinsten Wert, den ein Fenster haben kann.</translation>
    </message>
    <message>
        <source>Beats, or two lines?</source>
        <translation>Schwebung oder zwei Linien?</translation>
    </message>
    <message>
        <source>One sound has two true pictures.</source>
        <translation>Ein Klang hat zwei wahre Bilder.</translation>
    </message>
    <message>
        <source>Press Space. You hear one tone that swells and fades six times a second, and the picture agrees: a single band near 443 Hz, broken into six beats in each second.</source>
        <translation>Drücken Sie die Leertaste. Sie hören einen Ton, der sechsmal pro Sekunde an- und abschwillt, und das Bild bestätigt es: ein einziges Band nahe 443 Hz, in jeder Sekunde in sechs Schwebungen geteilt.</translation>
    </message>
    <message>
        <source>The right pane shows the same sound through a window half a second long: two steady lines, at 440 and 446 Hz, and no beats. Both pictures are true. A window shorter than one beat sees the loudness change; a window that spans several beats tells the two frequencies apart.</source>
        <translation>Das rechte Teilbild zeigt denselben Klang durch ein Fenster von einer halben Sekunde: zwei ruhige Linien bei 440 und 446 Hz und keine Schwebung. Beide Bilder sind wahr. Ein Fenster, das kürzer ist als eine Schwebung, sieht die Lautstärke schwanken; eines über mehrere Schwebungen unterscheidet die beiden Frequenzen.</translation>
    </message>
    <message>
        <source>The beats exist only because both tones do. In the right pane, drag from 443 Hz up to 450 Hz to select the upper line, and press Delete. Listen again: one steady tone is left, and the beats are gone from the left pane too. Ctrl+Z brings them back.</source>
        <translation>Die Schwebung gibt es nur, weil es beide Töne gibt. Ziehen Sie im rechten Teilbild von 443 Hz bis 450 Hz, um die obere Linie auszuwählen, und drücken Sie Entf. Hören Sie noch einmal: Ein ruhiger Ton bleibt, und auch links ist die Schwebung verschwunden. Strg+Z bringt sie zurück.</translation>
    </message>
    <message>
        <source>Hum hidden under a voice</source>
        <translation>Brummen, unter einer Stimme verborgen</translation>
    </message>
    <message>
        <source>What band 64 hides is plain at band 5.</source>
        <translation>Was Band 64 verbirgt, ist bei Band 5 deutlich.</translation>
    </message>
    <message>
        <source>A low, voice-like sound glides up and down. At band 64, the usual choice for speech, you see its harmonics as broad waves and nothing else. Yet there is mains hum in this sound. Can you find it?</source>
        <translation>Ein tiefer, stimmähnlicher Klang gleitet auf und ab. Bei Band 64, der üblichen Wahl für Sprache, sehen Sie seine Harmonischen als breite Wellen und sonst nichts. Und doch steckt Netzbrummen in diesem Klang. Finden Sie es?</translation>
    </message>
    <message>
        <source>On the right, near band 5, the window is eleven times as long. The harmonics shrink to thin curves, and between them lie three straight lines, at 50, 150 and 250 Hz. Point at one: the crosshair shows that on the left it is buried in the skirts of the voice, which is over 30 dB louder.</source>
        <translation>Rechts, nahe Band 5, ist das Fenster elfmal so lang. Die Harmonischen schrumpfen zu dünnen Kurven, und zwischen ihnen liegen drei gerade Linien bei 50, 150 und 250 Hz. Zeigen Sie auf eine: Das Fadenkreuz verrät, dass sie links in den Flanken der Stimme untergeht, die über 30 dB lauter ist.</translation>
    </message>
    <message>
        <source>The lens carries the long window with it. Move it over the lower half of the picture to find the three lines again. Alt and the wheel change its window: how short may it get before the hum is lost?</source>
        <translation>Die Lupe trägt das lange Fenster mit sich. Bewegen Sie sie über die untere Hälfte des Bildes, um die drei Linien wiederzufinden. Alt und das Mausrad ändern ihr Fenster: Wie kurz darf es werden, bis das Brummen verloren geht?</translation>
    </message>
    <message>
        <source>A chirp</source>
        <translation>Ein Chirp</translation>
    </message>
    <message>
        <source>A gliding tone has one best window.</source>
        <translation>Für einen gleitenden Ton gibt es ein bestes Fenster.</translation>
    </message>
    <message>
        <source>This tone rises by 4,096 Hz in one second. The short window on the left blurs it in frequency. The long window on the right blurs it too, because the tone moves on while the window is open. The line is thinnest in the middle, where the band is the square root of the rate: 64.</source>
        <translation>Dieser Ton steigt in einer Sekunde um 4096 Hz. Das kurze Fenster links verwischt ihn in der Frequenz. Das lange rechts verwischt ihn ebenfalls, weil der Ton weiterzieht, solange das Fenster offen ist. Am dünnsten ist die Linie in der Mitte, wo das Band die Wurzel aus der Steigung ist: 64.</translation>
    </message>
    <message>
        <source>Point at the line, and watch the spectrum below while you press the comma and full stop keys. At band 64 the peak is narrowest. With a longer window it grows wider and also lower, as the tone spends only a part of the window at each frequency.</source>
        <translation>Zeigen Sie auf die Linie und beobachten Sie unten das Spektrum, während Sie Komma und Punkt drücken. Bei Band 64 ist die Spitze am schmalsten. Mit einem längeren Fenster wird sie breiter und auch niedriger, da der Ton nur einen Teil des Fensters bei jeder Frequenz verbringt.</translation>
    </message>
    <message>
        <source>Now draw your own. Drag in either pane to add a tone that follows your stroke, and press Space to hear it. Draw one that is nearly level and one that is nearly upright: the level one is thinner on the right, and the upright one on the left.</source>
        <translation>Zeichnen Sie nun selbst. Ziehen Sie in einem der Teilbilder, um einen Ton hinzuzufügen, der Ihrem Strich folgt, und hören Sie ihn mit der Leertaste. Zeichnen Sie einen fast waagrechten und einen fast senkrechten: Der waagrechte ist rechts dünner, der senkrechte links.</translation>
    </message>
    <message>
        <source>A tone heard through noise bursts</source>
        <translation>Ein Ton, durch Rauschstöße hindurch gehört</translation>
    </message>
    <message>
        <source>The ear fills in what the picture shows to be missing.</source>
        <translation>Das Ohr ergänzt, was im Bild fehlt.</translation>
    </message>
    <message>
        <source>Press Space. A tone comes three times: first with two silent gaps, then twice with two bursts of noise. Most listeners hear it go on through the noise both times. In one of the two it really stops. This short window cannot tell you which, because the noise covers the place.</source>
        <translation>Drücken Sie die Leertaste. Ein Ton kommt dreimal: erst mit zwei stillen Lücken, dann zweimal mit zwei Rauschstößen. Die meisten hören ihn beide Male durch das Rauschen weiterklingen. In einem der beiden Fälle setzt er wirklich aus. Dieses kurze Fenster verrät nicht, in welchem, denn das Rauschen verdeckt die Stelle.</translation>
    </message>
    <message>
        <source>A window 32 times as long lets 15 dB less of the noise into each point, and leaves the tone as it was. Now you can see that the line is broken from 3.2 and from 3.95 seconds on, and runs through the last two bursts. In the middle passage your hearing supplied a tone that was not there: the continuity illusion.</source>
        <translation>Ein 32-mal so langes Fenster lässt in jeden Punkt 15 dB weniger Rauschen und lässt den Ton, wie er war. Nun sehen Sie, dass die Linie ab 3,2 und ab 3,95 Sekunden unterbrochen ist und durch die letzten beiden Stöße hindurchläuft. Im mittleren Teil hat Ihr Gehör einen Ton ergänzt, der nicht da war: die Kontinuitätsillusion.</translation>
    </message>
    <message>
        <source>The illusion needs noise that could have hidden the tone. Drag a box over one of the first two bursts, from about 600 to 1,500 Hz, and press Delete. Then press Esc and Home, and listen again. The burst is almost as loud as before, but now the tone is heard to stop.</source>
        <translation>Die Illusion braucht Rauschen, das den Ton hätte verdecken können. Ziehen Sie einen Rahmen über einen der ersten beiden Stöße, von etwa 600 bis 1500 Hz, und drücken Sie Entf. Drücken Sie dann Esc und Pos1 und hören Sie noch einmal. Der Stoß ist fast so laut wie zuvor, aber nun hört man den Ton aussetzen.</translation>
    </message>
    <message>
        <source>Why erasing too sharply smears</source>
        <translation>Warum zu scharfes Löschen verschmiert</translation>
    </message>
    <message>
        <source>A sharp edge in one direction spreads in the other.</source>
        <translation>Eine scharfe Kante in der einen Richtung breitet sich in der anderen aus.</translation>
    </message>
    <message>
        <source>Look at the two clicks on the left. The band around 2,000 Hz was erased from both. The first cut has sharp edges, and at each edge the click has grown a tail: a faint tone that begins before the click and rings on after it. The second cut fades over 400 Hz, and leaves no tails.</source>
        <translation>Betrachten Sie die beiden Klicks links. Aus beiden wurde das Band um 2000 Hz gelöscht. Der erste Schnitt hat scharfe Kanten, und an jeder ist dem Klick ein Schweif gewachsen: ein leiser Ton, der vor dem Klick beginnt und nach ihm weiterklingt. Der zweite Schnitt läuft über 400 Hz aus und hinterlässt keinen Schweif.</translation>
    </message>
    <message>
        <source>Now look at the tone on the right, and press Space. Its first gap was cut sharply in time, and each edge splashes far up and down in frequency: two clicks that were not there before. The second gap fades over a tenth of a second, and is clean. An edge that is sharp in one direction always spreads in the other.</source>
        <translation>Betrachten Sie nun den Ton rechts und drücken Sie die Leertaste. Seine erste Lücke wurde zeitlich scharf geschnitten, und jede Kante spritzt weit nach oben und unten: zwei Klicks, die vorher nicht da waren. Die zweite Lücke blendet über eine Zehntelsekunde und ist sauber. Eine Kante, die in der einen Richtung scharf ist, breitet sich stets in der anderen aus.</translation>
    </message>
    <message>
        <source>Try it. In the left pane, where the atom is short, drag across a moment of the tone and press Ctrl+Delete: the right pane shows that the new gap splashes. Press Ctrl+Z and Esc, and do the same in the right pane, where the atom is long: the gap has soft edges, and no splash. An edit is never sharper than the atom of the pane that you make it in.</source>
        <translation>Probieren Sie es. Ziehen Sie im linken Teilbild, wo das Atom kurz ist, über einen Augenblick des Tons und drücken Sie Strg+Entf: Rechts sehen Sie, dass die neue Lücke spritzt. Drücken Sie Strg+Z und Esc und tun Sie dasselbe rechts, wo das Atom lang ist: Die Lücke hat weiche Kanten und spritzt nicht. Eine Bearbeitung ist nie schärfer als das Atom des Teilbilds, in dem sie entsteht.</translation>
    </message>
    <message>
        <source>From the picture back to the sound</source>
        <translation>Vom Bild zurück zum Klang</translation>
    </message>
    <message>
        <source>Oversampling, the window and its dual.</source>
        <translation>Überabtastung, das Fenster und sein duales.</translation>
    </message>
    <message>
        <source>The laboratory takes this sound apart and puts it together again. With the dual of the window, that is perfect. Set Synthesis to “The window”, and an error appears, about 60 dB down. Press Error to see it in the picture, and Amplify and Space to hear it.</source>
        <translation>Das Labor zerlegt diesen Klang und setzt ihn wieder zusammen. Mit dem dualen Fenster gelingt das vollkommen. Stellen Sie Synthese auf „Das Fenster“, und ein Fehler erscheint, etwa 60 dB tiefer. Drücken Sie Fehler, um ihn im Bild zu sehen, und Verstärken und die Leertaste, um ihn zu hören.</translation>
    </message>
    <message>
        <source>With an oversampling of only 2, the windows no longer overlap evenly, and the error is a mere 21 dB down. Press Result and Space: the sound has turned rough. Now set Synthesis to “Its dual”. The dual changes its shape to make up for that, and the sound is perfect again.</source>
        <translation>Bei einer Überabtastung von nur 2 überlappen sich die Fenster nicht mehr gleichmäßig, und der Fehler liegt bloß 21 dB tiefer. Drücken Sie Ergebnis und die Leertaste: Der Klang ist rau geworden. Stellen Sie Synthese nun auf „Das duale“. Das duale Fenster gleicht das durch seine Form aus, und der Klang ist wieder vollkommen.</translation>
    </message>
    <message>
        <source>At an oversampling of 1 there are as many numbers as samples, yet the Gaussian has no dual at all. Choose the rectangular window. It has one, but look at its leakage: every tone would show far from its place. A sharp picture and a way back can be had together only by oversampling.</source>
        <translation>Bei einer Überabtastung von 1 gibt es so viele Zahlen wie Samples, doch das Gauß-Fenster hat gar kein duales. Wählen Sie das Rechteckfenster. Es hat eines, aber sehen Sie sich sein Lecken an: Jeder Ton erschiene weit weg von seinem Platz. Ein scharfes Bild und einen Weg zurück gibt es zusammen nur durch Überabtastung.</translation>
    </message>
    <message>
        <source>A window for every pitch</source>
        <translation>Ein Fenster für jede Tonhöhe</translation>
    </message>
    <message>
        <source>Constant-Q separates bass notes and keeps attacks sharp.</source>
        <translation>Konstant-Q trennt Bassnoten und hält Einsätze scharf.</translation>
    </message>
    <message>
        <source>A low chord of three notes, and five quick clicks. The short window on the left counts the clicks but not the notes; the long one in the middle counts the notes but not the clicks. The constant-Q view on the right uses long windows low down and short ones high up, and so counts both.</source>
        <translation>Ein tiefer Akkord aus drei Noten und fünf schnelle Klicks. Das kurze Fenster links zählt die Klicks, aber nicht die Noten; das lange in der Mitte zählt die Noten, aber nicht die Klicks. Die Konstant-Q-Ansicht rechts nimmt unten lange und oben kurze Fenster und zählt so beides.</translation>
    </message>
    <message>
        <source>Nothing is had for free. Move the pointer from top to bottom: the ellipse stretches out in time, and each click flares out until the five run together. The ear makes a similar trade. Point at the three notes, and the bottom bar names them: E, G and B.</source>
        <translation>Nichts ist umsonst. Bewegen Sie den Zeiger von oben nach unten: Die Ellipse streckt sich in der Zeit, und jeder Klick weitet sich, bis die fünf verschwimmen. Das Ohr macht einen ähnlichen Tausch. Zeigen Sie auf die drei Noten, und die untere Leiste nennt sie: E, G und H.</translation>
    </message>
    <message>
        <source>Edits work in the view that you make them in. In the right pane, drag across the middle note, from 90 up to 110 Hz, and press Delete: the G goes, and its neighbours stay. Press Ctrl+Z and Esc, and try the same in the left pane, whose atom is taller than the chord: all three notes suffer.</source>
        <translation>Bearbeitungen wirken in der Ansicht, in der sie entstehen. Ziehen Sie im rechten Teilbild über die mittlere Note, von 90 bis 110 Hz, und drücken Sie Entf: Das G verschwindet, seine Nachbarn bleiben. Drücken Sie Strg+Z und Esc und versuchen Sie dasselbe links, wo das Atom höher ist als der Akkord: Alle drei Noten leiden.</translation>
    </message>
    <message>
        <source>Sharper than one window allows</source>
        <translation>Schärfer, als ein Fenster erlaubt</translation>
    </message>
    <message>
        <source>What the adaptive and reassigned views gain, and what they cannot.</source>
        <translation>Was die adaptive und die neu zugeordnete Ansicht gewinnen, und was nicht.</translation>
    </message>
    <message>
        <source>Two clicks cross two close tones and a wavering one. On the left, one window serves throughout, and the close tones run together. The adaptive view on the right uses long windows, which separate them, and changes to short ones just around the clicks. Its windows are drawn along the top. The wavering tone pays for it: long windows blur it.</source>
        <translation>Zwei Klicks kreuzen zwei nahe Töne und einen schwankenden. Links dient ein Fenster für alles, und die nahen Töne verschwimmen. Die adaptive Ansicht rechts nimmt lange Fenster, die sie trennen, und wechselt nur um die Klicks herum zu kurzen. Ihre Fenster sind oben eingezeichnet. Der schwankende Ton zahlt dafür: Lange Fenster verwischen ihn.</translation>
    </message>
    <message>
        <source>The reassigned view keeps one window, but moves the energy of each point to its centre of gravity. The wavering tone and the clicks become thin lines, far finer than the ellipse. Has the uncertainty principle been beaten?</source>
        <translation>Die neu zugeordnete Ansicht behält ein Fenster, rückt aber die Energie jedes Punkts in ihren Schwerpunkt. Der schwankende Ton und die Klicks werden zu dünnen Linien, viel feiner als die Ellipse. Ist die Unschärferelation damit besiegt?</translation>
    </message>
    <message>
        <source>No. On the left, the two close tones lie within one ellipse, and reassignment draws a pattern of beats instead of two lines. It finds exactly where a lone sound is, but cannot part sounds that share an atom. That still takes a longer window, as on the right.</source>
        <translation>Nein. Links liegen die beiden nahen Töne in einer Ellipse, und die Neuzuordnung zeichnet statt zweier Linien ein Schwebungsmuster. Sie findet genau, wo ein einzelner Klang liegt, kann aber Klänge nicht trennen, die sich ein Atom teilen. Dazu braucht es weiterhin ein längeres Fenster, wie rechts.</translation>
    </message>
    <message>
        <source>A clap against a whistle</source>
        <translation>Klatschen gegen Pfeifen</translation>
    </message>
    <message>
        <source>Clap and whistle, and see which window suits which.</source>
        <translation>Klatschen und pfeifen Sie, und sehen Sie, welches Fenster wozu passt.</translation>
    </message>
    <message>
        <source>Press Use the Microphone, and clap twice, as quickly as you can. Without a microphone, the sound here will do. The short window on the left draws each clap as a thin upright line. The long window on the right smears the two into one.</source>
        <translation>Drücken Sie „Mikrofon verwenden“ und klatschen Sie zweimal, so schnell Sie können. Ohne Mikrofon genügt der Klang hier. Das kurze Fenster links zeichnet jedes Klatschen als dünne senkrechte Linie. Das lange Fenster rechts verschmiert beide zu einem.</translation>
    </message>
    <message>
        <source>Now whistle a steady note, and have a second person whistle almost the same one. This time the long window is the sharp one: it draws two thin level lines, where the short window draws one thick band.</source>
        <translation>Pfeifen Sie nun einen gleichbleibenden Ton, und lassen Sie eine zweite Person fast denselben pfeifen. Diesmal ist das lange Fenster das scharfe: Es zeichnet zwei dünne waagerechte Linien, wo das kurze ein dickes Band zeichnet.</translation>
    </message>
    <message>
        <source>Clap while you whistle, and look for one window that suits both: move the slider at the top, or press the comma and full stop keys. Whatever the claps gain, the whistles lose. While the microphone is open, Space freezes the picture, so that you can zoom in and play it.</source>
        <translation>Klatschen Sie beim Pfeifen und suchen Sie ein Fenster, das zu beidem passt: mit dem Regler oben oder den Tasten Komma und Punkt. Was das Klatschen gewinnt, verliert das Pfeifen. Bei offenem Mikrofon friert die Leertaste das Bild ein, sodass Sie hineinzoomen und es abspielen können.</translation>
    </message>
    <message>
        <source>The vowels and harmonics of your voice</source>
        <translation>Vokale und Obertöne Ihrer Stimme</translation>
    </message>
    <message>
        <source>Pitch is the spacing of the lines, and a vowel is which of them are strong.</source>
        <translation>Die Tonhöhe ist der Abstand der Linien, und der Vokal ist, welche davon stark sind.</translation>
    </message>
    <message>
        <source>Press Use the Microphone, and sing a long “ah” on one note. Without a microphone, the voice here sings “ah”, “ee” and “oo”, and then a higher “ah”. Each note is a ladder of evenly spaced lines, its harmonics. Point at the lowest: that is the pitch you hear.</source>
        <translation>Drücken Sie „Mikrofon verwenden“ und singen Sie ein langes „a“ auf einem Ton. Ohne Mikrofon singt die Stimme hier „a“, „i“ und „u“ und dann ein höheres „a“. Jeder Ton ist eine Leiter aus Linien in gleichem Abstand, seinen Harmonischen. Zeigen Sie auf die unterste: Das ist die Tonhöhe, die Sie hören.</translation>
    </message>
    <message>
        <source>Keep the note, and sing “ah”, “ee” and “oo”. The lines on the right stay where they are, but other ones grow bright. The short window on the left blurs them into broad bands, the formants, which are the resonances of your mouth. They lie close together in “ah”, and far apart in “ee”.</source>
        <translation>Halten Sie den Ton und singen Sie „a“, „i“ und „u“. Die Linien rechts bleiben, wo sie sind, aber andere werden hell. Das kurze Fenster links verwischt sie zu breiten Bändern, den Formanten, also den Resonanzen Ihres Mundes. Beim „a“ liegen sie dicht beieinander, beim „i“ weit auseinander.</translation>
    </message>
    <message>
        <source>Now keep the vowel, and sing it higher. The ladder stretches, but the bright bands stay put: the vocal folds set the pitch, and the mouth sets the vowel. Freeze the picture with Space if the microphone is open, and paint out the lowest line. You still hear the same pitch, as the spacing of the others implies it.</source>
        <translation>Behalten Sie nun den Vokal und singen Sie ihn höher. Die Leiter dehnt sich, aber die hellen Bänder bleiben: Die Stimmlippen bestimmen die Tonhöhe, der Mund den Vokal. Frieren Sie bei offenem Mikrofon das Bild mit der Leertaste ein und malen Sie die unterste Linie weg. Sie hören dieselbe Tonhöhe, denn der Abstand der anderen gibt sie vor.</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Drag to move. The wheel zooms frequency; a double click shows all.</source>
        <translation>Ziehen verschiebt. Das Mausrad zoomt die Frequenz; ein Doppelklick zeigt alles.</translation>
    </message>
    <message>
        <source>Click to choose this pane. The resolution and the Display panel then set it.</source>
        <translation>Ein Klick wählt dieses Teilbild. Die Auflösung und das Feld Anzeige gelten dann dafür.</translation>
    </message>
    <message>
        <source>Drag to move the floor. The wheel changes the range; a double click sets both from the recording.</source>
        <translation>Ziehen verschiebt den Boden. Das Mausrad ändert den Umfang; ein Doppelklick nimmt beides aus der Aufnahme.</translation>
    </message>
    <message>
        <source>Click to move the playhead, or drag with Ctrl to scrub. The wheel zooms time; a double click shows all.</source>
        <translation>Ein Klick setzt die Abspielposition, Ziehen mit Strg scrubbt. Das Mausrad zoomt die Zeit; ein Doppelklick zeigt alles.</translation>
    </message>
</context>
<context>
    <name>PauseDialog</name>
    <message>
        <source>Insert a Pause</source>
        <translation>Pause einfügen</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>PlayMenu</name>
    <message>
        <source>&amp;Play or Stop</source>
        <translation>&amp;Abspielen oder Stopp</translation>
    </message>
    <message>
        <source>Plays from the playhead, or the selection.</source>
        <translation>Spielt ab der Abspielposition oder die Auswahl.</translation>
    </message>
    <message>
        <source>To the &amp;Start</source>
        <translation>&amp;Zum Anfang</translation>
    </message>
    <message>
        <source>Moves the playhead to the start.</source>
        <translation>Setzt die Abspielposition an den Anfang.</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>&amp;Schritt zurück</translation>
    </message>
    <message>
        <source>Moves the playhead a little earlier.</source>
        <translation>Setzt die Abspielposition etwas früher.</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>Schritt &amp;vor</translation>
    </message>
    <message>
        <source>Moves the playhead a little later.</source>
        <translation>Setzt die Abspielposition etwas später.</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>S&amp;chleife</translation>
    </message>
    <message>
        <source>Repeats the selection, or the whole recording.</source>
        <translation>Wiederholt die Auswahl oder die ganze Aufnahme.</translation>
    </message>
    <message>
        <source>Selection &amp;Only</source>
        <translation>&amp;Nur Auswahl</translation>
    </message>
    <message>
        <source>Plays only what lies inside the selection.</source>
        <translation>Spielt nur, was in der Auswahl liegt.</translation>
    </message>
    <message>
        <source>&amp;Removed Only</source>
        <translation>Nur &amp;Entferntes</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>System Default</source>
        <translation>Systemvorgabe</translation>
    </message>
    <message>
        <source>Plays through this device.</source>
        <translation>Spielt über dieses Gerät.</translation>
    </message>
    <message>
        <source>No device was found</source>
        <translation>Kein Gerät gefunden</translation>
    </message>
    <message>
        <source>Shows and plays only what the last edit took out.</source>
        <translation>Zeigt und spielt nur, was die letzte Bearbeitung entfernt hat.</translation>
    </message>
    <message>
        <source>&amp;Compare	hold C</source>
        <translation>&amp;Vergleichen	C halten</translation>
    </message>
    <message>
        <source>Shows and plays the sound before the last edit.</source>
        <translation>Zeigt und spielt den Klang vor der letzten Bearbeitung.</translation>
    </message>
    <message>
        <source>Compare &amp;With</source>
        <translation>Vergleichen &amp;mit</translation>
    </message>
    <message>
        <source>What Compare, Removed Only and Restore refer to. A right click in History chooses any step.</source>
        <translation>Worauf sich Vergleich, Nur Entferntes und Zurückholen beziehen. Ein Rechtsklick im Verlauf wählt jeden Schritt.</translation>
    </message>
    <message>
        <source>The Step &amp;Before</source>
        <translation>Dem Schritt &amp;davor</translation>
    </message>
    <message>
        <source>The &amp;Original</source>
        <translation>Dem &amp;Original</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>St&amp;umm</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Plays at this speed. As on a tape, the pitch goes with it.</source>
        <translation>Spielt in diesem Tempo. Wie beim Tonband ändert sich die Tonhöhe mit.</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Tempo %1</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>&amp;Langsamer</translation>
    </message>
    <message>
        <source>Plays more slowly, and lower.</source>
        <translation>Spielt langsamer und tiefer.</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>&amp;Schneller</translation>
    </message>
    <message>
        <source>Plays faster, and higher.</source>
        <translation>Spielt schneller und höher.</translation>
    </message>
    <message>
        <source>Scr&amp;ub When Dragging</source>
        <translation>Beim Ziehen scrubben</translation>
    </message>
    <message>
        <source>A drag in the time ruler plays what it passes over, as it always does with Ctrl held.</source>
        <translation>Ziehen im Zeitlineal spielt, worüber es fährt, wie sonst mit gedrückter Strg-Taste.</translation>
    </message>
</context>
<context>
    <name>Recipes</name>
    <message>
        <source>Apply Recipe</source>
        <translation>Rezept anwenden</translation>
    </message>
    <message>
        <source>This recipe reads files outside its folder (%1). Their sound would become part of your work, and of any project that you pass on.</source>
        <translation>Dieses Rezept liest Dateien außerhalb seines Ordners (%1). Ihr Klang würde Teil Ihrer Arbeit und jedes Projekts, das Sie weitergeben.</translation>
    </message>
    <message>
        <source>Read Them</source>
        <translation>Dateien lesen</translation>
    </message>
</context>
<context>
    <name>SelectMenu</name>
    <message>
        <source>Selects the whole recording.</source>
        <translation>Wählt die ganze Aufnahme aus.</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>&amp;Nichts</translation>
    </message>
    <message>
        <source>Clears the selection.</source>
        <translation>Hebt die Auswahl auf.</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Umkehren</translation>
    </message>
    <message>
        <source>Selects all that is not selected.</source>
        <translation>Wählt alles aus, was nicht ausgewählt ist.</translation>
    </message>
    <message>
        <source>What Is &amp;Visible</source>
        <translation>&amp;Sichtbares</translation>
    </message>
    <message>
        <source>Selects the times and frequencies in view.</source>
        <translation>Wählt die sichtbaren Zeiten und Frequenzen aus.</translation>
    </message>
    <message>
        <source>&amp;Start at the Playhead</source>
        <translation>Anfang an &amp;der Abspielposition</translation>
    </message>
    <message>
        <source>Begins the selection at the playhead.</source>
        <translation>Lässt die Auswahl an der Abspielposition beginnen.</translation>
    </message>
    <message>
        <source>&amp;End at the Playhead</source>
        <translation>&amp;Ende an der Abspielposition</translation>
    </message>
    <message>
        <source>Ends the selection at the playhead.</source>
        <translation>Lässt die Auswahl an der Abspielposition enden.</translation>
    </message>
    <message>
        <source>&amp;Nudge</source>
        <translation>Na&amp;chrücken</translation>
    </message>
    <message>
        <source>Resizes the selected box by a small step.</source>
        <translation>Ändert die Größe des ausgewählten Rahmens um einen kleinen Schritt.</translation>
    </message>
    <message>
        <source>Moves the selected box by a small step.</source>
        <translation>Verschiebt den ausgewählten Rahmen um einen kleinen Schritt.</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>&amp;Früher</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>S&amp;päter</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>&amp;Höher</translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation>&amp;Tiefer</translation>
    </message>
    <message>
        <source>&amp;Shorter</source>
        <translation>&amp;Kürzer</translation>
    </message>
    <message>
        <source>Lon&amp;ger</source>
        <translation>&amp;Länger</translation>
    </message>
    <message>
        <source>&amp;Wider Band</source>
        <translation>&amp;Breiteres Band</translation>
    </message>
    <message>
        <source>&amp;Narrower Band</source>
        <translation>Sch&amp;maleres Band</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
</context>
<context>
    <name>TimelineCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>Copies the selection and deletes it.</source>
        <translation>Kopiert die Auswahl und löscht sie.</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copies the selection.</source>
        <translation>Kopiert die Auswahl.</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Inserts a copied stretch of time at the playhead, and lays any other copy over the sound there.</source>
        <translation>Fügt einen kopierten Zeitabschnitt an der Abspielposition ein und legt jede andere Kopie dort über den Klang.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Takes out a selected stretch of time and closes the gap. Any other selection is erased.</source>
        <translation>Entfernt einen ausgewählten Zeitabschnitt und schließt die Lücke. Jede andere Auswahl wird stumm.</translation>
    </message>
    <message>
        <source>Delete the Time and &amp;Join</source>
        <translation>Zeit löschen und &amp;verbinden</translation>
    </message>
    <message>
        <source>Takes out the time that any selection spans, in all bands and channels, and hides the join.</source>
        <translation>Entfernt die Zeit, die eine Auswahl umspannt, in allen Bändern und Kanälen, und verbirgt die Fuge.</translation>
    </message>
    <message>
        <source>Tri&amp;m to the Selection</source>
        <translation>Auf die Auswahl zusc&amp;hneiden</translation>
    </message>
    <message>
        <source>I&amp;nsert</source>
        <translation>Ei&amp;nschieben</translation>
    </message>
    <message>
        <source>&amp;Pause…</source>
        <translation>&amp;Pause…</translation>
    </message>
    <message>
        <source>Inserts room tone or silence at the playhead.</source>
        <translation>Fügt Raumton oder Stille an der Abspielposition ein.</translation>
    </message>
    <message>
        <source>&amp;File…</source>
        <translation>&amp;Datei…</translation>
    </message>
    <message>
        <source>Inserts a sound file at the playhead.</source>
        <translation>Fügt eine Klangdatei an der Abspielposition ein.</translation>
    </message>
    <message>
        <source>Insert a File</source>
        <translation>Datei einfügen</translation>
    </message>
    <message>
        <source>&amp;Room Tone in Place of the Selection</source>
        <translation>&amp;Raumton anstelle der Auswahl</translation>
    </message>
    <message>
        <source>&amp;Fade</source>
        <translation>&amp;Blende</translation>
    </message>
    <message>
        <source>Fade &amp;In</source>
        <translation>&amp;Einblenden</translation>
    </message>
    <message>
        <source>Fades in over the time that the selection spans.</source>
        <translation>Blendet über die Dauer der Auswahl ein.</translation>
    </message>
    <message>
        <source>Fade &amp;Out</source>
        <translation>&amp;Ausblenden</translation>
    </message>
    <message>
        <source>Fades out over the time that the selection spans.</source>
        <translation>Blendet über die Dauer der Auswahl aus.</translation>
    </message>
    <message>
        <source>The curve of the next fades, and of the handles in the waveform’s corners.</source>
        <translation>Die Kurve der nächsten Blenden und der Griffe in den Ecken der Wellenform.</translation>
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
        <translation>C Des D Es E F Ges G As A B H</translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <translation>C Cis D Dis E F Fis G Gis A Ais H</translation>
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
        <translation>&amp;Vergrößern</translation>
    </message>
    <message>
        <source>Shows less time. Ctrl and the wheel do the same.</source>
        <translation>Zeigt weniger Zeit. Strg und das Mausrad tun dasselbe.</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>V&amp;erkleinern</translation>
    </message>
    <message>
        <source>Shows more time.</source>
        <translation>Zeigt mehr Zeit.</translation>
    </message>
    <message>
        <source>Zoom Frequency I&amp;n</source>
        <translation>&amp;Frequenz vergrößern</translation>
    </message>
    <message>
        <source>Shows a narrower band. Ctrl, Shift and the wheel do the same.</source>
        <translation>Zeigt ein schmaleres Band. Strg, Umschalt und das Mausrad tun dasselbe.</translation>
    </message>
    <message>
        <source>Zoom Frequency O&amp;ut</source>
        <translation>F&amp;requenz verkleinern</translation>
    </message>
    <message>
        <source>Shows a wider band.</source>
        <translation>Zeigt ein breiteres Band.</translation>
    </message>
    <message>
        <source>Zoom to &amp;Selection</source>
        <translation>&amp;Auf Auswahl zoomen</translation>
    </message>
    <message>
        <source>Fills the view with the selection.</source>
        <translation>Füllt die Ansicht mit der Auswahl.</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>Alles &amp;zeigen</translation>
    </message>
    <message>
        <source>Shows the whole recording.</source>
        <translation>Zeigt die ganze Aufnahme.</translation>
    </message>
    <message>
        <source>S&amp;croll</source>
        <translation>&amp;Blättern</translation>
    </message>
    <message>
        <source>Moves the view by a quarter.</source>
        <translation>Verschiebt die Ansicht um ein Viertel.</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>Frü&amp;her</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>&amp;Höher</translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation>&amp;Tiefer</translation>
    </message>
    <message>
        <source>&amp;Automatic Resolution</source>
        <translation>A&amp;utomatische Auflösung</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Sharper in &amp;Time</source>
        <translation>Schärfer &amp;in der Zeit</translation>
    </message>
    <message>
        <source>Resolves clicks better, and tones worse.</source>
        <translation>Löst Knackser besser und Töne schlechter auf.</translation>
    </message>
    <message>
        <source>Sharper in F&amp;requency</source>
        <translation>Schärfer in &amp;der Frequenz</translation>
    </message>
    <message>
        <source>Resolves tones better, and clicks worse.</source>
        <translation>Löst Töne besser und Knackser schlechter auf.</translation>
    </message>
    <message>
        <source>S&amp;plit View</source>
        <translation>&amp;Geteilte Ansicht</translation>
    </message>
    <message>
        <source>&amp;One Pane</source>
        <translation>Ei&amp;n Teilbild</translation>
    </message>
    <message>
        <source>&amp;Two Panes</source>
        <translation>Z&amp;wei Teilbilder</translation>
    </message>
    <message>
        <source>T&amp;hree Panes</source>
        <translation>Drei Tei&amp;lbilder</translation>
    </message>
    <message>
        <source>&amp;Four Panes</source>
        <translation>&amp;Vier Teilbilder</translation>
    </message>
    <message>
        <source>Ends the split view.</source>
        <translation>Beendet die geteilte Ansicht.</translation>
    </message>
    <message>
        <source>Shows the same sound side by side, each pane with its own resolution and view.</source>
        <translation>Zeigt denselben Klang nebeneinander, jedes Teilbild mit eigener Auflösung und Ansicht.</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>Nä&amp;chstes Teilbild</translation>
    </message>
    <message>
        <source>Chooses the pane that the resolution, the view and edits belong to.</source>
        <translation>Wählt das Teilbild, für das Auflösung, Ansicht und Bearbeitungen gelten.</translation>
    </message>
    <message>
        <source>&amp;Lens</source>
        <translation>Lu&amp;pe</translation>
    </message>
    <message>
        <source>Shows another resolution around the pointer. Alt and the wheel choose which.</source>
        <translation>Zeigt um den Zeiger eine andere Auflösung. Alt und das Mausrad wählen, welche.</translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Time</source>
        <translation>&amp;Lupe schärfer in der Zeit</translation>
    </message>
    <message>
        <source>Makes the lens resolve clicks better.</source>
        <translation>Lässt die Lupe Knackser besser auflösen.</translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Frequency</source>
        <translation>Lupe schärfer in der Fre&amp;quenz</translation>
    </message>
    <message>
        <source>Makes the lens resolve tones better.</source>
        <translation>Lässt die Lupe Töne besser auflösen.</translation>
    </message>
    <message>
        <source>&amp;Sweep the Resolution</source>
        <translation>&amp;Auflösung durchlaufen</translation>
    </message>
    <message>
        <source>Glides from nearly a waveform to nearly a spectrum and back, until Esc or a click.</source>
        <translation>Gleitet von fast einer Wellenform zu fast einem Spektrum und zurück, bis Esc oder ein Klick.</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>&amp;Helles Design</translation>
    </message>
    <message>
        <source>Dark type on white, for a projector or for print.</source>
        <translation>Dunkle Schrift auf Weiß, für Projektor oder Druck.</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache (Language)</translation>
    </message>
    <message>
        <source>No Japanese font is installed. Install one, such as Noto Sans CJK, before the next start.</source>
        <translation>Es ist keine japanische Schrift installiert. Installieren Sie vor dem nächsten Start eine, etwa Noto Sans CJK.</translation>
    </message>
    <message>
        <source>The language changes when Audio Brush is next started.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Audio Brush.</translation>
    </message>
    <message>
        <source>Uses this language from the next start on.</source>
        <translation>Verwendet ab dem nächsten Start diese Sprache.</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Frequency A&amp;xis</source>
        <translation>&amp;Frequenzachse</translation>
    </message>
    <message>
        <source>Spreads the frequencies on this scale.</source>
        <translation>Verteilt die Frequenzen nach dieser Skala.</translation>
    </message>
    <message>
        <source>Follows the zoom. In the multiresolution view, each frequency gets the resolution that suits it.</source>
        <translation>Folgt dem Zoom. In der Mehrfachauflösung bekommt jede Frequenz die Auflösung, die zu ihr passt.</translation>
    </message>
</context>
<context>
    <name>ab::BatchDialog</name>
    <message>
        <source>&amp;Batch…</source>
        <translation>&amp;Stapelverarbeitung…</translation>
    </message>
    <message>
        <source>Runs the edits so far, or a recipe, on many files.</source>
        <translation>Führt die bisherigen Bearbeitungen oder ein Rezept an vielen Dateien aus.</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Stapelverarbeitung</translation>
    </message>
    <message>
        <source>Progress of the batch</source>
        <translation>Fortschritt des Stapels</translation>
    </message>
    <message>
        <source>Files of the batch</source>
        <translation>Dateien des Stapels</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Adds sound files or projects.</source>
        <translation>Fügt Audiodateien oder Projekte hinzu.</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Adds the sound files of a folder and its subfolders.</source>
        <translation>Fügt die Audiodateien eines Ordners und seiner Unterordner hinzu.</translation>
    </message>
    <message>
        <source>Remove from List</source>
        <translation>Aus der Liste nehmen</translation>
    </message>
    <message>
        <source>Leaves the selected files out of the batch.</source>
        <translation>Lässt die gewählten Dateien im Stapel aus.</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Empties the list. No file is deleted.</source>
        <translation>Leert die Liste. Keine Datei wird gelöscht.</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Save Report…</source>
        <translation>Bericht speichern…</translation>
    </message>
    <message>
        <source>Writes the list with its states, as text or JSON.</source>
        <translation>Schreibt die Liste mit ihren Zuständen als Text oder JSON.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stops the batch. Finished files are kept.</source>
        <translation>Hält den Stapel an. Fertige Dateien bleiben erhalten.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Works on every file whose result is missing or out of date.</source>
        <translation>Bearbeitet jede Datei, deren Ergebnis fehlt oder veraltet ist.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Stops the batch and closes this window.</source>
        <translation>Hält den Stapel an und schließt dieses Fenster.</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Edited</source>
        <extracomment>The name of the folder that is suggested for a batch&apos;s results.</extracomment>
        <translation>Bearbeitet</translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>The name of the file that is suggested for a batch&apos;s report.</extracomment>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>Add files or folders, or drop them here.</source>
        <translation>Fügen Sie Dateien oder Ordner hinzu oder ziehen Sie sie hierher.</translation>
    </message>
    <message>
        <source>Looking for sound files…</source>
        <translation>Suche nach Audiodateien…</translation>
    </message>
    <message>
        <source>There is no sound file to work on.</source>
        <translation>Es gibt keine Audiodatei zum Bearbeiten.</translation>
    </message>
    <message>
        <source>The history has no edits yet. Make some, or open a recipe.</source>
        <translation>Der Verlauf enthält noch keine Bearbeitungen. Nehmen Sie welche vor oder öffnen Sie ein Rezept.</translation>
    </message>
    <message>
        <source>Choose an output folder.</source>
        <translation>Wählen Sie einen Ausgabeordner.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
</context>
<context>
    <name>ab::BatchForm</name>
    <message>
        <source>Recipe</source>
        <translation>Rezept</translation>
    </message>
    <message>
        <source>The edits to run on every file.</source>
        <translation>Die Bearbeitungen für jede Datei.</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>Ausgabeordner</translation>
    </message>
    <message>
        <source>Where the results go. The inputs are never changed.</source>
        <translation>Wohin die Ergebnisse kommen. Die Eingaben werden nie geändert.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Sampleformat</translation>
    </message>
    <message>
        <source>How the samples are stored.</source>
        <translation>Wie die Samples gespeichert werden.</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation>Fügt leises Rauschen statt der Verzerrung durch wegfallende Bits hinzu. Digitale Stille bleibt still.</translation>
    </message>
    <message>
        <source>Files at once</source>
        <translation>Dateien zugleich</translation>
    </message>
    <message>
        <source>More may be quicker, and take more memory. The results are the same.</source>
        <translation>Mehr kann schneller sein und braucht mehr Speicher. Die Ergebnisse sind dieselben.</translation>
    </message>
    <message>
        <source>Allow overwriting</source>
        <translation>Überschreiben erlauben</translation>
    </message>
    <message>
        <source>Also replaces files in the output folder that are not earlier results of the same inputs.</source>
        <translation>Ersetzt auch Dateien im Ausgabeordner, die keine früheren Ergebnisse derselben Eingaben sind.</translation>
    </message>
    <message>
        <source>Open Recipe…</source>
        <translation>Rezept öffnen…</translation>
    </message>
    <message>
        <source>Takes the edits from a file.</source>
        <translation>Nimmt die Bearbeitungen aus einer Datei.</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Picks the output folder.</source>
        <translation>Wählt den Ausgabeordner.</translation>
    </message>
    <message>
        <source>As each input</source>
        <translation>Wie die Eingabe</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>Rezept öffnen</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>Rezepte (*.json)</translation>
    </message>
    <message>
        <source>Output Folder</source>
        <translation>Ausgabeordner</translation>
    </message>
    <message>
        <source>The history of “%1” (edits: %2)</source>
        <translation>Der Verlauf von „%1“ (Bearbeitungen: %2)</translation>
    </message>
    <message>
        <source>Check each file, and repair what is found</source>
        <translation>Jede Datei prüfen und das Gefundene reparieren</translation>
    </message>
    <message>
        <source>Unless a format is chosen, M4A, video and what cannot be written become WAV.</source>
        <translation>Ohne gewähltes Format werden M4A, Video und nicht Schreibbares zu WAV.</translation>
    </message>
    <message>
        <source>%1, with the picture</source>
        <translation>%1, mit dem Bild</translation>
    </message>
</context>
<context>
    <name>ab::BatchTable</name>
    <message>
        <source>Working, %1%</source>
        <translation>In Arbeit, %1 %</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
</context>
<context>
    <name>ab::BrushTool</name>
    <message>
        <source>&amp;Heal Brush</source>
        <translation>&amp;Heilpinsel</translation>
    </message>
    <message>
        <source>Cover a cough or a dropout in one stroke to rebuild it from what is around.</source>
        <translation>Übermalen Sie Husten, Poltern oder einen Aussetzer in einem Strich, um die Stelle aus der Umgebung neu aufzubauen.</translation>
    </message>
    <message>
        <source>&amp;Brush</source>
        <translation>&amp;Pinsel</translation>
    </message>
    <message>
        <source>Drag over a sound to paint it. Shift+click draws a line from the last stroke.</source>
        <translation>Ziehen Sie über einen Klang, um ihn zu übermalen. Umschalt und ein Klick ziehen eine Linie vom letzten Strich.</translation>
    </message>
    <message>
        <source>Paint with the Plug-in</source>
        <translation>Mit dem Plug-in malen</translation>
    </message>
    <message>
        <source>Takes up the brush, to paint the chosen plug-in onto the sound.</source>
        <translation>Nimmt den Pinsel, um das gewählte Plug-in auf den Klang zu malen.</translation>
    </message>
    <message>
        <source>Choose a plug-in to paint with.</source>
        <translation>Wählen Sie ein Plug-in zum Malen.</translation>
    </message>
</context>
<context>
    <name>ab::Canvas</name>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Drop a recording here, or open one from the File menu.</source>
        <translation>Ziehen Sie eine Aufnahme hierher oder öffnen Sie eine über das Menü Datei.</translation>
    </message>
    <message>
        <source>Sweeping: %1</source>
        <translation>Durchlauf: %1</translation>
    </message>
</context>
<context>
    <name>ab::CheckupPanel</name>
    <message>
        <source>Throughout</source>
        <translation>Durchgehend</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1, channel %2</source>
        <extracomment>Where a fault is, such as &quot;At 0:01.500, channel 2&quot;.</extracomment>
        <translation>%1, Kanal %2</translation>
    </message>
    <message>
        <source>Peaks were cut off. Repair them first, as other edits hide them.</source>
        <translation>Spitzen wurden gekappt. Reparieren Sie sie zuerst, denn andere Bearbeitungen verbergen sie.</translation>
    </message>
    <message>
        <source>The sound stops dead. Repair rebuilds it from both sides.</source>
        <translation>Der Klang bricht ab. Reparieren baut ihn von beiden Seiten neu auf.</translation>
    </message>
    <message>
        <source>Repair takes out each click and keeps the sound under it.</source>
        <translation>Reparieren entfernt jeden Knackser und bewahrt den Klang darunter.</translation>
    </message>
    <message>
        <source>Repair follows the hum and its harmonics, and subtracts them.</source>
        <translation>Reparieren folgt dem Brummen und seinen Harmonischen und zieht sie ab.</translation>
    </message>
    <message>
        <source>Repair subtracts this tone. Listen first: it may belong there.</source>
        <translation>Reparieren zieht diesen Ton ab. Hören Sie erst hin: Vielleicht gehört er dazu.</translation>
    </message>
    <message>
        <source>Repair turns the noise down. The Repair panel has finer controls.</source>
        <translation>Reparieren senkt das Rauschen. Das Feld Reparatur hat feinere Regler.</translation>
    </message>
    <message>
        <source>Check-up</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>&amp;Check Recording</source>
        <translation>&amp;Aufnahme prüfen</translation>
    </message>
    <message>
        <source>Chec&amp;k-up</source>
        <translation>&amp;Prüfung</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>A&amp;bspielen</translation>
    </message>
    <message>
        <source>Plays the place of the chosen finding.</source>
        <translation>Spielt die Stelle des gewählten Befunds.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Vorschau</translation>
    </message>
    <message>
        <source>Shows and plays the sound with the chosen finding repaired.</source>
        <translation>Zeigt und spielt den Klang mit repariertem Befund.</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparieren</translation>
    </message>
    <message>
        <source>Repairs the chosen finding, as one undo step.</source>
        <translation>Repariert den gewählten Befund in einem Schritt des Verlaufs.</translation>
    </message>
    <message>
        <source>Repair &amp;All</source>
        <translation>A&amp;lle reparieren</translation>
    </message>
    <message>
        <source>Repairs every finding in turn, each as one undo step.</source>
        <translation>Repariert jeden Befund der Reihe nach, jeden in einem Schritt des Verlaufs.</translation>
    </message>
    <message>
        <source>Repairing</source>
        <translation>Reparatur läuft</translation>
    </message>
    <message>
        <source>Checking the recording</source>
        <translation>Aufnahme wird geprüft</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>The check was stopped. Check Recording goes on with it.</source>
        <translation>Die Prüfung wurde angehalten. Aufnahme prüfen setzt sie fort.</translation>
    </message>
    <message>
        <source>Choose a finding to see and hear it. Repair works best from the top down.</source>
        <translation>Wählen Sie einen Befund, um ihn zu sehen und zu hören. Am besten reparieren Sie von oben nach unten.</translation>
    </message>
    <message>
        <source>Wait until the work in progress is done, then repair.</source>
        <translation>Warten Sie, bis der laufende Vorgang fertig ist, und reparieren Sie dann.</translation>
    </message>
    <message>
        <source>Repair filters out everything below this frequency. Listen first: it may belong there.</source>
        <translation>Reparieren filtert alles unter dieser Frequenz heraus. Hören Sie erst hin: Vielleicht gehört es dazu.</translation>
    </message>
    <message>
        <source>Repair takes the room off the voice. Repair All leaves it, as it may be wanted.</source>
        <translation>Reparieren nimmt der Stimme den Raum. „Alle reparieren“ lässt ihn, da er gewollt sein kann.</translation>
    </message>
    <message>
        <source>Looks for clipping, dropouts, clicks, hum, whistles, rumble, noise and echo.</source>
        <translation>Sucht nach Übersteuerung, Aussetzern, Knacksern, Brummen, Pfeifen, Rumpeln, Rauschen und Hall.</translation>
    </message>
    <message>
        <source>Ctrl+0 shows the whole recording, and Ctrl+E exports it.</source>
        <translation>Strg+0 zeigt die ganze Aufnahme, Strg+E exportiert sie.</translation>
    </message>
</context>
<context>
    <name>ab::Clipboard</name>
    <message>
        <source>Pasting</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>ab::CloneStamp</name>
    <message>
        <source>Click the source.</source>
        <translation>Klicken Sie auf die Quelle.</translation>
    </message>
</context>
<context>
    <name>ab::CommandList</name>
    <message>
        <source>Find a Command</source>
        <translation>Befehl suchen</translation>
    </message>
    <message>
        <source>Type what you want to do, such as “hum” or “export”</source>
        <translation>Tippen Sie, was Sie tun möchten, etwa „Brummen“ oder „exportieren“</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Not possible just now. %1</source>
        <translation>Gerade nicht möglich. %1</translation>
    </message>
    <message>
        <source>feedback squeal tone</source>
        <translation>Rückkopplung Quietschen Pfeifen</translation>
    </message>
    <message>
        <source>select region box area numbers</source>
        <translation>auswählen Auswahl Bereich Region Rahmen Zahlen</translation>
    </message>
    <message>
        <source>Select something first. %1</source>
        <translation>Wählen Sie zuerst etwas aus. %1</translation>
    </message>
    <message>
        <source>remove noise reduction hiss background de-noise spectral voice noise gate</source>
        <extracomment>These lists are only searched. Give the words that people would type, in any order and number.</extracomment>
        <translation>Rauschen entfernen Rauschunterdrückung Rauschverminderung Zischen Hintergrund de-noise denoise gate</translation>
    </message>
    <message>
        <source>remove clicks pops crackle vinyl de-click de-crackle click removal mouth</source>
        <translation>Knackser Klicks Knistern Schallplatte entfernen Klick-Filter Schmatzen de-click declick de-crackle</translation>
    </message>
    <message>
        <source>remove clipping distortion overload de-clip clip fix</source>
        <translation>Übersteuerung Verzerrung Clipping entfernen de-clip declip clip fix</translation>
    </message>
    <message>
        <source>remove cough bump dropout gap spectral repair replace spot healing</source>
        <translation>Husten Stoß Aussetzer Lücke entfernen spektrale Reparatur ersetzen spectral repair</translation>
    </message>
    <message>
        <source>remove bird phone bark siren spectral repair attenuate unmix</source>
        <translation>Vogel Telefon Bellen Sirene entfernen spektrale Reparatur dämpfen spectral repair</translation>
    </message>
    <message>
        <source>repair samples glitch</source>
        <translation>reparieren Samples Störung</translation>
    </message>
    <message>
        <source>draw tool samples</source>
        <translation>Zeichenwerkzeug Samples zeichnen</translation>
    </message>
    <message>
        <source>deconstruct harmonic percussive transients</source>
        <translation>zerlegen harmonisch perkussiv Transienten deconstruct</translation>
    </message>
    <message>
        <source>buzz mains de-hum dehum notch filter 50 60 Hz</source>
        <translation>Summen Netzbrummen Kerbfilter Notch 50 60 Hz de-hum dehum</translation>
    </message>
    <message>
        <source>remove repeated noise beep tick find similar events</source>
        <translation>wiederholtes Geräusch Piepen Ticken entfernen Ähnliches finden</translation>
    </message>
    <message>
        <source>isolate band-pass filter</source>
        <translation>isolieren Bandpass Filter</translation>
    </message>
    <message>
        <source>repair assistant analyse analyze diagnostics find clipping</source>
        <translation>Reparaturassistent analysieren Diagnose Übersteuerung finden</translation>
    </message>
    <message>
        <source>marker region cue chapter</source>
        <translation>Marker Textmarke Region Cue Kapitel</translation>
    </message>
    <message>
        <source>volume louder quieter amplify attenuate boost equaliser equalizer EQ</source>
        <translation>Lautstärke lauter leiser verstärken dämpfen anheben Equalizer EQ</translation>
    </message>
    <message>
        <source>output noise only residue difference delta</source>
        <translation>nur Rauschen Rest Differenz Delta</translation>
    </message>
    <message>
        <source>bypass A/B before after</source>
        <translation>Bypass A/B vorher nachher</translation>
    </message>
    <message>
        <source>macro chain many files</source>
        <translation>Makro Kette viele Dateien Stapel</translation>
    </message>
    <message>
        <source>save sound wav flac mp3 render bounce convert</source>
        <translation>Klang speichern wav flac mp3 rendern Bounce umwandeln</translation>
    </message>
    <message>
        <source>No command matches “%1”.</source>
        <translation>Kein Befehl passt zu „%1“.</translation>
    </message>
    <message>
        <source>Try another word, or fewer.</source>
        <translation>Versuchen Sie ein anderes Wort oder weniger Wörter.</translation>
    </message>
    <message>
        <source>delete remove silence mute spectral</source>
        <translation>löschen entfernen Stille stumm spektral</translation>
    </message>
    <message>
        <source>ripple delete shorten splice</source>
        <translation>löschen kürzen Schnitt</translation>
    </message>
</context>
<context>
    <name>ab::DecayPlot</name>
    <message>
        <source>Decays</source>
        <translation>Abklingen</translation>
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
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>The sample rate to convert to.</source>
        <translation>Die Abtastrate, in die umgewandelt wird.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Mixes the channels down, picks one, or writes each to a file.</source>
        <translation>Mischt die Kanäle herunter, wählt einen aus oder schreibt jeden in eine Datei.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>The bit rate or quality of a lossy format.</source>
        <translation>Die Bitrate oder Qualität eines verlustbehafteten Formats.</translation>
    </message>
    <message>
        <source>One file for each label</source>
        <translation>Eine Datei je Marke</translation>
    </message>
    <message>
        <source>Tags…</source>
        <translation>Tags…</translation>
    </message>
    <message>
        <source>Sets the title, the artist and other tags, and the cover.</source>
        <translation>Setzt Titel, Interpret und weitere Tags sowie das Cover.</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Wie die Quelle</translation>
    </message>
    <message>
        <source>As each input</source>
        <translation>Wie die Eingabe</translation>
    </message>
    <message>
        <source>The files are numbered and named after the labels. A label at a moment lasts until the next.</source>
        <translation>Die Dateien werden nummeriert und nach den Marken benannt. Eine Marke auf einem Zeitpunkt reicht bis zur nächsten.</translation>
    </message>
    <message>
        <source>Mono, mixed down</source>
        <translation>Mono, gemischt</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>Only channel %1</source>
        <translation>Nur Kanal %1</translation>
    </message>
    <message>
        <source>One file for each channel</source>
        <translation>Eine Datei je Kanal</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>Verlustfrei</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Höchste</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>Tags (%1)…</source>
        <translation>Tags (%1)…</translation>
    </message>
</context>
<context>
    <name>ab::DisplayPanel</name>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Spuren</translation>
    </message>
    <message>
        <source>Which channels are shown. A shared lane shows the loudest channel at each point.</source>
        <translation>Welche Kanäle gezeigt werden. Eine gemeinsame Spur zeigt an jedem Punkt den lautesten Kanal.</translation>
    </message>
    <message>
        <source>&amp;Kind of View</source>
        <translation>&amp;Art der Ansicht</translation>
    </message>
    <message>
        <source>Shows the sound in this view.</source>
        <translation>Zeigt den Klang in dieser Ansicht.</translation>
    </message>
    <message>
        <source>One for each channel</source>
        <translation>Eine je Kanal</translation>
    </message>
    <message>
        <source>One for all channels</source>
        <translation>Eine für alle Kanäle</translation>
    </message>
    <message>
        <source>Channel %1 only</source>
        <translation>Nur Kanal %1</translation>
    </message>
</context>
<context>
    <name>ab::DrawTool</name>
    <message>
        <source>&amp;Draw Sound</source>
        <translation>&amp;Klang zeichnen</translation>
    </message>
    <message>
        <source>Drag to draw a tone that follows the stroke, or noise under the brush.</source>
        <translation>Ziehen Sie, um einen Ton zu zeichnen, der dem Strich folgt, oder Rauschen unter dem Pinsel.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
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
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Sampleformat</translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation>Fügt leises Rauschen statt der Verzerrung durch wegfallende Bits hinzu. Digitale Stille bleibt still.</translation>
    </message>
    <message>
        <source>%1, as the source</source>
        <translation>%1, wie die Quelle</translation>
    </message>
    <message>
        <source>%1, with the picture</source>
        <translation>%1, mit dem Bild</translation>
    </message>
    <message>
        <source>&amp;Export Anyway</source>
        <translation>Trotzdem &amp;exportieren</translation>
    </message>
    <message>
        <source>Export Selection</source>
        <translation>Auswahl exportieren</translation>
    </message>
    <message>
        <source> selection</source>
        <translation> Auswahl</translation>
    </message>
    <message>
        <source> edited</source>
        <translation> bearbeitet</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>Files that are already there will be replaced (%1), the first of them “%2”.</source>
        <translation>Schon vorhandene Dateien werden ersetzt (%1), als erste „%2“.</translation>
    </message>
</context>
<context>
    <name>ab::FileCommands</name>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Closes Audio Brush.</source>
        <translation>Schließt Audio Brush.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Opens a sound file, a video’s sound track or a project.</source>
        <translation>Öffnet eine Audiodatei, die Tonspur eines Videos oder ein Projekt.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open the &amp;Demonstration</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>Reco&amp;ver Unsaved Work…</source>
        <translation>&amp;Ungespeicherte Arbeit wiederherstellen…</translation>
    </message>
    <message>
        <source>Looks for work that a crash left behind.</source>
        <translation>Sucht nach Arbeit, die ein Absturz hinterlassen hat.</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>&amp;Projekt speichern</translation>
    </message>
    <message>
        <source>Saves the sound with its history, labels and view.</source>
        <translation>Speichert den Klang mit Verlauf, Marken und Ansicht.</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Projekt &amp;speichern unter…</translation>
    </message>
    <message>
        <source>Saves the project under another name.</source>
        <translation>Speichert das Projekt unter einem anderen Namen.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Writes the edited sound to a file.</source>
        <translation>Schreibt den bearbeiteten Klang in eine Datei.</translation>
    </message>
    <message>
        <source>Export Se&amp;lection…</source>
        <translation>&amp;Auswahl exportieren…</translation>
    </message>
    <message>
        <source>Writes the stretch of time that the selection spans.</source>
        <translation>Schreibt den Zeitabschnitt, den die Auswahl umfasst.</translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>B&amp;ild exportieren…</translation>
    </message>
    <message>
        <source>Writes the view, with its rulers, as a PNG or SVG.</source>
        <translation>Schreibt die Ansicht mit ihren Linealen als PNG oder SVG.</translation>
    </message>
    <message>
        <source>Export Re&amp;cipe…</source>
        <translation>&amp;Rezept exportieren…</translation>
    </message>
    <message>
        <source>Writes the edits so far as a recipe, to run on other files.</source>
        <translation>Schreibt die bisherigen Bearbeitungen als Rezept für andere Dateien.</translation>
    </message>
    <message>
        <source>Apply Rec&amp;ipe…</source>
        <translation>Rezep&amp;t anwenden…</translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on this recording.</source>
        <translation>Führt die Bearbeitungen eines Rezepts an dieser Aufnahme aus.</translation>
    </message>
    <message>
        <source>Apply Recipe</source>
        <translation>Rezept anwenden</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>Rezepte (*.json)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>Forgets the recent files.</source>
        <translation>Vergisst die zuletzt geöffneten Dateien.</translation>
    </message>
    <message>
        <source>Making the demonstration</source>
        <translation>Demo wird erzeugt</translation>
    </message>
    <message>
        <source>Looking for unsaved work</source>
        <translation>Suche nach ungespeicherter Arbeit</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Es gibt keine ungespeicherte Arbeit wiederherzustellen.</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>“%1” has work that is not saved.

A project keeps the history and labels; an export keeps the sound but no history.</source>
        <translation>„%1“ enthält ungespeicherte Arbeit.

Ein Projekt bewahrt Verlauf und Marken; ein Export bewahrt den Klang, aber keinen Verlauf.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Audio Brush project (*.abrush)</source>
        <translation>Audio-Brush-Projekt (*.abrush)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>Export Recipe</source>
        <translation>Rezept exportieren</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Closes the recording in front.</source>
        <translation>Schließt die vordere Aufnahme.</translation>
    </message>
    <message>
        <source>Opens a piece with barks, a whistle, hum, clicks and beeps to practise on.</source>
        <translation>Öffnet ein Stück mit Gebell, Pfeifton, Brummen, Knacksern und Pieptönen zum Üben.</translation>
    </message>
</context>
<context>
    <name>ab::FormatLabel</name>
    <message>
        <source>mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 Kanäle</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>%1 dB over</source>
        <translation>%1 dB zu laut</translation>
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
        <translation>&amp;Erzeugen</translation>
    </message>
    <message>
        <source>&amp;Add to the Sound</source>
        <translation>&amp;Zum Klang hinzufügen</translation>
    </message>
    <message>
        <source>Adds the generator’s signal during the selection, or throughout if there is none.</source>
        <translation>Fügt das Signal des Generators in der Auswahl hinzu, ohne Auswahl überall.</translation>
    </message>
    <message>
        <source>&amp;New Sound</source>
        <translation>&amp;Neuer Klang</translation>
    </message>
    <message>
        <source>Opens a new sound that holds only the generator’s signal.</source>
        <translation>Öffnet einen neuen Klang, der nur das Signal des Generators enthält.</translation>
    </message>
    <message>
        <source>New &amp;Silence to Draw On</source>
        <translation>Neue &amp;Stille zum Zeichnen</translation>
    </message>
    <message>
        <source>Opens a silent sound, and takes up the tool that draws tones and noise.</source>
        <translation>Öffnet einen stillen Klang und nimmt das Werkzeug, das Töne und Rauschen zeichnet.</translation>
    </message>
    <message>
        <source>Select a stretch of time first to add the signal only there.</source>
        <translation>Wählen Sie zuerst einen Abschnitt, um das Signal nur dort hinzuzufügen.</translation>
    </message>
    <message>
        <source>Making the sound</source>
        <translation>Klang wird erzeugt</translation>
    </message>
</context>
<context>
    <name>ab::HistoryPanel</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Goes back one step.</source>
        <translation>Geht einen Schritt zurück.</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Goes forward one step.</source>
        <translation>Geht einen Schritt vor.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>&amp;Go to This Step</source>
        <translation>&amp;Zu diesem Schritt gehen</translation>
    </message>
    <message>
        <source>Undoes or redoes up to this step.</source>
        <translation>Macht bis zu diesem Schritt rückgängig oder wiederholt.</translation>
    </message>
    <message>
        <source>Compare, Removed Only and Restore then refer to the sound after this step.</source>
        <translation>Vergleich, Nur Entferntes und Zurückholen beziehen sich dann auf den Klang nach diesem Schritt.</translation>
    </message>
    <message>
        <source>Selects and shows the time that this step was aimed at.</source>
        <translation>Wählt und zeigt die Zeit, der dieser Schritt galt.</translation>
    </message>
    <message>
        <source>Search the history</source>
        <translation>Verlauf durchsuchen</translation>
    </message>
    <message>
        <source>Show all steps</source>
        <translation>Alle Schritte zeigen</translation>
    </message>
    <message>
        <source>Earlier Ste&amp;p</source>
        <translation>Früherer Schri&amp;tt</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>Än&amp;dern…</translation>
    </message>
    <message>
        <source>Opens the chosen step’s amount, settings and region.</source>
        <translation>Öffnet Anteil, Einstellungen und Bereich des gewählten Schritts.</translation>
    </message>
    <message>
        <source>Switch &amp;Off or On</source>
        <translation>&amp;Aus- oder einschalten</translation>
    </message>
    <message>
        <source>Leaves the chosen step out, or takes it in again. The later ones stay.</source>
        <translation>Lässt den gewählten Schritt weg oder nimmt ihn wieder auf. Die späteren bleiben.</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>&amp;Solo</translation>
    </message>
    <message>
        <source>Shows and plays only what the chosen step took out.</source>
        <translation>Zeigt und spielt nur, was der gewählte Schritt entfernt hat.</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Gives the chosen step a name of your own.</source>
        <translation>Gibt dem gewählten Schritt einen eigenen Namen.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Takes the chosen step out of the history. The later ones stay.</source>
        <translation>Nimmt den gewählten Schritt aus dem Verlauf. Die späteren bleiben.</translation>
    </message>
    <message>
        <source>Co&amp;mpare with This Step</source>
        <translation>Mit diesem Schritt &amp;vergleichen</translation>
    </message>
    <message>
        <source>Select Its &amp;Time</source>
        <translation>Seine Zei&amp;t auswählen</translation>
    </message>
    <message>
        <source>S&amp;earch the History</source>
        <translation>Verlauf durchsu&amp;chen</translation>
    </message>
    <message>
        <source>Lists only the steps that have a word.</source>
        <translation>Listet nur die Schritte auf, die ein Wort enthalten.</translation>
    </message>
    <message>
        <source>Find the Steps &amp;Here</source>
        <translation>Schritte an dieser Stelle &amp;finden</translation>
    </message>
    <message>
        <source>Lists the steps that touched the place under the pointer.</source>
        <translation>Listet die Schritte auf, die die Stelle unter dem Zeiger berührt haben.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>No step has touched %1.</source>
        <translation>Kein Schritt hat die Stelle %1 berührt.</translation>
    </message>
    <message>
        <source>Steps at %1</source>
        <translation>Schritte bei %1</translation>
    </message>
</context>
<context>
    <name>ab::HumPanel</name>
    <message>
        <source>Hum</source>
        <translation>Brummen</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>&amp;Hum</source>
        <translation>&amp;Brummen</translation>
    </message>
    <message>
        <source>&amp;Remove Hum</source>
        <translation>&amp;Entbrummen</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Vorschau</translation>
    </message>
    <message>
        <source>Shows and plays the sound without the ticked lines.</source>
        <translation>Zeigt und spielt den Klang ohne die angehakten Linien.</translation>
    </message>
    <message>
        <source>&amp;Find Lines</source>
        <translation>&amp;Linien suchen</translation>
    </message>
    <message>
        <source>Lists the lines of the hum in the selection.</source>
        <translation>Listet die Linien des Brummens in der Auswahl auf.</translation>
    </message>
    <message>
        <source>P&amp;ick</source>
        <translation>&amp;Anklicken</translation>
    </message>
    <message>
        <source>Takes the fundamental from the next click on the spectrogram.</source>
        <translation>Nimmt den Grundton vom nächsten Klick ins Spektrogramm.</translation>
    </message>
    <message>
        <source>Click the lowest line of the hum.</source>
        <translation>Klicken Sie auf die tiefste Linie des Brummens.</translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>Alle a&amp;nhaken</translation>
    </message>
    <message>
        <source>Marks every line for removal.</source>
        <translation>Merkt jede Linie zum Entfernen vor.</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>&amp;Keine anhaken</translation>
    </message>
    <message>
        <source>Leaves every line in.</source>
        <translation>Lässt jede Linie drin.</translation>
    </message>
    <message>
        <source>Looking for hum</source>
        <translation>Suche nach Brummen</translation>
    </message>
    <message>
        <source>No hum was found. If you see one, pick its lowest line.</source>
        <translation>Es wurde kein Brummen gefunden. Wenn Sie eines sehen, klicken Sie seine tiefste Linie an.</translation>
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
        <translation>Entbrummen braucht keine Einstellungen. Mit Linien suchen wählen Sie, welche entfernt werden.</translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Ticked lines are removed.</source>
        <translation>Brummen bei %1 Hz. Angehakte Linien werden entfernt.</translation>
    </message>
</context>
<context>
    <name>ab::InputBar</name>
    <message>
        <source>Input level</source>
        <translation>Eingangspegel</translation>
    </message>
    <message>
        <source>Input device</source>
        <translation>Eingabegerät</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Abhören</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Ends the take, and closes the microphone.</source>
        <translation>Beendet den Take und schließt das Mikrofon.</translation>
    </message>
    <message>
        <source>Close the microphone</source>
        <translation>Mikrofon schließen</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Mikrofon</translation>
    </message>
    <message>
        <source>At the Playhead</source>
        <translation>An der Position</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Systemvorgabe</translation>
    </message>
    <message>
        <source>Usual rate</source>
        <translation>Übliche Rate</translation>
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
        <translation>Stereo</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 Kanäle</translation>
    </message>
    <message>
        <source>● Recording %1</source>
        <translation>● Aufnahme %1</translation>
    </message>
    <message>
        <source>● Microphone open</source>
        <translation>● Mikrofon offen</translation>
    </message>
    <message>
        <source>Opening the microphone…</source>
        <translation>Mikrofon öffnet…</translation>
    </message>
    <message>
        <source>Microphone closed</source>
        <translation>Mikrofon geschlossen</translation>
    </message>
    <message>
        <source>Too loud: turn the input down.</source>
        <translation>Zu laut: Eingang leiser stellen.</translation>
    </message>
    <message>
        <source>Overruns: %1</source>
        <translation>Überläufe: %1</translation>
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
        <translation>Fenster</translation>
    </message>
    <message>
        <source>dual</source>
        <translation>dual</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>The sound around the cursor, the window (dashed), and the part that the window lets through.</source>
        <translation>Der Klang um den Zeiger, das Fenster (gestrichelt) und der Teil, den das Fenster durchlässt.</translation>
    </message>
    <message>
        <source>Spectrum, dB</source>
        <translation>Spektrum, dB</translation>
    </message>
    <message>
        <source>One column of the picture: the spectrum of what the window lets through.</source>
        <translation>Eine Spalte des Bildes: das Spektrum dessen, was das Fenster durchlässt.</translation>
    </message>
    <message>
        <source>Window and dual, dB</source>
        <translation>Fenster und duales, dB</translation>
    </message>
    <message>
        <source>The Gabor window of this level, which analyses, and its dual, which rebuilds the sound.</source>
        <translation>Das Gabor-Fenster dieser Stufe, das analysiert, und sein duales, das den Klang wieder aufbaut.</translation>
    </message>
    <message>
        <source>Lattice, Hz</source>
        <translation>Gitter, Hz</translation>
    </message>
    <message>
        <source>The points at which coefficients are taken, in their colours, and the atom of one of them.</source>
        <translation>Die Punkte, an denen Koeffizienten genommen werden, in ihren Farben, und das Atom eines davon.</translation>
    </message>
    <message>
        <source>The standard deviation of the window’s energy, measured on the window in use.</source>
        <translation>Die Standardabweichung der Energie des Fensters, am verwendeten Fenster gemessen.</translation>
    </message>
    <message>
        <source>No window has a smaller product than 1/4π, and only a Gaussian reaches it.</source>
        <translation>Kein Fenster hat ein kleineres Produkt als 1/4π, und nur ein Gauß-Fenster erreicht es.</translation>
    </message>
    <message>
        <source>The distance between the points of the lattice.</source>
        <translation>Der Abstand zwischen den Punkten des Gitters.</translation>
    </message>
    <message>
        <source>Spread Δt</source>
        <translation>Streuung Δt</translation>
    </message>
    <message>
        <source>Spread Δf</source>
        <translation>Streuung Δf</translation>
    </message>
    <message>
        <source>Δt · Δf</source>
        <translation>Δt · Δf</translation>
    </message>
    <message>
        <source>Bound 1/4π</source>
        <translation>Grenze 1/4π</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>Vorschub</translation>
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
        <translation>Abbrechen  (Esc)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>ab::KeyPanel</name>
    <message>
        <source>%1 minor</source>
        <translation>%1-Moll</translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation>%1-Dur</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tonart</translation>
    </message>
    <message>
        <source>Chroma</source>
        <translation>Chroma</translation>
    </message>
    <message>
        <source>How strong each pitch class is. The notes of the key are coloured.</source>
        <translation>Wie stark jede Tonklasse ist. Die Töne der Tonart sind gefärbt.</translation>
    </message>
    <message>
        <source>Finding the key</source>
        <translation>Tonart wird bestimmt</translation>
    </message>
    <message>
        <source>Whole recording. Fit %1; next is %2.</source>
        <translation>Ganze Aufnahme. Passung %1; danach kommt %2.</translation>
    </message>
    <message>
        <source>Selection. Fit %1; next is %2.</source>
        <translation>Auswahl. Passung %1; danach kommt %2.</translation>
    </message>
</context>
<context>
    <name>ab::LabelTable</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Rename label</source>
        <translation>Marke umbenennen</translation>
    </message>
</context>
<context>
    <name>ab::LabelsPanel</name>
    <message>
        <source>Labels</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>Press N to name the selection, or the place of the playhead.</source>
        <translation>Drücken Sie N, um die Auswahl oder die Abspielposition zu benennen.</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>&amp;Marken</translation>
    </message>
    <message>
        <source>Names the selection, or the place of the playhead.</source>
        <translation>Benennt die Auswahl oder die Abspielposition.</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>&amp;Versetzen</translation>
    </message>
    <message>
        <source>Moves the chosen label to the selection, or to the playhead.</source>
        <translation>Versetzt die gewählte Marke zur Auswahl oder zur Abspielposition.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Removes the chosen labels.</source>
        <translation>Entfernt die gewählten Marken.</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Adds the labels of an Audacity label file or a Raven selection table.</source>
        <translation>Fügt die Marken einer Audacity-Markendatei oder Raven-Auswahltabelle hinzu.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>Writes the labels for Audacity or Raven.</source>
        <translation>Schreibt die Marken für Audacity oder Raven.</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>Marke %1</translation>
    </message>
    <message>
        <source>Add label</source>
        <translation>Marke hinzufügen</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Marke versetzen</translation>
    </message>
    <message>
        <source>Remove labels</source>
        <translation>Marken entfernen</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>Marken importieren</translation>
    </message>
    <message>
        <source>Label files (*.txt *.tsv *.csv)</source>
        <translation>Markendateien (*.txt *.tsv *.csv)</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Marken importieren</translation>
    </message>
    <message>
        <source> labels</source>
        <translation> Marken</translation>
    </message>
    <message>
        <source>&amp;Add a Label</source>
        <translation>&amp;Neue Marke</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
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
        <translation>Fenster</translation>
    </message>
    <message>
        <source>dual</source>
        <translation>dual</translation>
    </message>
    <message>
        <source>bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>No way back</source>
        <translation>Kein Weg zurück</translation>
    </message>
    <message>
        <source>Silence in view</source>
        <translation>Stille im Bild</translation>
    </message>
    <message>
        <source>Perfect reconstruction</source>
        <translation>Fehlerfrei</translation>
    </message>
    <message>
        <source>Error %1 dB</source>
        <translation>Fehler %1 dB</translation>
    </message>
    <message>
        <source>Frame bounds B/A %1
Leakage %2 dB
Δt · Δf %3 × 1/4π</source>
        <translation>Frame-Schranken B/A %1
Lecken %2 dB
Δt · Δf %3 × 1/4π</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>The analysis window and, if it is used, its dual, each scaled to its peak.</source>
        <translation>Das Analysefenster und, falls verwendet, sein duales, jeweils auf die Spitze normiert.</translation>
    </message>
    <message>
        <source>Leakage, dB</source>
        <translation>Lecken, dB</translation>
    </message>
    <message>
        <source>The window’s spectrum: how much of a tone shows so many bins away from it.</source>
        <translation>Das Spektrum des Fensters: wie viel von einem Ton so viele Bins entfernt erscheint.</translation>
    </message>
    <message>
        <source>Sound and error, dB</source>
        <translation>Klang und Fehler, dB</translation>
    </message>
    <message>
        <source>The level of the sound (grey) and of the reconstruction error, in the middle of the view.</source>
        <translation>Der Pegel des Klangs (grau) und des Rekonstruktionsfehlers in der Mitte der Ansicht.</translation>
    </message>
    <message>
        <source>La&amp;boratory’s Sound</source>
        <translation>&amp;Klang des Labors</translation>
    </message>
    <message>
        <source>The error’s power against that of the sound.</source>
        <translation>Die Leistung des Fehlers gegenüber der des Klangs.</translation>
    </message>
    <message>
        <source>B/A is 1 for a tight frame, whose window is its own dual. The leakage is the highest from 8 bins on.</source>
        <translation>B/A ist 1 bei einem straffen Frame, dessen Fenster sein eigenes duales ist. Das Lecken ist das höchste ab 8 Bins.</translation>
    </message>
    <message>
        <source>&amp;Result</source>
        <translation>&amp;Ergebnis</translation>
    </message>
    <message>
        <source>Shows and plays the sound as the laboratory rebuilds it.</source>
        <translation>Zeigt und spielt den Klang, wie das Labor ihn wieder aufbaut.</translation>
    </message>
    <message>
        <source>&amp;Error</source>
        <translation>&amp;Fehler</translation>
    </message>
    <message>
        <source>Shows and plays only the reconstruction error.</source>
        <translation>Zeigt und spielt nur den Rekonstruktionsfehler.</translation>
    </message>
    <message>
        <source>&amp;Amplify</source>
        <translation>&amp;Verstärken</translation>
    </message>
    <message>
        <source>Turns a faint error up until it can be heard.</source>
        <translation>Macht einen leisen Fehler so laut, dass er hörbar wird.</translation>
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
        <translation>Solo: spielt diesen Kanal ohne die anderen.</translation>
    </message>
    <message>
        <source>Mute: plays the others without this channel.</source>
        <translation>Stumm: spielt die anderen ohne diesen Kanal.</translation>
    </message>
</context>
<context>
    <name>ab::LassoTool</name>
    <message>
        <source>Lass&amp;o</source>
        <translation>&amp;Lasso</translation>
    </message>
    <message>
        <source>Draw around a sound to select it. Shift adds, Alt subtracts.</source>
        <translation>Umfahren Sie einen Klang, um ihn auszuwählen. Umschalt fügt hinzu, Alt zieht ab.</translation>
    </message>
</context>
<context>
    <name>ab::LessonStrip</name>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>&amp;Nächster Schritt</translation>
    </message>
    <message>
        <source>Goes on in the lesson.</source>
        <translation>Geht in der Lektion weiter.</translation>
    </message>
    <message>
        <source>Pre&amp;vious Step</source>
        <translation>&amp;Voriger Schritt</translation>
    </message>
    <message>
        <source>Goes back in the lesson.</source>
        <translation>Geht in der Lektion zurück.</translation>
    </message>
    <message>
        <source>&amp;Close the Lesson</source>
        <translation>&amp;Lektion schließen</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>L&amp;essons</source>
        <translation>L&amp;ektionen</translation>
    </message>
    <message>
        <source>Lesson %1: %2</source>
        <translation>Lektion %1: %2</translation>
    </message>
    <message>
        <source>Lessons (*.ablesson)</source>
        <translation>Lektionen (*.ablesson)</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson…</source>
        <translation>Le&amp;ktion öffnen…</translation>
    </message>
    <message>
        <source>Opens a lesson that a teacher has written.</source>
        <translation>Öffnet eine Lektion, die eine Lehrkraft geschrieben hat.</translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation>Lektion öffnen</translation>
    </message>
    <message>
        <source>&amp;Save a Copy of the Lesson…</source>
        <translation>Kopie &amp;der Lektion speichern…</translation>
    </message>
    <message>
        <source>Writes the open lesson as a text file, to change and share.</source>
        <translation>Schreibt die offene Lektion als Textdatei, zum Ändern und Weitergeben.</translation>
    </message>
    <message>
        <source>Save a Copy of the Lesson</source>
        <translation>Kopie der Lektion speichern</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>Making the lesson’s sound</source>
        <translation>Klang der Lektion wird erzeugt</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Next Less&amp;on</source>
        <translation>Nä&amp;chste Lektion</translation>
    </message>
    <message>
        <source>Opens the lesson that follows this one.</source>
        <translation>Öffnet die Lektion, die auf diese folgt.</translation>
    </message>
    <message>
        <source>Closes the lesson, and goes back to the recording that was in front before.</source>
        <translation>Schließt die Lektion und kehrt zu der Aufnahme zurück, die zuvor vorn war.</translation>
    </message>
    <message>
        <source>The lesson goes on without the microphone.</source>
        <translation>Die Lektion geht ohne das Mikrofon weiter.</translation>
    </message>
    <message>
        <source>Use the Microphone</source>
        <translation>Mikrofon verwenden</translation>
    </message>
    <message>
        <source>Goes on with the lesson in your own sound, as it arrives.</source>
        <translation>Setzt die Lektion mit Ihrem eigenen Klang fort, während er eintrifft.</translation>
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
        <translation>%1 von −60 dB bis Vollaussteuerung. Wird sie erreicht, leuchtet die Lampe; ein Klick löscht sie.</translation>
    </message>
</context>
<context>
    <name>ab::LevelPanel</name>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Apply &amp;Gain</source>
        <translation>&amp;Pegel anwenden</translation>
    </message>
    <message>
        <source>&amp;Keep Only</source>
        <translation>&amp;Nur behalten</translation>
    </message>
    <message>
        <source>&amp;Blend Down</source>
        <translation>&amp;Angleichen</translation>
    </message>
    <message>
        <source>Re&amp;store</source>
        <translation>&amp;Zurückholen</translation>
    </message>
    <message>
        <source>&amp;Interpolate</source>
        <translation>&amp;Interpolieren</translation>
    </message>
    <message>
        <source>Apply &amp;Gain of %1 dB</source>
        <translation>&amp;Pegel um %1 dB ändern</translation>
    </message>
    <message>
        <source>Sil&amp;ence</source>
        <translation>S&amp;tille</translation>
    </message>
</context>
<context>
    <name>ab::LibraryPanel</name>
    <message>
        <source>Templates</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>The template’s name</source>
        <translation>Der Name der Vorlage</translation>
    </message>
    <message>
        <source>No template yet</source>
        <translation>Noch keine Vorlage</translation>
    </message>
    <message>
        <source>Kept templates</source>
        <translation>Gespeicherte Vorlagen</translation>
    </message>
    <message>
        <source>Tem&amp;plates</source>
        <translation>&amp;Vorlagen</translation>
    </message>
    <message>
        <source>Find the &amp;Selection</source>
        <translation>&amp;Auswahl suchen</translation>
    </message>
    <message>
        <source>Makes the selection the template, and finds it everywhere.</source>
        <translation>Macht die Auswahl zur Vorlage und sucht sie überall.</translation>
    </message>
    <message>
        <source>From Selection</source>
        <translation>Aus Auswahl</translation>
    </message>
    <message>
        <source>Find a &amp;File…</source>
        <translation>&amp;Datei suchen…</translation>
    </message>
    <message>
        <source>Makes a sound file the template, and finds it everywhere.</source>
        <translation>Macht eine Audiodatei zur Vorlage und sucht sie überall.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>From File…</source>
        <translation>Aus Datei…</translation>
    </message>
    <message>
        <source>Keep in &amp;Library</source>
        <translation>&amp;In Bibliothek</translation>
    </message>
    <message>
        <source>Keeps the template for all recordings.</source>
        <translation>Bewahrt die Vorlage für alle Aufnahmen auf.</translation>
    </message>
    <message>
        <source>Keep in &amp;Project</source>
        <translation>Ins &amp;Projekt</translation>
    </message>
    <message>
        <source>Keeps the template with this recording, in its project.</source>
        <translation>Bewahrt die Vorlage mit dieser Aufnahme in ihrem Projekt auf.</translation>
    </message>
    <message>
        <source>F&amp;ind</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Finds the chosen template everywhere.</source>
        <translation>Sucht die gewählte Vorlage überall.</translation>
    </message>
    <message>
        <source>&amp;Replace With</source>
        <translation>Als &amp;Ersatz</translation>
    </message>
    <message>
        <source>Makes the chosen sound the one that replaces the matches.</source>
        <translation>Macht den gewählten Klang zum Ersatz für die Treffer.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Deletes the chosen template.</source>
        <translation>Löscht die gewählte Vorlage.</translation>
    </message>
    <message>
        <source>Reading the library</source>
        <translation>Bibliothek wird gelesen</translation>
    </message>
    <message>
        <source>%1 s, in the project</source>
        <translation>%1 s, im Projekt</translation>
    </message>
    <message>
        <source>%1 s, in the library</source>
        <translation>%1 s, in der Bibliothek</translation>
    </message>
    <message>
        <source>Keeping the template</source>
        <translation>Vorlage wird gespeichert</translation>
    </message>
    <message>
        <source>Deleting the template</source>
        <translation>Vorlage wird gelöscht</translation>
    </message>
    <message>
        <source>Delete Template</source>
        <translation>Vorlage löschen</translation>
    </message>
    <message>
        <source>Delete “%1” from the library? This cannot be undone.</source>
        <translation>„%1“ aus der Bibliothek löschen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>&amp;Add the Selection as an Example</source>
        <translation>Auswahl als Beispiel &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Makes the selection a further example of the template’s sound, and adds what it finds.</source>
        <translation>Macht die Auswahl zu einem weiteren Beispiel für den Klang der Vorlage und ergänzt, was es findet.</translation>
    </message>
    <message>
        <source>Add as an &amp;Example</source>
        <translation>Als Bei&amp;spiel hinzufügen</translation>
    </message>
    <message>
        <source>Makes the chosen template a further example of the sound that is sought.</source>
        <translation>Macht die gewählte Vorlage zu einem weiteren Beispiel des gesuchten Klangs.</translation>
    </message>
</context>
<context>
    <name>ab::LiftTool</name>
    <message>
        <source>L&amp;ift</source>
        <translation>&amp;Abheben</translation>
    </message>
    <message>
        <source>Paint loosely over a sound, and only it goes. Shift takes more; Ctrl keeps.</source>
        <translation>Malen Sie grob über einen Klang, und nur er verschwindet. Mit Umschalt nimmt ein Strich mehr, mit Strg behält er.</translation>
    </message>
    <message>
        <source>Lifted So&amp;und</source>
        <translation>Abgehobener &amp;Klang</translation>
    </message>
    <message>
        <source>&amp;Remove the Lifted Sound</source>
        <translation>Abgehobenen Klang &amp;entfernen</translation>
    </message>
    <message>
        <source>Takes the sound of the last lift out.</source>
        <translation>Nimmt den zuletzt abgehobenen Klang heraus.</translation>
    </message>
    <message>
        <source>Turn It Down by &amp;6 dB</source>
        <translation>Um &amp;6 dB leiser</translation>
    </message>
    <message>
        <source>Leaves the sound of the last lift in, more quietly.</source>
        <translation>Lässt den zuletzt abgehobenen Klang leiser stehen.</translation>
    </message>
    <message>
        <source>Turn It Down by &amp;12 dB</source>
        <translation>Um &amp;12 dB leiser</translation>
    </message>
    <message>
        <source>&amp;Solo the Lifted Sound</source>
        <translation>Abgehobenen Klang &amp;solo</translation>
    </message>
    <message>
        <source>Keeps the sound of the last lift, and silences the rest.</source>
        <translation>Behält den zuletzt abgehobenen Klang und schaltet den Rest stumm.</translation>
    </message>
    <message>
        <source>&amp;Copy the Lifted Sound</source>
        <translation>Abgehobenen Klang &amp;kopieren</translation>
    </message>
    <message>
        <source>Copies it alone, to be mixed in where it is pasted.</source>
        <translation>Kopiert nur ihn; beim Einfügen wird er beigemischt.</translation>
    </message>
    <message>
        <source>Make It the &amp;Template</source>
        <translation>Zur &amp;Vorlage machen</translation>
    </message>
    <message>
        <source>Finds the other places where the lifted sound is heard.</source>
        <translation>Findet die anderen Stellen, an denen der abgehobene Klang zu hören ist.</translation>
    </message>
    <message>
        <source>Copied the lifted sound. Ctrl+V mixes it in at the playhead.</source>
        <translation>Der abgehobene Klang ist kopiert. Strg+V mischt ihn an der Abspielposition bei.</translation>
    </message>
</context>
<context>
    <name>ab::LiveInput</name>
    <message>
        <source>Take %1</source>
        <translation>Take %1</translation>
    </message>
    <message>
        <source>Live input</source>
        <translation>Live-Eingang</translation>
    </message>
</context>
<context>
    <name>ab::LoudnessPanel</name>
    <message>
        <source>Loudness</source>
        <translation>Lautheit</translation>
    </message>
    <message>
        <source>How loud it sounds as a whole, with pauses left out (EBU R128).</source>
        <translation>Wie laut es insgesamt klingt, ohne die Pausen (EBU R128).</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Umfang</translation>
    </message>
    <message>
        <source>How far its loud passages lie above its quiet ones.</source>
        <translation>Wie weit die lauten Stellen über den leisen liegen.</translation>
    </message>
    <message>
        <source>True peak</source>
        <translation>True Peak</translation>
    </message>
    <message>
        <source>The highest peak, also between the samples.</source>
        <translation>Die höchste Spitze, auch zwischen den Samples.</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>The mean power of all channels. A full-scale sine has −3 dB.</source>
        <translation>Die mittlere Leistung aller Kanäle. Ein voll ausgesteuerter Sinus hat −3 dB.</translation>
    </message>
    <message>
        <source>DC offset</source>
        <translation>Gleichanteil</translation>
    </message>
    <message>
        <source>How far a channel’s waveform is off centre, against full scale.</source>
        <translation>Wie weit die Wellenform eines Kanals aus der Mitte liegt, bezogen auf Vollaussteuerung.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>The largest sample.</source>
        <translation>Das größte Sample.</translation>
    </message>
    <message>
        <source>Lo&amp;udness</source>
        <translation>La&amp;utheit</translation>
    </message>
    <message>
        <source>&amp;Measure and Normalise…</source>
        <translation>&amp;Messen und normalisieren…</translation>
    </message>
    <message>
        <source>Shows the loudness and the peaks, and the target to bring them to.</source>
        <translation>Zeigt die Lautheit, die Spitzen und das Ziel, auf das sie gebracht werden.</translation>
    </message>
    <message>
        <source>&amp;Normalise</source>
        <translation>&amp;Normalisieren</translation>
    </message>
    <message>
        <source>Remove &amp;DC Offset</source>
        <translation>&amp;Gleichanteil entfernen</translation>
    </message>
    <message>
        <source>Remove DC</source>
        <translation>DC entfernen</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Die ganze Aufnahme</translation>
    </message>
    <message>
        <source>Measuring the loudness</source>
        <translation>Lautheit messen</translation>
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
        <translation>Nur die ausgewählten %1 s, in allen Kanälen. Esc hebt die Auswahl auf.</translation>
    </message>
</context>
<context>
    <name>ab::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Auswahl</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparatur</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;nsicht</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>W&amp;iedergabe</translation>
    </message>
    <message>
        <source>Te&amp;ach</source>
        <translation>&amp;Lehren</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>Abbr&amp;echen</translation>
    </message>
    <message>
        <source>Gives up a drag, a running job, a preview or the selection.</source>
        <translation>Gibt ein Ziehen, einen laufenden Vorgang, eine Vorschau oder die Auswahl auf.</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Präsentation</translation>
    </message>
    <message>
        <source>Fills the screen with the picture, in large type.</source>
        <translation>Füllt den Bildschirm mit dem Bild, in großer Schrift.</translation>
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
        <translation>● Mikrofon offen – %1</translation>
    </message>
    <message>
        <source>Space ends the take.</source>
        <translation>Die Leertaste beendet den Take.</translation>
    </message>
    <message>
        <source>Space freezes the last minute, to play and paint on.</source>
        <translation>Die Leertaste friert die letzte Minute zum Bearbeiten ein.</translation>
    </message>
</context>
<context>
    <name>ab::ManualBrowser</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Shows the page before.</source>
        <translation>Zeigt die vorige Seite.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Lists all the pages.</source>
        <translation>Listet alle Seiten auf.</translation>
    </message>
    <message>
        <source>&amp;Help on This Tool</source>
        <translation>&amp;Hilfe zu diesem Werkzeug</translation>
    </message>
    <message>
        <source>Opens the manual at the tool or panel that you chose last. It is in English.</source>
        <translation>Öffnet das Handbuch beim zuletzt gewählten Werkzeug oder Bereich. Es ist auf Englisch.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>Hand&amp;buch</translation>
    </message>
    <message>
        <source>Opens the manual at its first page.</source>
        <translation>Öffnet das Handbuch auf der ersten Seite.</translation>
    </message>
</context>
<context>
    <name>ab::MarqueeTool</name>
    <message>
        <source>&amp;Time Selection</source>
        <translation>&amp;Zeitauswahl</translation>
    </message>
    <message>
        <source>Drag to select time. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Ziehen wählt einen Zeitabschnitt. Umschalt ergänzt, Alt zieht ab, ein Klick setzt die Position.</translation>
    </message>
    <message>
        <source>&amp;Frequency Selection</source>
        <translation>&amp;Frequenzauswahl</translation>
    </message>
    <message>
        <source>Drag to select a band. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Ziehen wählt ein Band. Umschalt ergänzt, Alt zieht ab, ein Klick setzt die Position.</translation>
    </message>
    <message>
        <source>Drag to select a box. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Ziehen wählt einen Rahmen. Umschalt ergänzt, Alt zieht ab, ein Klick setzt die Position.</translation>
    </message>
    <message>
        <source>Box Selection (&amp;Marquee)</source>
        <translation>&amp;Auswahlrahmen</translation>
    </message>
</context>
<context>
    <name>ab::MatchesPanel</name>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Ersatz</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>&amp;Matches</source>
        <translation>&amp;Treffer</translation>
    </message>
    <message>
        <source>Find A&amp;gain</source>
        <translation>&amp;Erneut suchen</translation>
    </message>
    <message>
        <source>Searches the recording as it is now for the template.</source>
        <translation>Sucht die Vorlage in der Aufnahme, wie sie jetzt ist.</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>Goes to the match before.</source>
        <translation>Geht zum vorigen Treffer.</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>Goes to the next match.</source>
        <translation>Geht zum nächsten Treffer.</translation>
    </message>
    <message>
        <source>Hear &amp;Before</source>
        <translation>&amp;Vorher anhören</translation>
    </message>
    <message>
        <source>Plays the chosen match as it is.</source>
        <translation>Spielt den gewählten Treffer, wie er ist.</translation>
    </message>
    <message>
        <source>▸ Before</source>
        <translation>▸ Vorher</translation>
    </message>
    <message>
        <source>Hear A&amp;fter</source>
        <translation>&amp;Nachher anhören</translation>
    </message>
    <message>
        <source>Plays the chosen match as Apply would leave it.</source>
        <translation>Spielt den gewählten Treffer, wie Anwenden ihn hinterließe.</translation>
    </message>
    <message>
        <source>▸ After</source>
        <translation>▸ Nachher</translation>
    </message>
    <message>
        <source>&amp;Tick All</source>
        <translation>&amp;Alle anhaken</translation>
    </message>
    <message>
        <source>Ticks every match in the list.</source>
        <translation>Hakt jeden Treffer der Liste an.</translation>
    </message>
    <message>
        <source>&amp;Untick All</source>
        <translation>Alle &amp;Haken entfernen</translation>
    </message>
    <message>
        <source>Unticks every match in the list.</source>
        <translation>Entfernt den Haken bei jedem Treffer der Liste.</translation>
    </message>
    <message>
        <source>Writes the ticked matches as labels, for Audacity or Raven.</source>
        <translation>Schreibt die angehakten Treffer als Marken für Audacity oder Raven.</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation>V&amp;orschau</translation>
    </message>
    <message>
        <source>Shows and plays the result for all ticked matches. Hold C to compare.</source>
        <translation>Zeigt und spielt das Ergebnis für alle angehakten Treffer. Halten Sie C zum Vergleichen.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>Anwen&amp;den</translation>
    </message>
    <message>
        <source>Treats all ticked matches, as one undo step.</source>
        <translation>Behandelt alle angehakten Treffer in einem Schritt des Verlaufs.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Drag a box around one occurrence of a sound with the template tool (T).</source>
        <translation>Ziehen Sie mit dem Vorlagenwerkzeug (T) einen Rahmen um ein Vorkommen eines Klangs.</translation>
    </message>
    <message>
        <source>Searching… %1 so far</source>
        <translation>Suche… bisher %1</translation>
    </message>
    <message>
        <source>%1 finds it again.</source>
        <translation>%1 sucht erneut.</translation>
    </message>
    <message>
        <source>Not found at this threshold</source>
        <translation>Bei dieser Schwelle nicht gefunden</translation>
    </message>
    <message>
        <source>%1 found, %2 ticked</source>
        <translation>%1 gefunden, %2 angehakt</translation>
    </message>
    <message>
        <source>With “%1”</source>
        <translation>Durch „%1“</translation>
    </message>
    <message>
        <source>Choose the Replacement…</source>
        <translation>Ersatz wählen…</translation>
    </message>
    <message>
        <source> matches</source>
        <translation> Treffer</translation>
    </message>
    <message>
        <source>&amp;Save List…</source>
        <translation>&amp;Liste…</translation>
    </message>
    <message>
        <source>Borderline</source>
        <translation>Grenzfälle</translation>
    </message>
    <message>
        <source>&amp;Review Borderline</source>
        <translation>&amp;Grenzfälle prüfen</translation>
    </message>
    <message>
        <source>Plays the best candidate under the threshold. Y takes it and N turns it down, and the next one plays.</source>
        <translation>Spielt den besten Kandidaten unter der Schwelle ab. Y nimmt ihn an, N lehnt ihn ab, und der nächste wird abgespielt.</translation>
    </message>
    <message>
        <source>▸ Review</source>
        <translation>▸ Prüfen</translation>
    </message>
    <message>
        <source>&amp;Yes, It Is the Sound</source>
        <translation>&amp;Ja, das ist der Klang</translation>
    </message>
    <message>
        <source>Ticks the chosen match, and favours those like it. In the lists, its key is Y.</source>
        <translation>Hakt den gewählten Treffer an und bevorzugt ähnliche. In den Listen ist die Taste dafür Y.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No, It Is Something &amp;Else</source>
        <translation>Nein, das ist et&amp;was anderes</translation>
    </message>
    <message>
        <source>Unticks the chosen match, and doubts those like it. In the lists, its key is N.</source>
        <translation>Entfernt den Haken des gewählten Treffers und misstraut ähnlichen. In den Listen ist die Taste dafür N.</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>There are no borderline candidates to review.</source>
        <translation>Es gibt keine Grenzfälle zu prüfen.</translation>
    </message>
</context>
<context>
    <name>ab::MeldDialog</name>
    <message>
        <source>Meld &amp;with…</source>
        <translation>&amp;Verschmelzen mit…</translation>
    </message>
    <message>
        <source>Meld with</source>
        <translation>Verschmelzen mit</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Meld with %1</source>
        <translation>Verschmelzen mit %1</translation>
    </message>
    <message>
        <source>Each band fades from its blue handle to its white one. Drag a handle, or use the arrow keys; with Shift all bands move. Click elsewhere to play from there.</source>
        <translation>Jedes Band blendet von seinem blauen zu seinem weißen Griff. Ziehen Sie einen Griff oder nehmen Sie die Pfeiltasten; mit Umschalt bewegen sich alle Bänder. Ein Klick anderswo spielt ab dort.</translation>
    </message>
    <message>
        <source>A Beat &amp;Earlier</source>
        <translation>&amp;Einen Schlag früher</translation>
    </message>
    <message>
        <source>Brings the next song in one beat earlier.</source>
        <translation>Lässt das nächste Stück einen Schlag früher einsetzen.</translation>
    </message>
    <message>
        <source>A Beat &amp;Later</source>
        <translation>Einen &amp;Schlag später</translation>
    </message>
    <message>
        <source>Brings the next song in one beat later.</source>
        <translation>Lässt das nächste Stück einen Schlag später einsetzen.</translation>
    </message>
    <message>
        <source>Carve &amp;Again</source>
        <translation>Neu &amp;berechnen</translation>
    </message>
    <message>
        <source>Gives up the handles that were moved.</source>
        <translation>Verwirft die verschobenen Griffe.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Plays the transition in a loop.</source>
        <translation>Spielt den Übergang in einer Schleife.</translation>
    </message>
    <message>
        <source>&amp;Meld</source>
        <translation>Ve&amp;rschmelzen</translation>
    </message>
    <message>
        <source>Adds the song as one step.</source>
        <translation>Fügt das Stück in einem Schritt an.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Leaves the recording as it is.</source>
        <translation>Lässt die Aufnahme, wie sie ist.</translation>
    </message>
    <message>
        <source>C switches between them while it plays.</source>
        <translation>C schaltet während der Wiedergabe zwischen ihnen um.</translation>
    </message>
    <message>
        <source>%1 · %2 BPM</source>
        <translation>%1 · %2 BPM</translation>
    </message>
    <message>
        <source>%1 · no beat</source>
        <translation>%1 · kein Puls</translation>
    </message>
    <message>
        <source>%1 The transition lasts %2 s.</source>
        <translation>%1 Der Übergang dauert %2 s.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
</context>
<context>
    <name>ab::Monitor</name>
    <message>
        <source>Before %1</source>
        <translation>Vorher: %1</translation>
    </message>
    <message>
        <source>What %1 would remove</source>
        <translation>Was entfernt würde: %1</translation>
    </message>
    <message>
        <source>Preview: %1</source>
        <translation>Vorschau: %1</translation>
    </message>
    <message>
        <source>Original, with the cuts and joins</source>
        <translation>Original, mit den Schnitten und Fugen</translation>
    </message>
    <message>
        <source>Removed only, apart from the cuts</source>
        <translation>Nur Entferntes, ohne die Schnitte</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Removed only</source>
        <translation>Nur Entferntes</translation>
    </message>
    <message>
        <source>Previewing %1</source>
        <translation>Vorschau wird berechnet: %1</translation>
    </message>
    <message>
        <source>What %1 removed</source>
        <translation>Was %1 entfernt hat</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>Removed since %1</source>
        <translation>Entfernt seit %1</translation>
    </message>
</context>
<context>
    <name>ab::NoiseSource</name>
    <message>
        <source>&amp;Noise Profile</source>
        <translation>&amp;Rauschprofil</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>Takes the selected stretch of time for noise alone.</source>
        <translation>Nimmt den ausgewählten Abschnitt als reines Rauschen.</translation>
    </message>
    <message>
        <source>Noise learned from %1 to %2</source>
        <translation>Rauschen gelernt von %1 bis %2</translation>
    </message>
    <message>
        <source>&amp;Auto</source>
        <translation>&amp;Auto</translation>
    </message>
    <message>
        <source>L&amp;oad…</source>
        <translation>La&amp;den…</translation>
    </message>
    <message>
        <source>Uses a saved noise profile.</source>
        <translation>Verwendet ein gespeichertes Rauschprofil.</translation>
    </message>
    <message>
        <source>Load Noise Profile</source>
        <translation>Rauschprofil laden</translation>
    </message>
    <message>
        <source>Noise profiles (*.json)</source>
        <translation>Rauschprofile (*.json)</translation>
    </message>
    <message>
        <source>Noise from %1</source>
        <translation>Rauschen aus %1</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Saves the noise profile, for other recordings.</source>
        <translation>Speichert das Rauschprofil für andere Aufnahmen.</translation>
    </message>
    <message>
        <source>Learning the noise</source>
        <translation>Rauschen wird gelernt</translation>
    </message>
    <message>
        <source>Save Noise Profile</source>
        <translation>Rauschprofil speichern</translation>
    </message>
    <message>
        <source> noise</source>
        <translation> Rauschen</translation>
    </message>
    <message>
        <source>Estimates the noise unaided, and follows it as it changes.</source>
        <translation>Schätzt das Rauschen selbsttätig und folgt seinen Änderungen.</translation>
    </message>
    <message>
        <source>Noise is followed as it changes. If it is steady, select a pause and learn it.</source>
        <translation>Das Rauschen wird laufend geschätzt. Ist es gleichbleibend, wählen Sie eine Pause aus und lernen Sie es.</translation>
    </message>
</context>
<context>
    <name>ab::NoticeBoard</name>
    <message>
        <source>Close the message</source>
        <translation>Meldung schließen</translation>
    </message>
</context>
<context>
    <name>ab::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Drag the visible range or its edges. The wheel zooms; a double click shows all.</source>
        <translation>Ziehen Sie den sichtbaren Bereich oder seine Ränder. Das Mausrad zoomt; ein Doppelklick zeigt alles.</translation>
    </message>
</context>
<context>
    <name>ab::PanTool</name>
    <message>
        <source>&amp;Pan</source>
        <translation>&amp;Verschieben</translation>
    </message>
    <message>
        <source>Drag to move the view. The middle button does this with any tool.</source>
        <translation>Ziehen verschiebt die Ansicht. Die mittlere Taste tut das mit jedem Werkzeug.</translation>
    </message>
</context>
<context>
    <name>ab::PanelStack</name>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Felder</translation>
    </message>
    <message>
        <source>Shows this panel in the side bar.</source>
        <translation>Zeigt dieses Feld in der Seitenleiste.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Finden</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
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
        <translation> HT</translation>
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
        <translation>Teiltöne</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>T60</source>
        <translation>T60</translation>
    </message>
    <message>
        <source>Find lists the strongest partials of the selection, or of the whole recording.</source>
        <translation>Suchen listet die stärksten Teiltöne der Auswahl oder der ganzen Aufnahme auf.</translation>
    </message>
    <message>
        <source>Part&amp;ials</source>
        <translation>&amp;Teiltöne</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Tracks the strongest partials of the selection.</source>
        <translation>Verfolgt die stärksten Teiltöne der Auswahl.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Writes the table as CSV, or with every track as JSON.</source>
        <translation>Schreibt die Tabelle als CSV oder mit allen Verläufen als JSON.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Vorschau</translation>
    </message>
    <message>
        <source>Shows and plays the sound that these partials make.</source>
        <translation>Zeigt und spielt den Klang, den diese Teiltöne ergeben.</translation>
    </message>
    <message>
        <source>&amp;Resynthesise</source>
        <translation>&amp;Nachbilden</translation>
    </message>
    <message>
        <source>Double-click a partial to select it.</source>
        <translation>Ein Doppelklick wählt einen Teilton aus.</translation>
    </message>
    <message>
        <source>Tracking partials</source>
        <translation>Teiltöne werden verfolgt</translation>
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
        <translation>Teiltöne exportieren</translation>
    </message>
    <message>
        <source> partials</source>
        <translation> Teiltöne</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Tracks (*.json)</source>
        <translation>Verläufe (*.json)</translation>
    </message>
</context>
<context>
    <name>ab::PasteStamp</name>
    <message>
        <source>Paste &amp;with the Stamp</source>
        <translation>&amp;Mit dem Stempel einfügen</translation>
    </message>
    <message>
        <source>Lets a click put down what was copied, at any time or frequency.</source>
        <translation>Lässt einen Klick das Kopierte zu beliebiger Zeit und Frequenz absetzen.</translation>
    </message>
    <message>
        <source>Select a region and copy it (Ctrl+C) first.</source>
        <translation>Wählen Sie zuerst einen Bereich und kopieren Sie ihn (Strg+C).</translation>
    </message>
</context>
<context>
    <name>ab::PencilTool</name>
    <message>
        <source>Pencil: Redraw Samples</source>
        <translation>Stift: Samples neu zeichnen</translation>
    </message>
    <message>
        <source>Click the waveform to zoom in to its samples, then drag to redraw them.</source>
        <translation>Ein Klick in die Wellenform zoomt bis zu den Samples; ziehen Sie dann darüber, um sie neu zu zeichnen.</translation>
    </message>
    <message>
        <source>The pencil works in the waveform, above the spectrogram.</source>
        <translation>Der Stift arbeitet in der Wellenform über dem Spektrogramm.</translation>
    </message>
</context>
<context>
    <name>ab::PluginPanel</name>
    <message>
        <source>Plug-in</source>
        <translation>Plug-in</translation>
    </message>
    <message>
        <source>Choose one, or type part of its name.</source>
        <translation>Wählen Sie eines oder tippen Sie einen Teil seines Namens.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Voreinstellung</translation>
    </message>
    <message>
        <source>Sets the controls as one of the plug-in’s presets has them.</source>
        <translation>Stellt die Regler wie in einer Voreinstellung des Plug-ins.</translation>
    </message>
    <message>
        <source>Run at</source>
        <translation>Läuft bei</translation>
    </message>
    <message>
        <source>Choose a plug-in</source>
        <translation>Plug-in wählen</translation>
    </message>
    <message>
        <source>Any rate</source>
        <translation>Jede Rate</translation>
    </message>
    <message>
        <source>At %1 kHz</source>
        <translation>Bei %1 kHz</translation>
    </message>
    <message>
        <source>Plu&amp;g-in</source>
        <translation>Plu&amp;g-in</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Vorschau</translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation>Zeigt und spielt das Ergebnis, ohne es anzuwenden, und folgt den Reglern.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Anwenden</translation>
    </message>
    <message>
        <source>Runs the plug-in on the selection, as one undo step.</source>
        <translation>Führt das Plug-in auf der Auswahl aus, als ein Schritt im Verlauf.</translation>
    </message>
    <message>
        <source>&amp;Look for New Plug-ins</source>
        <translation>Nach &amp;neuen Plug-ins suchen</translation>
    </message>
    <message>
        <source>Lists the installed plug-ins again.</source>
        <translation>Listet die installierten Plug-ins erneut auf.</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Malen</translation>
    </message>
    <message>
        <source>Looking for plug-ins</source>
        <translation>Plug-ins suchen</translation>
    </message>
    <message>
        <source>Usual values</source>
        <translation>Übliche Werte</translation>
    </message>
    <message>
        <source>No LV2 or LADSPA plug-ins are installed.</source>
        <translation>Es sind keine LV2- oder LADSPA-Plug-ins installiert.</translation>
    </message>
    <message>
        <source>Your own values</source>
        <translation>Eigene Werte</translation>
    </message>
</context>
<context>
    <name>ab::RecordingTabs</name>
    <message>
        <source>Open recordings</source>
        <translation>Offene Aufnahmen</translation>
    </message>
    <message>
        <source>Next Recording</source>
        <translation>Nächste Aufnahme</translation>
    </message>
    <message>
        <source>Brings the next tab forward.</source>
        <translation>Holt den nächsten Tab nach vorn.</translation>
    </message>
    <message>
        <source>Previous Recording</source>
        <translation>Vorige Aufnahme</translation>
    </message>
    <message>
        <source>Brings the tab before this one forward.</source>
        <translation>Holt den vorigen Tab nach vorn.</translation>
    </message>
    <message>
        <source>Close the recording</source>
        <translation>Aufnahme schließen</translation>
    </message>
</context>
<context>
    <name>ab::RecoveryDialog</name>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>Damaged recovery data, %1</source>
        <translation>Beschädigte Wiederherstellungsdaten, %1</translation>
    </message>
    <message>
        <source>%1, %2 (steps: %3)</source>
        <translation>%1, %2 (Schritte: %3)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Audio Brush stopped before this work was saved.</source>
        <translation>Audio Brush wurde beendet, bevor diese Arbeit gespeichert war.</translation>
    </message>
    <message>
        <source>Recovering brings back every edit with its undo history. Your sound files and saved projects are not touched either way.</source>
        <translation>Das Wiederherstellen bringt jede Bearbeitung samt Verlauf zurück. Ihre Audiodateien und gespeicherten Projekte bleiben in jedem Fall unberührt.</translation>
    </message>
    <message>
        <source>Recover &amp;All</source>
        <translation>&amp;Alle wiederherstellen</translation>
    </message>
</context>
<context>
    <name>ab::RepairPanel</name>
    <message>
        <source>Repair</source>
        <translation>Reparatur</translation>
    </message>
    <message>
        <source>Remove the &amp;Whistle</source>
        <translation>&amp;Pfeifton entfernen</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Vorschau</translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation>Zeigt und spielt das Ergebnis, ohne es anzuwenden, und folgt den Reglern.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Anwenden</translation>
    </message>
    <message>
        <source>Applies the repair as one undo step.</source>
        <translation>Wendet die Reparatur als einen Schritt des Verlaufs an.</translation>
    </message>
    <message>
        <source>Select the damage, or paint over it with the heal brush (H).</source>
        <translation>Wählen Sie den Schaden aus oder übermalen Sie ihn mit dem Heilpinsel (H).</translation>
    </message>
    <message>
        <source>It works on the whole recording.</source>
        <translation>Wirkt auf die ganze Aufnahme.</translation>
    </message>
    <message>
        <source>It works on the selection.</source>
        <translation>Wirkt auf die Auswahl.</translation>
    </message>
    <message>
        <source>Removes the tone that is foreign to the selection’s surroundings, with its overtones and its echo.</source>
        <translation>Entfernt den Ton, der in der Umgebung der Auswahl fremd ist, mit seinen Obertönen und seinem Hall.</translation>
    </message>
    <message>
        <source>Select the sound loosely, or paint over it with the Lift brush (J).</source>
        <translation>Wählen Sie den Klang grob aus oder übermalen Sie ihn mit dem Pinsel Abheben (J).</translation>
    </message>
    <message>
        <source>Lift the Selection</source>
        <translation>Auswahl abheben</translation>
    </message>
    <message>
        <source>Heal the Selection</source>
        <translation>Auswahl heilen</translation>
    </message>
</context>
<context>
    <name>ab::ResolutionControl</name>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Resolution (Alt+wheel)
Sharper in time resolves clicks; sharper in frequency resolves tones and hum. The number is the band: the height of the atom at the cursor. In the constant-Q view it is the bins an octave.</source>
        <translation>Auflösung (Alt+Mausrad)
Schärfer in der Zeit löst Knackser auf, schärfer in der Frequenz Töne und Brummen. Die Zahl ist das Band: die Höhe des Atoms am Zeiger. In der Konstant-Q-Ansicht sind es die Bins je Oktave.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>%1/oct</source>
        <comment>bins an octave</comment>
        <translation>%1/Okt.</translation>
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
        <translation>Naht wird verfolgt</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1 für %2 s</translation>
    </message>
    <message>
        <source>Click a tone to remove it, or drag along it. Ctrl+click corrects its path.</source>
        <translation>Klicken Sie einen Ton an, um ihn zu entfernen, oder ziehen Sie ihn nach. Strg+Klick korrigiert den Verlauf.</translation>
    </message>
    <message>
        <source>Follow a Tone (S&amp;eam)</source>
        <translation>Einem Ton folgen (&amp;Naht)</translation>
    </message>
</context>
<context>
    <name>ab::SeamView</name>
    <message>
        <source>Seam</source>
        <translation>Naht</translation>
    </message>
    <message>
        <source>Listening for the beats…</source>
        <translation>Schläge werden gesucht…</translation>
    </message>
</context>
<context>
    <name>ab::SelectionBar</name>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>&amp;Type the Edges</source>
        <translation>&amp;Kanten eintippen</translation>
    </message>
    <message>
        <source>Goes to the selection’s edges. Tab leads on, and Enter ends.</source>
        <translation>Geht zu den Kanten der Auswahl. Tab führt weiter, Eingabe beendet.</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>Samples: %1</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>No selection</source>
        <translation>Keine Auswahl</translation>
    </message>
</context>
<context>
    <name>ab::Session</name>
    <message>
        <source>That would leave nothing of the recording selected.</source>
        <translation>Dann wäre nichts von der Aufnahme ausgewählt.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 wird gespeichert</translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation>%1 wird exportiert</translation>
    </message>
    <message>
        <source>Redoing the later steps</source>
        <translation>Spätere Schritte nachführen</translation>
    </message>
    <message>
        <source>Record “%1”</source>
        <translation>„%1“ aufnehmen</translation>
    </message>
</context>
<context>
    <name>ab::StampTool</name>
    <message>
        <source>Stam&amp;p</source>
        <translation>&amp;Stempel</translation>
    </message>
    <message>
        <source>Click to stamp. To clone, click a source and paint; Ctrl+click picks another.</source>
        <translation>Ein Klick stempelt. Zum Klonen die Quelle anklicken und malen; Strg oder Alt und ein Klick wählen eine andere.</translation>
    </message>
</context>
<context>
    <name>ab::StepList</name>
    <message>
        <source>all</source>
        <translation>alles</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>übersprungen</translation>
    </message>
    <message>
        <source>no effect</source>
        <translation>wirkungslos</translation>
    </message>
    <message>
        <source>compared with</source>
        <translation>Vergleich hiermit</translation>
    </message>
    <message>
        <source>A double click changes the step. With Ctrl, a click goes back to it.</source>
        <translation>Ein Doppelklick ändert den Schritt. Mit Strg geht ein Klick zu ihm zurück.</translation>
    </message>
</context>
<context>
    <name>ab::StepPanel</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Use the Selection</source>
        <translation>Auswahl nehmen</translation>
    </message>
    <message>
        <source>Aims the step at what is selected now.</source>
        <translation>Richtet den Schritt auf das, was jetzt ausgewählt ist.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Changes the step, and redoes the later ones as far as need be.</source>
        <translation>Ändert den Schritt und führt die späteren so weit wie nötig neu aus.</translation>
    </message>
    <message>
        <source>Close the step</source>
        <translation>Schritt schließen</translation>
    </message>
    <message>
        <source>The selected sound was not there yet at this step.</source>
        <translation>Den ausgewählten Klang gab es bei diesem Schritt noch nicht.</translation>
    </message>
    <message>
        <source>Looking for plug-ins</source>
        <translation>Plug-ins suchen</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Der Anfang</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>Das Ende</translation>
    </message>
    <message>
        <source>The bottom</source>
        <translation>Ganz unten</translation>
    </message>
    <message>
        <source>The top</source>
        <translation>Ganz oben</translation>
    </message>
</context>
<context>
    <name>ab::TagsDialog</name>
    <message>
        <source>Tags and Cover</source>
        <translation>Tags und Cover</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Artist</source>
        <translation>Interpret</translation>
    </message>
    <message>
        <source>Album</source>
        <translation>Album</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Genre</source>
        <translation>Genre</translation>
    </message>
    <message>
        <source>Copyright</source>
        <translation>Copyright</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Cover</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Wie die Quelle</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Picks a JPEG or PNG picture.</source>
        <translation>Wählt ein JPEG- oder PNG-Bild.</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png)</source>
        <translation>Bilder (*.jpg *.jpeg *.png)</translation>
    </message>
</context>
<context>
    <name>ab::TeachingDock</name>
    <message>
        <source>&amp;Inspector</source>
        <translation>&amp;Inspektor</translation>
    </message>
    <message>
        <source>Shows the waveform, spectrum, window and lattice at the cursor.</source>
        <translation>Zeigt Wellenform, Spektrum, Fenster und Gitter am Zeiger.</translation>
    </message>
    <message>
        <source>Transform Lab&amp;oratory</source>
        <translation>&amp;Transformationslabor</translation>
    </message>
    <message>
        <source>Tries other windows and lattices, and lets you see and hear their error.</source>
        <translation>Erprobt andere Fenster und Gitter und lässt Sie ihren Fehler sehen und hören.</translation>
    </message>
    <message>
        <source>Signal &amp;Generator</source>
        <translation>&amp;Signalgenerator</translation>
    </message>
    <message>
        <source>Makes tones, clicks, chirps and noise.</source>
        <translation>Erzeugt Töne, Klicks, Chirps und Rauschen.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>ab::TemplateModel</name>
    <message>
        <source>Making the template</source>
        <translation>Vorlage wird erstellt</translation>
    </message>
    <message>
        <source>Sound at %1</source>
        <translation>Klang bei %1</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>Suche nach %1</translation>
    </message>
</context>
<context>
    <name>ab::TemplateStamp</name>
    <message>
        <source>Mark a sound with the template tool (T) first.</source>
        <translation>Markieren Sie zuerst einen Klang mit dem Vorlagenwerkzeug (T).</translation>
    </message>
    <message>
        <source>Stamping</source>
        <translation>Stempeln</translation>
    </message>
</context>
<context>
    <name>ab::TemplateTool</name>
    <message>
        <source>Te&amp;mplate</source>
        <translation>&amp;Vorlage</translation>
    </message>
    <message>
        <source>Box a sound to find the others. Shift adds an example; a click ticks a match.</source>
        <translation>Ein Rahmen um ein Vorkommen findet die anderen. Umschalt ergänzt ein Beispiel; ein Klick hakt an.</translation>
    </message>
</context>
<context>
    <name>ab::ToolBox</name>
    <message>
        <source>Link &amp;Channels</source>
        <translation>&amp;Kanäle koppeln</translation>
    </message>
    <message>
        <source>Linked, a tool acts on every channel; otherwise only on the lane that it is used in.</source>
        <translation>Gekoppelt wirkt ein Werkzeug auf jeden Kanal, sonst nur auf die Spur, in der es benutzt wird.</translation>
    </message>
    <message>
        <source>Affect T&amp;onal Only</source>
        <translation>&amp;Nur auf Tonales wirken</translation>
    </message>
    <message>
        <source>Brushes and edits of the selection act only on steady tones.</source>
        <translation>Pinsel und Bearbeitungen der Auswahl wirken nur auf stehende Töne.</translation>
    </message>
    <message>
        <source>Affect &amp;Noisy Only</source>
        <translation>Nur &amp;auf Geräuschhaftes wirken</translation>
    </message>
    <message>
        <source>Brushes and edits of the selection spare steady tones.</source>
        <translation>Pinsel und Bearbeitungen der Auswahl verschonen stehende Töne.</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>&amp;Kleinerer Pinsel</translation>
    </message>
    <message>
        <source>Makes the brush smaller.</source>
        <translation>Macht den Pinsel kleiner.</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>&amp;Größerer Pinsel</translation>
    </message>
    <message>
        <source>Makes the brush larger.</source>
        <translation>Macht den Pinsel größer.</translation>
    </message>
</context>
<context>
    <name>ab::Transport</name>
    <message>
        <source>Select a region to hear it alone.</source>
        <translation>Wählen Sie einen Bereich, um ihn allein zu hören.</translation>
    </message>
</context>
<context>
    <name>ab::TransportBar</name>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Time, frequency, note and level under the pointer. 0 dB is a full-scale sine.</source>
        <translation>Zeit, Frequenz, Note und Pegel unter dem Zeiger. 0 dB ist ein voll ausgesteuerter Sinus.</translation>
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
        <translation>Vergleich  (C halten)
Solange Sie drücken, sehen und hören Sie den Klang vor der letzten Bearbeitung oder den im Verlauf gewählten Schritt.</translation>
    </message>
    <message>
        <source>Playback level</source>
        <translation>Wiedergabepegel</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The speed of playback. As on a tape, the pitch goes with it.</source>
        <translation>Das Tempo der Wiedergabe. Wie beim Tonband ändert sich die Tonhöhe mit.</translation>
    </message>
</context>
<context>
    <name>ab::ViewChoice</name>
    <message>
        <source>Preparing the view</source>
        <translation>Ansicht wird vorbereitet</translation>
    </message>
</context>
<context>
    <name>ab::WandTool</name>
    <message>
        <source>Magic &amp;Wand</source>
        <translation>&amp;Zauberstab</translation>
    </message>
    <message>
        <source>Click a sound to select it. Shift adds, Alt subtracts.</source>
        <translation>Klicken Sie auf einen Klang, um ihn auszuwählen. Umschalt fügt hinzu, Alt zieht ab.</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>There is only silence there.</source>
        <translation>Dort ist nur Stille.</translation>
    </message>
</context>
<context>
    <name>ab::WaveformLane</name>
    <message>
        <source>Drag to make the waveform higher or lower.</source>
        <translation>Ziehen macht die Wellenform höher oder niedriger.</translation>
    </message>
    <message>
        <source>The wheel magnifies the waveform; a double click takes that back.</source>
        <translation>Das Mausrad vergrößert die Wellenform; ein Doppelklick nimmt das zurück.</translation>
    </message>
    <message>
        <source>Drag to select time. A click moves the playhead; Shift extends.</source>
        <translation>Ziehen wählt Zeit. Ein Klick setzt die Position; Umschalt erweitert.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Drag inwards to fade. Edit ▸ Fade chooses the curve.</source>
        <translation>Zum Blenden nach innen ziehen. Bearbeiten ▸ Blende wählt die Kurve.</translation>
    </message>
</context>
<context>
    <name>ab::WelcomeStrip</name>
    <message>
        <source>First &amp;Steps</source>
        <translation>&amp;Erste Schritte</translation>
    </message>
    <message>
        <source>Shows the hints of the first start again.</source>
        <translation>Zeigt die Hinweise des ersten Starts noch einmal.</translation>
    </message>
    <message>
        <source>Close the hints</source>
        <translation>Hinweise schließen</translation>
    </message>
    <message>
        <source>Hold C to compare with the sound before, and press R to see and hear what was removed. Ctrl+Z undoes, and Ctrl+E exports.</source>
        <translation>Halten Sie C, um mit dem Klang davor zu vergleichen, und drücken Sie R, um das Entfernte zu sehen und zu hören. Strg+Z macht rückgängig, Strg+E exportiert.</translation>
    </message>
    <message>
        <source>Press Space to listen. Press J, and paint over a sound to lift it out. Check-up finds faults for you, and the demonstration has some to practise on.</source>
        <translation>Die Leertaste spielt ab. Drücken Sie J und malen Sie über einen Klang, um ihn abzuheben. Die Prüfung findet Fehler für Sie, und die Demo hat einige zum Üben.</translation>
    </message>
    <message>
        <source>This is the demonstration. Press Space to listen. Then press J and paint over the wavy whistle, or the two barks at 0:09.5, to lift them out. Or let Check-up find the faults.</source>
        <translation>Dies ist die Demo. Die Leertaste spielt sie ab. Drücken Sie dann J und malen Sie über den welligen Pfeifton oder das Gebell bei 0:09,5, um sie abzuheben. Oder lassen Sie die Prüfung die Fehler finden.</translation>
    </message>
</context>
<context>
    <name>ab::WindowLayout</name>
    <message>
        <source>Side &amp;Bar</source>
        <translation>&amp;Seitenleiste</translation>
    </message>
    <message>
        <source>Shows or hides the panels and the history.</source>
        <translation>Zeigt oder verbirgt die Felder und den Verlauf.</translation>
    </message>
    <message>
        <source>R&amp;eset the Layout</source>
        <translation>&amp;Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>Gives the side bar and the history their first sizes.</source>
        <translation>Gibt der Seitenleiste und dem Verlauf ihre ursprüngliche Größe.</translation>
    </message>
</context>
<context>
    <name>ab::WindowMarks</name>
    <message>
        <source>The windows are too narrow to show at this zoom.</source>
        <translation>Die Fenster sind bei diesem Zoom zu schmal zum Zeigen.</translation>
    </message>
</context>
<context>
    <name>ab::WriteDialog</name>
    <message>
        <source>Sound, video and projects</source>
        <translation>Audio, Video und Projekte</translation>
    </message>
    <message>
        <source>Sound, video and templates</source>
        <translation>Audio, Video und Vorlagen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>Marken exportieren</translation>
    </message>
    <message>
        <source>Audacity labels (*.txt)</source>
        <translation>Audacity-Marken (*.txt)</translation>
    </message>
    <message>
        <source>Raven selection table (*.txt)</source>
        <translation>Raven-Auswahltabelle (*.txt)</translation>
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
        <translation>Ziehen Sie einen Rahmen, um darauf zu zoomen. Ein Klick vergrößert, mit Alt verkleinert er.</translation>
    </message>
</context>
</TS>
