<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1” has no option “%2”. Put “--” before a file name that starts with a dash.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas d’option «&#xa0;%2&#xa0;». Placez «&#xa0;--&#xa0;» devant un nom de fichier qui commence par un tiret.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 est indiqué deux fois.</translation>
    </message>
    <message>
        <source>%1 is missing: %2</source>
        <translation>Il manque %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>A file to read is missing.</source>
        <translation>Il manque un fichier à lire.</translation>
    </message>
    <message>
        <source>“%1” is one file more than “%2” takes.</source>
        <translation>«&#xa0;%1&#xa0;» est un fichier de trop pour «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>See “audiobrush %1 --help”.</source>
        <translation>Voir «&#xa0;audiobrush %1 --help&#xa0;».</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Do not weight the spectrum by its tonalness.</source>
        <translation>Ne pas pondérer le spectre par son caractère tonal.</translation>
    </message>
    <message>
        <source>Estimates the musical key.</source>
        <translation>Estime la tonalité.</translation>
    </message>
    <message>
        <source>Saves a noise profile for “denoise”.</source>
        <translation>Enregistre un profil de bruit pour «&#xa0;denoise&#xa0;».</translation>
    </message>
    <message>
        <source>The JSON file to write.</source>
        <translation>Le fichier JSON à écrire.</translation>
    </message>
    <message>
        <source>Also write what was taken out to this file.</source>
        <translation>Écrire aussi dans ce fichier ce qui a été retiré.</translation>
    </message>
    <message>
        <source>--removed must name a file other than the input and the output.</source>
        <translation>--removed doit désigner un fichier autre que l’entrée et la sortie.</translation>
    </message>
    <message>
        <source>--removed cannot be used with an edit that stretches the sound to another length.</source>
        <translation>--removed est incompatible avec une retouche qui étire le son à une autre durée.</translation>
    </message>
    <message>
        <source>Edit %1: %2</source>
        <translation>Retouche %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 changed nothing.</source>
        <translation>%1 n’a rien changé.</translation>
    </message>
    <message>
        <source>The recipe: a JSON file, or the JSON itself.</source>
        <translation>La recette&#xa0;: un fichier JSON, ou le JSON lui-même.</translation>
    </message>
    <message>
        <source>Format:    %1, %2</source>
        <translation>Format&#xa0;:    %1, %2</translation>
    </message>
    <message>
        <source>Rate:      %1 Hz</source>
        <translation>Fréquence&#xa0;: %1 Hz</translation>
    </message>
    <message>
        <source>Channels:  %1</source>
        <translation>Canaux&#xa0;:    %1</translation>
    </message>
    <message>
        <source>Length:    %1 s (%2 frames)</source>
        <translation>Durée&#xa0;:     %1 s (%2 trames)</translation>
    </message>
    <message>
        <source>Peak:      %1 dBFS</source>
        <translation>Crête&#xa0;:     %1 dBFS</translation>
    </message>
    <message>
        <source>Labels:    %1</source>
        <translation>Marqueurs&#xa0;: %1</translation>
    </message>
    <message>
        <source>Project:   at step %1 of %2</source>
        <translation>Projet&#xa0;:    à l’étape %1 sur %2</translation>
    </message>
    <message>
        <source>There is no step %1: the last is %2.</source>
        <translation>Il n’y a pas d’étape %1&#xa0;: la dernière est %2.</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Importer des marqueurs</translation>
    </message>
    <message>
        <source>Writes the built-in demonstration sound.</source>
        <translation>Écrit le son de démonstration intégré.</translation>
    </message>
    <message>
        <source>Describes a sound file or project.</source>
        <translation>Décrit un fichier audio ou un projet.</translation>
    </message>
    <message>
        <source>Exports a sound file or project, or a part of it, unedited.</source>
        <translation>Exporte sans retouche un fichier audio ou un projet, en tout ou partie.</translation>
    </message>
    <message>
        <source>Go to this step of a project’s history first; 0 is the original.</source>
        <translation>Aller d’abord à cette étape de l’historique du projet&#xa0;; 0 est l’original.</translation>
    </message>
    <message>
        <source>Add the labels of this Audacity or Raven file to the project, or as cues.</source>
        <translation>Ajouter les marqueurs de ce fichier Audacity ou Raven au projet, ou comme points de repère.</translation>
    </message>
    <message>
        <source>The file to write. Its extension picks the format; .abrush is a project. It may be the input.</source>
        <translation>Le fichier à écrire. Son extension fixe le format&#xa0;; .abrush est un projet. Ce peut être l’entrée.</translation>
    </message>
    <message>
        <source>The sample format, such as pcm16, pcm24 or float32. The source’s by default.</source>
        <translation>Le format d’échantillon, tel que pcm16, pcm24 ou float32. Par défaut, celui de la source.</translation>
    </message>
    <message>
        <source>Add dither if the depth is reduced.</source>
        <translation>Ajouter du dither si la résolution est réduite.</translation>
    </message>
    <message>
        <source>This writes a text file, which must not take the place of “%1”. Choose another name.</source>
        <translation>Ceci écrit un fichier texte, qui ne doit pas remplacer «&#xa0;%1&#xa0;». Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>A project keeps the samples as they are, so --encoding and --dither do not apply.</source>
        <translation>Un projet garde les échantillons tels quels&#xa0;; --encoding et --dither ne s’appliquent donc pas.</translation>
    </message>
    <message>
        <source>%1 cannot hold “%2”. It takes %3.</source>
        <translation>%1 ne peut pas contenir «&#xa0;%2&#xa0;». Il accepte %3.</translation>
    </message>
    <message>
        <source>A project holds the whole recording, so --from and --to do not apply.</source>
        <translation>Un projet contient tout l’enregistrement&#xa0;; --from et --to ne s’appliquent donc pas.</translation>
    </message>
    <message>
        <source>--csv must name a file other than the input.</source>
        <translation>--csv doit désigner un fichier autre que l’entrée.</translation>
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
        <translation>De s</translation>
    </message>
    <message>
        <source>To s</source>
        <translation>À s</translation>
    </message>
    <message>
        <source>Also write the table to this file.</source>
        <translation>Écrire aussi le tableau dans ce fichier.</translation>
    </message>
    <message>
        <source>Lists the strongest partials with their frequencies, levels and decay times.</source>
        <translation>Liste les partiels les plus forts avec leurs fréquences, niveaux et temps de décroissance.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 to %2 s</source>
        <translation>de %1 à %2 s</translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation>de %1 à %2 Hz</translation>
    </message>
    <message>
        <source>There are no labels.</source>
        <translation>Il n’y a aucun marqueur.</translation>
    </message>
    <message>
        <source>Damaged recovery data</source>
        <translation>Données de récupération endommagées</translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <translation>%1 (étapes&#xa0;: %2)</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Il n’y a aucun travail non enregistré à récupérer.</translation>
    </message>
    <message>
        <source>There is no unsaved work with the number %1. “audiobrush recover” lists what there is.</source>
        <translation>Aucun travail non enregistré ne porte le numéro %1. «&#xa0;audiobrush recover&#xa0;» liste ce qui existe.</translation>
    </message>
    <message>
        <source>Lists or exports the labels of a sound file, project or label file.</source>
        <translation>Liste ou exporte les marqueurs d’un fichier audio, d’un projet ou d’un fichier de marqueurs.</translation>
    </message>
    <message>
        <source>Also write them to this label file.</source>
        <translation>Les écrire aussi dans ce fichier de marqueurs.</translation>
    </message>
    <message>
        <source>The kind of label file to write.</source>
        <translation>Le type de fichier de marqueurs à écrire.</translation>
    </message>
    <message>
        <source>Lists a project’s steps, or exports them as a recipe.</source>
        <translation>Liste les étapes d’un projet, ou les exporte en recette.</translation>
    </message>
    <message>
        <source>Also write the edits up to the current step to this recipe.</source>
        <translation>Écrire aussi dans cette recette les retouches jusqu’à l’étape actuelle.</translation>
    </message>
    <message>
        <source>Lists the unsaved work that a crash left, or writes it out.</source>
        <translation>Liste le travail non enregistré laissé par un plantage, ou l’écrit dans un fichier.</translation>
    </message>
    <message>
        <source>The project (.abrush) or sound file to write the work to.</source>
        <translation>Le projet (.abrush) ou le fichier audio où écrire le travail.</translation>
    </message>
    <message>
        <source>Which of the listed works; 1 is the newest.</source>
        <translation>Lequel des travaux listés&#xa0;; 1 est le plus récent.</translation>
    </message>
    <message>
        <source>Remove the recovery data, after writing it out if -o is given.</source>
        <translation>Supprimer les données de récupération, après les avoir écrites si -o est indiqué.</translation>
    </message>
    <message>
        <source>--size must be a width and a height such as 1600x900, not “%1”.</source>
        <translation>--size doit être une largeur et une hauteur comme 1600x900, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A picture’s sides must be from %1 to %2 pixels, with at most %3 pixels in all; not %4.</source>
        <translation>Les côtés d’une image doivent mesurer de %1 à %2 pixels, pour au plus %3 pixels en tout&#xa0;; et non %4.</translation>
    </message>
    <message>
        <source>--panes takes at most %1 panes, not %2.</source>
        <translation>--panes accepte au plus %1 volets, et non %2.</translation>
    </message>
    <message>
        <source>The picture’s name must end in .png or .svg, unlike “%1”.</source>
        <translation>Le nom de l’image doit finir par .png ou .svg, contrairement à «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The resolution. By default, the one whose atom is roundest in the picture.</source>
        <translation>La résolution. Par défaut, celle dont l’atome est le plus rond dans l’image.</translation>
    </message>
    <message>
        <source>The PNG or SVG file to write.</source>
        <translation>Le fichier PNG ou SVG à écrire.</translation>
    </message>
    <message>
        <source>The picture’s width and height in pixels.</source>
        <translation>La largeur et la hauteur de l’image en pixels.</translation>
    </message>
    <message>
        <source>Up to four panes side by side, each a band, a view or both: 512,64,tonalness:8.</source>
        <translation>Jusqu’à quatre volets côte à côte, chacun avec une bande, une vue ou les deux&#xa0;: 512,64,tonalness:8.</translation>
    </message>
    <message>
        <source>The colours around the picture.</source>
        <translation>Les couleurs autour de l’image.</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Draw the channels in one lane.</source>
        <translation>Dessiner les canaux sur une seule piste.</translation>
    </message>
    <message>
        <source>Draws a spectrogram with its axes.</source>
        <translation>Dessine un spectrogramme avec ses axes.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Name the lesson whose sound is to be written.</source>
        <translation>Indiquez la leçon dont il faut écrire le son.</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>Writes silence, or a tone, clicks, a chirp or noise.</source>
        <translation>Écrit du silence, ou un son pur, des clics, un chirp ou du bruit.</translation>
    </message>
    <message>
        <source>Lists the lessons, or checks and prints one and writes its sound.</source>
        <translation>Liste les leçons, ou en vérifie une, l’affiche et écrit son son.</translation>
    </message>
    <message>
        <source>%1 s to %2 s: score %3, speed %4, %5 dB</source>
        <translation>de %1 s à %2 s&#xa0;: score %3, vitesse %4, %5 dB</translation>
    </message>
    <message>
        <source>The sound was not found.</source>
        <translation>Le son n’a pas été trouvé.</translation>
    </message>
    <message>
        <source>Matches: %1.</source>
        <translation>Occurrences&#xa0;: %1.</translation>
    </message>
    <message>
        <source>-o must name a project (.abrush), and needs a file to read.</source>
        <translation>-o doit désigner un projet (.abrush), et demande un fichier à lire.</translation>
    </message>
    <message>
        <source>--keep needs --template, or a file to cut the template from.</source>
        <translation>--keep demande --template, ou un fichier où découper le modèle.</translation>
    </message>
    <message>
        <source>There is no template “%1” to drop.</source>
        <translation>Il n’y a pas de modèle «&#xa0;%1&#xa0;» à supprimer.</translation>
    </message>
    <message>
        <source>%1 (%2 s, in the project)</source>
        <translation>%1 (%2 s, dans le projet)</translation>
    </message>
    <message>
        <source>%1 (%2 s, in the library)</source>
        <translation>%1 (%2 s, dans la bibliothèque)</translation>
    </message>
    <message>
        <source>There are no templates.</source>
        <translation>Il n’y a aucun modèle.</translation>
    </message>
    <message>
        <source>The point lies outside the recording, which ends at %1 s and %2 Hz.</source>
        <translation>Le point est hors de l’enregistrement, qui s’arrête à %1 s et %2 Hz.</translation>
    </message>
    <message>
        <source>Also write the matches to this Audacity label file.</source>
        <translation>Écrire aussi les occurrences dans ce fichier de marqueurs Audacity.</translation>
    </message>
    <message>
        <source>Lists every occurrence of a sound.</source>
        <translation>Liste chaque occurrence d’un son.</translation>
    </message>
    <message>
        <source>Keep the template under this name.</source>
        <translation>Garder le modèle sous ce nom.</translation>
    </message>
    <message>
        <source>Delete the template of this name.</source>
        <translation>Supprimer le modèle de ce nom.</translation>
    </message>
    <message>
        <source>Change the file’s own templates instead of the library, and write this project.</source>
        <translation>Modifier les modèles du fichier plutôt que la bibliothèque, et écrire ce projet.</translation>
    </message>
    <message>
        <source>Lists, keeps or drops templates, in the library or a project.</source>
        <translation>Liste, garde ou supprime des modèles, dans la bibliothèque ou un projet.</translation>
    </message>
    <message>
        <source>The time of the point.</source>
        <translation>L’instant du point.</translation>
    </message>
    <message>
        <source>The frequency of the point.</source>
        <translation>La fréquence du point.</translation>
    </message>
    <message>
        <source>Prints the outline of the sound at a point, for --shapes.</source>
        <translation>Affiche le contour du son en un point, pour --shapes.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Au choix&#xa0;: %1.</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>De %1 à %2.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Par défaut&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Audio Brush edits sound by painting on its spectrogram.</source>
        <translation>Audio Brush retouche le son en peignant sur son spectrogramme.</translation>
    </message>
    <message>
        <source>Opens the window; with no file, on the demonstration.</source>
        <translation>Ouvre la fenêtre&#xa0;; sans fichier, sur la démonstration.</translation>
    </message>
    <message>
        <source>Runs a command. It needs no display or sound card.</source>
        <translation>Exécute une commande. Elle n’a besoin ni d’écran ni de carte son.</translation>
    </message>
    <message>
        <source>Lists a command’s options.</source>
        <translation>Liste les options d’une commande.</translation>
    </message>
    <message>
        <source>Prints the version.</source>
        <translation>Affiche la version.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Commandes&#xa0;:</translation>
    </message>
    <message>
        <source>Times are seconds or [h:]m:s. Exit status: 0 done, 1 failed, 2 wrong usage.</source>
        <translation>Les temps sont en secondes ou [h:]m:s. Code de sortie&#xa0;: 0 terminé, 1 échec, 2 usage incorrect.</translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation>Afficher le résultat sous forme d’un objet JSON.</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>Usage&#xa0;: %1 [OPTIONS]</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une commande ni un fichier.</translation>
    </message>
    <message>
        <source>See “audiobrush --help”.</source>
        <translation>Voir «&#xa0;audiobrush --help&#xa0;».</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Impossible d’écrire sur la sortie standard.</translation>
    </message>
    <message>
        <source>audiobrush: there is no display to open the window on. These work without one:</source>
        <translation>audiobrush&#xa0;: aucun écran où ouvrir la fenêtre. Ceci fonctionne sans écran&#xa0;:</translation>
    </message>
    <message>
        <source>With a nudge of %1 the songs would no longer overlap.</source>
        <translation>Avec un décalage de %1, les morceaux ne se chevaucheraient plus.</translation>
    </message>
    <message>
        <source>Learning the noise needs at least %1 s of it.</source>
        <translation>Il faut au moins %1 s de bruit pour l’apprendre.</translation>
    </message>
    <message>
        <source>That stretch is digital silence, so there is no noise to learn from it.</source>
        <translation>Ce passage est un silence numérique&#xa0;: il n’y a aucun bruit à y apprendre.</translation>
    </message>
    <message>
        <source>A noise profile is an object with “version”: 1, a “rate” and lists of “noise_db”, as “audiobrush profile” writes it.</source>
        <translation>Un profil de bruit est un objet avec «&#xa0;version&#xa0;»&#xa0;: 1, un «&#xa0;rate&#xa0;» et des listes de «&#xa0;noise_db&#xa0;», tel que l’écrit «&#xa0;audiobrush profile&#xa0;».</translation>
    </message>
    <message>
        <source>The template is too long: it lasts %1 s, and %2 s is the most. Mark one occurrence only.</source>
        <translation>Le modèle est trop long&#xa0;: il dure %1 s, pour %2 s au plus. Ne marquez qu’une occurrence.</translation>
    </message>
    <message>
        <source>The template is too short: it must last at least %1 s.</source>
        <translation>Le modèle est trop court&#xa0;: il doit durer au moins %1 s.</translation>
    </message>
    <message>
        <source>The template is silent, so there is nothing to look for.</source>
        <translation>Le modèle est silencieux&#xa0;: il n’y a rien à chercher.</translation>
    </message>
    <message>
        <source>The template is silent below %1 Hz, and the recording holds nothing above that.</source>
        <translation>Le modèle est silencieux sous %1 Hz, et l’enregistrement ne contient rien au-dessus.</translation>
    </message>
    <message>
        <source>There is no pitched sound from %1 to %2 Hz to tell a key from.</source>
        <translation>Il n’y a aucune note entre %1 et %2 Hz d’où déduire une tonalité.</translation>
    </message>
    <message>
        <source>The sound is too long: it lasts %1 s, and an edit can carry %2 s at most.</source>
        <translation>Le son est trop long&#xa0;: il dure %1 s, et une retouche peut en contenir %2 s au plus.</translation>
    </message>
    <message>
        <source>Cannot convert from %1 Hz to %2 Hz.</source>
        <translation>Impossible de convertir de %1 Hz en %2 Hz.</translation>
    </message>
    <message>
        <source>its sample rate is %1 Hz, and Audio Brush works from %2 to %3 Hz</source>
        <translation>sa fréquence d’échantillonnage est de %1 Hz, et Audio Brush fonctionne de %2 à %3 Hz</translation>
    </message>
    <message>
        <source>it has %1 channels, and Audio Brush works with 1 to %2</source>
        <translation>il a %1 canaux, et Audio Brush en gère de 1 à %2</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 hours</source>
        <translation>il dépasse la limite de %1 heures</translation>
    </message>
    <message>
        <source>The recording’s length has changed, so it cannot be set against what it was.</source>
        <translation>La durée de l’enregistrement a changé&#xa0;: impossible de le comparer à ce qu’il était.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>Something went wrong inside Audio Brush: %1</source>
        <translation>Une erreur interne est survenue dans Audio Brush&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation>Impossible d’écrire «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>c’est un dossier</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>ce n’est pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation>il se termine trop tôt</translation>
    </message>
    <message>
        <source>other programs are writing it</source>
        <translation>d’autres programmes sont en train de l’écrire</translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation>La clé «&#xa0;%1&#xa0;» est indiquée deux fois.</translation>
    </message>
    <message>
        <source>An object has more than %1 keys.</source>
        <translation>Un objet a plus de %1 clés.</translation>
    </message>
    <message>
        <source>The JSON ends too early.</source>
        <translation>Le JSON se termine trop tôt.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON near “%2”.</source>
        <translation>La ligne %1 n’est pas du JSON valide près de «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation>Le JSON est imbriqué sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>Démonstration</translation>
    </message>
    <message>
        <source>Store template “%1”</source>
        <translation>Garder le modèle «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Drop template “%1”</source>
        <translation>Supprimer le modèle «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>it is too damaged to tell what it held</source>
        <translation>il est trop endommagé pour savoir ce qu’il contenait</translation>
    </message>
    <message>
        <source>it was saved by a newer Audio Brush, in format %1, and this one reads up to format %2</source>
        <translation>il a été enregistré par un Audio Brush plus récent, au format %1, et celui-ci lit jusqu’au format %2</translation>
    </message>
    <message>
        <source>The history is damaged. Any steps after “%1” are lost.</source>
        <translation>L’historique est endommagé. Les étapes qui suivaient «&#xa0;%1&#xa0;» sont perdues.</translation>
    </message>
    <message>
        <source>channel %1 from %2 to %3 s</source>
        <translation>canal %1 de %2 à %3 s</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>Part of the original sound is damaged and is now silent: %1.</source>
        <translation>Une partie du son d’origine est endommagée et désormais silencieuse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Part of the step “%1” is damaged, and sounds as it did before that step: %2.</source>
        <translation>Une partie de l’étape «&#xa0;%1&#xa0;» est endommagée, et sonne comme avant cette étape&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot open the project “%1”: %2.</source>
        <translation>Impossible d’ouvrir le projet «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot use the recipe “%1”. %2</source>
        <translation>Impossible d’utiliser la recette «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>With the sounds that its edits carry, the recipe would be over the limit of %1 MB. Save a project instead.</source>
        <translation>Avec les sons que portent ses retouches, la recette dépasserait la limite de %1 Mo. Enregistrez plutôt un projet.</translation>
    </message>
    <message>
        <source>It is not a template, or it is from a newer Audio Brush.</source>
        <translation>Ce n’est pas un modèle, ou il vient d’un Audio Brush plus récent.</translation>
    </message>
    <message>
        <source>Cannot use the template “%1”. %2</source>
        <translation>Impossible d’utiliser le modèle «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>There is no file “%1”, and no template of that name.</source>
        <translation>Il n’y a ni fichier «&#xa0;%1&#xa0;» ni modèle de ce nom.</translation>
    </message>
    <message>
        <source>“%1” is over the library’s limit of %2 MB.</source>
        <translation>«&#xa0;%1&#xa0;» dépasse la limite de %2 Mo de la bibliothèque.</translation>
    </message>
    <message>
        <source>Cannot delete “%1”: %2.</source>
        <translation>Impossible de supprimer «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot use “%1”. %2</source>
        <translation>Impossible d’utiliser «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>Cannot recover the work in “%1”: %2.</source>
        <translation>Impossible de récupérer le travail dans «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” stands where an object should.</source>
        <translation>«&#xa0;%1&#xa0;» se trouve là où un objet est attendu.</translation>
    </message>
    <message>
        <source>“samples” must be whole frames of finite 32-bit floats, in Base64.</source>
        <translation>«&#xa0;samples&#xa0;» doit contenir des trames entières de flottants 32 bits finis, en Base64.</translation>
    </message>
    <message>
        <source>A sound lasts %1 s at most, and its “low” is below its “high”.</source>
        <translation>Un son dure au plus %1 s, et son «&#xa0;low&#xa0;» est inférieur à son «&#xa0;high&#xa0;».</translation>
    </message>
    <message>
        <source>Where the match starts.</source>
        <translation>Le début de l’occurrence.</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Tracé</translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, hertz], …], each with an optional pressure.</source>
        <translation>Les points, en JSON&#xa0;: [[secondes, hertz], …], chacun avec une pression facultative.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Estomper</translation>
    </message>
    <message>
        <source>Heal</source>
        <translation>Corriger</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>The brush’s radius in time.</source>
        <translation>Le rayon du pinceau en temps.</translation>
    </message>
    <message>
        <source>The brush’s radius in frequency; on a log or mel axis, its radius at 1000 Hz.</source>
        <translation>Le rayon du pinceau en fréquence&#xa0;; sur un axe log ou mel, son rayon à 1000 Hz.</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>Dureté</translation>
    </message>
    <message>
        <source>The share of the radius within which the brush has its full effect.</source>
        <translation>La part du rayon où le pinceau a son plein effet.</translation>
    </message>
    <message>
        <source>The frequency axis on which the brush keeps its shape.</source>
        <translation>L’axe des fréquences sur lequel le pinceau garde sa forme.</translation>
    </message>
    <message>
        <source>Brush: blend</source>
        <translation>Pinceau&#xa0;: estomper</translation>
    </message>
    <message>
        <source>Brush: heal</source>
        <translation>Pinceau&#xa0;: corriger</translation>
    </message>
    <message>
        <source>Brush: restore</source>
        <translation>Pinceau&#xa0;: rétablir</translation>
    </message>
    <message>
        <source>Brush %1 dB</source>
        <translation>Pinceau %1 dB</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinceau</translation>
    </message>
    <message>
        <source>Paints along a path with an elliptical brush.</source>
        <translation>Peint le long d’un tracé avec un pinceau elliptique.</translation>
    </message>
    <message>
        <source>Higher by</source>
        <translation>Plus haut de</translation>
    </message>
    <message>
        <source>How far the sound is moved up in frequency; negative moves it down.</source>
        <translation>De combien le son monte en fréquence&#xa0;; négatif, il descend.</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mixer</translation>
    </message>
    <message>
        <source>Add to the sound that is there, instead of replacing it.</source>
        <translation>Ajouter au son présent au lieu de le remplacer.</translation>
    </message>
    <message>
        <source>Later by</source>
        <translation>Plus tard de</translation>
    </message>
    <message>
        <source>How long before the region its source lies; negative for after.</source>
        <translation>De combien la source précède la zone&#xa0;; négatif si elle la suit.</translation>
    </message>
    <message>
        <source>Clone</source>
        <translation>Cloner</translation>
    </message>
    <message>
        <source>Fills a region or a stroke with sound from another time or frequency.</source>
        <translation>Remplit une zone ou un trait avec le son d’un autre instant ou d’une autre fréquence.</translation>
    </message>
    <message>
        <source>The sound to put in: a file at any rate, or the name of a template.</source>
        <translation>Le son à insérer&#xa0;: un fichier, quel que soit son échantillonnage, ou le nom d’un modèle.</translation>
    </message>
    <message>
        <source>Where the sound starts. The region is its length by default.</source>
        <translation>Le début du son. Par défaut, la zone a sa durée.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Puts another sound into a region.</source>
        <translation>Place un autre son dans une zone.</translation>
    </message>
    <message>
        <source>Fundamental</source>
        <translation>Fondamentale</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Épargner</translation>
    </message>
    <message>
        <source>Lines to leave in, by frequency, such as 100,250.</source>
        <translation>Les raies à laisser, par fréquence, comme 100,250.</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>Seulement</translation>
    </message>
    <message>
        <source>Remove only these lines, by frequency, such as 50,150.</source>
        <translation>Ne retirer que ces raies, par fréquence, comme 50,150.</translation>
    </message>
    <message>
        <source>A hum at %1 Hz is too high for a recording that holds nothing above %2 Hz.</source>
        <translation>Un ronflement à %1 Hz est trop haut pour un enregistrement qui ne contient rien au-dessus de %2 Hz.</translation>
    </message>
    <message>
        <source>No hum was found.</source>
        <translation>Aucun ronflement n’a été trouvé.</translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Lines removed: %2 of %3.</source>
        <translation>Ronflement à %1 Hz. Raies retirées&#xa0;: %2 sur %3.</translation>
    </message>
    <message>
        <source>Remove hum</source>
        <translation>Retirer le ronflement</translation>
    </message>
    <message>
        <source>There is no tool “%1”. The tools are %2.</source>
        <translation>Il n’y a pas d’outil «&#xa0;%1&#xa0;». Les outils sont %2.</translation>
    </message>
    <message>
        <source>The change of level; negative turns down.</source>
        <translation>La variation de niveau&#xa0;; négative, elle baisse le son.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Force</translation>
    </message>
    <message>
        <source>How much of the way to blend, heal or restore.</source>
        <translation>Jusqu’à quel point estomper, corriger ou restaurer.</translation>
    </message>
    <message>
        <source>Turns a region up or down.</source>
        <translation>Monte ou baisse une zone.</translation>
    </message>
    <message>
        <source>Gain %1 dB</source>
        <translation>Gain %1 dB</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Silences a region.</source>
        <translation>Rend une zone silencieuse.</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Ne garder que cela</translation>
    </message>
    <message>
        <source>Silences everything but a region, in the region’s channels.</source>
        <translation>Rend tout silencieux sauf une zone, dans les canaux de celle-ci.</translation>
    </message>
    <message>
        <source>Blend down</source>
        <translation>Estomper</translation>
    </message>
    <message>
        <source>Brings what stands out in a region down to the level around it.</source>
        <translation>Ramène ce qui ressort dans une zone au niveau qui l’entoure.</translation>
    </message>
    <message>
        <source>Partials rebuilt: %1.</source>
        <translation>Partiels reconstruits&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Étirement</translation>
    </message>
    <message>
        <source>How many times as long to make the sound.</source>
        <translation>Par combien multiplier la durée du son.</translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation>Resynthèse</translation>
    </message>
    <message>
        <source>Replaces the recording with the partials of a region, transposed and stretched.</source>
        <translation>Remplace l’enregistrement par les partiels d’une zone, transposés et étirés.</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
    <message>
        <source>How far to transpose; negative is lower.</source>
        <translation>De combien transposer&#xa0;; négatif vers le grave.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>The steepest glide to follow, in hertz a second. Three bins a step by default.</source>
        <translation>Le glissement le plus raide à suivre, en hertz par seconde. Par défaut, trois cases par pas.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>How many partials to find, strongest first.</source>
        <translation>Combien de partiels chercher, les plus forts d’abord.</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>Suivi</translation>
    </message>
    <message>
        <source>Seams cross noise; the modal tracker suits struck sounds; peaks is McAulay–Quatieri.</source>
        <translation>Les coutures traversent le bruit&#xa0;; le suivi modal convient aux sons frappés&#xa0;; les pics, c’est McAulay–Quatieri.</translation>
    </message>
    <message>
        <source>Seams</source>
        <translation>Coutures</translation>
    </message>
    <message>
        <source>Modal</source>
        <translation>Modal</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Pics</translation>
    </message>
    <message>
        <source>There is no tone to follow here.</source>
        <translation>Il n’y a aucun son tonal à suivre ici.</translation>
    </message>
    <message>
        <source>The occurrences, as JSON that “find” printed. Without it they are searched for.</source>
        <translation>Les occurrences, en JSON tel que l’affiche «&#xa0;find&#xa0;». Sans cela, elles sont recherchées.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>What happens to each match. Solo silences everything else.</source>
        <translation>Ce qui arrive à chaque occurrence. Solo rend tout le reste silencieux.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Turn down or up</source>
        <translation>Baisser ou monter</translation>
    </message>
    <message>
        <source>Equalise</source>
        <translation>Égaliser</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Soustraire</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Tampon</translation>
    </message>
    <message>
        <source>Fill the hole</source>
        <translation>Combler le trou</translation>
    </message>
    <message>
        <source>Fill what a stamp takes with noise at the level around it.</source>
        <translation>Combler ce que retire un tampon par du bruit au niveau de l’entourage.</translation>
    </message>
    <message>
        <source>The change of level, when the action is gain or equalise.</source>
        <translation>La variation de niveau, quand l’action est le gain ou l’égalisation.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
    </message>
    <message>
        <source>The frequency that equalising changes most.</source>
        <translation>La fréquence que l’égalisation change le plus.</translation>
    </message>
    <message>
        <source>Octaves</source>
        <translation>Octaves</translation>
    </message>
    <message>
        <source>The width within which equalising has at least half its effect.</source>
        <translation>La largeur où l’égalisation a au moins la moitié de son effet.</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Remplacement</translation>
    </message>
    <message>
        <source>The sound to put at the start of each match, when the action is replace.</source>
        <translation>Le son à placer au début de chaque occurrence, quand l’action est le remplacement.</translation>
    </message>
    <message>
        <source>Replacing needs a “replacement”: the sound to put in.</source>
        <translation>Pour remplacer, il faut un «&#xa0;replacement&#xa0;»&#xa0;: le son à insérer.</translation>
    </message>
    <message>
        <source>The sound was not found, so nothing was changed.</source>
        <translation>Le son n’a pas été trouvé&#xa0;: rien n’a été changé.</translation>
    </message>
    <message>
        <source>Matches removed: %1.</source>
        <translation>Occurrences retirées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Matches treated: %1.</source>
        <translation>Occurrences traitées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Matches %1 dB</source>
        <translation>Occurrences %1 dB</translation>
    </message>
    <message>
        <source>Equalise matches</source>
        <translation>Égaliser les occurrences</translation>
    </message>
    <message>
        <source>Solo matches</source>
        <translation>Isoler les occurrences</translation>
    </message>
    <message>
        <source>Replace matches</source>
        <translation>Remplacer les occurrences</translation>
    </message>
    <message>
        <source>Remove matches</source>
        <translation>Retirer les occurrences</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Finds every occurrence of a sound and removes it.</source>
        <translation>Trouve chaque occurrence d’un son et la retire.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>The analysis window. All three spread equally far in time.</source>
        <translation>La fenêtre d’analyse. Les trois ont le même étalement en temps.</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussienne</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>Hann</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>Rectangulaire</translation>
    </message>
    <message>
        <source>Oversampling</source>
        <translation>Redondance</translation>
    </message>
    <message>
        <source>Coefficients for each sample, in steps of 0.5. At 1 the lattice is critically sampled.</source>
        <translation>Coefficients par échantillon, par pas de 0,5. À 1, le treillis est à l’échantillonnage critique.</translation>
    </message>
    <message>
        <source>Truncation</source>
        <translation>Troncature</translation>
    </message>
    <message>
        <source>The window is cut off where it has fallen this far.</source>
        <translation>La fenêtre est coupée là où elle a baissé d’autant.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>The window’s length against the one that matches the lattice. The paper’s equation 13 gives 0.71.</source>
        <translation>La longueur de la fenêtre par rapport à celle qui s’accorde au treillis. L’équation 13 de l’article donne 0,71.</translation>
    </message>
    <message>
        <source>Synthesis</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>Rebuild the sound with the window’s canonical dual, or with the window itself.</source>
        <translation>Reconstruire le son avec la duale canonique de la fenêtre, ou avec la fenêtre elle-même.</translation>
    </message>
    <message>
        <source>Its dual</source>
        <translation>Sa duale</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>La fenêtre</translation>
    </message>
    <message>
        <source>Dual length</source>
        <translation>Long. duale</translation>
    </message>
    <message>
        <source>The dual is cut to this many FFT sizes. Audio Brush’s own is 3 long.</source>
        <translation>La duale est coupée à ce nombre de tailles de FFT. Celle d’Audio Brush en mesure 3.</translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation>Grossir</translation>
    </message>
    <message>
        <source>Turns the error up, so that a small one can be heard.</source>
        <translation>Monte l’erreur, pour qu’une petite erreur s’entende.</translation>
    </message>
    <message>
        <source>The error lies %1 dB below the sound.</source>
        <translation>L’erreur est %1 dB sous le son.</translation>
    </message>
    <message>
        <source>There is no error.</source>
        <translation>Il n’y a aucune erreur.</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Aller-retour</translation>
    </message>
    <message>
        <source>Analyses and rebuilds the sound with any window and lattice, and measures the error.</source>
        <translation>Analyse et reconstruit le son avec n’importe quels fenêtre et treillis, et mesure l’erreur.</translation>
    </message>
    <message>
        <source>“oversampling” must be a multiple of 0.5, not %1.</source>
        <translation>«&#xa0;oversampling&#xa0;» doit être un multiple de 0.5, et non %1.</translation>
    </message>
    <message>
        <source>there are fewer coefficients than samples</source>
        <translation>il y a moins de coefficients que d’échantillons</translation>
    </message>
    <message>
        <source>at critical sampling, no smooth window catches every sound (the Balian–Low theorem)</source>
        <translation>à l’échantillonnage critique, aucune fenêtre lisse ne capte tous les sons (théorème de Balian–Low)</translation>
    </message>
    <message>
        <source>some sounds fall between its atoms</source>
        <translation>certains sons tombent entre ses atomes</translation>
    </message>
    <message>
        <source>This lattice cannot be inverted, so the window has no dual: %1.</source>
        <translation>Ce treillis n’est pas inversible, la fenêtre n’a donc pas de duale&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The change of level when attenuating.</source>
        <translation>La variation de niveau pour l’atténuation.</translation>
    </message>
    <message>
        <source>Points that the seam passes through, as JSON: [[seconds, hertz], …].</source>
        <translation>Les points par où passe la couture, en JSON&#xa0;: [[secondes, hertz], …].</translation>
    </message>
    <message>
        <source>What to do with the seam.</source>
        <translation>Que faire de la couture.</translation>
    </message>
    <message>
        <source>Attenuate</source>
        <translation>Atténuer</translation>
    </message>
    <message>
        <source>Overtones</source>
        <translation>Harmoniques</translation>
    </message>
    <message>
        <source>Take the seam’s overtones along.</source>
        <translation>Prendre aussi les harmoniques de la couture.</translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation>Couloir</translation>
    </message>
    <message>
        <source>Take the strongest seam within this distance of the path, not through its points.</source>
        <translation>Prendre la couture la plus forte à cette distance du tracé, et non par ses points.</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>Verticale</translation>
    </message>
    <message>
        <source>Follow a click or clap up the spectrum, not a tone along time.</source>
        <translation>Suivre un clic ou un claquement le long du spectre, et non un son tonal dans le temps.</translation>
    </message>
    <message>
        <source>A vertical seam has no pitch to transpose.</source>
        <translation>Une couture verticale n’a pas de hauteur à transposer.</translation>
    </message>
    <message>
        <source>Seam %1 dB</source>
        <translation>Couture %1 dB</translation>
    </message>
    <message>
        <source>Seam %1 semitones</source>
        <translation>Couture %1 demi-tons</translation>
    </message>
    <message>
        <source>Seam: solo</source>
        <translation>Couture&#xa0;: solo</translation>
    </message>
    <message>
        <source>%1 Hz from %2 to %3 s</source>
        <translation>%1 Hz de %2 à %3 s</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>Retiré&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Seam</source>
        <translation>Couture</translation>
    </message>
    <message>
        <source>Follows one tone or click, and removes, attenuates, solos or transposes it.</source>
        <translation>Suit un son tonal ou un clic, et le retire, l’atténue, l’isole ou le transpose.</translation>
    </message>
    <message>
        <source>Leave overtones</source>
        <translation>Laisser les harmoniques</translation>
    </message>
    <message>
        <source>Leave the overtones, which otherwise go too, even above the region.</source>
        <translation>Laisser les harmoniques, qui sinon partent aussi, même au-dessus de la zone.</translation>
    </message>
    <message>
        <source>Remove whistle</source>
        <translation>Retirer le sifflement</translation>
    </message>
    <message>
        <source>There is no click to follow here.</source>
        <translation>Il n’y a aucun clic à suivre ici.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Harmoniques</translation>
    </message>
    <message>
        <source>1 is a pure tone. Harmonic k is k times weaker than the first.</source>
        <translation>1 donne un son pur. L’harmonique k est k fois plus faible que le premier.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>What to add. A click is a single sample, and the noise is white.</source>
        <translation>Ce qu’il faut ajouter. Un clic est un seul échantillon, et le bruit est blanc.</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Son pur</translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation>Clics</translation>
    </message>
    <message>
        <source>Chirp</source>
        <translation>Chirp</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>The peak of a tone or click. Noise has the power of a tone of this level.</source>
        <translation>La crête d’un son pur ou d’un clic. Le bruit a la puissance d’un son pur de ce niveau.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>That of a tone, or where a chirp starts.</source>
        <translation>Celle d’un son pur, ou le départ d’un chirp.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Where a chirp ends.</source>
        <translation>L’arrivée d’un chirp.</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>Glissement</translation>
    </message>
    <message>
        <source>A chirp covers equal hertz, or equal octaves, in equal times.</source>
        <translation>En des temps égaux, un chirp parcourt autant de hertz, ou autant d’octaves.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linéaire</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmique</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>How far a tone wavers upwards; it goes as many hertz down.</source>
        <translation>De combien un son oscille vers l’aigu&#xa0;; il descend d’autant de hertz.</translation>
    </message>
    <message>
        <source>Its rate</source>
        <translation>Sa vitesse</translation>
    </message>
    <message>
        <source>How often a second the tone wavers.</source>
        <translation>Combien de fois par seconde le son oscille.</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Toutes les</translation>
    </message>
    <message>
        <source>The time from one click or burst to the next. At 0 there is only one.</source>
        <translation>Le temps entre deux clics ou salves. À 0, il n’y en a qu’un.</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>Salve</translation>
    </message>
    <message>
        <source>How long a tone, chirp or noise lasts. At 0, until the next or the end.</source>
        <translation>La durée d’un son pur, d’un chirp ou d’un bruit. À 0, jusqu’au suivant ou à la fin.</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Fondu</translation>
    </message>
    <message>
        <source>How long it takes to begin and to end.</source>
        <translation>Le temps qu’il met à commencer et à finir.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The same number gives the same noise.</source>
        <translation>Le même nombre donne le même bruit.</translation>
    </message>
    <message>
        <source>The recording holds only frequencies below %1 Hz, not %2 Hz.</source>
        <translation>L’enregistrement ne contient que des fréquences sous %1 Hz, pas %2 Hz.</translation>
    </message>
    <message>
        <source>Add a tone of %1 Hz</source>
        <translation>Ajouter un son de %1 Hz</translation>
    </message>
    <message>
        <source>Add a chirp</source>
        <translation>Ajouter un chirp</translation>
    </message>
    <message>
        <source>Add noise</source>
        <translation>Ajouter du bruit</translation>
    </message>
    <message>
        <source>Add clicks</source>
        <translation>Ajouter des clics</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>A tone that follows the stroke, or noise under the brush.</source>
        <translation>Un son pur qui suit le trait, ou du bruit sous le pinceau.</translation>
    </message>
    <message>
        <source>That of the tone, or of the noise as it shows at band 64.</source>
        <translation>Celui du son pur, ou du bruit tel qu’il apparaît à la bande 64.</translation>
    </message>
    <message>
        <source>Draw a tone</source>
        <translation>Dessiner un son pur</translation>
    </message>
    <message>
        <source>Draw noise</source>
        <translation>Dessiner du bruit</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Générer</translation>
    </message>
    <message>
        <source>Adds a tone, clicks, a chirp or noise.</source>
        <translation>Ajoute un son pur, des clics, un chirp ou du bruit.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dessiner</translation>
    </message>
    <message>
        <source>Adds a tone that follows a path, or noise along it.</source>
        <translation>Ajoute un son pur qui suit un tracé, ou du bruit le long de celui-ci.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>How long the new sound is.</source>
        <translation>La durée du nouveau son.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>The new sound’s sample rate.</source>
        <translation>La fréquence d’échantillonnage du nouveau son.</translation>
    </message>
    <message>
        <source>“%1” was not nudged, as its beats are not matched.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été décalé, car ses temps ne sont pas calés.</translation>
    </message>
    <message>
        <source>“%1” comes in from %2 to %3 s. %4</source>
        <translation>«&#xa0;%1&#xa0;» entre de %2 à %3 s. %4</translation>
    </message>
    <message>
        <source>“%1” is too short for both of its transitions with this nudge.</source>
        <translation>Avec ce décalage, «&#xa0;%1&#xa0;» est trop court pour ses deux transitions.</translation>
    </message>
    <message>
        <source>Cannot make the meld: %1.</source>
        <translation>Impossible de faire l’enchaînement&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Say what to cut with “from”, “to” or both.</source>
        <translation>Indiquez ce qu’il faut couper avec «&#xa0;from&#xa0;», «&#xa0;to&#xa0;» ou les deux.</translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a shorter stretch of time.</source>
        <translation>Cela couperait tout l’enregistrement. Choisissez un passage plus court.</translation>
    </message>
    <message>
        <source>Cut %1 s. Labels that lay wholly within it are gone: %2.</source>
        <translation>%1 s coupées. Marqueurs disparus, car entièrement dedans&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cut %1 s.</source>
        <translation>%1 s coupées.</translation>
    </message>
    <message>
        <source>The songs that follow, in order.</source>
        <translation>Les morceaux qui suivent, dans l’ordre.</translation>
    </message>
    <message>
        <source>Meld</source>
        <translation>Enchaîner</translation>
    </message>
    <message>
        <source>Joins songs or takes along a seam, with their beats matched.</source>
        <translation>Joint des morceaux ou des prises le long d’une couture, en calant leurs temps.</translation>
    </message>
    <message>
        <source>Meld with “%1”</source>
        <translation>Enchaîner avec «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Meld with %1 songs</source>
        <translation>Enchaîner avec %1 morceaux</translation>
    </message>
    <message>
        <source>How long the join may be; half of it lies on either side.</source>
        <translation>La durée maximale du raccord&#xa0;; la moitié se trouve de chaque côté.</translation>
    </message>
    <message>
        <source>Cut with seamless join</source>
        <translation>Couper avec raccord inaudible</translation>
    </message>
    <message>
        <source>Takes out a stretch of time and hides the join. What follows moves up, with its labels.</source>
        <translation>Retire un passage et masque le raccord. La suite avance, avec ses marqueurs.</translation>
    </message>
    <message>
        <source>How the two sounds are mixed along the seam; “plain” is an ordinary crossfade instead.</source>
        <translation>Comment les deux sons sont mêlés le long de la couture&#xa0;; «&#xa0;plain&#xa0;» est un fondu enchaîné ordinaire.</translation>
    </message>
    <message>
        <source>Griffin-Lim</source>
        <translation>Griffin-Lim</translation>
    </message>
    <message>
        <source>Plain crossfade</source>
        <translation>Fondu simple</translation>
    </message>
    <message>
        <source>How long a transition lasts: by default 10 s if the beats are matched, 4 s in a cross-rhythm, and else 1.5 s.</source>
        <translation>La durée d’une transition&#xa0;: par défaut 10 s si les temps sont calés, 4 s en polyrythmie, sinon 1,5 s.</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Beats by which the next song comes in later; negative is earlier.</source>
        <translation>De combien de temps (battements) le morceau suivant entre plus tard&#xa0;; négatif pour plus tôt.</translation>
    </message>
    <message>
        <source>Keep the tempos</source>
        <translation>Garder les tempos</translation>
    </message>
    <message>
        <source>Do not match tempos and beats.</source>
        <translation>Ne pas caler les tempos ni les temps.</translation>
    </message>
    <message>
        <source>Where the bands’ fades start, as [seconds into the transition, hertz] points. Carved by default.</source>
        <translation>Où commencent les fondus des bandes, en points [secondes dans la transition, hertz]. Calculés par défaut.</translation>
    </message>
    <message>
        <source>Where they end, likewise.</source>
        <translation>De même, où ils finissent.</translation>
    </message>
    <message>
        <source>the beats are matched</source>
        <translation>les temps sont calés</translation>
    </message>
    <message>
        <source>the beats are matched %1 against %2</source>
        <translation>les temps sont calés à %1 contre %2</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3.</source>
        <translation>De %1 BPM à %2 BPM&#xa0;: %3.</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, slowing down by %4%.</source>
        <translation>De %1 BPM à %2 BPM&#xa0;: %3, en ralentissant de %4 %.</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, speeding up by %4%.</source>
        <translation>De %1 BPM à %2 BPM&#xa0;: %3, en accélérant de %4 %.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: a tempo needs %1 s of sound.</source>
        <translation>Fondu sans calage du tempo&#xa0;: il faut %1 s de son pour un tempo.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the second has no steady beat.</source>
        <translation>Fondu sans calage du tempo&#xa0;: le second n’a pas de pulsation régulière.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the first has no steady beat.</source>
        <translation>Fondu sans calage du tempo&#xa0;: le premier n’a pas de pulsation régulière.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: neither has a steady beat.</source>
        <translation>Fondu sans calage du tempo&#xa0;: aucun n’a de pulsation régulière.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: %1 BPM and %2 BPM are too far apart.</source>
        <translation>Fondu sans calage du tempo&#xa0;: %1 BPM et %2 BPM sont trop éloignés.</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching, as asked.</source>
        <translation>Fondu sans calage du tempo, comme demandé.</translation>
    </message>
    <message>
        <source>“%1” must be a finite number.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre fini.</translation>
    </message>
    <message>
        <source>“%1” must be at least %2, not %3.</source>
        <translation>«&#xa0;%1&#xa0;» doit valoir au moins %2, et non %3.</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3, not %4.</source>
        <translation>«&#xa0;%1&#xa0;» doit aller de %2 à %3, et non %4.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number, not %2.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un entier, et non %2.</translation>
    </message>
    <message>
        <source>“%1” must be one of %2, not “%3”.</source>
        <translation>«&#xa0;%1&#xa0;» doit être choisi parmi %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is missing: %2</source>
        <translation>Il manque «&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message>
        <source>No sound number %1 comes before it.</source>
        <translation>Aucun son numéro %1 ne le précède.</translation>
    </message>
    <message>
        <source>It must be an object with a “tool”.</source>
        <translation>Ce doit être un objet avec un «&#xa0;tool&#xa0;».</translation>
    </message>
    <message>
        <source>A recipe is an object with “version”: 1 and a list of “edits”.</source>
        <translation>Une recette est un objet avec «&#xa0;version&#xa0;»&#xa0;: 1 et une liste d’«&#xa0;edits&#xa0;».</translation>
    </message>
    <message>
        <source>The recipe is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation>La recette est en version %1, d’un Audio Brush plus récent. Celui-ci lit jusqu’à la version %2.</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are %2.</source>
        <translation>Il n’y a pas de clé «&#xa0;%1&#xa0;». Les clés sont %2.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Where the region starts.</source>
        <translation>Le début de la zone.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Where the region ends.</source>
        <translation>La fin de la zone.</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>The region’s lowest frequency.</source>
        <translation>La fréquence la plus basse de la zone.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>The region’s highest frequency.</source>
        <translation>La fréquence la plus haute de la zone.</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formes</translation>
    </message>
    <message>
        <source>Further shapes to add or subtract, as JSON.</source>
        <translation>D’autres formes à ajouter ou soustraire, en JSON.</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Inverser</translation>
    </message>
    <message>
        <source>Act on everything outside the region instead.</source>
        <translation>Agir plutôt sur tout ce qui est hors de la zone.</translation>
    </message>
    <message>
        <source>Feather</source>
        <translation>Adoucir</translation>
    </message>
    <message>
        <source>How long the effect takes to fade before and after the region.</source>
        <translation>Le temps que met l’effet à s’estomper avant et après la zone.</translation>
    </message>
    <message>
        <source>How far the effect fades above and below the region.</source>
        <translation>Sur quelle largeur l’effet s’estompe au-dessus et au-dessous de la zone.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>The channels, such as 1,2. All by default.</source>
        <translation>Les canaux, comme 1,2. Tous par défaut.</translation>
    </message>
    <message>
        <source>Affect</source>
        <translation>Agir sur</translation>
    </message>
    <message>
        <source>Act on everything, only on steady tones, or only on what is not tonal.</source>
        <translation>Agir sur tout, seulement sur les sons tenus, ou seulement sur ce qui n’est pas tonal.</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Tonal only</source>
        <translation>Tonal seul</translation>
    </message>
    <message>
        <source>Noisy only</source>
        <translation>Bruité seul</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Bande</translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 64 suits speech, 512 resolves clicks.</source>
        <translation>La résolution&#xa0;: 5 sépare le ronflement, 64 convient à la parole, 512 sépare les clics.</translation>
    </message>
    <message>
        <source>Bins an octave</source>
        <translation>Cases par octave</translation>
    </message>
    <message>
        <source>For constant-q: 12 keeps attacks sharp, 96 separates close notes. By default it follows the band.</source>
        <translation>Pour constant-q&#xa0;: 12 garde les attaques nettes, 96 sépare les notes proches. Par défaut, suit la bande.</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Repère</translation>
    </message>
    <message>
        <source>The atoms that are edited: all alike, longer for lower notes, or shorter at onsets.</source>
        <translation>Les atomes retouchés&#xa0;: tous pareils, plus longs pour les graves, ou plus courts aux attaques.</translation>
    </message>
    <message>
        <source>Gabor</source>
        <translation>Gabor</translation>
    </message>
    <message>
        <source>Constant-Q</source>
        <translation>Q constant</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>Adaptative</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Axe</translation>
    </message>
    <message>
        <source>Mel</source>
        <translation>Mel</translation>
    </message>
    <message>
        <source>“to” (%1 s) must be later than “from” (%2 s).</source>
        <translation>«&#xa0;to&#xa0;» (%1 s) doit venir après «&#xa0;from&#xa0;» (%2 s).</translation>
    </message>
    <message>
        <source>“high” (%1 Hz) must be above “low” (%2 Hz).</source>
        <translation>«&#xa0;high&#xa0;» (%1 Hz) doit être au-dessus de «&#xa0;low&#xa0;» (%2 Hz).</translation>
    </message>
    <message>
        <source>The region starts at %1 s, but the recording ends at %2 s.</source>
        <translation>La zone commence à %1 s, mais l’enregistrement finit à %2 s.</translation>
    </message>
    <message>
        <source>The region starts at %1 Hz, but the recording holds nothing above %2 Hz.</source>
        <translation>La zone commence à %1 Hz, mais l’enregistrement ne contient rien au-dessus de %2 Hz.</translation>
    </message>
    <message>
        <source>There is no channel %1: the recording has %2.</source>
        <translation>Il n’y a pas de canal %1&#xa0;: l’enregistrement en a %2.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>How much quieter than the point the selected sound may be.</source>
        <translation>De combien le son sélectionné peut être plus faible que le point.</translation>
    </message>
    <message>
        <source>Also select the other partials of the same note.</source>
        <translation>Sélectionner aussi les autres partiels de la même note.</translation>
    </message>
    <message>
        <source>No clicks were found.</source>
        <translation>Aucun clic n’a été trouvé.</translation>
    </message>
    <message>
        <source>Clicks found: %1.</source>
        <translation>Clics trouvés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>Higher finds fainter crackle, and may blunt sharp sounds.</source>
        <translation>Plus haute, elle trouve des craquements plus faibles, et peut émousser les sons vifs.</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Durée max.</translation>
    </message>
    <message>
        <source>Anything longer is taken for part of the sound.</source>
        <translation>Tout ce qui est plus long est tenu pour une partie du son.</translation>
    </message>
    <message>
        <source>Declick</source>
        <translation>Anti-clic</translation>
    </message>
    <message>
        <source>Finds and heals clicks and crackle.</source>
        <translation>Trouve et corrige les clics et les craquements.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Réduction</translation>
    </message>
    <message>
        <source>How far the noise is turned down. What is left of it masks any artefacts.</source>
        <translation>De combien le bruit est baissé. Ce qu’il en reste masque les artefacts.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Higher takes more of the noise, and more of the sound with it.</source>
        <translation>Plus haut, il retire plus de bruit, et plus de son avec lui.</translation>
    </message>
    <message>
        <source>Two resolutions with a Wiener pass, or the plain or weighted group Lasso.</source>
        <translation>Deux résolutions avec une passe de Wiener, ou le Lasso simple ou par groupes pondéré.</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Combinée</translation>
    </message>
    <message>
        <source>Group Lasso</source>
        <translation>Lasso par groupes</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>The group Lasso’s weights over time: a tent, a rectangle, or a one-sided tent that keeps attacks or tails.</source>
        <translation>Les poids du Lasso par groupes dans le temps&#xa0;: un triangle, un rectangle, ou un demi-triangle qui garde les attaques ou les chutes.</translation>
    </message>
    <message>
        <source>Both (tent)</source>
        <translation>Les deux (triangle)</translation>
    </message>
    <message>
        <source>Both (rectangle)</source>
        <translation>Les deux (rectangle)</translation>
    </message>
    <message>
        <source>Attacks</source>
        <translation>Attaques</translation>
    </message>
    <message>
        <source>Tails</source>
        <translation>Chutes</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>More make either Lasso sparser, and slower.</source>
        <translation>Plus il y en a, plus le Lasso est parcimonieux, et lent.</translation>
    </message>
    <message>
        <source>Where a stretch of noise alone starts. Without one, the noise is estimated unaided.</source>
        <translation>Le début d’un passage de bruit seul. Sans lui, le bruit est estimé automatiquement.</translation>
    </message>
    <message>
        <source>Where that stretch ends.</source>
        <translation>La fin de ce passage.</translation>
    </message>
    <message>
        <source>A saved noise profile: a JSON file, or the JSON itself.</source>
        <translation>Un profil de bruit enregistré&#xa0;: un fichier JSON, ou le JSON lui-même.</translation>
    </message>
    <message>
        <source>Cannot use the noise profile “%1”. %2</source>
        <translation>Impossible d’utiliser le profil de bruit «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>Give either a noise profile or a stretch of noise, not both.</source>
        <translation>Indiquez soit un profil de bruit, soit un passage de bruit, pas les deux.</translation>
    </message>
    <message>
        <source>The noise profile is from a recording with another number of channels.</source>
        <translation>Le profil de bruit vient d’un enregistrement qui a un autre nombre de canaux.</translation>
    </message>
    <message>
        <source>Denoise</source>
        <translation>Débruiter</translation>
    </message>
    <message>
        <source>Heal rebuilds at most %1 s in one piece. Select less.</source>
        <translation>La correction reconstruit au plus %1 s d’un seul tenant. Sélectionnez moins.</translation>
    </message>
    <message>
        <source>Rebuilds a region from its surroundings.</source>
        <translation>Reconstruit une zone à partir de ce qui l’entoure.</translation>
    </message>
    <message>
        <source>There is not enough sound around the region to rebuild it from. Select less.</source>
        <translation>Il n’y a pas assez de son autour de la zone pour la reconstruire. Sélectionnez moins.</translation>
    </message>
    <message>
        <source>The one layer to keep. The three add up to the input.</source>
        <translation>La seule couche à garder. La somme des trois donne l’entrée.</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>Toutes les couches</translation>
    </message>
    <message>
        <source>Transient only</source>
        <translation>Transitoires seules</translation>
    </message>
    <message>
        <source>Noise only</source>
        <translation>Bruit seul</translation>
    </message>
    <message>
        <source>Tonal</source>
        <translation>Tonal</translation>
    </message>
    <message>
        <source>The gain of notes and other steady tones; the lowest is off.</source>
        <translation>Le gain des notes et autres sons tenus&#xa0;; au minimum, ils sont coupés.</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Transitoires</translation>
    </message>
    <message>
        <source>The gain of attacks, drums and clicks; the lowest is off.</source>
        <translation>Le gain des attaques, percussions et clics&#xa0;; au minimum, ils sont coupés.</translation>
    </message>
    <message>
        <source>The gain of the rest; the lowest is off.</source>
        <translation>Le gain du reste&#xa0;; au minimum, il est coupé.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Couches</translation>
    </message>
    <message>
        <source>Rebalances the tonal, transient and noise layers, or keeps one.</source>
        <translation>Rééquilibre les couches tonale, transitoire et de bruit, ou n’en garde qu’une.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>The sound to look for: a file at any rate, or the name of a template in the project or the library.</source>
        <translation>Le son à chercher&#xa0;: un fichier, quel que soit son échantillonnage, ou le nom d’un modèle du projet ou de la bibliothèque.</translation>
    </message>
    <message>
        <source>Where an occurrence in this recording starts, to use as the template.</source>
        <translation>Le début d’une occurrence de cet enregistrement, à prendre pour modèle.</translation>
    </message>
    <message>
        <source>Where that occurrence ends.</source>
        <translation>La fin de cette occurrence.</translation>
    </message>
    <message>
        <source>That occurrence’s lowest frequency.</source>
        <translation>La fréquence la plus basse de cette occurrence.</translation>
    </message>
    <message>
        <source>That occurrence’s highest frequency.</source>
        <translation>La fréquence la plus haute de cette occurrence.</translation>
    </message>
    <message>
        <source>The least score of a match. Lower finds more, and more that is something else.</source>
        <translation>Le score minimal d’une occurrence. Plus bas, on en trouve plus, et plus de fausses.</translation>
    </message>
    <message>
        <source>Speed ±</source>
        <translation>Vitesse ±</translation>
    </message>
    <message>
        <source>Pitch ±</source>
        <translation>Hauteur ±</translation>
    </message>
    <message>
        <source>The sound “%1” has not been loaded.</source>
        <translation>Le son «&#xa0;%1&#xa0;» n’a pas été chargé.</translation>
    </message>
    <message>
        <source>Give either “template”, or both “template-from” and “template-to”.</source>
        <translation>Indiquez soit «&#xa0;template&#xa0;», soit à la fois «&#xa0;template-from&#xa0;» et «&#xa0;template-to&#xa0;».</translation>
    </message>
    <message>
        <source>%1 %2 (%3)</source>
        <translation>%1 %2 (%3)</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Occurrence</translation>
    </message>
    <message>
        <source>“%1” must be %2, not “%3”.</source>
        <translation>«&#xa0;%1&#xa0;» doit être %2, et non «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>a time such as 12.5 or 1:02.5</source>
        <translation>un temps comme 12.5 ou 1:02.5</translation>
    </message>
    <message>
        <source>a number such as 12.5</source>
        <translation>un nombre comme 12.5</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>channel numbers from 1, such as 1,2</source>
        <translation>des numéros de canaux à partir de 1, comme 1,2</translation>
    </message>
    <message>
        <source>a list of [seconds, hertz] or [seconds, hertz, pressure from 0 to 1]</source>
        <translation>une liste de [secondes, hertz] ou [secondes, hertz, pression de 0 à 1]</translation>
    </message>
    <message>
        <source>a list of objects with “from” before “to” and “low” below “high”, or an “outline” around an area</source>
        <translation>une liste d’objets avec «&#xa0;from&#xa0;» avant «&#xa0;to&#xa0;» et «&#xa0;low&#xa0;» sous «&#xa0;high&#xa0;», ou un «&#xa0;outline&#xa0;» autour d’une surface</translation>
    </message>
    <message>
        <source>a list of objects with “from”, as “find” prints them</source>
        <translation>une liste d’objets avec «&#xa0;from&#xa0;», comme les affiche «&#xa0;find&#xa0;»</translation>
    </message>
    <message>
        <source>a file’s name, or a list of them</source>
        <translation>un nom de fichier, ou une liste de noms</translation>
    </message>
    <message>
        <source>text</source>
        <translation>du texte</translation>
    </message>
    <message>
        <source>A shape has either an “outline” or edges, not both.</source>
        <translation>Une forme a soit un «&#xa0;outline&#xa0;», soit des bords, pas les deux.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: AIFF holds at most 4 GiB. Export as WAV, CAF or FLAC instead.</source>
        <translation>Impossible d’écrire «&#xa0;%1&#xa0;»&#xa0;: AIFF contient au plus 4 Gio. Exportez plutôt en WAV, CAF ou FLAC.</translation>
    </message>
    <message>
        <source>The samples were rounded from %1 to %2 for %3.</source>
        <translation>Les échantillons ont été arrondis de %1 en %2 pour %3.</translation>
    </message>
    <message>
        <source>%1 has no encoding “%2”. Choose one of: %3.</source>
        <translation>%1 n’a pas d’encodage «&#xa0;%2&#xa0;». Choisissez parmi&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the range to export holds no audio.</source>
        <translation>Impossible d’écrire «&#xa0;%1&#xa0;»&#xa0;: la plage à exporter ne contient aucun son.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 holds at most %3 channels, and the recording has %4. Export as WAV instead.</source>
        <translation>Impossible d’écrire «&#xa0;%1&#xa0;»&#xa0;: %2 contient au plus %3 canaux, et l’enregistrement en a %4. Exportez plutôt en WAV.</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 n’accepte pas %2 Hz&#xa0;: le son a été rééchantillonné à %3 Hz.</translation>
    </message>
    <message>
        <source>Samples beyond full scale were clamped (%1). Lower the level, or export as 32-bit float WAV, to avoid that.</source>
        <translation>Des échantillons au-delà de la pleine échelle ont été écrêtés (%1). Pour l’éviter, baissez le niveau ou exportez en WAV flottant 32 bits.</translation>
    </message>
    <message>
        <source>NaN and infinite samples were written as silence (%1).</source>
        <translation>Les échantillons NaN et infinis ont été écrits en silence (%1).</translation>
    </message>
    <message>
        <source>“%1” is truncated. The %2 s of audio that are there were opened.</source>
        <translation>«&#xa0;%1&#xa0;» est tronqué. Les %2 s de son présentes ont été ouvertes.</translation>
    </message>
    <message>
        <source>The header of “%1” is unfinished or gives the wrong length. All %2 s of audio in the file were opened.</source>
        <translation>L’en-tête de «&#xa0;%1&#xa0;» est inachevé ou indique une durée fausse. Les %2 s de son du fichier ont toutes été ouvertes.</translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were left out. The other %2 s were opened.</source>
        <translation>Des parties de «&#xa0;%1&#xa0;» n’ont pas l’échantillonnage ou le nombre de canaux du début, et ont été omises. Les %2 s restantes ont été ouvertes.</translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were converted. All %2 s were opened.</source>
        <translation>Des parties de «&#xa0;%1&#xa0;» n’ont pas l’échantillonnage ou le nombre de canaux du début, et ont été converties. Les %2 s ont toutes été ouvertes.</translation>
    </message>
    <message>
        <source>“%1” is damaged or truncated. The %2 s of audio that could be read were opened.</source>
        <translation>«&#xa0;%1&#xa0;» est endommagé ou tronqué. Les %2 s de son lisibles ont été ouvertes.</translation>
    </message>
    <message>
        <source>it holds no audio</source>
        <translation>il ne contient aucun son</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>it is a FLAC file with no intact audio</source>
        <translation>c’est un fichier FLAC sans son intact</translation>
    </message>
    <message>
        <source>it holds text, not sound</source>
        <translation>il contient du texte, pas du son</translation>
    </message>
    <message>
        <source>it is damaged or was cut off, and its index or header is missing</source>
        <translation>il est endommagé ou coupé, et son index ou son en-tête manque</translation>
    </message>
    <message>
        <source>it is not a sound file in any known format</source>
        <translation>ce n’est pas un fichier audio d’un format connu</translation>
    </message>
    <message>
        <source>it ends or is damaged before its audio begins</source>
        <translation>il se termine ou est endommagé avant le début du son</translation>
    </message>
    <message>
        <source>the header that describes its samples is missing or damaged</source>
        <translation>l’en-tête qui décrit ses échantillons manque ou est endommagé</translation>
    </message>
    <message>
        <source>its samples are compressed in an unknown way</source>
        <translation>ses échantillons sont compressés d’une façon inconnue</translation>
    </message>
    <message>
        <source>it is truncated, and what is left of its compressed samples cannot be decoded</source>
        <translation>il est tronqué, et ce qui reste de ses échantillons compressés ne peut pas être décodé</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. The first was opened.</source>
        <translation>«&#xa0;%1&#xa0;» a %2 pistes son. La première a été ouverte.</translation>
    </message>
    <message>
        <source>Some metadata of “%1” is damaged or beyond the limit of %2 MB, and will be missing from exports.</source>
        <translation>Certaines métadonnées de «&#xa0;%1&#xa0;» sont endommagées ou dépassent la limite de %2 Mo, et manqueront dans les exports.</translation>
    </message>
    <message>
        <source>“%1” has NaN or infinite samples (%2). They are shown, played and edited as silence.</source>
        <translation>«&#xa0;%1&#xa0;» a des échantillons NaN ou infinis (%2). Ils sont affichés, joués et retouchés comme du silence.</translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2.</source>
        <translation>Impossible d’ouvrir «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 did not start: %2</source>
        <translation>%1 n’a pas démarré&#xa0;: %2</translation>
    </message>
    <message>
        <source>8-bit integer</source>
        <translation>entier 8 bits</translation>
    </message>
    <message>
        <source>16-bit integer</source>
        <translation>entier 16 bits</translation>
    </message>
    <message>
        <source>24-bit integer</source>
        <translation>entier 24 bits</translation>
    </message>
    <message>
        <source>32-bit integer</source>
        <translation>entier 32 bits</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>flottant 32 bits</translation>
    </message>
    <message>
        <source>64-bit float</source>
        <translation>flottant 64 bits</translation>
    </message>
    <message>
        <source>A-law</source>
        <translation>loi A</translation>
    </message>
    <message>
        <source>µ-law</source>
        <translation>loi µ</translation>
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
        <translation>Impossible de savoir dans quel format écrire «&#xa0;%1&#xa0;». Terminez son nom par&#xa0;: %2.</translation>
    </message>
    <message>
        <source>it is not a format that opens without FFmpeg. For M4A, video and others, install the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg)</source>
        <translation>ce format ne s’ouvre pas sans FFmpeg. Pour M4A, la vidéo et d’autres, installez les programmes ffmpeg et ffprobe (sous Debian et Ubuntu&#xa0;: sudo apt install ffmpeg)</translation>
    </message>
    <message>
        <source>it has no sound track</source>
        <translation>il n’a pas de piste son</translation>
    </message>
    <message>
        <source>FFmpeg cannot decode its sound: %1</source>
        <translation>FFmpeg ne peut pas décoder son son&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the tags are too large for FLAC.</source>
        <translation>Impossible d’écrire «&#xa0;%1&#xa0;»&#xa0;: les tags sont trop gros pour FLAC.</translation>
    </message>
    <message>
        <source>there are two columns named “%1”</source>
        <translation>deux colonnes s’appellent «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the column “%1” is missing</source>
        <translation>il manque la colonne «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>it has more columns than the header</source>
        <translation>elle a plus de colonnes que l’en-tête</translation>
    </message>
    <message>
        <source>it has more than a start, an end and a name. Separate them with tabs</source>
        <translation>elle a plus qu’un début, une fin et un nom. Séparez-les par des tabulations</translation>
    </message>
    <message>
        <source>these frequencies follow no label</source>
        <translation>ces fréquences ne suivent aucun marqueur</translation>
    </message>
    <message>
        <source>%1 to %2 Hz is not a rising range of frequencies</source>
        <translation>de %1 à %2 Hz n’est pas une plage de fréquences croissante</translation>
    </message>
    <message>
        <source>the label ends at %1 s, before it begins at %2 s</source>
        <translation>le marqueur finit à %1 s, avant de commencer à %2 s</translation>
    </message>
    <message>
        <source>it is neither an Audacity label (start, end and name) nor the header of a Raven table (“Begin Time (s)”, “End Time (s)”)</source>
        <translation>ce n’est ni un marqueur Audacity (début, fin et nom) ni l’en-tête d’une table Raven («&#xa0;Begin Time (s)&#xa0;», «&#xa0;End Time (s)&#xa0;»)</translation>
    </message>
    <message>
        <source>cues and markers</source>
        <translation>les points de repère et marqueurs</translation>
    </message>
    <message>
        <source>the cue sheet</source>
        <translation>la feuille de repères</translation>
    </message>
    <message>
        <source>a FLAC block of type %1</source>
        <translation>un bloc FLAC de type %1</translation>
    </message>
    <message>
        <source>the tags</source>
        <translation>les tags</translation>
    </message>
    <message>
        <source>the “%1” chunk</source>
        <translation>le bloc «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>This metadata has no place in %2 and was left out: %1.</source>
        <translation>Ces métadonnées n’ont pas de place en %2 et ont été omises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The checksum of the original samples no longer holds and was left out: %1.</source>
        <translation>La somme de contrôle des échantillons d’origine n’est plus valable et a été omise&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Labels, cues and markers have no place in %1 and were left out. WAV, AIFF, a project or a label file keeps them.</source>
        <translation>Les marqueurs et points de repère n’ont pas de place en %1 et ont été omis. WAV, AIFF, un projet ou un fichier de marqueurs les conservent.</translation>
    </message>
    <message>
        <source>Some labels do not fit the markers of %1, and lost their end or part of their name or were left out. A project or a label file keeps them.</source>
        <translation>Certains marqueurs ne tiennent pas dans ceux de %1&#xa0;: ils ont perdu leur fin ou une partie de leur nom, ou ont été omis. Un projet ou un fichier de marqueurs les conserve.</translation>
    </message>
    <message>
        <source>The tags were stored as in WAV. Few other programs look for them in Wave64.</source>
        <translation>Les tags ont été stockés comme en WAV. Peu d’autres programmes les cherchent en Wave64.</translation>
    </message>
    <message>
        <source>the speaker positions</source>
        <translation>la position des haut-parleurs</translation>
    </message>
    <message>
        <source>cover art</source>
        <translation>la pochette</translation>
    </message>
    <message>
        <source>the “%1” tag</source>
        <translation>le tag «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The encoder failed: %1</source>
        <translation>L’encodeur a échoué&#xa0;: %1</translation>
    </message>
    <message>
        <source>line %1 is not text in UTF-8 or UTF-16, and its encoding cannot be told. Save the file as UTF-8</source>
        <translation>la ligne %1 n’est pas du texte en UTF-8 ou UTF-16, et son encodage est indéterminable. Enregistrez le fichier en UTF-8</translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is larger than the limit of %2 MB.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: il dépasse la limite de %2 Mo.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>it has more than %1 columns</source>
        <translation>elle a plus de %1 colonnes</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>un guillemet n’est pas fermé</translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation>il manque un nombre</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Write the file&apos;s numbers with decimal points and no thousands separators</source>
        <translation>«&#xa0;%1&#xa0;» peut signifier %2 ou %3. Écrivez les nombres du fichier avec un point décimal et sans séparateur de milliers</translation>
    </message>
    <message>
        <source>The sound device stopped answering, so playback has stopped. Editing and export work as usual.</source>
        <translation>Le périphérique audio ne répond plus&#xa0;: la lecture s’est arrêtée. La retouche et l’export fonctionnent comme d’habitude.</translation>
    </message>
    <message>
        <source>The sound device cannot play: %1.</source>
        <translation>Le périphérique audio ne peut pas lire&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The sound device “%1” is not there. Connect it, or choose another under Play ▸ Device.</source>
        <translation>Le périphérique audio «&#xa0;%1&#xa0;» est absent. Branchez-le, ou choisissez-en un autre dans Lecture ▸ Périphérique.</translation>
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
        <translation>Papier</translation>
    </message>
    <message>
        <source>Amplitude continuity</source>
        <translation>Continuité d’amplitude</translation>
    </message>
    <message>
        <source>Frequency continuity</source>
        <translation>Continuité de fréquence</translation>
    </message>
    <message>
        <source>Frequency deviation</source>
        <translation>Écart de fréquence</translation>
    </message>
    <message>
        <source>Frequency coherence</source>
        <translation>Cohérence de fréquence</translation>
    </message>
    <message>
        <source>Amplitude threshold</source>
        <translation>Seuil d’amplitude</translation>
    </message>
    <message>
        <source>Peakiness</source>
        <translation>Acuité du pic</translation>
    </message>
    <message>
        <source>Extended peakiness</source>
        <translation>Acuité étendue</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>Centre de gravité</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Critères</translation>
    </message>
    <message>
        <source>The features of tonalness: any of act, fct, fd, fc, at, pk, epk and tcg.</source>
        <translation>Les critères du caractère tonal, parmi act, fct, fd, fc, at, pk, epk et tcg.</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>Moyenne géométrique</translation>
    </message>
    <message>
        <source>Combine the features by their geometric mean, which is milder than their product.</source>
        <translation>Combiner les critères par leur moyenne géométrique, plus douce que leur produit.</translation>
    </message>
    <message>
        <source>There is no feature “%1”. %2</source>
        <translation>Il n’y a pas de critère «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vue</translation>
    </message>
    <message>
        <source>Reassigned</source>
        <translation>Réallouée</translation>
    </message>
    <message>
        <source>Tonalness</source>
        <translation>Caractère tonal</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>Parcimonieuse</translation>
    </message>
    <message>
        <source>Show windows</source>
        <translation>Afficher les fenêtres</translation>
    </message>
    <message>
        <source>Draw the windows that the adaptive view has chosen.</source>
        <translation>Dessiner les fenêtres choisies par la vue adaptative.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>The colour map.</source>
        <translation>La palette de couleurs.</translation>
    </message>
    <message>
        <source>The frequency axis.</source>
        <translation>L’axe des fréquences.</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Plancher</translation>
    </message>
    <message>
        <source>The level of the darkest colour.</source>
        <translation>Le niveau de la couleur la plus sombre.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>How far the brightest colour lies above the floor.</source>
        <translation>De combien la couleur la plus claire dépasse le plancher.</translation>
    </message>
    <message>
        <source>the picture could not be encoded</source>
        <translation>l’image n’a pas pu être encodée</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>It must be an object, in braces.</source>
        <translation>Ce doit être un objet, entre accolades.</translation>
    </message>
    <message>
        <source>“%1” must be a list of at most %2.</source>
        <translation>«&#xa0;%1&#xa0;» doit être une liste d’au plus %2 éléments.</translation>
    </message>
    <message>
        <source>“%1” must be a text of 1 to %2 characters, on at most %3 lines.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un texte de 1 à %2 caractères, sur au plus %3 lignes.</translation>
    </message>
    <message>
        <source>“%1” holds a control character.</source>
        <translation>«&#xa0;%1&#xa0;» contient un caractère de contrôle.</translation>
    </message>
    <message>
        <source>Pane %1</source>
        <translation>Volet %1</translation>
    </message>
    <message>
        <source>A lesson cannot use “%1”. Its tools are %2.</source>
        <translation>Une leçon ne peut pas utiliser «&#xa0;%1&#xa0;». Ses outils sont %2.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>A lesson is an object with “version”: 1, a “title”, a “sound” and “steps”.</source>
        <translation>Une leçon est un objet avec «&#xa0;version&#xa0;»&#xa0;: 1, un «&#xa0;title&#xa0;», un «&#xa0;sound&#xa0;» et des «&#xa0;steps&#xa0;».</translation>
    </message>
    <message>
        <source>The lesson is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation>La leçon est en version %1, d’un Audio Brush plus récent. Celui-ci lit jusqu’à la version %2.</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Étape %1</translation>
    </message>
    <message>
        <source>A lesson needs at least one of “steps”.</source>
        <translation>Une leçon demande au moins un élément dans «&#xa0;steps&#xa0;».</translation>
    </message>
    <message>
        <source>Cannot use the lesson “%1”. %2</source>
        <translation>Impossible d’utiliser la leçon «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>Switch while it plays to compare them (C). The one chosen is kept.</source>
        <translation>Basculez pendant la lecture pour les comparer (C). Celle qui est choisie est gardée.</translation>
    </message>
    <message>
        <source>This work could not be recovered after a crash, so save it soon. %1</source>
        <translation>Ce travail ne pourrait pas être récupéré après un plantage&#xa0;: enregistrez-le vite. %1</translation>
    </message>
    <message>
        <source>There was nothing to change there.</source>
        <translation>Il n’y avait rien à changer là.</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>«&#xa0;%1&#xa0;» enregistré.</translation>
    </message>
    <message>
        <source>Exported “%1” as %2.</source>
        <translation>«&#xa0;%1&#xa0;» exporté en %2.</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>«&#xa0;%1&#xa0;» exporté.</translation>
    </message>
    <message>
        <source>A sign of a steady tone, which the view requires if it is ticked.</source>
        <translation>Un signe de son tenu, que la vue exige s’il est coché.</translation>
    </message>
    <message>
        <source>Weight by tonalness</source>
        <translation>Pondérer par le caractère tonal</translation>
    </message>
    <message>
        <source>Lets drums and noise count for less than notes.</source>
        <translation>Fait moins compter les percussions et le bruit que les notes.</translation>
    </message>
    <message>
        <source>“%1” holds no labels.</source>
        <translation>«&#xa0;%1&#xa0;» ne contient aucun marqueur.</translation>
    </message>
    <message>
        <source>the round trip (error +%1 dB)</source>
        <translation>l’aller-retour (erreur +%1 dB)</translation>
    </message>
    <message>
        <source>the round trip</source>
        <translation>l’aller-retour</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Renforcer</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>The brush’s width on screen. The keys [ and ] change it.</source>
        <translation>La largeur du pinceau à l’écran. Les touches [ et ] la changent.</translation>
    </message>
    <message>
        <source>How far a stroke turns the sound down.</source>
        <translation>De combien un trait baisse le son.</translation>
    </message>
    <message>
        <source>How far a stroke turns the sound up.</source>
        <translation>De combien un trait monte le son.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélectionner</translation>
    </message>
    <message>
        <source>Whether a drag replaces the selection, adds to it (Shift) or subtracts from it (Alt).</source>
        <translation>Si un glisser remplace la sélection, s’y ajoute (Maj) ou s’en soustrait (Alt).</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Template treats one occurrence as the Matches panel says. Clone paints from a source. Paste puts down what was copied.</source>
        <translation>Modèle traite une occurrence comme l’indique le panneau Occurrences. Cloner peint depuis une source. Coller dépose ce qui a été copié.</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Aimanter</translation>
    </message>
    <message>
        <source>Move the template to the best match near the pointer.</source>
        <translation>Déplacer le modèle sur la meilleure occurrence près du pointeur.</translation>
    </message>
    <message>
        <source>The stamp’s width on screen.</source>
        <translation>La largeur du tampon à l’écran.</translation>
    </message>
    <message>
        <source>Shift frequency</source>
        <translation>Décaler la fréquence</translation>
    </message>
    <message>
        <source>Let the sound move in frequency as well as in time.</source>
        <translation>Laisser le son se déplacer en fréquence comme en temps.</translation>
    </message>
    <message>
        <source>In place of -o, for many files or folders: the folder for the results. Run it again to resume.</source>
        <translation>À la place de -o, pour plusieurs fichiers ou dossiers&#xa0;: le dossier des résultats. Relancez pour reprendre.</translation>
    </message>
    <message>
        <source>Place the results in --out-dir as the inputs lie in this folder.</source>
        <translation>Ranger les résultats dans --out-dir comme les entrées le sont dans ce dossier.</translation>
    </message>
    <message>
        <source>How many files to work on at once. By default one for each core, up to four.</source>
        <translation>Combien de fichiers traiter à la fois. Par défaut un par cœur, jusqu’à quatre.</translation>
    </message>
    <message>
        <source>Also replace files in --out-dir that are not earlier results of the same inputs.</source>
        <translation>Remplacer aussi les fichiers de --out-dir qui ne sont pas d’anciens résultats des mêmes entrées.</translation>
    </message>
    <message>
        <source>-o is for one file. For several, give --out-dir.</source>
        <translation>-o vaut pour un seul fichier. Pour plusieurs, indiquez --out-dir.</translation>
    </message>
    <message>
        <source>%1 goes with --out-dir, not with -o.</source>
        <translation>%1 va avec --out-dir, pas avec -o.</translation>
    </message>
    <message>
        <source>--removed goes with -o, not with --out-dir.</source>
        <translation>--removed va avec -o, pas avec --out-dir.</translation>
    </message>
    <message>
        <source>No sound file was found to work on.</source>
        <translation>Aucun fichier audio à traiter n’a été trouvé.</translation>
    </message>
    <message>
        <source>The batch was stopped. Run the same command again to resume.</source>
        <translation>Le lot a été arrêté. Relancez la même commande pour reprendre.</translation>
    </message>
    <message>
        <source>Give either -o, for one file, or --out-dir, for many.</source>
        <translation>Indiquez soit -o, pour un fichier, soit --out-dir, pour plusieurs.</translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on a file, or on many files and folders.</source>
        <translation>Exécute les retouches d’une recette sur un fichier, ou sur plusieurs fichiers et dossiers.</translation>
    </message>
    <message>
        <source>Prints the source of the manual page.</source>
        <translation>Affiche la source de la page de manuel.</translation>
    </message>
    <message>
        <source>Prints the completions for bash, zsh or fish.</source>
        <translation>Affiche les complétions pour bash, zsh ou fish.</translation>
    </message>
    <message>
        <source>--completion takes bash, zsh or fish.</source>
        <translation>--completion accepte bash, zsh ou fish.</translation>
    </message>
    <message>
        <source>--language takes one of %1.</source>
        <translation>--language accepte l’un de ces codes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” is already there, and no batch wrote it. Move it away, or allow overwriting.</source>
        <translation>«&#xa0;%1&#xa0;» existe déjà, et aucun lot ne l’a écrit. Déplacez-le, ou autorisez l’écrasement.</translation>
    </message>
    <message>
        <source>“%1” is the result of another file, “%2”. Move it away, or allow overwriting.</source>
        <translation>«&#xa0;%1&#xa0;» est le résultat d’un autre fichier, «&#xa0;%2&#xa0;». Déplacez-le, ou autorisez l’écrasement.</translation>
    </message>
    <message>
        <source>“%1” is not within the base folder “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas dans le dossier de base «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>It is a result in the output folder.</source>
        <translation>C’est un résultat du dossier de sortie.</translation>
    </message>
    <message>
        <source>Links to folders are not followed.</source>
        <translation>Les liens vers des dossiers ne sont pas suivis.</translation>
    </message>
    <message>
        <source>It holds the results of another batch.</source>
        <translation>Il contient les résultats d’un autre lot.</translation>
    </message>
    <message>
        <source>It is not named like a sound file.</source>
        <translation>Son nom n’est pas celui d’un fichier audio.</translation>
    </message>
    <message>
        <source>The result would replace the input “%1”. Choose another output folder.</source>
        <translation>Le résultat remplacerait l’entrée «&#xa0;%1&#xa0;». Choisissez un autre dossier de sortie.</translation>
    </message>
    <message>
        <source>“%1” and “%2” would both be written to “%3”. Rename one of them.</source>
        <translation>«&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» seraient tous deux écrits dans «&#xa0;%3&#xa0;». Renommez l’un des deux.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Terminés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Already done</source>
        <translation>Déjà fait</translation>
    </message>
    <message>
        <source>Already done: %1.</source>
        <translation>Déjà faits&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>Échecs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignoré</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>Ignorés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Pending: %1.</source>
        <translation>En attente&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There are no files.</source>
        <translation>Il n’y a aucun fichier.</translation>
    </message>
    <message>
        <source>Cannot make the folder “%1”: %2.</source>
        <translation>Impossible de créer le dossier «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Does any of these in another language: %1.</source>
        <translation>Fait l’une de ces choses dans une autre langue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 s. Repair: %4.</source>
        <translation>%1, de %2 à %3 s. Réparation&#xa0;: %4.</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 s, in channel %4. Repair: %5.</source>
        <translation>%1, de %2 à %3 s, dans le canal %4. Réparation&#xa0;: %5.</translation>
    </message>
    <message>
        <source>Also write the repairs to this file, as a recipe for “apply”.</source>
        <translation>Écrire aussi les réparations dans ce fichier, en recette pour «&#xa0;apply&#xa0;».</translation>
    </message>
    <message>
        <source>No clipping was found.</source>
        <translation>Aucun écrêtage n’a été trouvé.</translation>
    </message>
    <message>
        <source>Clipped samples rebuilt: %1.</source>
        <translation>Échantillons écrêtés reconstruits&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Declip</source>
        <translation>Corriger l’écrêtage</translation>
    </message>
    <message>
        <source>Rebuilds clipped peaks, and changes no other sample.</source>
        <translation>Reconstruit les crêtes écrêtées, sans changer aucun autre échantillon.</translation>
    </message>
    <message>
        <source>Clipped samples: %1</source>
        <translation>Échantillons écrêtés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Dropout of %1 ms</source>
        <translation>Coupure de %1 ms</translation>
    </message>
    <message>
        <source>Dropouts: %1</source>
        <translation>Coupures&#xa0;: %1</translation>
    </message>
    <message>
        <source>A click</source>
        <translation>Un clic</translation>
    </message>
    <message>
        <source>Hum at %1 Hz</source>
        <translation>Ronflement à %1 Hz</translation>
    </message>
    <message>
        <source>Whistle near %1 Hz</source>
        <translation>Sifflement vers %1 Hz</translation>
    </message>
    <message>
        <source>Cancel the waveform</source>
        <translation>Soustraire l’onde</translation>
    </message>
    <message>
        <source>Remove click</source>
        <translation>Retirer le clic</translation>
    </message>
    <message>
        <source>Remove tone</source>
        <translation>Retirer le son tonal</translation>
    </message>
    <message>
        <source>“%1” had been changed since the batch wrote it, and was written anew. The changed file is kept as “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» avait été modifié depuis que le lot l’avait écrit, et a été réécrit. Le fichier modifié est gardé sous le nom «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The checksum, as the history writes it, of the recording that those occurrences lie in. Any other is searched anew.</source>
        <translation>La somme de contrôle, telle que l’écrit l’historique, de l’enregistrement où se trouvent ces occurrences. Dans tout autre, la recherche est refaite.</translation>
    </message>
    <message>
        <source>There is no fault “%1”. The faults are %2.</source>
        <translation>Il n’y a pas de défaut «&#xa0;%1&#xa0;». Les défauts sont %2.</translation>
    </message>
    <message>
        <source>Repaired: %1.</source>
        <translation>Réparé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Repair only these kinds of finding, such as hum,clicks.</source>
        <translation>Ne réparer que ces types de défaut, par exemple hum,clicks.</translation>
    </message>
    <message>
        <source>Check and repair</source>
        <translation>Vérifier et réparer</translation>
    </message>
    <message>
        <source>Runs the check-up, and repairs all that it finds.</source>
        <translation>Fait le bilan et répare tout ce qu’il trouve.</translation>
    </message>
    <message>
        <source>There is no sound device, so nothing can be played. Editing and export work as usual.</source>
        <translation>Il n’y a pas de périphérique audio, la lecture est donc impossible. La retouche et l’export fonctionnent comme d’habitude.</translation>
    </message>
    <message>
        <source>Found, but not repaired: %1.</source>
        <translation>Trouvé, mais non réparé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Under Wayland, the window needs Qt’s plug-in for it: install qt6-wayland.</source>
        <translation>Sous Wayland, la fenêtre a besoin du greffon Qt correspondant : installez qt6-wayland.</translation>
    </message>
    <message>
        <source>At one half, as much is taken as seems foreign. Less spares the wanted sound, and more leaves less of the foreign one.</source>
        <translation>À la moitié, tout ce qui semble étranger est retiré. Moins ménage le son voulu, et plus laisse moins du son étranger.</translation>
    </message>
    <message>
        <source>What to do with the lifted sound.</source>
        <translation>Que faire du son extrait.</translation>
    </message>
    <message>
        <source>Turn down</source>
        <translation>Baisser</translation>
    </message>
    <message>
        <source>Take more</source>
        <translation>Retirer plus</translation>
    </message>
    <message>
        <source>Shapes, as JSON, that cover what is foreign and was missed.</source>
        <translation>Des formes, en JSON, qui couvrent ce qui est étranger et a été manqué.</translation>
    </message>
    <message>
        <source>Keep this</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Shapes, as JSON, that cover what is wanted and was taken.</source>
        <translation>Des formes, en JSON, qui couvrent ce qui est voulu et a été retiré.</translation>
    </message>
    <message>
        <source>Lift learns what belongs from the sound before and after the region, and this region leaves none. Cover only the time in which the foreign sound is heard.</source>
        <translation>Extraire apprend ce qui est à sa place grâce au son qui précède et suit la région, et cette région n’en laisse aucun. Ne couvrez que le temps où le son étranger s’entend.</translation>
    </message>
    <message>
        <source>Lift %1 dB</source>
        <translation>Extraire %1 dB</translation>
    </message>
    <message>
        <source>Lift: solo</source>
        <translation>Extraire : solo</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Extraire</translation>
    </message>
    <message>
        <source>Takes the foreign sound out of a region, and keeps what lies beneath.</source>
        <translation>Retire le son étranger d’une région, et garde ce qui est dessous.</translation>
    </message>
    <message>
        <source>How many tones to remove, the most foreign first.</source>
        <translation>Combien de sons tonals retirer, les plus étrangers d’abord.</translation>
    </message>
    <message>
        <source>Removes a foreign tone with its overtones and its echo, and keeps what lies beneath.</source>
        <translation>Retire un son tonal étranger avec ses harmoniques et son écho, et garde ce qui est dessous.</translation>
    </message>
    <message>
        <source>“Take more” and “Keep this” correct the last lift. Lift a sound first.</source>
        <translation>« Retirer plus » et « Garder » corrigent la dernière extraction. Extrayez d’abord un son.</translation>
    </message>
    <message>
        <source>Lift covers a sound. Take more and Keep this correct the last lift, as strokes with Shift and with Ctrl do.</source>
        <translation>Extraire couvre un son. Retirer plus et Garder corrigent la dernière extraction, comme les traits avec Maj et avec Ctrl.</translation>
    </message>
    <message>
        <source>Automatic cancels the waveform of an exact copy, and lifts any other match with its reverberation. Subtract takes the template’s energy. Stamp takes all that lies under its shape.</source>
        <translation>Automatique annule la forme d’onde d’une copie exacte et extrait toute autre occurrence avec sa réverbération. Soustraire retire l’énergie du modèle. Tamponner retire tout ce qui se trouve sous sa forme.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>The match at %1 s is one of further example %2, which is not given.</source>
        <translation>L’occurrence à %1 s relève de l’exemple supplémentaire %2, qui n’est pas donné.</translation>
    </message>
    <message>
        <source>A further example of the sound: a file, or the name of a template. It can be given several times.</source>
        <translation>Un autre exemple du son&#xa0;: un fichier ou le nom d’un modèle. Il peut être donné plusieurs fois.</translation>
    </message>
    <message>
        <source>Further occurrences in this recording, to use as examples: a JSON list of objects with “from” and “to”, and optionally “low” and “high”.</source>
        <translation>D’autres occurrences de cet enregistrement, à prendre pour exemples&#xa0;: une liste JSON d’objets avec «&#xa0;from&#xa0;» et «&#xa0;to&#xa0;» et, au besoin, «&#xa0;low&#xa0;» et «&#xa0;high&#xa0;».</translation>
    </message>
    <message>
        <source>Matches that are right, as JSON that “find” printed. Those like them score higher.</source>
        <translation>Les occurrences justes, dans le JSON affiché par «&#xa0;find&#xa0;». Celles qui leur ressemblent sont mieux notées.</translation>
    </message>
    <message>
        <source>Matches that are wrong, as JSON that “find” printed. Those like them score lower.</source>
        <translation>Les occurrences fausses, dans le JSON affiché par «&#xa0;find&#xa0;». Celles qui leur ressemblent sont moins bien notées.</translation>
    </message>
    <message>
        <source>The share by which an exact copy may be faster and higher, or slower and lower.</source>
        <translation>La proportion dans laquelle une copie exacte peut être plus rapide et plus aiguë, ou plus lente et plus grave.</translation>
    </message>
    <message>
        <source>How many semitones an exact copy may be higher or lower at the same speed.</source>
        <translation>De combien de demi-tons une copie exacte peut être plus aiguë ou plus grave à la même vitesse.</translation>
    </message>
    <message>
        <source>The recipe reads “%1”.</source>
        <translation>La recette lit «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The recipe reads “%1”, which lies outside its folder.</source>
        <translation>La recette lit «&#xa0;%1&#xa0;», qui se trouve hors de son dossier.</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>canal %1</translation>
    </message>
    <message>
        <source>%1 The whole new file is kept as “%2”.</source>
        <translation>%1 Le nouveau fichier complet est conservé sous «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Make the recording longer if the sound runs past its end.</source>
        <translation>Allonger l’enregistrement si le son en dépasse la fin.</translation>
    </message>
    <message>
        <source>The recording was made %1 s longer to hold the sound.</source>
        <translation>L’enregistrement a été allongé de %1 s pour contenir le son.</translation>
    </message>
    <message>
        <source>The last %1 s of the sound lie past the end of the recording, and were left out. “extend” makes room for them.</source>
        <translation>Les %1 dernières secondes du son dépassent la fin de l’enregistrement et ont été omises. «&#xa0;extend&#xa0;» leur fait de la place.</translation>
    </message>
    <message>
        <source>The first %1 s of the sound lie before the start of the recording, and were left out.</source>
        <translation>Les %1 premières secondes du son précèdent le début de l’enregistrement et ont été omises.</translation>
    </message>
    <message>
        <source>The samples of “%1” do not match its checksum, so it may be damaged. All %2 s were opened.</source>
        <translation>Les échantillons de «&#xa0;%1&#xa0;» ne correspondent pas à sa somme de contrôle&#xa0;: il est peut-être endommagé. Les %2 s ont été ouvertes.</translation>
    </message>
    <message>
        <source>The table covers %1 files, and its times count from the start of the first.</source>
        <translation>Le tableau couvre %1 fichiers, et ses temps comptent depuis le début du premier.</translation>
    </message>
    <message>
        <source>the table covers %1 files, and “%2” is not among them</source>
        <translation>le tableau couvre %1 fichiers, et «&#xa0;%2&#xa0;» n’en fait pas partie</translation>
    </message>
    <message>
        <source>Rows that belong to other files were left out (%1).</source>
        <translation>Les lignes qui relèvent d’autres fichiers ont été omises (%1).</translation>
    </message>
    <message>
        <source>The times in this metadata could not follow the sound, so it was left out: %1.</source>
        <translation>Les temps de ces métadonnées n’ont pas pu suivre le son, elles ont donc été omises&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Vorbis has no mode for %1 channels at %2 Hz.</source>
        <translation>Vorbis n’a pas de mode pour %1 canaux à %2 Hz.</translation>
    </message>
    <message>
        <source>Draw the waveform above the spectrogram.</source>
        <translation>Dessiner la forme d’onde au-dessus du spectrogramme.</translation>
    </message>
    <message>
        <source>Name the notes on the frequency axis.</source>
        <translation>Nommer les notes sur l’axe des fréquences.</translation>
    </message>
    <message>
        <source>Take the floor, the range and the tilt from the recording. The view multi always does, unless a floor is given.</source>
        <translation>Tirer le plancher, la plage et la pente de l’enregistrement. La vue multi le fait toujours, sauf si un plancher est donné.</translation>
    </message>
    <message>
        <source>The frequency axis. By default log for constant-q, mel for multi, and otherwise linear.</source>
        <translation>L’axe des fréquences. Par défaut log pour constant-q, mel pour multi, et sinon linear.</translation>
    </message>
    <message>
        <source>The sharpest windows for each frequency at this zoom, one window for all, longer ones for lower notes, shorter ones at onsets, thin lines, only what is tonal, or only what survives denoising.</source>
        <translation>Les fenêtres les plus nettes pour chaque fréquence à ce zoom, une fenêtre pour tout, plus longues pour les graves, plus courtes aux attaques, des lignes fines, seulement le tonal, ou seulement ce qui survit au débruitage.</translation>
    </message>
    <message>
        <source>Multiresolution</source>
        <translation>Multirésolution</translation>
    </message>
    <message>
        <source>Standard (Gabor)</source>
        <translation>Standard (Gabor)</translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 512 resolves clicks. By default it suits the region’s shape.</source>
        <translation>La résolution&#xa0;: 5 résout le ronflement, 512 les clics. Par défaut, elle suit la forme de la zone.</translation>
    </message>
    <message>
        <source>Change the level, blend down to the surroundings, rebuild from them, or restore an earlier sound.</source>
        <translation>Changer le niveau, estomper dans l’entourage, reconstruire à partir de lui, ou restaurer un son antérieur.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Restore the sound as it was after so many edits, or with -1 before the last one. By default, the original.</source>
        <translation>Restaurer le son tel qu’il était après ce nombre de modifications ou, avec -1, avant la dernière. Par défaut, l’original.</translation>
    </message>
    <message>
        <source>Brings back an earlier sound in a region, in a project or recipe.</source>
        <translation>Restaure un son antérieur dans une zone, dans un projet ou une recette.</translation>
    </message>
    <message>
        <source>The point at %1 s lies outside the recording.</source>
        <translation>Le point à %1 s est hors de l’enregistrement.</translation>
    </message>
    <message>
        <source>A sample cannot be %1. Full scale is from -1 to 1.</source>
        <translation>Un échantillon ne peut pas valoir %1. La pleine échelle va de -1 à 1.</translation>
    </message>
    <message>
        <source>At most %1 samples can be interpolated, and %2 are selected. Heal rebuilds longer stretches.</source>
        <translation>On peut interpoler au plus %1 échantillons, et %2 sont sélectionnés. Corriger reconstruit les passages plus longs.</translation>
    </message>
    <message>
        <source>Redraw samples</source>
        <translation>Redessiner des échantillons</translation>
    </message>
    <message>
        <source>Sets samples to the straight lines between some points.</source>
        <translation>Place les échantillons sur les droites entre quelques points.</translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, value], …], where full scale is from -1 to 1.</source>
        <translation>Les points, en JSON&#xa0;: [[secondes, valeur], …]&#xa0;; la pleine échelle va de -1 à 1.</translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation>Interpoler</translation>
    </message>
    <message>
        <source>Rebuilds a few samples from the sound around them, and changes no other.</source>
        <translation>Reconstruit quelques échantillons à partir du son voisin, sans en changer aucun autre.</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>How much brighter each octave is drawn than the one below, to bring out the highs.</source>
        <translation>De combien chaque octave est plus claire que celle du dessous, pour faire ressortir les aigus.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>How times are written: in minutes and seconds, seconds, samples or timecode.</source>
        <translation>Comment les temps s’écrivent&#xa0;: en minutes et secondes, secondes, échantillons ou timecode.</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>Minutes et secondes</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Échantillons</translation>
    </message>
    <message>
        <source>Timecode, 24 frames</source>
        <translation>Timecode, 24 images</translation>
    </message>
    <message>
        <source>Timecode, 25 frames</source>
        <translation>Timecode, 25 images</translation>
    </message>
    <message>
        <source>Timecode, 29.97 drop-frame</source>
        <translation>Timecode, 29,97 drop-frame</translation>
    </message>
    <message>
        <source>Timecode, 30 frames</source>
        <translation>Timecode, 30 images</translation>
    </message>
    <message>
        <source>Contrast from the recording</source>
        <translation>Contraste selon l’enregistrement</translation>
    </message>
    <message>
        <source>Sets the floor, the range and the tilt so that the background is dark, however loud the recording is.</source>
        <translation>Règle le plancher, la plage et la pente pour que le fond soit sombre, quel que soit le niveau de l’enregistrement.</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forme d’onde</translation>
    </message>
    <message>
        <source>Shows the waveform above the spectrogram.</source>
        <translation>Affiche la forme d’onde au-dessus du spectrogramme.</translation>
    </message>
    <message>
        <source>Note names</source>
        <translation>Noms des notes</translation>
    </message>
    <message>
        <source>Shows a keyboard and the names of the notes in place of hertz.</source>
        <translation>Affiche un clavier et les noms des notes à la place des hertz.</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Sifflement</translation>
    </message>
    <message>
        <source>Clipping</source>
        <translation>Écrêtage</translation>
    </message>
    <message>
        <source>Attenuate turns down and Boost turns up. Blend brings what stands out down to the level around it, leaving no hole. Restore paints back what the last edit changed.</source>
        <translation>Atténuer baisse et Renforcer monte. Estomper ramène ce qui ressort au niveau de l’entourage, sans laisser de trou. Restaurer repeint ce que la dernière modification a changé.</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>The format of the results in --out-dir. By default each input’s own, or WAV for M4A, video and formats that cannot be written.</source>
        <translation>Le format des résultats dans --out-dir. Par défaut celui de chaque entrée, ou WAV pour le M4A, la vidéo et les formats impossibles à écrire.</translation>
    </message>
    <message>
        <source>Loudness:   %1 LUFS</source>
        <translation>Sonie :        %1 LUFS</translation>
    </message>
    <message>
        <source>Range:      %1 LU</source>
        <translation>Plage :        %1 LU</translation>
    </message>
    <message>
        <source>True peak:  %1 dBTP</source>
        <translation>Crête vraie :  %1 dBTP</translation>
    </message>
    <message>
        <source>Peak:       %1 dBFS</source>
        <translation>Crête :        %1 dBFS</translation>
    </message>
    <message>
        <source>RMS:        %1 dBFS</source>
        <translation>RMS :          %1 dBFS</translation>
    </message>
    <message>
        <source>DC offset:  %1</source>
        <translation>Continu :      %1</translation>
    </message>
    <message>
        <source>Loudness is measured from %1 Hz up and in at most %2 channels.</source>
        <translation>La sonie se mesure à partir de %1 Hz et sur %2 canaux au plus.</translation>
    </message>
    <message>
        <source>Measures loudness, its range, true peak, RMS level and DC offset.</source>
        <translation>Mesure la sonie, sa plage, la crête vraie, le niveau RMS et la composante continue.</translation>
    </message>
    <message>
        <source>“%1” is not a command, and the window takes only files.</source>
        <translation>« %1 » n’est pas une commande, et la fenêtre n’accepte que des fichiers.</translation>
    </message>
    <message>
        <source>A tag is a plain name, “=” and a text, such as title=Interview, not “%1”.</source>
        <translation>Un tag se compose d’un nom simple, de « = » et d’un texte, comme title=Entretien, et non « %1 ».</translation>
    </message>
    <message>
        <source>Convert to this sample rate.</source>
        <translation>Convertir à cette fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>Mix to so many channels; 1 is mono.</source>
        <translation>Mélanger sur ce nombre de canaux ; 1 donne du mono.</translation>
    </message>
    <message>
        <source>Write only these channels, such as 1,2.</source>
        <translation>N’écrire que ces canaux, par exemple 1,2.</translation>
    </message>
    <message>
        <source>The bit rate of a lossy format, in kbit/s.</source>
        <translation>Le débit d’un format avec perte, en kbit/s.</translation>
    </message>
    <message>
        <source>In place of a bit rate: the quality of a lossy format. More is better and larger.</source>
        <translation>À la place d’un débit : la qualité d’un format avec perte. Plus elle est haute, plus le fichier est fidèle et gros.</translation>
    </message>
    <message>
        <source>Set a tag, as KEY=VALUE; an empty value takes it away. It can be repeated.</source>
        <translation>Définir un tag, sous la forme CLÉ=VALEUR ; une valeur vide le retire. Peut être répété.</translation>
    </message>
    <message>
        <source>A JPEG or PNG picture for the cover.</source>
        <translation>Une image JPEG ou PNG pour la pochette.</translation>
    </message>
    <message>
        <source>Write one file for each channel or each label, with its number and name added.</source>
        <translation>Écrire un fichier par canal ou par marqueur, en ajoutant son numéro et son nom.</translation>
    </message>
    <message>
        <source>Give either --bitrate or --codec-quality.</source>
        <translation>Indiquez soit --bitrate, soit --codec-quality.</translation>
    </message>
    <message>
        <source>A project keeps the recording as it is, so it takes no rate, channels, bit rate, tags or split. Give those when it is exported.</source>
        <translation>Un projet garde l’enregistrement tel quel : il n’accepte ni fréquence, ni canaux, ni débit, ni tags, ni découpage. Indiquez-les à l’export.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>Écrit : %1.</translation>
    </message>
    <message>
        <source>The sound is %1 s longer than it was, and may be out of step with the picture.</source>
        <translation>Le son dure %1 s de plus qu’avant et risque d’être décalé par rapport à l’image.</translation>
    </message>
    <message>
        <source>The sound is %1 s shorter than it was, and may be out of step with the picture.</source>
        <translation>Le son dure %1 s de moins qu’avant et risque d’être décalé par rapport à l’image.</translation>
    </message>
    <message>
        <source>Sound has been moved, and may be out of step with the picture.</source>
        <translation>Du son a été déplacé et risque d’être décalé par rapport à l’image.</translation>
    </message>
    <message>
        <source>There is no sound from %1 edits ago: there have been %2.</source>
        <translation>Il n’y a pas de son d’il y a %1 retouches : il y en a eu %2.</translation>
    </message>
    <message>
        <source>This history makes no recipe. %1</source>
        <translation>Cet historique ne donne pas de recette. %1</translation>
    </message>
    <message>
        <source>The peaks are now %1 dB over full scale. Turn the recording down by as much, or export it as floating point, so that they are not clipped.</source>
        <translation>Les crêtes dépassent maintenant la pleine échelle de %1 dB. Baissez l’enregistrement d’autant, ou exportez-le en virgule flottante, pour qu’elles ne soient pas écrêtées.</translation>
    </message>
    <message>
        <source>“%1” was converted from %2 Hz to %3 Hz.</source>
        <translation>« %1 » a été converti de %2 Hz à %3 Hz.</translation>
    </message>
    <message>
        <source>The channels of “%1” were converted from %2 to %3.</source>
        <translation>Les canaux de « %1 » sont passés de %2 à %3.</translation>
    </message>
    <message>
        <source>It pasted more sound from elsewhere than a recipe can carry. Export that sound, and insert the file instead.</source>
        <translation>Le son collé depuis un autre enregistrement est trop long pour une recette. Exportez ce son et insérez plutôt le fichier.</translation>
    </message>
    <message>
        <source>Removed an offset of up to %1% of full scale.</source>
        <translation>Une composante continue allant jusqu’à %1 % de la pleine échelle a été retirée.</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Sous</translation>
    </message>
    <message>
        <source>The frequency that is turned down by 6 dB. Half of it goes down by 48 dB.</source>
        <translation>La fréquence qui baisse de 6 dB. Sa moitié baisse de 48 dB.</translation>
    </message>
    <message>
        <source>Remove rumble</source>
        <translation>Retirer le grondement</translation>
    </message>
    <message>
        <source>Takes off rumble and any DC offset with a high-pass filter.</source>
        <translation>Retire le grondement et la composante continue avec un filtre passe-haut.</translation>
    </message>
    <message>
        <source>Remove rumble below %1 Hz</source>
        <translation>Retirer le grondement sous %1 Hz</translation>
    </message>
    <message>
        <source>Remove DC offset</source>
        <translation>Retirer la composante continue</translation>
    </message>
    <message>
        <source>Centres each channel’s waveform on zero.</source>
        <translation>Centre sur zéro la forme d’onde de chaque canal.</translation>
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
        <translation>Indiquez un seul parmi « lufs », « peak » et « preset ».</translation>
    </message>
    <message>
        <source>There is only silence, which has no peak to set.</source>
        <translation>Il n’y a que du silence, qui n’a pas de crête à régler.</translation>
    </message>
    <message>
        <source>A loudness needs %1 s of sound. Choose a longer stretch, or set a peak instead.</source>
        <translation>Une sonie demande %1 s de son. Choisissez un passage plus long, ou réglez plutôt une crête.</translation>
    </message>
    <message>
        <source>The sound is under −70 LUFS, and so has no loudness. Set a peak instead.</source>
        <translation>Le son est sous −70 LUFS et n’a donc pas de sonie. Réglez plutôt une crête.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the peak to %2 dB.</source>
        <translation>Un gain de %1 dB a porté la crête à %2 dB.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the loudness to %2 LUFS. The limiter took up to %3 dB off the peaks.</source>
        <translation>Un gain de %1 dB a porté la sonie à %2 LUFS. Le limiteur a ôté jusqu’à %3 dB aux crêtes.</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the loudness to %2 LUFS, with no limiting.</source>
        <translation>Un gain de %1 dB a porté la sonie à %2 LUFS, sans limiteur.</translation>
    </message>
    <message>
        <source>The sound cannot reach %1 LUFS under a ceiling of %2 dBTP, and has %3 LUFS.</source>
        <translation>Le son ne peut pas atteindre %1 LUFS sous un plafond de %2 dBTP ; il est à %3 LUFS.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>A usual loudness: −16 LUFS for podcasts, −14 for streaming, −23 for EBU R128.</source>
        <translation>Une sonie courante : −16 LUFS pour les podcasts, −14 pour le streaming, −23 pour EBU R128.</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Sonie</translation>
    </message>
    <message>
        <source>The loudness to reach, in LUFS.</source>
        <translation>La sonie à atteindre, en LUFS.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Plafond</translation>
    </message>
    <message>
        <source>With a loudness, a limiter keeps the true peaks under this level.</source>
        <translation>Avec une sonie, un limiteur garde les crêtes vraies sous ce niveau.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>In place of a loudness: the level of the largest sample.</source>
        <translation>À la place d’une sonie : le niveau du plus grand échantillon.</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normaliser</translation>
    </message>
    <message>
        <source>Sets the loudness or the peak, with a limiter only where the gain needs one.</source>
        <translation>Règle la sonie ou la crête, avec un limiteur seulement là où le gain l’exige.</translation>
    </message>
    <message>
        <source>Normalise to %1 LUFS</source>
        <translation>Normaliser à %1 LUFS</translation>
    </message>
    <message>
        <source>Normalise to %1 dB</source>
        <translation>Normaliser à %1 dB</translation>
    </message>
    <message>
        <source>Say what to keep with “from”, “to” or both.</source>
        <translation>Indiquez quoi garder avec « from », « to » ou les deux.</translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a longer stretch to keep.</source>
        <translation>Cela couperait tout l’enregistrement. Choisissez un passage plus long à garder.</translation>
    </message>
    <message>
        <source>Kept %1 s. Labels that lay outside it are gone: %2.</source>
        <translation>%1 s gardées. Marqueurs situés en dehors et supprimés : %2.</translation>
    </message>
    <message>
        <source>Kept %1 s.</source>
        <translation>%1 s gardées.</translation>
    </message>
    <message>
        <source>Labels at a moment within it go too, instead of moving to the join.</source>
        <translation>Les marqueurs ponctuels qui s’y trouvent partent aussi, au lieu d’aller au raccord.</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Rogner</translation>
    </message>
    <message>
        <source>Keeps a stretch of time, and takes off all before and after it.</source>
        <translation>Garde un passage et retire tout ce qui le précède et le suit.</translation>
    </message>
    <message>
        <source>S-curve</source>
        <translation>Courbe en S</translation>
    </message>
    <message>
        <source>Equal power</source>
        <translation>Puissance constante</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentielle</translation>
    </message>
    <message>
        <source>A fade of %1 s does not fit into %2 s of sound.</source>
        <translation>Un fondu de %1 s ne tient pas dans %2 s de son.</translation>
    </message>
    <message>
        <source>Give the length of a fade with “in”, “out” or both.</source>
        <translation>Indiquez la durée d’un fondu avec « in », « out » ou les deux.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Courbe</translation>
    </message>
    <message>
        <source>The shape of the fade. An exponential one falls evenly in decibels, as a note does.</source>
        <translation>La forme du fondu. Un fondu exponentiel baisse régulièrement en décibels, comme une note.</translation>
    </message>
    <message>
        <source>Fades in the start or fades out the end of the recording or of a stretch.</source>
        <translation>Applique un fondu au début ou à la fin de l’enregistrement ou d’un passage.</translation>
    </message>
    <message>
        <source>How long the start takes to fade in.</source>
        <translation>La durée du fondu d’entrée.</translation>
    </message>
    <message>
        <source>How long the end takes to fade out.</source>
        <translation>La durée du fondu de sortie.</translation>
    </message>
    <message>
        <source>Fade in</source>
        <translation>Fondu d’entrée</translation>
    </message>
    <message>
        <source>Fade out</source>
        <translation>Fondu de sortie</translation>
    </message>
    <message>
        <source>Fade in and out</source>
        <translation>Fondus d’entrée et de sortie</translation>
    </message>
    <message>
        <source>The room tone is made from %1 s of pauses, at %2 dB.</source>
        <translation>L’ambiance est tirée de %1 s de pauses, à %2 dB.</translation>
    </message>
    <message>
        <source>Cannot insert at %1 s: the recording ends at %2 s.</source>
        <translation>Impossible d’insérer à %1 s : l’enregistrement finit à %2 s.</translation>
    </message>
    <message>
        <source>“to” (%1 s) must not be earlier than “at” (%2 s).</source>
        <translation>« to » (%1 s) ne doit pas précéder « at » (%2 s).</translation>
    </message>
    <message>
        <source>There is nothing to copy from %1 s to %2 s: the recording lasts %3 s.</source>
        <translation>Il n’y a rien à copier de %1 s à %2 s : l’enregistrement dure %3 s.</translation>
    </message>
    <message>
        <source>Cannot insert so much: %1.</source>
        <translation>Impossible d’en insérer autant : %1.</translation>
    </message>
    <message>
        <source>Say what to insert with one of “seconds”, “sound”, and “copy_from” with “copy_to”.</source>
        <translation>Indiquez quoi insérer avec un seul parmi « seconds », « sound » et « copy_from » avec « copy_to ».</translation>
    </message>
    <message>
        <source>Inserted %1 s.</source>
        <translation>%1 s insérées.</translation>
    </message>
    <message>
        <source>Insert %1 s of room tone</source>
        <translation>Insérer %1 s d’ambiance</translation>
    </message>
    <message>
        <source>Insert %1 s of silence</source>
        <translation>Insérer %1 s de silence</translation>
    </message>
    <message>
        <source>Insert “%1”</source>
        <translation>Insérer « %1 »</translation>
    </message>
    <message>
        <source>Say what to replace with “from”, “to” or both.</source>
        <translation>Indiquez quoi remplacer avec « from », « to » ou les deux.</translation>
    </message>
    <message>
        <source>Where it goes in.</source>
        <translation>L’endroit de l’insertion.</translation>
    </message>
    <message>
        <source>It takes the place of the sound up to here.</source>
        <translation>Remplace le son jusqu’ici.</translation>
    </message>
    <message>
        <source>How much silence or room tone to insert.</source>
        <translation>La durée de silence ou d’ambiance à insérer.</translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation>Remplir de</translation>
    </message>
    <message>
        <source>Digital silence, or room tone that is made from the recording’s own pauses.</source>
        <translation>Du silence numérique, ou une ambiance tirée des pauses de l’enregistrement.</translation>
    </message>
    <message>
        <source>Room tone</source>
        <translation>Ambiance</translation>
    </message>
    <message>
        <source>A sound file or project to insert, of any length, rate and channels.</source>
        <translation>Un fichier son ou un projet à insérer, quels que soient sa durée, sa fréquence et ses canaux.</translation>
    </message>
    <message>
        <source>Insert a copy of the recording’s own sound from here.</source>
        <translation>Insérer une copie du son de l’enregistrement à partir d’ici.</translation>
    </message>
    <message>
        <source>Where that copy ends.</source>
        <translation>La fin de cette copie.</translation>
    </message>
    <message>
        <source>Copy from the recording as it was so many edits ago; 1 after a cut moves what was cut.</source>
        <translation>Copier depuis l’enregistrement tel qu’il était ce nombre de retouches plus tôt ; 1 après une coupe déplace ce qui a été coupé.</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insérer</translation>
    </message>
    <message>
        <source>Puts in silence, room tone, a file or a copy. What follows moves on, with its labels.</source>
        <translation>Insère du silence, de l’ambiance, un fichier ou une copie. La suite se décale avec ses marqueurs.</translation>
    </message>
    <message>
        <source>Replace with room tone</source>
        <translation>Remplacer par l’ambiance</translation>
    </message>
    <message>
        <source>Replaces a stretch of time with room tone that is made from the recording’s own pauses.</source>
        <translation>Remplace un passage par une ambiance tirée des pauses de l’enregistrement.</translation>
    </message>
    <message>
        <source>The recording has no pause to make room tone from: it is digital silence, or too short.</source>
        <translation>L’enregistrement n’a aucune pause d’où tirer une ambiance : c’est du silence numérique, ou il est trop court.</translation>
    </message>
    <message>
        <source>A bit rate or quality is for lossy formats, and %1 in %2 is none.</source>
        <translation>Le débit et la qualité concernent les formats avec perte, et %1 en %2 n’en est pas un.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: a video takes the whole of the sound, and no cover.</source>
        <translation>Impossible d’écrire « %1 » : une vidéo prend tout le son, et pas de pochette.</translation>
    </message>
    <message>
        <source>Cannot write one file for each label: the sound to export has none.</source>
        <translation>Impossible d’écrire un fichier par marqueur : le son à exporter n’en a aucun.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 needs the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg).</source>
        <translation>Impossible d’écrire « %1 » : %2 demande les programmes ffmpeg et ffprobe (sous Debian et Ubuntu : sudo apt install ffmpeg).</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its picture comes from “%2”, which is no longer there.</source>
        <translation>Impossible d’écrire « %1 » : son image vient de « %2 », qui n’est plus là.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the recording does not come from a video. For sound alone, end the name in .m4a or .opus.</source>
        <translation>Impossible d’écrire « %1 » : l’enregistrement ne vient pas d’une vidéo. Pour le son seul, terminez le nom par .m4a ou .opus.</translation>
    </message>
    <message>
        <source>Track %1 of the video holds data that has no place in %2, and was left out.</source>
        <translation>La piste %1 de la vidéo contient des données qui n’ont pas leur place en %2 ; elle a été omise.</translation>
    </message>
    <message>
        <source>FFmpeg cannot write “%1”: %2</source>
        <translation>FFmpeg ne peut pas écrire « %1 » : %2</translation>
    </message>
    <message>
        <source>Cannot write the tags of “%1”.</source>
        <translation>Impossible d’écrire les tags de « %1 ».</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz. It takes %3 to %4 Hz.</source>
        <translation>%1 n’a pas de fréquence de %2 Hz. Il accepte de %3 à %4 Hz.</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz. It takes %3.</source>
        <translation>%1 n’a pas de fréquence de %2 Hz. Il accepte %3.</translation>
    </message>
    <message>
        <source>%1 has no bit rate of %2 kbit/s at %3 Hz (channels: %4). It takes %5.</source>
        <translation>%1 n’a pas de débit de %2 kbit/s à %3 Hz (canaux : %4). Il accepte %5.</translation>
    </message>
    <message>
        <source>MP3 has no mode for %1 channels at %2 Hz.</source>
        <translation>MP3 n’a pas de mode pour %1 canaux à %2 Hz.</translation>
    </message>
    <message>
        <source>The cover “%1” is over the limit of %2 MB.</source>
        <translation>La pochette « %1 » dépasse la limite de %2 Mo.</translation>
    </message>
    <message>
        <source>The cover “%1” is neither a JPEG nor a PNG picture.</source>
        <translation>La pochette « %1 » n’est ni une image JPEG ni une image PNG.</translation>
    </message>
    <message>
        <source>The coded sound has %1 LUFS and peaks at %2 dBTP, in place of %3 LUFS under %4 dBTP. A higher bit rate would keep closer.</source>
        <translation>Le son codé est à %1 LUFS avec des crêtes à %2 dBTP, au lieu de %3 LUFS sous %4 dBTP. Un débit plus élevé s’en approcherait mieux.</translation>
    </message>
    <message>
        <source>Exported %1 files, from “%2” to “%3”.</source>
        <translation>%1 fichiers exportés, de « %2 » à « %3 ».</translation>
    </message>
    <message>
        <source>Exported “%1” as %2, at %3 LUFS.</source>
        <translation>« %1 » exporté en %2, à %3 LUFS.</translation>
    </message>
    <message>
        <source>Another loudness</source>
        <translation>Une autre sonie</translation>
    </message>
    <message>
        <source>A peak level</source>
        <translation>Un niveau de crête</translation>
    </message>
    <message>
        <source>Rumble</source>
        <translation>Grondement</translation>
    </message>
    <message>
        <source>--set takes a JSON object of the step’s settings, such as %1.</source>
        <translation>--set attend un objet JSON de réglages de l’étape, comme %1.</translation>
    </message>
    <message>
        <source>Give --drop alone, or else --off, --on, --set, --amount or --rename.</source>
        <translation>Indiquez --drop seul, ou bien --off, --on, --set, --amount ou --rename.</translation>
    </message>
    <message>
        <source>An edit that changes the length has no amount.</source>
        <translation>Une retouche qui change la durée n’a pas de dosage.</translation>
    </message>
    <message>
        <source>Steps that were run again: %1.</source>
        <translation>Étapes exécutées de nouveau : %1.</translation>
    </message>
    <message>
        <source>The step’s number, as “history” lists it.</source>
        <translation>Le numéro de l’étape, tel que « history » le donne.</translation>
    </message>
    <message>
        <source>Switch it off. It stays in the list.</source>
        <translation>La désactiver. Elle reste dans la liste.</translation>
    </message>
    <message>
        <source>Switch it on again.</source>
        <translation>La réactiver.</translation>
    </message>
    <message>
        <source>Remove it from the list.</source>
        <translation>La retirer de la liste.</translation>
    </message>
    <message>
        <source>Change these settings, given as in a recipe. A null takes one back to its default.</source>
        <translation>Changer ces réglages, donnés comme dans une recette. Un null en remet un à sa valeur par défaut.</translation>
    </message>
    <message>
        <source>Give it this name.</source>
        <translation>Lui donner ce nom.</translation>
    </message>
    <message>
        <source>Changes an earlier step of a project, and keeps the later ones.</source>
        <translation>Modifie une étape antérieure d’un projet et garde les suivantes.</translation>
    </message>
    <message>
        <source>That state of the history is damaged, and cannot be brought back.</source>
        <translation>Cet état de l’historique est endommagé et ne peut pas être rétabli.</translation>
    </message>
    <message>
        <source>It is switched off.</source>
        <translation>Elle est désactivée.</translation>
    </message>
    <message>
        <source>It is skipped. %1</source>
        <translation>Elle est ignorée. %1</translation>
    </message>
    <message>
        <source>It now changes nothing.</source>
        <translation>Elle ne change plus rien.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Dosage</translation>
    </message>
    <message>
        <source>How much of the edit’s effect is kept. By default, all of it.</source>
        <translation>La part de l’effet de la retouche qui est gardée. Par défaut, tout.</translation>
    </message>
    <message>
        <source>At</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>Retirer « %1 »</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifier « %1 »</translation>
    </message>
    <message>
        <source>Rename “%1”</source>
        <translation>Renommer « %1 »</translation>
    </message>
    <message>
        <source>Switch on “%1”</source>
        <translation>Activer « %1 »</translation>
    </message>
    <message>
        <source>Switch off “%1”</source>
        <translation>Désactiver « %1 »</translation>
    </message>
    <message>
        <source>The sound that it was aimed at is gone.</source>
        <translation>Le son qu’elle visait n’est plus là.</translation>
    </message>
    <message>
        <source>Step %1, “%2”, is now skipped. %3</source>
        <translation>L’étape %1, « %2 », est désormais ignorée. %3</translation>
    </message>
    <message>
        <source>Further steps that are now skipped: %1.</source>
        <translation>Autres étapes désormais ignorées : %1.</translation>
    </message>
    <message>
        <source>Step 0 is the original, which cannot be revised.</source>
        <translation>L’étape 0 est l’original, qui ne peut pas être modifié.</translation>
    </message>
    <message>
        <source>Step %1, “%2”, changes no sound, and has no settings.</source>
        <translation>L’étape %1, « %2 », ne change pas le son et n’a pas de réglages.</translation>
    </message>
    <message>
        <source>Undone: %1.</source>
        <translation>Annulé : %1.</translation>
    </message>
    <message>
        <source>Redone: %1.</source>
        <translation>Rétabli : %1.</translation>
    </message>
    <message>
        <source>Lists the clipping, dropouts, clicks, hum, whistles, rumble, noise and echo in a recording.</source>
        <translation>Liste l’écrêtage, les coupures, les clics, le ronflement, les sifflements, le grondement, le bruit et l’écho d’un enregistrement.</translation>
    </message>
    <message>
        <source>%1: %2 to %3, usually %4</source>
        <translation>%1 : de %2 à %3, d’ordinaire %4</translation>
    </message>
    <message>
        <source>Preset: %1</source>
        <translation>Préréglage : %1</translation>
    </message>
    <message>
        <source>No LV2 or LADSPA plug-ins are installed.</source>
        <translation>Aucun greffon LV2 ou LADSPA n’est installé.</translation>
    </message>
    <message>
        <source>Lists the installed LV2 and LADSPA plug-ins.</source>
        <translation>Liste les greffons LV2 et LADSPA installés.</translation>
    </message>
    <message>
        <source>List only this one, with its controls and presets.</source>
        <translation>Ne lister que celui-ci, avec ses commandes et ses préréglages.</translation>
    </message>
    <message>
        <source>clipping</source>
        <translation>écrêtage</translation>
    </message>
    <message>
        <source>dropouts</source>
        <translation>coupures</translation>
    </message>
    <message>
        <source>clicks and pops</source>
        <translation>clics et craquements</translation>
    </message>
    <message>
        <source>hum</source>
        <translation>ronflement</translation>
    </message>
    <message>
        <source>whistles and beeps</source>
        <translation>sifflements et bips</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>grondement</translation>
    </message>
    <message>
        <source>background noise</source>
        <translation>bruit de fond</translation>
    </message>
    <message>
        <source>echo on a voice</source>
        <translation>écho sur une voix</translation>
    </message>
    <message>
        <source>The check-up found none of these: %1. Listen for other faults, such as coughs or distortion.</source>
        <translation>Le bilan n’a rien trouvé de ceci : %1. Écoutez s’il y a d’autres défauts, comme de la toux ou de la distorsion.</translation>
    </message>
    <message>
        <source>Clicks and pops: %1</source>
        <translation>Clics et craquements&#xa0;: %1</translation>
    </message>
    <message>
        <source>Beep near %1 Hz</source>
        <translation>Bip vers %1 Hz</translation>
    </message>
    <message>
        <source>Rumble below %1 Hz</source>
        <translation>Grondement sous %1 Hz</translation>
    </message>
    <message>
        <source>A voice with strong echo</source>
        <translation>Une voix avec un fort écho</translation>
    </message>
    <message>
        <source>Background noise at %1 dB</source>
        <translation>Bruit de fond à %1 dB</translation>
    </message>
    <message>
        <source>Mouth clicks</source>
        <translation>Bruits de bouche</translation>
    </message>
    <message>
        <source>Also take the faint smacks of lips and tongue. It may soften some consonants.</source>
        <translation>Retirer aussi les légers claquements des lèvres et de la langue. Cela peut adoucir certaines consonnes.</translation>
    </message>
    <message>
        <source>Best quality</source>
        <translation>Qualité maximale</translation>
    </message>
    <message>
        <source>Rebuild the peaks more closely, which takes about seven times as long.</source>
        <translation>Reconstruire les crêtes plus fidèlement, ce qui prend environ sept fois plus de temps.</translation>
    </message>
    <message>
        <source>Estimating the noise needs at least %1 s of sound, so nothing was changed. Give a stretch of noise or a noise profile.</source>
        <translation>Il faut au moins %1 s de son pour estimer le bruit&#xa0;; rien n’a donc été modifié. Indiquez un passage de bruit ou un profil de bruit.</translation>
    </message>
    <message>
        <source>Reduces background noise.</source>
        <translation>Réduit le bruit de fond.</translation>
    </message>
    <message>
        <source>There was little reverberation to take off.</source>
        <translation>Il y avait peu de réverbération à retirer.</translation>
    </message>
    <message>
        <source>Without its reverberation, the sound is %1 dB quieter.</source>
        <translation>Sans sa réverbération, le son est plus faible de %1 dB.</translation>
    </message>
    <message>
        <source>How much of the room goes. More than half also thins the voice.</source>
        <translation>La part de la pièce qui disparaît. Au-delà de la moitié, la voix s’amincit aussi.</translation>
    </message>
    <message>
        <source>Dereverb</source>
        <translation>Retirer la réverbération</translation>
    </message>
    <message>
        <source>Takes the room’s echo off a voice, and keeps the direct sound and the early reflections.</source>
        <translation>Retire d’une voix l’écho de la pièce, et garde le son direct et les premières réflexions.</translation>
    </message>
    <message>
        <source>Before or after</source>
        <translation>Avant ou après</translation>
    </message>
    <message>
        <source>Lower carries on the sound before the region, and higher brings in the sound after it.</source>
        <translation>Une valeur basse prolonge le son qui précède la zone, et une valeur haute fait entrer celui qui la suit.</translation>
    </message>
    <message>
        <source>The hum’s fundamental, roughly. Without it, hum is looked for at any frequency.</source>
        <translation>La fondamentale approximative du ronflement. Sans elle, il est cherché à toute fréquence.</translation>
    </message>
    <message>
        <source>Finds the hum of the mains or of a machine, follows its drift and subtracts it.</source>
        <translation>Trouve le ronflement du secteur ou d’une machine, suit sa dérive et le soustrait.</translation>
    </message>
    <message>
        <source>The plug-ins of “%1” cannot be listed, and are left out.</source>
        <translation>Les greffons de « %1 » ne peuvent pas être listés et sont omis.</translation>
    </message>
    <message>
        <source>The plug-in “%1” is not installed. “audiobrush plugins” lists those that are.</source>
        <translation>Le greffon « %1 » n’est pas installé. « audiobrush plugins » liste ceux qui le sont.</translation>
    </message>
    <message>
        <source>The plug-in “%1” has no preset “%2”.</source>
        <translation>Le greffon « %1 » n’a pas de préréglage « %2 ».</translation>
    </message>
    <message>
        <source>The control “%1” goes from %2 to %3, and not to %4.</source>
        <translation>La commande « %1 » va de %2 à %3, et non jusqu’à %4.</translation>
    </message>
    <message>
        <source>The plug-in “%1” has no control “%2”. It has: %3.</source>
        <translation>Le greffon « %1 » n’a pas de commande « %2 ». Il a : %3.</translation>
    </message>
    <message>
        <source>“set” takes a JSON object with a number for each control, such as %1.</source>
        <translation>« set » attend un objet JSON avec un nombre par commande, comme %1.</translation>
    </message>
    <message>
        <source>The plug-in, as “plugins” lists it.</source>
        <translation>Le greffon, tel que « plugins » le donne.</translation>
    </message>
    <message>
        <source>Values for its controls, as a JSON object of their symbols.</source>
        <translation>Des valeurs pour ses commandes, en objet JSON de leurs symboles.</translation>
    </message>
    <message>
        <source>One of its presets, to start from.</source>
        <translation>Un de ses préréglages, comme point de départ.</translation>
    </message>
    <message>
        <source>Run at</source>
        <translation>Exécuter à</translation>
    </message>
    <message>
        <source>The sample rate for a plug-in that is made for only one, as many speech denoisers are.</source>
        <translation>La fréquence d’échantillonnage d’un greffon fait pour une seule, comme beaucoup de débruiteurs de parole.</translation>
    </message>
    <message>
        <source>What the history calls it. It is set from the plug-in.</source>
        <translation>Son nom dans l’historique. Il est pris du greffon.</translation>
    </message>
    <message>
        <source>Plug-in</source>
        <translation>Greffon</translation>
    </message>
    <message>
        <source>Runs an LV2 or LADSPA plug-in on a region, or along a stroke.</source>
        <translation>Exécute un greffon LV2 ou LADSPA sur une zone ou le long d’un trait.</translation>
    </message>
    <message>
        <source>Brush: “%1”</source>
        <translation>Pinceau : « %1 »</translation>
    </message>
    <message>
        <source>Plug-in “%1”</source>
        <translation>Greffon « %1 »</translation>
    </message>
    <message>
        <source>The plug-in “%1” did not answer for %2 s, and was stopped. Nothing was changed.</source>
        <translation>Le greffon « %1 » n’a pas répondu pendant %2 s et a été arrêté. Rien n’a été changé.</translation>
    </message>
    <message>
        <source>The plug-in “%1” gave NaN or ran away. Nothing was changed; other settings may work.</source>
        <translation>Le greffon « %1 » a donné des NaN ou s’est emballé. Rien n’a été changé ; d’autres réglages peuvent marcher.</translation>
    </message>
    <message>
        <source>The plug-in “%1” crashed. Nothing was changed.</source>
        <translation>Le greffon « %1 » a planté. Rien n’a été changé.</translation>
    </message>
    <message>
        <source>The plug-in “%1” does not start. Its library may be missing or damaged.</source>
        <translation>Le greffon « %1 » ne démarre pas. Sa bibliothèque est peut-être absente ou endommagée.</translation>
    </message>
    <message>
        <source>The most that one is turned down.</source>
        <translation>La baisse maximale de chacun.</translation>
    </message>
    <message>
        <source>Plosives turned down: %1.</source>
        <translation>Plosives atténuées : %1.</translation>
    </message>
    <message>
        <source>No plosive is strong enough to turn down. A higher sensitivity finds weaker ones.</source>
        <translation>Aucune plosive n’est assez forte pour être atténuée. Plus de sensibilité en trouve de plus faibles.</translation>
    </message>
    <message>
        <source>Tame plosives</source>
        <translation>Adoucir les plosives</translation>
    </message>
    <message>
        <source>Finds the thumps of breath that a P or a B makes on the microphone, and turns down only those.</source>
        <translation>Trouve les coups de souffle qu’un P ou un B donne dans le micro, et n’atténue qu’eux.</translation>
    </message>
    <message>
        <source>More finds weaker thumps.</source>
        <translation>Plus haut, elle trouve des coups plus faibles.</translation>
    </message>
    <message>
        <source>Harsh esses turned down: %1.</source>
        <translation>Sifflantes dures atténuées : %1.</translation>
    </message>
    <message>
        <source>No ess is harsh enough to turn down. A higher sensitivity finds milder ones.</source>
        <translation>Aucune sifflante n’est assez dure pour être atténuée. Plus de sensibilité en trouve de plus douces.</translation>
    </message>
    <message>
        <source>Tame sibilance</source>
        <translation>Adoucir les sifflantes</translation>
    </message>
    <message>
        <source>Finds the harsh esses in speech, and turns down only those.</source>
        <translation>Trouve les sifflantes dures dans la parole, et n’atténue qu’elles.</translation>
    </message>
    <message>
        <source>More finds milder esses.</source>
        <translation>Plus haut, elle trouve des sifflantes plus douces.</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Écho</translation>
    </message>
    <message>
        <source>Plosives</source>
        <translation>Plosives</translation>
    </message>
    <message>
        <source>Esses</source>
        <translation>Sifflantes</translation>
    </message>
    <message>
        <source>%1 Hz, channels: %2</source>
        <translation>%1 Hz, canaux&#xa0;: %2</translation>
    </message>
    <message>
        <source>There is no microphone or other input device. Connect one, and try again.</source>
        <translation>Il n’y a ni microphone ni autre périphérique d’entrée. Branchez-en un et réessayez.</translation>
    </message>
    <message>
        <source>Name the file to record to with -o.</source>
        <translation>Indiquez avec -o le fichier où enregistrer.</translation>
    </message>
    <message>
        <source>To record into a recording, give both its file and --at.</source>
        <translation>Pour enregistrer dans un enregistrement, donnez son fichier et --at.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>%1 The take is kept, and “audiobrush recover -o FILE” writes it.</source>
        <translation>%1 La prise est conservée, et «&#xa0;audiobrush recover -o FICHIER&#xa0;» l’écrit.</translation>
    </message>
    <message>
        <source>The sample rate to record at. By default 48000, or else the device’s own.</source>
        <translation>La fréquence d’échantillonnage de la prise. Par défaut 48000, sinon celle du périphérique.</translation>
    </message>
    <message>
        <source>How many of the device’s channels to record. By default two, or else one.</source>
        <translation>Le nombre de canaux du périphérique à enregistrer. Par défaut deux, sinon un.</translation>
    </message>
    <message>
        <source>How long to record. Ctrl+C ends the take sooner, and keeps it.</source>
        <translation>La durée de la prise. Ctrl+C la termine plus tôt et la conserve.</translation>
    </message>
    <message>
        <source>The input device, as --list names it.</source>
        <translation>Le périphérique d’entrée, tel que --list le nomme.</translation>
    </message>
    <message>
        <source>Insert the take at this time of the file that is given.</source>
        <translation>Insère la prise à cet instant du fichier donné.</translation>
    </message>
    <message>
        <source>List the input devices, and record nothing.</source>
        <translation>Liste les périphériques d’entrée, sans rien enregistrer.</translation>
    </message>
    <message>
        <source>Records from a microphone or another input.</source>
        <translation>Enregistre depuis un microphone ou une autre entrée.</translation>
    </message>
    <message>
        <source>The input device “%1” cannot record %2 channels. It has %3.</source>
        <translation>Le périphérique d’entrée «&#xa0;%1&#xa0;» ne peut pas enregistrer %2 canaux. Il en a %3.</translation>
    </message>
    <message>
        <source>The input device stopped answering. It may have been unplugged.</source>
        <translation>Le périphérique d’entrée ne répond plus. Il a peut-être été débranché.</translation>
    </message>
    <message>
        <source>The sound devices cannot be used: %1.</source>
        <translation>Les périphériques audio sont inutilisables&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The input device “%1” is not there. Connect it, or choose another.</source>
        <translation>Le périphérique d’entrée «&#xa0;%1&#xa0;» est absent. Branchez-le ou choisissez-en un autre.</translation>
    </message>
    <message>
        <source>The input device “%1” cannot record at %2 Hz. Its usual rate is %3 Hz.</source>
        <translation>Le périphérique d’entrée «&#xa0;%1&#xa0;» ne peut pas enregistrer à %2 Hz. Sa fréquence habituelle est %3 Hz.</translation>
    </message>
    <message>
        <source>The input device cannot record: %1.</source>
        <translation>Le périphérique d’entrée ne peut pas enregistrer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The record of the take is damaged. Any sound after %1 s is lost.</source>
        <translation>Le journal de la prise est endommagé. Tout son après %1 s est perdu.</translation>
    </message>
    <message>
        <source>Overrun: sound is missing here</source>
        <translation>Dépassement&#xa0;: il manque du son ici</translation>
    </message>
    <message>
        <source>%1 The take ends after %2 s.</source>
        <translation>%1 La prise s’arrête après %2 s.</translation>
    </message>
    <message>
        <source>The computer did not keep up, so sound is missing from the take. Places marked with a label: %1.</source>
        <translation>L’ordinateur n’a pas suivi&#xa0;: il manque du son dans la prise. Endroits signalés par un marqueur&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The take is silent. The input may be muted.</source>
        <translation>La prise est silencieuse. L’entrée est peut-être coupée.</translation>
    </message>
    <message>
        <source>The take reaches full scale, so it may be clipped.</source>
        <translation>La prise atteint la pleine échelle&#xa0;: elle est peut-être écrêtée.</translation>
    </message>
    <message>
        <source>“microphone” must be true or false.</source>
        <translation>«&#xa0;microphone&#xa0;» doit valoir true ou false.</translation>
    </message>
    <message>
        <source>a JSON object</source>
        <translation>un objet JSON</translation>
    </message>
    <message>
        <source>Another program changed “%1” while it was being read, so nothing was written.</source>
        <translation>Un autre programme a modifié «&#xa0;%1&#xa0;» pendant sa lecture&#xa0;: rien n’a été écrit.</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>&amp;Chercher une commande…</translation>
    </message>
    <message>
        <source>Searches all the menus, and runs what you choose.</source>
        <translation>Cherche dans tous les menus, et exécute ce que vous choisissez.</translation>
    </message>
    <message>
        <source>&amp;Keys and Gestures</source>
        <translation>&amp;Touches et gestes</translation>
    </message>
    <message>
        <source>Lists every shortcut.</source>
        <translation>Liste tous les raccourcis.</translation>
    </message>
    <message>
        <source>&amp;About Audio Brush</source>
        <translation>À &amp;propos d’Audio Brush</translation>
    </message>
    <message>
        <source>Shows the version and the sources of the method.</source>
        <translation>Affiche la version et les sources de la méthode.</translation>
    </message>
    <message>
        <source>About Audio Brush</source>
        <translation>À propos d’Audio Brush</translation>
    </message>
    <message>
        <source>Audio Brush %1</source>
        <translation>Audio Brush %1</translation>
    </message>
    <message>
        <source>A spectrogram editor where what you see is what you hear, on the multiresolution Gabor transform.

Built with Qt, FFTW, libsndfile, OpenCV and PortAudio. The translations were made by a language model.</source>
        <translation>Un éditeur de spectrogrammes où l’on entend ce que l’on voit, fondé sur la transformée de Gabor multirésolution.

Construit avec Qt, FFTW, libsndfile, OpenCV et PortAudio. Les traductions ont été faites par un modèle de langage.</translation>
    </message>
    <message>
        <source>Keys and Gestures</source>
        <translation>Touches et gestes</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Partout</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Molette</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Faire défiler</translation>
    </message>
    <message>
        <source>Moves through time; with Shift, through frequency.</source>
        <translation>Se déplace dans le temps&#xa0;; avec Maj, en fréquence.</translation>
    </message>
    <message>
        <source>Ctrl+wheel, pinch</source>
        <translation>Ctrl+molette, pincement</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Zooms time about the pointer; with Shift, frequency.</source>
        <translation>Zoome le temps autour du pointeur&#xa0;; avec Maj, la fréquence.</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+molette</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Trades sharpness in time against sharpness in frequency.</source>
        <translation>Échange la netteté en temps contre la netteté en fréquence.</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>Glisser du bouton central</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Déplacer la vue</translation>
    </message>
    <message>
        <source>Moves the view with any tool.</source>
        <translation>Déplace la vue avec n’importe quel outil.</translation>
    </message>
    <message>
        <source>Hold C</source>
        <translation>Maintenir C</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Shows and plays the sound before the last edit.</source>
        <translation>Affiche et joue le son d’avant la dernière modification.</translation>
    </message>
    <message>
        <source>Ctrl+drag in the time ruler</source>
        <translation>Ctrl+glisser dans la règle de temps</translation>
    </message>
    <message>
        <source>Scrub</source>
        <translation>Scruter</translation>
    </message>
    <message>
        <source>Plays what the pointer passes over.</source>
        <translation>Joue ce que le pointeur survole.</translation>
    </message>
</context>
<context>
    <name>InputCommands</name>
    <message>
        <source>L&amp;isten to the Microphone</source>
        <translation>Écouter le m&amp;icrophone</translation>
    </message>
    <message>
        <source>Shows the input as it arrives, and keeps only the last minute, in memory.</source>
        <translation>Affiche l’entrée à mesure qu’elle arrive et ne garde que la dernière minute, en mémoire.</translation>
    </message>
    <message>
        <source>Free&amp;ze	Space</source>
        <translation>Figer	Espace</translation>
    </message>
    <message>
        <source>Closes the microphone, and opens the last minute as a recording.</source>
        <translation>Ferme le microphone et ouvre la dernière minute comme enregistrement.</translation>
    </message>
    <message>
        <source>R&amp;ecord</source>
        <translation>Enre&amp;gistrer</translation>
    </message>
    <message>
        <source>Starts or ends a take, which opens in a new tab.</source>
        <translation>Commence ou termine une prise, qui s’ouvre dans un nouvel onglet.</translation>
    </message>
    <message>
        <source>Record at the Play&amp;head</source>
        <translation>Enregistrer à la tête de lecture</translation>
    </message>
    <message>
        <source>Starts a take that goes in at the playhead, or replaces the selected time.</source>
        <translation>Commence une prise qui s’insère à la tête de lecture ou remplace la durée sélectionnée.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Figer</translation>
    </message>
</context>
<context>
    <name>Lanes</name>
    <message>
        <source>%1: %2 bins an octave</source>
        <translation>%1&#xa0;: %2 cases par octave</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spectrogramme</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>%1, magnified %2 times</source>
        <translation>%1, agrandi %2 fois</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Two clicks against two tones</source>
        <translation>Deux clics contre deux sons</translation>
    </message>
    <message>
        <source>No one picture separates both.</source>
        <translation>Aucune image ne sépare les deux à la fois.</translation>
    </message>
    <message>
        <source>Two clicks, 20 ms apart, cross two tones, 40 Hz apart. Space plays them. The short window on the left shows two clicks, but one thick, pulsing tone. The long window on the right shows two tones, but one wide, striped click. Move the pointer: the blue ellipse is the smallest thing that each pane can show.</source>
        <translation>Deux clics distants de 20 ms croisent deux sons distants de 40 Hz. Espace les joue. La fenêtre courte, à gauche, montre deux clics, mais un seul son épais qui pulse. La fenêtre longue, à droite, montre deux sons, mais un seul clic large et rayé. Déplacez le pointeur&#xa0;: l’ellipse bleue est la plus petite chose que chaque volet peut montrer.</translation>
    </message>
    <message>
        <source>Is there a window between them that separates both? The middle pane tries, and separates neither: the clicks run together and so do the tones. The ellipse can be made narrow or flat, but its area never changes. That is the uncertainty principle.</source>
        <translation>Existe-t-il entre les deux une fenêtre qui sépare tout&#xa0;? Le volet du milieu essaie, et ne sépare rien&#xa0;: les clics se confondent, et les sons aussi. On peut rendre l’ellipse étroite ou plate, mais son aire ne change jamais. C’est le principe d’incertitude.</translation>
    </message>
    <message>
        <source>Press the comma and full stop keys to change the window, or Y to sweep through all of them. Watch the numbers below: when the spread in time Δt halves, the spread in frequency Δf doubles. Their product stays at 1/4π, the least that any window can have.</source>
        <translation>Changez de fenêtre avec les touches virgule et point, ou parcourez-les toutes avec Y. Regardez les nombres en bas&#xa0;: quand l’étalement en temps Δt diminue de moitié, l’étalement en fréquence Δf double. Leur produit reste à 1/4π, le minimum possible pour une fenêtre.</translation>
    </message>
    <message>
        <source>Beats, or two lines?</source>
        <translation>Des battements, ou deux raies&#xa0;?</translation>
    </message>
    <message>
        <source>One sound has two true pictures.</source>
        <translation>Un même son a deux images vraies.</translation>
    </message>
    <message>
        <source>Press Space. You hear one tone that swells and fades six times a second, and the picture agrees: a single band near 443 Hz, broken into six beats in each second.</source>
        <translation>Appuyez sur Espace. Vous entendez un son qui enfle et faiblit six fois par seconde, et l’image le confirme&#xa0;: une seule bande vers 443 Hz, découpée en six battements par seconde.</translation>
    </message>
    <message>
        <source>The right pane shows the same sound through a window half a second long: two steady lines, at 440 and 446 Hz, and no beats. Both pictures are true. A window shorter than one beat sees the loudness change; a window that spans several beats tells the two frequencies apart.</source>
        <translation>Le volet de droite montre le même son à travers une fenêtre d’une demi-seconde&#xa0;: deux raies stables, à 440 et 446 Hz, et aucun battement. Les deux images sont vraies. Une fenêtre plus courte qu’un battement voit le volume varier&#xa0;; une fenêtre qui en couvre plusieurs distingue les deux fréquences.</translation>
    </message>
    <message>
        <source>The beats exist only because both tones do. In the right pane, drag from 443 Hz up to 450 Hz to select the upper line, and press Delete. Listen again: one steady tone is left, and the beats are gone from the left pane too. Ctrl+Z brings them back.</source>
        <translation>Les battements n’existent que parce que les deux sons existent. Dans le volet de droite, glissez de 443 Hz à 450 Hz pour sélectionner la raie du haut, puis appuyez sur Suppr. Réécoutez&#xa0;: il reste un son stable, et les battements ont aussi disparu à gauche. Ctrl+Z les ramène.</translation>
    </message>
    <message>
        <source>Hum hidden under a voice</source>
        <translation>Un ronflement caché sous une voix</translation>
    </message>
    <message>
        <source>What band 64 hides is plain at band 5.</source>
        <translation>Ce que cache la bande 64 est évident à la bande 5.</translation>
    </message>
    <message>
        <source>A low, voice-like sound glides up and down. At band 64, the usual choice for speech, you see its harmonics as broad waves and nothing else. Yet there is mains hum in this sound. Can you find it?</source>
        <translation>Un son grave, proche d’une voix, monte et descend. À la bande 64, le choix habituel pour la parole, vous voyez ses harmoniques en larges vagues, et rien d’autre. Il y a pourtant un ronflement du secteur dans ce son. Le trouvez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>On the right, near band 5, the window is eleven times as long. The harmonics shrink to thin curves, and between them lie three straight lines, at 50, 150 and 250 Hz. Point at one: the crosshair shows that on the left it is buried in the skirts of the voice, which is over 30 dB louder.</source>
        <translation>À droite, vers la bande 5, la fenêtre est onze fois plus longue. Les harmoniques se réduisent à de fines courbes, et entre elles passent trois droites, à 50, 150 et 250 Hz. Pointez-en une&#xa0;: le réticule montre qu’à gauche elle est noyée dans les flancs de la voix, plus forte de plus de 30 dB.</translation>
    </message>
    <message>
        <source>The lens carries the long window with it. Move it over the lower half of the picture to find the three lines again. Alt and the wheel change its window: how short may it get before the hum is lost?</source>
        <translation>La loupe emporte la fenêtre longue avec elle. Promenez-la sur la moitié basse de l’image pour retrouver les trois raies. Alt et la molette changent sa fenêtre&#xa0;: jusqu’où peut-on la raccourcir avant de perdre le ronflement&#xa0;?</translation>
    </message>
    <message>
        <source>A chirp</source>
        <translation>Un chirp</translation>
    </message>
    <message>
        <source>A gliding tone has one best window.</source>
        <translation>Un son glissant a une fenêtre idéale.</translation>
    </message>
    <message>
        <source>This tone rises by 4,096 Hz in one second. The short window on the left blurs it in frequency. The long window on the right blurs it too, because the tone moves on while the window is open. The line is thinnest in the middle, where the band is the square root of the rate: 64.</source>
        <translation>Ce son monte de 4096 Hz en une seconde. La fenêtre courte, à gauche, le brouille en fréquence. La longue, à droite, le brouille aussi, car le son avance pendant qu’elle est ouverte. La ligne est la plus fine au milieu, où la bande est la racine carrée de la pente&#xa0;: 64.</translation>
    </message>
    <message>
        <source>Point at the line, and watch the spectrum below while you press the comma and full stop keys. At band 64 the peak is narrowest. With a longer window it grows wider and also lower, as the tone spends only a part of the window at each frequency.</source>
        <translation>Pointez la ligne, et observez le spectre en bas en appuyant sur virgule et point. À la bande 64, le pic est le plus étroit. Avec une fenêtre plus longue, il s’élargit et baisse aussi, car le son ne passe qu’une partie de la fenêtre à chaque fréquence.</translation>
    </message>
    <message>
        <source>Now draw your own. Drag in either pane to add a tone that follows your stroke, and press Space to hear it. Draw one that is nearly level and one that is nearly upright: the level one is thinner on the right, and the upright one on the left.</source>
        <translation>À vous de dessiner. Glissez dans l’un des volets pour ajouter un son qui suit votre trait, et écoutez-le avec Espace. Dessinez-en un presque horizontal et un presque vertical&#xa0;: l’horizontal est plus fin à droite, et le vertical à gauche.</translation>
    </message>
    <message>
        <source>A tone heard through noise bursts</source>
        <translation>Un son entendu à travers des salves de bruit</translation>
    </message>
    <message>
        <source>The ear fills in what the picture shows to be missing.</source>
        <translation>L’oreille comble ce qui manque sur l’image.</translation>
    </message>
    <message>
        <source>Press Space. A tone comes three times: first with two silent gaps, then twice with two bursts of noise. Most listeners hear it go on through the noise both times. In one of the two it really stops. This short window cannot tell you which, because the noise covers the place.</source>
        <translation>Appuyez sur Espace. Un son vient trois fois&#xa0;: d’abord avec deux trous silencieux, puis deux fois avec deux salves de bruit. La plupart des gens l’entendent continuer à travers le bruit les deux fois. Dans l’un des deux cas, il s’arrête vraiment. Cette fenêtre courte ne dit pas lequel, car le bruit recouvre l’endroit.</translation>
    </message>
    <message>
        <source>A window 32 times as long lets 15 dB less of the noise into each point, and leaves the tone as it was. Now you can see that the line is broken from 3.2 and from 3.95 seconds on, and runs through the last two bursts. In the middle passage your hearing supplied a tone that was not there: the continuity illusion.</source>
        <translation>Une fenêtre 32 fois plus longue laisse entrer 15 dB de bruit en moins dans chaque point, et laisse le son tel quel. Vous voyez maintenant que la ligne est coupée à partir de 3,2 et de 3,95 secondes, et traverse les deux dernières salves. Dans le passage du milieu, votre oreille a fourni un son absent&#xa0;: c’est l’illusion de continuité.</translation>
    </message>
    <message>
        <source>The illusion needs noise that could have hidden the tone. Drag a box over one of the first two bursts, from about 600 to 1,500 Hz, and press Delete. Then press Esc and Home, and listen again. The burst is almost as loud as before, but now the tone is heard to stop.</source>
        <translation>L’illusion demande un bruit qui aurait pu cacher le son. Tracez un cadre sur l’une des deux premières salves, d’environ 600 à 1500 Hz, et appuyez sur Suppr. Appuyez ensuite sur Échap et Début, et réécoutez. La salve est presque aussi forte qu’avant, mais on entend maintenant le son s’arrêter.</translation>
    </message>
    <message>
        <source>Why erasing too sharply smears</source>
        <translation>Pourquoi un effacement trop net étale le son</translation>
    </message>
    <message>
        <source>A sharp edge in one direction spreads in the other.</source>
        <translation>Un bord net dans une direction s’étale dans l’autre.</translation>
    </message>
    <message>
        <source>Look at the two clicks on the left. The band around 2,000 Hz was erased from both. The first cut has sharp edges, and at each edge the click has grown a tail: a faint tone that begins before the click and rings on after it. The second cut fades over 400 Hz, and leaves no tails.</source>
        <translation>Regardez les deux clics à gauche. La bande autour de 2000 Hz a été effacée des deux. La première coupe a des bords nets, et à chaque bord le clic a pris une traîne&#xa0;: un son faible qui commence avant le clic et résonne après. La seconde s’estompe sur 400 Hz, et ne laisse aucune traîne.</translation>
    </message>
    <message>
        <source>Now look at the tone on the right, and press Space. Its first gap was cut sharply in time, and each edge splashes far up and down in frequency: two clicks that were not there before. The second gap fades over a tenth of a second, and is clean. An edge that is sharp in one direction always spreads in the other.</source>
        <translation>Regardez maintenant le son à droite, et appuyez sur Espace. Son premier trou a été coupé net dans le temps, et chaque bord éclabousse loin vers l’aigu et le grave&#xa0;: deux clics qui n’étaient pas là. Le second s’estompe sur un dixième de seconde, et reste propre. Un bord net dans une direction s’étale toujours dans l’autre.</translation>
    </message>
    <message>
        <source>Try it. In the left pane, where the atom is short, drag across a moment of the tone and press Ctrl+Delete: the right pane shows that the new gap splashes. Press Ctrl+Z and Esc, and do the same in the right pane, where the atom is long: the gap has soft edges, and no splash. An edit is never sharper than the atom of the pane that you make it in.</source>
        <translation>Essayez. Dans le volet de gauche, où l’atome est court, glissez sur un instant du son et appuyez sur Ctrl+Suppr&#xa0;: le volet de droite montre que le nouveau trou éclabousse. Appuyez sur Ctrl+Z et Échap, et faites de même à droite, où l’atome est long&#xa0;: le trou a des bords doux, sans éclaboussure. Une retouche n’est jamais plus nette que l’atome du volet où on la fait.</translation>
    </message>
    <message>
        <source>From the picture back to the sound</source>
        <translation>De l’image au son</translation>
    </message>
    <message>
        <source>Oversampling, the window and its dual.</source>
        <translation>La redondance, la fenêtre et sa duale.</translation>
    </message>
    <message>
        <source>The laboratory takes this sound apart and puts it together again. With the dual of the window, that is perfect. Set Synthesis to “The window”, and an error appears, about 60 dB down. Press Error to see it in the picture, and Amplify and Space to hear it.</source>
        <translation>Le laboratoire démonte ce son puis le remonte. Avec la duale de la fenêtre, c’est parfait. Réglez Synthèse sur «&#xa0;La fenêtre&#xa0;», et une erreur apparaît, environ 60 dB plus bas. Appuyez sur Erreur pour la voir dans l’image, puis sur Amplifier et Espace pour l’entendre.</translation>
    </message>
    <message>
        <source>With an oversampling of only 2, the windows no longer overlap evenly, and the error is a mere 21 dB down. Press Result and Space: the sound has turned rough. Now set Synthesis to “Its dual”. The dual changes its shape to make up for that, and the sound is perfect again.</source>
        <translation>Avec une redondance de 2 seulement, les fenêtres ne se recouvrent plus uniformément, et l’erreur n’est que 21 dB plus bas. Appuyez sur Résultat et Espace&#xa0;: le son est devenu rugueux. Réglez maintenant Synthèse sur «&#xa0;Sa duale&#xa0;». La duale change de forme pour compenser, et le son redevient parfait.</translation>
    </message>
    <message>
        <source>At an oversampling of 1 there are as many numbers as samples, yet the Gaussian has no dual at all. Choose the rectangular window. It has one, but look at its leakage: every tone would show far from its place. A sharp picture and a way back can be had together only by oversampling.</source>
        <translation>Avec une redondance de 1, il y a autant de nombres que d’échantillons, et pourtant la gaussienne n’a aucune duale. Choisissez la fenêtre rectangulaire. Elle en a une, mais regardez sa fuite&#xa0;: chaque son apparaîtrait loin de sa place. Seule la redondance donne à la fois une image nette et un chemin de retour.</translation>
    </message>
    <message>
        <source>A window for every pitch</source>
        <translation>Une fenêtre pour chaque hauteur</translation>
    </message>
    <message>
        <source>Constant-Q separates bass notes and keeps attacks sharp.</source>
        <translation>Le Q constant sépare les notes graves et garde les attaques nettes.</translation>
    </message>
    <message>
        <source>A low chord of three notes, and five quick clicks. The short window on the left counts the clicks but not the notes; the long one in the middle counts the notes but not the clicks. The constant-Q view on the right uses long windows low down and short ones high up, and so counts both.</source>
        <translation>Un accord grave de trois notes, et cinq clics rapides. La fenêtre courte, à gauche, compte les clics mais pas les notes&#xa0;; la longue, au milieu, compte les notes mais pas les clics. La vue à Q constant, à droite, prend des fenêtres longues en bas et courtes en haut, et compte donc les deux.</translation>
    </message>
    <message>
        <source>Nothing is had for free. Move the pointer from top to bottom: the ellipse stretches out in time, and each click flares out until the five run together. The ear makes a similar trade. Point at the three notes, and the bottom bar names them: E, G and B.</source>
        <translation>Rien n’est gratuit. Déplacez le pointeur de haut en bas&#xa0;: l’ellipse s’étire dans le temps, et chaque clic s’évase jusqu’à ce que les cinq se confondent. L’oreille fait un compromis semblable. Pointez les trois notes, et la barre du bas les nomme&#xa0;: Mi, Sol et Si.</translation>
    </message>
    <message>
        <source>Edits work in the view that you make them in. In the right pane, drag across the middle note, from 90 up to 110 Hz, and press Delete: the G goes, and its neighbours stay. Press Ctrl+Z and Esc, and try the same in the left pane, whose atom is taller than the chord: all three notes suffer.</source>
        <translation>Les retouches agissent dans la vue où on les fait. Dans le volet de droite, glissez sur la note du milieu, de 90 à 110 Hz, et appuyez sur Suppr&#xa0;: le sol part, et ses voisines restent. Appuyez sur Ctrl+Z et Échap, et essayez à gauche, où l’atome est plus haut que l’accord&#xa0;: les trois notes en souffrent.</translation>
    </message>
    <message>
        <source>Sharper than one window allows</source>
        <translation>Plus net que ne le permet une fenêtre</translation>
    </message>
    <message>
        <source>What the adaptive and reassigned views gain, and what they cannot.</source>
        <translation>Ce que gagnent les vues adaptative et réallouée, et ce qu’elles ne peuvent pas.</translation>
    </message>
    <message>
        <source>Two clicks cross two close tones and a wavering one. On the left, one window serves throughout, and the close tones run together. The adaptive view on the right uses long windows, which separate them, and changes to short ones just around the clicks. Its windows are drawn along the top. The wavering tone pays for it: long windows blur it.</source>
        <translation>Deux clics croisent deux sons proches et un son qui oscille. À gauche, une seule fenêtre sert partout, et les sons proches se confondent. La vue adaptative, à droite, prend des fenêtres longues, qui les séparent, et passe à des courtes juste autour des clics. Ses fenêtres sont dessinées en haut. Le son qui oscille en fait les frais&#xa0;: les fenêtres longues le brouillent.</translation>
    </message>
    <message>
        <source>The reassigned view keeps one window, but moves the energy of each point to its centre of gravity. The wavering tone and the clicks become thin lines, far finer than the ellipse. Has the uncertainty principle been beaten?</source>
        <translation>La vue réallouée garde une seule fenêtre, mais déplace l’énergie de chaque point vers son centre de gravité. Le son qui oscille et les clics deviennent des lignes bien plus fines que l’ellipse. Le principe d’incertitude est-il vaincu&#xa0;?</translation>
    </message>
    <message>
        <source>No. On the left, the two close tones lie within one ellipse, and reassignment draws a pattern of beats instead of two lines. It finds exactly where a lone sound is, but cannot part sounds that share an atom. That still takes a longer window, as on the right.</source>
        <translation>Non. À gauche, les deux sons proches tiennent dans une même ellipse, et la réallocation dessine un motif de battements au lieu de deux lignes. Elle trouve exactement où est un son isolé, mais ne sépare pas des sons qui partagent un atome. Il faut toujours pour cela une fenêtre plus longue, comme à droite.</translation>
    </message>
    <message>
        <source>A clap against a whistle</source>
        <translation>Un claquement de mains contre un sifflement</translation>
    </message>
    <message>
        <source>Clap and whistle, and see which window suits which.</source>
        <translation>Frappez des mains et sifflez, et voyez quelle fenêtre convient à quoi.</translation>
    </message>
    <message>
        <source>Press Use the Microphone, and clap twice, as quickly as you can. Without a microphone, the sound here will do. The short window on the left draws each clap as a thin upright line. The long window on the right smears the two into one.</source>
        <translation>Appuyez sur «&#xa0;Utiliser le micro&#xa0;» et frappez deux fois dans vos mains, le plus vite possible. Sans micro, le son présent suffit. La fenêtre courte, à gauche, trace chaque claquement en un fin trait vertical. La longue, à droite, fond les deux en un seul.</translation>
    </message>
    <message>
        <source>Now whistle a steady note, and have a second person whistle almost the same one. This time the long window is the sharp one: it draws two thin level lines, where the short window draws one thick band.</source>
        <translation>Sifflez maintenant une note tenue, et faites siffler presque la même à une autre personne. Cette fois, c’est la fenêtre longue qui est nette&#xa0;: elle trace deux fins traits horizontaux là où la courte trace une seule bande épaisse.</translation>
    </message>
    <message>
        <source>Clap while you whistle, and look for one window that suits both: move the slider at the top, or press the comma and full stop keys. Whatever the claps gain, the whistles lose. While the microphone is open, Space freezes the picture, so that you can zoom in and play it.</source>
        <translation>Frappez des mains en sifflant, et cherchez une fenêtre qui convienne aux deux&#xa0;: déplacez le curseur du haut, ou utilisez les touches virgule et point. Ce que gagnent les claquements, les sifflements le perdent. Quand le micro est ouvert, Espace fige l’image pour que vous puissiez zoomer et l’écouter.</translation>
    </message>
    <message>
        <source>The vowels and harmonics of your voice</source>
        <translation>Les voyelles et les harmoniques de votre voix</translation>
    </message>
    <message>
        <source>Pitch is the spacing of the lines, and a vowel is which of them are strong.</source>
        <translation>La hauteur est l’écart entre les raies, et la voyelle dépend de celles qui sont fortes.</translation>
    </message>
    <message>
        <source>Press Use the Microphone, and sing a long “ah” on one note. Without a microphone, the voice here sings “ah”, “ee” and “oo”, and then a higher “ah”. Each note is a ladder of evenly spaced lines, its harmonics. Point at the lowest: that is the pitch you hear.</source>
        <translation>Appuyez sur «&#xa0;Utiliser le micro&#xa0;» et chantez un long «&#xa0;a&#xa0;» sur une seule note. Sans micro, la voix présente chante «&#xa0;a&#xa0;», «&#xa0;i&#xa0;» et «&#xa0;ou&#xa0;», puis un «&#xa0;a&#xa0;» plus aigu. Chaque note est une échelle de raies régulièrement espacées, ses harmoniques. Pointez la plus basse&#xa0;: c’est la hauteur que vous entendez.</translation>
    </message>
    <message>
        <source>Keep the note, and sing “ah”, “ee” and “oo”. The lines on the right stay where they are, but other ones grow bright. The short window on the left blurs them into broad bands, the formants, which are the resonances of your mouth. They lie close together in “ah”, and far apart in “ee”.</source>
        <translation>Gardez la note et chantez «&#xa0;a&#xa0;», «&#xa0;i&#xa0;» et «&#xa0;ou&#xa0;». Les raies de droite restent en place, mais d’autres s’éclairent. La fenêtre courte, à gauche, les fond en larges bandes, les formants, qui sont les résonances de votre bouche. Ils sont proches dans «&#xa0;a&#xa0;» et éloignés dans «&#xa0;i&#xa0;».</translation>
    </message>
    <message>
        <source>Now keep the vowel, and sing it higher. The ladder stretches, but the bright bands stay put: the vocal folds set the pitch, and the mouth sets the vowel. Freeze the picture with Space if the microphone is open, and paint out the lowest line. You still hear the same pitch, as the spacing of the others implies it.</source>
        <translation>Gardez maintenant la voyelle et chantez-la plus haut. L’échelle s’étire, mais les bandes claires ne bougent pas&#xa0;: les cordes vocales fixent la hauteur, et la bouche la voyelle. Figez l’image avec Espace si le micro est ouvert, et effacez la raie la plus basse. Vous entendez toujours la même hauteur, car l’écart des autres l’implique.</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Drag to move. The wheel zooms frequency; a double click shows all.</source>
        <translation>Glissez pour déplacer. La molette zoome la fréquence&#xa0;; un double clic montre tout.</translation>
    </message>
    <message>
        <source>Click to choose this pane. The resolution and the Display panel then set it.</source>
        <translation>Cliquez pour choisir ce volet. La résolution et le panneau Affichage le règlent alors.</translation>
    </message>
    <message>
        <source>Drag to move the floor. The wheel changes the range; a double click sets both from the recording.</source>
        <translation>Glissez pour déplacer le plancher. La molette change la plage&#xa0;; un double clic les tire de l’enregistrement.</translation>
    </message>
    <message>
        <source>Click to move the playhead, or drag with Ctrl to scrub. The wheel zooms time; a double click shows all.</source>
        <translation>Cliquez pour placer la tête de lecture, ou glissez avec Ctrl pour scruter. La molette zoome le temps&#xa0;; un double clic montre tout.</translation>
    </message>
</context>
<context>
    <name>PauseDialog</name>
    <message>
        <source>Insert a Pause</source>
        <translation>Insérer une pause</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insérer</translation>
    </message>
</context>
<context>
    <name>PlayMenu</name>
    <message>
        <source>&amp;Play or Stop</source>
        <translation>&amp;Lire ou arrêter</translation>
    </message>
    <message>
        <source>Plays from the playhead, or the selection.</source>
        <translation>Lit depuis la tête de lecture, ou la sélection.</translation>
    </message>
    <message>
        <source>To the &amp;Start</source>
        <translation>&amp;Au début</translation>
    </message>
    <message>
        <source>Moves the playhead to the start.</source>
        <translation>Place la tête de lecture au début.</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>&amp;Reculer</translation>
    </message>
    <message>
        <source>Moves the playhead a little earlier.</source>
        <translation>Recule un peu la tête de lecture.</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>A&amp;vancer</translation>
    </message>
    <message>
        <source>Moves the playhead a little later.</source>
        <translation>Avance un peu la tête de lecture.</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Boucle</translation>
    </message>
    <message>
        <source>Repeats the selection, or the whole recording.</source>
        <translation>Répète la sélection, ou tout l’enregistrement.</translation>
    </message>
    <message>
        <source>Selection &amp;Only</source>
        <translation>&amp;Sélection seule</translation>
    </message>
    <message>
        <source>Plays only what lies inside the selection.</source>
        <translation>Ne joue que ce qui est dans la sélection.</translation>
    </message>
    <message>
        <source>&amp;Removed Only</source>
        <translation>R&amp;etiré seul</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Périphérique</translation>
    </message>
    <message>
        <source>System Default</source>
        <translation>Celui du système</translation>
    </message>
    <message>
        <source>Plays through this device.</source>
        <translation>Lit sur ce périphérique.</translation>
    </message>
    <message>
        <source>No device was found</source>
        <translation>Aucun périphérique trouvé</translation>
    </message>
    <message>
        <source>Shows and plays only what the last edit took out.</source>
        <translation>Affiche et joue seulement ce que la dernière modification a retiré.</translation>
    </message>
    <message>
        <source>&amp;Compare	hold C</source>
        <translation>&amp;Comparer	maintenir C</translation>
    </message>
    <message>
        <source>Shows and plays the sound before the last edit.</source>
        <translation>Affiche et joue le son d’avant la dernière modification.</translation>
    </message>
    <message>
        <source>Compare &amp;With</source>
        <translation>Comparer a&amp;vec</translation>
    </message>
    <message>
        <source>What Compare, Removed Only and Restore refer to. A right click in History chooses any step.</source>
        <translation>Ce à quoi se rapportent Comparer, Retiré seul et Restaurer. Un clic droit dans l’Historique choisit toute étape.</translation>
    </message>
    <message>
        <source>The Step &amp;Before</source>
        <translation>L’étape &amp;précédente</translation>
    </message>
    <message>
        <source>The &amp;Original</source>
        <translation>L’&amp;original</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>&amp;Muet</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Plays at this speed. As on a tape, the pitch goes with it.</source>
        <translation>Joue à cette vitesse. Comme sur une bande, la hauteur suit.</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Vitesse %1</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>Plus &amp;lent</translation>
    </message>
    <message>
        <source>Plays more slowly, and lower.</source>
        <translation>Joue plus lentement, et plus grave.</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>Plus &amp;rapide</translation>
    </message>
    <message>
        <source>Plays faster, and higher.</source>
        <translation>Joue plus vite, et plus aigu.</translation>
    </message>
    <message>
        <source>Scr&amp;ub When Dragging</source>
        <translation>Scruter en glissant</translation>
    </message>
    <message>
        <source>A drag in the time ruler plays what it passes over, as it always does with Ctrl held.</source>
        <translation>Un glissement dans la règle de temps joue ce qu’il survole, comme toujours avec Ctrl.</translation>
    </message>
</context>
<context>
    <name>Recipes</name>
    <message>
        <source>Apply Recipe</source>
        <translation>Appliquer une recette</translation>
    </message>
    <message>
        <source>This recipe reads files outside its folder (%1). Their sound would become part of your work, and of any project that you pass on.</source>
        <translation>Cette recette lit des fichiers hors de son dossier (%1). Leur son ferait partie de votre travail, et de tout projet que vous transmettez.</translation>
    </message>
    <message>
        <source>Read Them</source>
        <translation>Les lire</translation>
    </message>
</context>
<context>
    <name>SelectMenu</name>
    <message>
        <source>Selects the whole recording.</source>
        <translation>Sélectionne tout l’enregistrement.</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>Tout désélectio&amp;nner</translation>
    </message>
    <message>
        <source>Clears the selection.</source>
        <translation>Annule la sélection.</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Inverser</translation>
    </message>
    <message>
        <source>Selects all that is not selected.</source>
        <translation>Sélectionne tout ce qui ne l’est pas.</translation>
    </message>
    <message>
        <source>What Is &amp;Visible</source>
        <translation>&amp;Ce qui est visible</translation>
    </message>
    <message>
        <source>Selects the times and frequencies in view.</source>
        <translation>Sélectionne les temps et les fréquences affichés.</translation>
    </message>
    <message>
        <source>&amp;Start at the Playhead</source>
        <translation>&amp;Début à la tête de lecture</translation>
    </message>
    <message>
        <source>Begins the selection at the playhead.</source>
        <translation>Fait commencer la sélection à la tête de lecture.</translation>
    </message>
    <message>
        <source>&amp;End at the Playhead</source>
        <translation>&amp;Fin à la tête de lecture</translation>
    </message>
    <message>
        <source>Ends the selection at the playhead.</source>
        <translation>Fait finir la sélection à la tête de lecture.</translation>
    </message>
    <message>
        <source>&amp;Nudge</source>
        <translation>&amp;Ajuster</translation>
    </message>
    <message>
        <source>Resizes the selected box by a small step.</source>
        <translation>Redimensionne d’un petit pas le cadre sélectionné.</translation>
    </message>
    <message>
        <source>Moves the selected box by a small step.</source>
        <translation>Déplace d’un petit pas le cadre sélectionné.</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>&amp;Plus tôt</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>P&amp;lus tard</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>Plus &amp;haut</translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation>Plus &amp;bas</translation>
    </message>
    <message>
        <source>&amp;Shorter</source>
        <translation>Pl&amp;us court</translation>
    </message>
    <message>
        <source>Lon&amp;ger</source>
        <translation>Plu&amp;s long</translation>
    </message>
    <message>
        <source>&amp;Wider Band</source>
        <translation>Ba&amp;nde plus large</translation>
    </message>
    <message>
        <source>&amp;Narrower Band</source>
        <translation>Band&amp;e plus étroite</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
</context>
<context>
    <name>TimelineCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Couper</translation>
    </message>
    <message>
        <source>Copies the selection and deletes it.</source>
        <translation>Copie la sélection et la supprime.</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>C&amp;opier</translation>
    </message>
    <message>
        <source>Copies the selection.</source>
        <translation>Copie la sélection.</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>Inserts a copied stretch of time at the playhead, and lays any other copy over the sound there.</source>
        <translation>Insère un passage copié à la tête de lecture ; toute autre copie y est posée sur le son.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>Su&amp;pprimer</translation>
    </message>
    <message>
        <source>Takes out a selected stretch of time and closes the gap. Any other selection is erased.</source>
        <translation>Retire le passage sélectionné et referme le trou. Toute autre sélection est effacée.</translation>
    </message>
    <message>
        <source>Delete the Time and &amp;Join</source>
        <translation>Supprimer la durée et racc&amp;order</translation>
    </message>
    <message>
        <source>Takes out the time that any selection spans, in all bands and channels, and hides the join.</source>
        <translation>Retire la durée que couvre la sélection, dans toutes les bandes et tous les canaux, et masque le raccord.</translation>
    </message>
    <message>
        <source>Tri&amp;m to the Selection</source>
        <translation>Ro&amp;gner à la sélection</translation>
    </message>
    <message>
        <source>I&amp;nsert</source>
        <translation>I&amp;nsérer</translation>
    </message>
    <message>
        <source>&amp;Pause…</source>
        <translation>&amp;Pause…</translation>
    </message>
    <message>
        <source>Inserts room tone or silence at the playhead.</source>
        <translation>Insère de l’ambiance ou du silence à la tête de lecture.</translation>
    </message>
    <message>
        <source>&amp;File…</source>
        <translation>&amp;Fichier…</translation>
    </message>
    <message>
        <source>Inserts a sound file at the playhead.</source>
        <translation>Insère un fichier son à la tête de lecture.</translation>
    </message>
    <message>
        <source>Insert a File</source>
        <translation>Insérer un fichier</translation>
    </message>
    <message>
        <source>&amp;Room Tone in Place of the Selection</source>
        <translation>&amp;Ambiance à la place de la sélection</translation>
    </message>
    <message>
        <source>&amp;Fade</source>
        <translation>&amp;Fondu</translation>
    </message>
    <message>
        <source>Fade &amp;In</source>
        <translation>Fondu d’&amp;entrée</translation>
    </message>
    <message>
        <source>Fades in over the time that the selection spans.</source>
        <translation>Fait un fondu d’entrée sur la durée de la sélection.</translation>
    </message>
    <message>
        <source>Fade &amp;Out</source>
        <translation>Fondu de &amp;sortie</translation>
    </message>
    <message>
        <source>Fades out over the time that the selection spans.</source>
        <translation>Fait un fondu de sortie sur la durée de la sélection.</translation>
    </message>
    <message>
        <source>The curve of the next fades, and of the handles in the waveform’s corners.</source>
        <translation>La courbe des prochains fondus, et des poignées aux coins de la forme d’onde.</translation>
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
        <translation>Do Ré♭ Ré Mi♭ Mi Fa Sol♭ Sol La♭ La Si♭ Si</translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <translation>Do Do♯ Ré Ré♯ Mi Fa Fa♯ Sol Sol♯ La La♯ Si</translation>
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
        <translation>&amp;Zoom avant</translation>
    </message>
    <message>
        <source>Shows less time. Ctrl and the wheel do the same.</source>
        <translation>Montre moins de temps. Ctrl et la molette font de même.</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom &amp;arrière</translation>
    </message>
    <message>
        <source>Shows more time.</source>
        <translation>Montre plus de temps.</translation>
    </message>
    <message>
        <source>Zoom Frequency I&amp;n</source>
        <translation>Zoom avant &amp;en fréquence</translation>
    </message>
    <message>
        <source>Shows a narrower band. Ctrl, Shift and the wheel do the same.</source>
        <translation>Montre une bande plus étroite. Ctrl, Maj et la molette font de même.</translation>
    </message>
    <message>
        <source>Zoom Frequency O&amp;ut</source>
        <translation>Zoom arrière en &amp;fréquence</translation>
    </message>
    <message>
        <source>Shows a wider band.</source>
        <translation>Montre une bande plus large.</translation>
    </message>
    <message>
        <source>Zoom to &amp;Selection</source>
        <translation>Zoomer &amp;sur la sélection</translation>
    </message>
    <message>
        <source>Fills the view with the selection.</source>
        <translation>Remplit la vue avec la sélection.</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Tout afficher</translation>
    </message>
    <message>
        <source>Shows the whole recording.</source>
        <translation>Affiche tout l’enregistrement.</translation>
    </message>
    <message>
        <source>S&amp;croll</source>
        <translation>Faire &amp;défiler</translation>
    </message>
    <message>
        <source>Moves the view by a quarter.</source>
        <translation>Déplace la vue d’un quart.</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>&amp;Plus tôt</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>P&amp;lus tard</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>Plus &amp;haut</translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation>Plus &amp;bas</translation>
    </message>
    <message>
        <source>&amp;Automatic Resolution</source>
        <translation>&amp;Résolution automatique</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Sharper in &amp;Time</source>
        <translation>Plus &amp;net en temps</translation>
    </message>
    <message>
        <source>Resolves clicks better, and tones worse.</source>
        <translation>Sépare mieux les clics, et moins bien les sons tonals.</translation>
    </message>
    <message>
        <source>Sharper in F&amp;requency</source>
        <translation>Pl&amp;us net en fréquence</translation>
    </message>
    <message>
        <source>Resolves tones better, and clicks worse.</source>
        <translation>Sépare mieux les sons tonals, et moins bien les clics.</translation>
    </message>
    <message>
        <source>S&amp;plit View</source>
        <translation>&amp;Vue partagée</translation>
    </message>
    <message>
        <source>&amp;One Pane</source>
        <translation>Un v&amp;olet</translation>
    </message>
    <message>
        <source>&amp;Two Panes</source>
        <translation>Deu&amp;x volets</translation>
    </message>
    <message>
        <source>T&amp;hree Panes</source>
        <translation>Tro&amp;is volets</translation>
    </message>
    <message>
        <source>&amp;Four Panes</source>
        <translation>&amp;Quatre volets</translation>
    </message>
    <message>
        <source>Ends the split view.</source>
        <translation>Met fin à la vue partagée.</translation>
    </message>
    <message>
        <source>Shows the same sound side by side, each pane with its own resolution and view.</source>
        <translation>Montre le même son côte à côte, chaque volet avec sa résolution et sa vue.</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>&amp;Volet suivant</translation>
    </message>
    <message>
        <source>Chooses the pane that the resolution, the view and edits belong to.</source>
        <translation>Choisit le volet auquel s’appliquent la résolution, la vue et les retouches.</translation>
    </message>
    <message>
        <source>&amp;Lens</source>
        <translation>&amp;Loupe</translation>
    </message>
    <message>
        <source>Shows another resolution around the pointer. Alt and the wheel choose which.</source>
        <translation>Montre une autre résolution autour du pointeur. Alt et la molette la choisissent.</translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Time</source>
        <translation>Loupe plus nette en te&amp;mps</translation>
    </message>
    <message>
        <source>Makes the lens resolve clicks better.</source>
        <translation>La loupe sépare mieux les clics.</translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Frequency</source>
        <translation>Loupe plus nette en fréquen&amp;ce</translation>
    </message>
    <message>
        <source>Makes the lens resolve tones better.</source>
        <translation>La loupe sépare mieux les sons tonals.</translation>
    </message>
    <message>
        <source>&amp;Sweep the Resolution</source>
        <translation>Bala&amp;yer la résolution</translation>
    </message>
    <message>
        <source>Glides from nearly a waveform to nearly a spectrum and back, until Esc or a click.</source>
        <translation>Glisse de presque une forme d’onde à presque un spectre et retour, jusqu’à Échap ou un clic.</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>&amp;Thème clair</translation>
    </message>
    <message>
        <source>Dark type on white, for a projector or for print.</source>
        <translation>Texte sombre sur blanc, pour un projecteur ou l’impression.</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Lan&amp;gue (Language)</translation>
    </message>
    <message>
        <source>No Japanese font is installed. Install one, such as Noto Sans CJK, before the next start.</source>
        <translation>Aucune police japonaise n’est installée. Installez-en une, comme Noto Sans CJK, avant le prochain démarrage.</translation>
    </message>
    <message>
        <source>The language changes when Audio Brush is next started.</source>
        <translation>La langue changera au prochain démarrage d’Audio Brush.</translation>
    </message>
    <message>
        <source>Uses this language from the next start on.</source>
        <translation>Utilise cette langue à partir du prochain démarrage.</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>Frequency A&amp;xis</source>
        <translation>&amp;Axe des fréquences</translation>
    </message>
    <message>
        <source>Spreads the frequencies on this scale.</source>
        <translation>Répartit les fréquences selon cette échelle.</translation>
    </message>
    <message>
        <source>Follows the zoom. In the multiresolution view, each frequency gets the resolution that suits it.</source>
        <translation>Suit le zoom. Dans la vue multirésolution, chaque fréquence reçoit la résolution qui lui convient.</translation>
    </message>
</context>
<context>
    <name>ab::BatchDialog</name>
    <message>
        <source>&amp;Batch…</source>
        <translation>&amp;Traitement par lot…</translation>
    </message>
    <message>
        <source>Runs the edits so far, or a recipe, on many files.</source>
        <translation>Exécute les retouches faites jusqu’ici, ou une recette, sur plusieurs fichiers.</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Traitement par lot</translation>
    </message>
    <message>
        <source>Progress of the batch</source>
        <translation>Avancement du lot</translation>
    </message>
    <message>
        <source>Files of the batch</source>
        <translation>Fichiers du lot</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Ajouter des fichiers…</translation>
    </message>
    <message>
        <source>Adds sound files or projects.</source>
        <translation>Ajoute des fichiers audio ou des projets.</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ajouter un dossier…</translation>
    </message>
    <message>
        <source>Adds the sound files of a folder and its subfolders.</source>
        <translation>Ajoute les fichiers audio d’un dossier et de ses sous-dossiers.</translation>
    </message>
    <message>
        <source>Remove from List</source>
        <translation>Retirer de la liste</translation>
    </message>
    <message>
        <source>Leaves the selected files out of the batch.</source>
        <translation>Exclut du lot les fichiers sélectionnés.</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Vider la liste</translation>
    </message>
    <message>
        <source>Empties the list. No file is deleted.</source>
        <translation>Vide la liste. Aucun fichier n’est supprimé.</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ajouter un dossier</translation>
    </message>
    <message>
        <source>Save Report…</source>
        <translation>Enregistrer le rapport…</translation>
    </message>
    <message>
        <source>Writes the list with its states, as text or JSON.</source>
        <translation>Écrit la liste avec ses états, en texte ou en JSON.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Stops the batch. Finished files are kept.</source>
        <translation>Arrête le lot. Les fichiers terminés sont gardés.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Works on every file whose result is missing or out of date.</source>
        <translation>Traite chaque fichier dont le résultat manque ou n’est plus à jour.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Stops the batch and closes this window.</source>
        <translation>Arrête le lot et ferme cette fenêtre.</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Ajouter des fichiers</translation>
    </message>
    <message>
        <source>Edited</source>
        <extracomment>The name of the folder that is suggested for a batch&apos;s results.</extracomment>
        <translation>Retouchés</translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>The name of the file that is suggested for a batch&apos;s report.</extracomment>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Texte (*.txt)</translation>
    </message>
    <message>
        <source>Add files or folders, or drop them here.</source>
        <translation>Ajoutez des fichiers ou des dossiers, ou déposez-les ici.</translation>
    </message>
    <message>
        <source>Looking for sound files…</source>
        <translation>Recherche de fichiers audio…</translation>
    </message>
    <message>
        <source>There is no sound file to work on.</source>
        <translation>Il n’y a aucun fichier audio à traiter.</translation>
    </message>
    <message>
        <source>The history has no edits yet. Make some, or open a recipe.</source>
        <translation>L’historique n’a pas encore de retouches. Faites-en, ou ouvrez une recette.</translation>
    </message>
    <message>
        <source>Choose an output folder.</source>
        <translation>Choisissez un dossier de sortie.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
</context>
<context>
    <name>ab::BatchForm</name>
    <message>
        <source>Recipe</source>
        <translation>Recette</translation>
    </message>
    <message>
        <source>The edits to run on every file.</source>
        <translation>Les retouches à exécuter sur chaque fichier.</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>Dossier de sortie</translation>
    </message>
    <message>
        <source>Where the results go. The inputs are never changed.</source>
        <translation>Où vont les résultats. Les entrées ne sont jamais modifiées.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Format d’échantillon</translation>
    </message>
    <message>
        <source>How the samples are stored.</source>
        <translation>Comment les échantillons sont stockés.</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation>Ajoute un bruit léger à la place de la distorsion due aux bits perdus. Le silence numérique reste silencieux.</translation>
    </message>
    <message>
        <source>Files at once</source>
        <translation>Fichiers à la fois</translation>
    </message>
    <message>
        <source>More may be quicker, and take more memory. The results are the same.</source>
        <translation>Davantage peut aller plus vite, et prend plus de mémoire. Les résultats sont les mêmes.</translation>
    </message>
    <message>
        <source>Allow overwriting</source>
        <translation>Autoriser l’écrasement</translation>
    </message>
    <message>
        <source>Also replaces files in the output folder that are not earlier results of the same inputs.</source>
        <translation>Remplace aussi les fichiers du dossier de sortie qui ne sont pas d’anciens résultats des mêmes entrées.</translation>
    </message>
    <message>
        <source>Open Recipe…</source>
        <translation>Ouvrir une recette…</translation>
    </message>
    <message>
        <source>Takes the edits from a file.</source>
        <translation>Prend les retouches dans un fichier.</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Choisir un dossier…</translation>
    </message>
    <message>
        <source>Picks the output folder.</source>
        <translation>Choisit le dossier de sortie.</translation>
    </message>
    <message>
        <source>As each input</source>
        <translation>Identique à la source</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projet</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>Ouvrir une recette</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>Recettes (*.json)</translation>
    </message>
    <message>
        <source>Output Folder</source>
        <translation>Dossier de sortie</translation>
    </message>
    <message>
        <source>The history of “%1” (edits: %2)</source>
        <translation>L’historique de «&#xa0;%1&#xa0;» (retouches&#xa0;: %2)</translation>
    </message>
    <message>
        <source>Check each file, and repair what is found</source>
        <translation>Vérifier chaque fichier et réparer ce qui est trouvé</translation>
    </message>
    <message>
        <source>Unless a format is chosen, M4A, video and what cannot be written become WAV.</source>
        <translation>Sans format choisi, le M4A, la vidéo et ce qui ne peut pas être écrit deviennent du WAV.</translation>
    </message>
    <message>
        <source>%1, with the picture</source>
        <translation>%1, avec l’image</translation>
    </message>
</context>
<context>
    <name>ab::BatchTable</name>
    <message>
        <source>Working, %1%</source>
        <translation>En cours, %1 %</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
</context>
<context>
    <name>ab::BrushTool</name>
    <message>
        <source>&amp;Heal Brush</source>
        <translation>&amp;Pinceau correcteur</translation>
    </message>
    <message>
        <source>Cover a cough or a dropout in one stroke to rebuild it from what is around.</source>
        <translation>Couvrez d’un trait une toux, un choc ou une coupure pour les reconstruire à partir de l’entourage.</translation>
    </message>
    <message>
        <source>&amp;Brush</source>
        <translation>P&amp;inceau</translation>
    </message>
    <message>
        <source>Drag over a sound to paint it. Shift+click draws a line from the last stroke.</source>
        <translation>Glissez sur un son pour le peindre. Maj et un clic tracent une ligne depuis le dernier trait.</translation>
    </message>
    <message>
        <source>Paint with the Plug-in</source>
        <translation>Peindre avec le greffon</translation>
    </message>
    <message>
        <source>Takes up the brush, to paint the chosen plug-in onto the sound.</source>
        <translation>Prend le pinceau pour peindre le greffon choisi sur le son.</translation>
    </message>
    <message>
        <source>Choose a plug-in to paint with.</source>
        <translation>Choisissez un greffon avec lequel peindre.</translation>
    </message>
</context>
<context>
    <name>ab::Canvas</name>
    <message>
        <source>Spectrogram</source>
        <translation>Spectrogramme</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Drop a recording here, or open one from the File menu.</source>
        <translation>Déposez un enregistrement ici, ou ouvrez-en un depuis le menu Fichier.</translation>
    </message>
    <message>
        <source>Sweeping: %1</source>
        <translation>Balayage&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ab::CheckupPanel</name>
    <message>
        <source>Throughout</source>
        <translation>Tout du long</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>À %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>%1, channel %2</source>
        <extracomment>Where a fault is, such as &quot;At 0:01.500, channel 2&quot;.</extracomment>
        <translation>%1, canal %2</translation>
    </message>
    <message>
        <source>Peaks were cut off. Repair them first, as other edits hide them.</source>
        <translation>Des crêtes ont été coupées. Réparez-les d’abord, car d’autres retouches les masquent.</translation>
    </message>
    <message>
        <source>The sound stops dead. Repair rebuilds it from both sides.</source>
        <translation>Le son s’arrête net. Réparer le reconstruit à partir des deux côtés.</translation>
    </message>
    <message>
        <source>Repair takes out each click and keeps the sound under it.</source>
        <translation>Réparer retire chaque clic et garde le son qui est dessous.</translation>
    </message>
    <message>
        <source>Repair follows the hum and its harmonics, and subtracts them.</source>
        <translation>Réparer suit le ronflement et ses harmoniques, et les soustrait.</translation>
    </message>
    <message>
        <source>Repair subtracts this tone. Listen first: it may belong there.</source>
        <translation>Réparer soustrait ce son. Écoutez d’abord&#xa0;: il est peut-être à sa place.</translation>
    </message>
    <message>
        <source>Repair turns the noise down. The Repair panel has finer controls.</source>
        <translation>Réparer baisse le bruit. Le panneau Réparer a des réglages plus fins.</translation>
    </message>
    <message>
        <source>Check-up</source>
        <translation>Bilan</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Défaut</translation>
    </message>
    <message>
        <source>&amp;Check Recording</source>
        <translation>&amp;Examiner l’enregistrement</translation>
    </message>
    <message>
        <source>Chec&amp;k-up</source>
        <translation>&amp;Bilan</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>&amp;Lire</translation>
    </message>
    <message>
        <source>Plays the place of the chosen finding.</source>
        <translation>Joue l’endroit du défaut choisi.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Aperçu</translation>
    </message>
    <message>
        <source>Shows and plays the sound with the chosen finding repaired.</source>
        <translation>Affiche et joue le son une fois le défaut choisi réparé.</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Réparer</translation>
    </message>
    <message>
        <source>Repairs the chosen finding, as one undo step.</source>
        <translation>Répare le défaut choisi, en une seule étape annulable.</translation>
    </message>
    <message>
        <source>Repair &amp;All</source>
        <translation>&amp;Tout réparer</translation>
    </message>
    <message>
        <source>Repairs every finding in turn, each as one undo step.</source>
        <translation>Répare chaque défaut tour à tour, chacun en une étape annulable.</translation>
    </message>
    <message>
        <source>Repairing</source>
        <translation>Réparation</translation>
    </message>
    <message>
        <source>Checking the recording</source>
        <translation>Examen de l’enregistrement</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Examen…</translation>
    </message>
    <message>
        <source>The check was stopped. Check Recording goes on with it.</source>
        <translation>L’examen a été arrêté. Examiner l’enregistrement le reprend.</translation>
    </message>
    <message>
        <source>Choose a finding to see and hear it. Repair works best from the top down.</source>
        <translation>Choisissez un défaut pour le voir et l’entendre. Mieux vaut réparer de haut en bas.</translation>
    </message>
    <message>
        <source>Wait until the work in progress is done, then repair.</source>
        <translation>Attendez la fin de la tâche en cours, puis réparez.</translation>
    </message>
    <message>
        <source>Repair filters out everything below this frequency. Listen first: it may belong there.</source>
        <translation>Réparer filtre tout ce qui est sous cette fréquence. Écoutez d’abord&#xa0;: c’est peut-être à sa place.</translation>
    </message>
    <message>
        <source>Repair takes the room off the voice. Repair All leaves it, as it may be wanted.</source>
        <translation>Réparer retire la pièce de la voix. Tout réparer la laisse, car elle peut être voulue.</translation>
    </message>
    <message>
        <source>Looks for clipping, dropouts, clicks, hum, whistles, rumble, noise and echo.</source>
        <translation>Cherche écrêtage, coupures, clics, ronflement, sifflements, grondement, bruit et écho.</translation>
    </message>
    <message>
        <source>Ctrl+0 shows the whole recording, and Ctrl+E exports it.</source>
        <translation>Ctrl+0 affiche tout l’enregistrement, et Ctrl+E l’exporte.</translation>
    </message>
</context>
<context>
    <name>ab::Clipboard</name>
    <message>
        <source>Pasting</source>
        <translation>Collage</translation>
    </message>
</context>
<context>
    <name>ab::CloneStamp</name>
    <message>
        <source>Click the source.</source>
        <translation>Cliquez sur la source.</translation>
    </message>
</context>
<context>
    <name>ab::CommandList</name>
    <message>
        <source>Find a Command</source>
        <translation>Chercher une commande</translation>
    </message>
    <message>
        <source>Type what you want to do, such as “hum” or “export”</source>
        <translation>Tapez ce que vous voulez faire, par exemple «&#xa0;ronflement&#xa0;» ou «&#xa0;exporter&#xa0;»</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Not possible just now. %1</source>
        <translation>Impossible pour l’instant. %1</translation>
    </message>
    <message>
        <source>feedback squeal tone</source>
        <translation>larsen couinement</translation>
    </message>
    <message>
        <source>select region box area numbers</source>
        <translation>sélectionner sélection zone région cadre nombres</translation>
    </message>
    <message>
        <source>Select something first. %1</source>
        <translation>Sélectionnez d’abord une zone. %1</translation>
    </message>
    <message>
        <source>remove noise reduction hiss background de-noise spectral voice noise gate</source>
        <extracomment>These lists are only searched. Give the words that people would type, in any order and number.</extracomment>
        <translation>retirer supprimer réduction du bruit souffle fond de-noise denoise gate</translation>
    </message>
    <message>
        <source>remove clicks pops crackle vinyl de-click de-crackle click removal mouth</source>
        <translation>retirer supprimer suppression des clics craquements vinyle bouche de-click declick de-crackle</translation>
    </message>
    <message>
        <source>remove clipping distortion overload de-clip clip fix</source>
        <translation>retirer écrêtage distorsion saturation de-clip declip clip fix</translation>
    </message>
    <message>
        <source>remove cough bump dropout gap spectral repair replace spot healing</source>
        <translation>retirer toux choc coupure trou réparation spectrale remplacer spectral repair</translation>
    </message>
    <message>
        <source>remove bird phone bark siren spectral repair attenuate unmix</source>
        <translation>retirer oiseau téléphone aboiement sirène réparation spectrale atténuer spectral repair</translation>
    </message>
    <message>
        <source>repair samples glitch</source>
        <translation>réparer échantillons parasite</translation>
    </message>
    <message>
        <source>draw tool samples</source>
        <translation>outil de retouche dessin échantillons</translation>
    </message>
    <message>
        <source>deconstruct harmonic percussive transients</source>
        <translation>décomposer harmonique percussif transitoires deconstruct</translation>
    </message>
    <message>
        <source>buzz mains de-hum dehum notch filter 50 60 Hz</source>
        <translation>bourdonnement secteur filtre coupe-bande notch 50 60 Hz de-hum dehum</translation>
    </message>
    <message>
        <source>remove repeated noise beep tick find similar events</source>
        <translation>retirer bruit répété bip tic-tac trouver similaires</translation>
    </message>
    <message>
        <source>isolate band-pass filter</source>
        <translation>isoler filtre passe-bande</translation>
    </message>
    <message>
        <source>repair assistant analyse analyze diagnostics find clipping</source>
        <translation>assistant de réparation analyser diagnostic trouver écrêtage</translation>
    </message>
    <message>
        <source>marker region cue chapter</source>
        <translation>repère région cue chapitre</translation>
    </message>
    <message>
        <source>volume louder quieter amplify attenuate boost equaliser equalizer EQ</source>
        <translation>volume plus fort moins fort amplifier amplification atténuer égaliseur EQ</translation>
    </message>
    <message>
        <source>output noise only residue difference delta</source>
        <translation>bruit seul résidu différence delta</translation>
    </message>
    <message>
        <source>bypass A/B before after</source>
        <translation>bypass A/B avant après</translation>
    </message>
    <message>
        <source>macro chain many files</source>
        <translation>macro chaîne plusieurs fichiers lot</translation>
    </message>
    <message>
        <source>save sound wav flac mp3 render bounce convert</source>
        <translation>enregistrer son wav flac mp3 rendu convertir</translation>
    </message>
    <message>
        <source>No command matches “%1”.</source>
        <translation>Aucune commande ne correspond à «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Try another word, or fewer.</source>
        <translation>Essayez un autre mot, ou moins de mots.</translation>
    </message>
    <message>
        <source>delete remove silence mute spectral</source>
        <translation>supprimer retirer silence muet spectral</translation>
    </message>
    <message>
        <source>ripple delete shorten splice</source>
        <translation>supprimer raccourcir raccord</translation>
    </message>
</context>
<context>
    <name>ab::DecayPlot</name>
    <message>
        <source>Decays</source>
        <translation>Décroissances</translation>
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
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>The sample rate to convert to.</source>
        <translation>La fréquence d’échantillonnage de destination.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>Mixes the channels down, picks one, or writes each to a file.</source>
        <translation>Mélange les canaux, en choisit un, ou écrit chacun dans un fichier.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualité</translation>
    </message>
    <message>
        <source>The bit rate or quality of a lossy format.</source>
        <translation>Le débit ou la qualité d’un format avec perte.</translation>
    </message>
    <message>
        <source>One file for each label</source>
        <translation>Un fichier par marqueur</translation>
    </message>
    <message>
        <source>Tags…</source>
        <translation>Tags…</translation>
    </message>
    <message>
        <source>Sets the title, the artist and other tags, and the cover.</source>
        <translation>Définit le titre, l’artiste, d’autres tags et la pochette.</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Comme la source</translation>
    </message>
    <message>
        <source>As each input</source>
        <translation>Identique à la source</translation>
    </message>
    <message>
        <source>The files are numbered and named after the labels. A label at a moment lasts until the next.</source>
        <translation>Les fichiers sont numérotés et nommés d’après les marqueurs. Un marqueur ponctuel dure jusqu’au suivant.</translation>
    </message>
    <message>
        <source>Mono, mixed down</source>
        <translation>Mono, mélangé</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stéréo</translation>
    </message>
    <message>
        <source>Only channel %1</source>
        <translation>Seulement le canal %1</translation>
    </message>
    <message>
        <source>One file for each channel</source>
        <translation>Un fichier par canal</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>Sans perte</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Haute</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Basse</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Maximale</translation>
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
        <translation>Affichage</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>Which channels are shown. A shared lane shows the loudest channel at each point.</source>
        <translation>Les canaux affichés. Une piste commune montre en chaque point le canal le plus fort.</translation>
    </message>
    <message>
        <source>&amp;Kind of View</source>
        <translation>&amp;Type de vue</translation>
    </message>
    <message>
        <source>Shows the sound in this view.</source>
        <translation>Affiche le son dans cette vue.</translation>
    </message>
    <message>
        <source>One for each channel</source>
        <translation>Une par canal</translation>
    </message>
    <message>
        <source>One for all channels</source>
        <translation>Une pour tous</translation>
    </message>
    <message>
        <source>Channel %1 only</source>
        <translation>Canal %1 seul</translation>
    </message>
</context>
<context>
    <name>ab::DrawTool</name>
    <message>
        <source>&amp;Draw Sound</source>
        <translation>&amp;Dessiner du son</translation>
    </message>
    <message>
        <source>Drag to draw a tone that follows the stroke, or noise under the brush.</source>
        <translation>Glissez pour dessiner un son pur qui suit le trait, ou du bruit sous le pinceau.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Dessiner</translation>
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
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Format d’échantillon</translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation>Ajoute un bruit léger à la place de la distorsion due aux bits perdus. Le silence numérique reste silencieux.</translation>
    </message>
    <message>
        <source>%1, as the source</source>
        <translation>%1, comme la source</translation>
    </message>
    <message>
        <source>%1, with the picture</source>
        <translation>%1, avec l’image</translation>
    </message>
    <message>
        <source>&amp;Export Anyway</source>
        <translation>&amp;Exporter quand même</translation>
    </message>
    <message>
        <source>Export Selection</source>
        <translation>Exporter la sélection</translation>
    </message>
    <message>
        <source> selection</source>
        <translation> sélection</translation>
    </message>
    <message>
        <source> edited</source>
        <translation> (retouche)</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1 :</translation>
    </message>
    <message>
        <source>Files that are already there will be replaced (%1), the first of them “%2”.</source>
        <translation>Des fichiers existants seront remplacés (%1), à commencer par « %2 ».</translation>
    </message>
</context>
<context>
    <name>ab::FileCommands</name>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Closes Audio Brush.</source>
        <translation>Ferme Audio Brush.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Opens a sound file, a video’s sound track or a project.</source>
        <translation>Ouvre un fichier audio, la piste son d’une vidéo ou un projet.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Fichiers récents</translation>
    </message>
    <message>
        <source>Open the &amp;Demonstration</source>
        <translation>Ouvrir &amp;la démonstration</translation>
    </message>
    <message>
        <source>Reco&amp;ver Unsaved Work…</source>
        <translation>&amp;Récupérer un travail non enregistré…</translation>
    </message>
    <message>
        <source>Looks for work that a crash left behind.</source>
        <translation>Cherche le travail laissé par un plantage.</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>&amp;Enregistrer le projet</translation>
    </message>
    <message>
        <source>Saves the sound with its history, labels and view.</source>
        <translation>Enregistre le son avec son historique, ses marqueurs et sa vue.</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Enregistrer le &amp;projet sous…</translation>
    </message>
    <message>
        <source>Saves the project under another name.</source>
        <translation>Enregistre le projet sous un autre nom.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xporter…</translation>
    </message>
    <message>
        <source>Writes the edited sound to a file.</source>
        <translation>Écrit le son retouché dans un fichier.</translation>
    </message>
    <message>
        <source>Export Se&amp;lection…</source>
        <translation>Exporter la &amp;sélection…</translation>
    </message>
    <message>
        <source>Writes the stretch of time that the selection spans.</source>
        <translation>Écrit le passage que couvre la sélection.</translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>Exporter l’&amp;image…</translation>
    </message>
    <message>
        <source>Writes the view, with its rulers, as a PNG or SVG.</source>
        <translation>Écrit la vue, avec ses règles, en PNG ou SVG.</translation>
    </message>
    <message>
        <source>Export Re&amp;cipe…</source>
        <translation>Expor&amp;ter la recette…</translation>
    </message>
    <message>
        <source>Writes the edits so far as a recipe, to run on other files.</source>
        <translation>Écrit les retouches faites jusqu’ici en une recette, pour d’autres fichiers.</translation>
    </message>
    <message>
        <source>Apply Rec&amp;ipe…</source>
        <translation>&amp;Appliquer une recette…</translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on this recording.</source>
        <translation>Exécute les retouches d’une recette sur cet enregistrement.</translation>
    </message>
    <message>
        <source>Apply Recipe</source>
        <translation>Appliquer une recette</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>Recettes (*.json)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>Forgets the recent files.</source>
        <translation>Oublie les fichiers récents.</translation>
    </message>
    <message>
        <source>Making the demonstration</source>
        <translation>Création de la démonstration</translation>
    </message>
    <message>
        <source>Looking for unsaved work</source>
        <translation>Recherche de travail non enregistré</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Il n’y a aucun travail non enregistré à récupérer.</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>Travail non enregistré</translation>
    </message>
    <message>
        <source>“%1” has work that is not saved.

A project keeps the history and labels; an export keeps the sound but no history.</source>
        <translation>«&#xa0;%1&#xa0;» contient du travail non enregistré.

Un projet garde l’historique et les marqueurs&#xa0;; un export garde le son, mais pas l’historique.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>A&amp;bandonner</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Audio Brush project (*.abrush)</source>
        <translation>Projet Audio Brush (*.abrush)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Exporter l’image</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Image PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Dessin SVG (*.svg)</translation>
    </message>
    <message>
        <source>Export Recipe</source>
        <translation>Exporter la recette</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>Closes the recording in front.</source>
        <translation>Ferme l’enregistrement au premier plan.</translation>
    </message>
    <message>
        <source>Opens a piece with barks, a whistle, hum, clicks and beeps to practise on.</source>
        <translation>Ouvre un morceau avec aboiements, sifflement, ronflement, clics et bips, pour s’exercer.</translation>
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
        <translation>stéréo</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 canaux</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>%1 dB over</source>
        <translation>%1 dB de trop</translation>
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
        <translation>&amp;Générer</translation>
    </message>
    <message>
        <source>&amp;Add to the Sound</source>
        <translation>&amp;Ajouter au son</translation>
    </message>
    <message>
        <source>Adds the generator’s signal during the selection, or throughout if there is none.</source>
        <translation>Ajoute le signal du générateur pendant la sélection, ou partout s’il n’y en a pas.</translation>
    </message>
    <message>
        <source>&amp;New Sound</source>
        <translation>&amp;Nouveau son</translation>
    </message>
    <message>
        <source>Opens a new sound that holds only the generator’s signal.</source>
        <translation>Ouvre un nouveau son qui ne contient que le signal du générateur.</translation>
    </message>
    <message>
        <source>New &amp;Silence to Draw On</source>
        <translation>Nouveau &amp;silence pour dessiner</translation>
    </message>
    <message>
        <source>Opens a silent sound, and takes up the tool that draws tones and noise.</source>
        <translation>Ouvre un son silencieux, et prend l’outil qui dessine sons purs et bruit.</translation>
    </message>
    <message>
        <source>Select a stretch of time first to add the signal only there.</source>
        <translation>Sélectionnez d’abord un passage pour n’y ajouter le signal que là.</translation>
    </message>
    <message>
        <source>Making the sound</source>
        <translation>Création du son</translation>
    </message>
</context>
<context>
    <name>ab::HistoryPanel</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>Goes back one step.</source>
        <translation>Revient d’une étape.</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Goes forward one step.</source>
        <translation>Avance d’une étape.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>&amp;Go to This Step</source>
        <translation>&amp;Aller à cette étape</translation>
    </message>
    <message>
        <source>Undoes or redoes up to this step.</source>
        <translation>Annule ou rétablit jusqu’à cette étape.</translation>
    </message>
    <message>
        <source>Compare, Removed Only and Restore then refer to the sound after this step.</source>
        <translation>Comparer, Retiré seul et Restaurer se rapportent alors au son après cette étape.</translation>
    </message>
    <message>
        <source>Selects and shows the time that this step was aimed at.</source>
        <translation>Sélectionne et affiche le passage que visait cette étape.</translation>
    </message>
    <message>
        <source>Search the history</source>
        <translation>Chercher dans l’historique</translation>
    </message>
    <message>
        <source>Show all steps</source>
        <translation>Afficher toutes les étapes</translation>
    </message>
    <message>
        <source>Earlier Ste&amp;p</source>
        <translation>Éta&amp;pe antérieure</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>&amp;Modifier…</translation>
    </message>
    <message>
        <source>Opens the chosen step’s amount, settings and region.</source>
        <translation>Ouvre le dosage, les réglages et la zone de l’étape choisie.</translation>
    </message>
    <message>
        <source>Switch &amp;Off or On</source>
        <translation>&amp;Désactiver ou activer</translation>
    </message>
    <message>
        <source>Leaves the chosen step out, or takes it in again. The later ones stay.</source>
        <translation>Laisse de côté l’étape choisie, ou la reprend. Les suivantes restent.</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>&amp;Solo</translation>
    </message>
    <message>
        <source>Shows and plays only what the chosen step took out.</source>
        <translation>N’affiche et ne joue que ce que l’étape choisie a retiré.</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>Re&amp;nommer</translation>
    </message>
    <message>
        <source>Gives the chosen step a name of your own.</source>
        <translation>Donne à l’étape choisie un nom de votre choix.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>Takes the chosen step out of the history. The later ones stay.</source>
        <translation>Retire l’étape choisie de l’historique. Les suivantes restent.</translation>
    </message>
    <message>
        <source>Co&amp;mpare with This Step</source>
        <translation>&amp;Comparer avec cette étape</translation>
    </message>
    <message>
        <source>Select Its &amp;Time</source>
        <translation>Sélectionner sa d&amp;urée</translation>
    </message>
    <message>
        <source>S&amp;earch the History</source>
        <translation>C&amp;hercher dans l’historique</translation>
    </message>
    <message>
        <source>Lists only the steps that have a word.</source>
        <translation>Ne liste que les étapes qui contiennent un mot.</translation>
    </message>
    <message>
        <source>Find the Steps &amp;Here</source>
        <translation>Trouver les étapes d’&amp;ici</translation>
    </message>
    <message>
        <source>Lists the steps that touched the place under the pointer.</source>
        <translation>Liste les étapes qui ont touché l’endroit sous le pointeur.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>No step has touched %1.</source>
        <translation>Aucune étape n’a touché %1.</translation>
    </message>
    <message>
        <source>Steps at %1</source>
        <translation>Étapes à %1</translation>
    </message>
</context>
<context>
    <name>ab::HumPanel</name>
    <message>
        <source>Hum</source>
        <translation>Ronflement</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Raie</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonique</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>&amp;Hum</source>
        <translation>&amp;Ronflement</translation>
    </message>
    <message>
        <source>&amp;Remove Hum</source>
        <translation>R&amp;etirer</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Aperçu</translation>
    </message>
    <message>
        <source>Shows and plays the sound without the ticked lines.</source>
        <translation>Affiche et joue le son sans les raies cochées.</translation>
    </message>
    <message>
        <source>&amp;Find Lines</source>
        <translation>&amp;Trouver les raies</translation>
    </message>
    <message>
        <source>Lists the lines of the hum in the selection.</source>
        <translation>Liste les raies du ronflement dans la sélection.</translation>
    </message>
    <message>
        <source>P&amp;ick</source>
        <translation>&amp;Pointer</translation>
    </message>
    <message>
        <source>Takes the fundamental from the next click on the spectrogram.</source>
        <translation>Prend la fondamentale au prochain clic sur le spectrogramme.</translation>
    </message>
    <message>
        <source>Click the lowest line of the hum.</source>
        <translation>Cliquez sur la raie la plus basse du ronflement.</translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>Tout &amp;cocher</translation>
    </message>
    <message>
        <source>Marks every line for removal.</source>
        <translation>Marque toutes les raies à retirer.</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>Tout &amp;décocher</translation>
    </message>
    <message>
        <source>Leaves every line in.</source>
        <translation>Laisse toutes les raies.</translation>
    </message>
    <message>
        <source>Looking for hum</source>
        <translation>Recherche du ronflement</translation>
    </message>
    <message>
        <source>No hum was found. If you see one, pick its lowest line.</source>
        <translation>Aucun ronflement n’a été trouvé. Si vous en voyez un, pointez sa raie la plus basse.</translation>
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
        <translation>«&#xa0;Retirer&#xa0;» ne demande aucun réglage. «&#xa0;Trouver les raies&#xa0;» permet de choisir lesquelles retirer.</translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Ticked lines are removed.</source>
        <translation>Ronflement à %1 Hz. Les raies cochées sont retirées.</translation>
    </message>
</context>
<context>
    <name>ab::InputBar</name>
    <message>
        <source>Input level</source>
        <translation>Niveau d’entrée</translation>
    </message>
    <message>
        <source>Input device</source>
        <translation>Périphérique d’entrée</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Fréquence d’échantillonnage</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Ends the take, and closes the microphone.</source>
        <translation>Termine la prise et ferme le microphone.</translation>
    </message>
    <message>
        <source>Close the microphone</source>
        <translation>Fermer le microphone</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Microphone</translation>
    </message>
    <message>
        <source>At the Playhead</source>
        <translation>À la tête</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Usual rate</source>
        <translation>Habituelle</translation>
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
        <translation>Stéréo</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 canaux</translation>
    </message>
    <message>
        <source>● Recording %1</source>
        <translation>● Enregistrement %1</translation>
    </message>
    <message>
        <source>● Microphone open</source>
        <translation>● Micro ouvert</translation>
    </message>
    <message>
        <source>Opening the microphone…</source>
        <translation>Ouverture du micro…</translation>
    </message>
    <message>
        <source>Microphone closed</source>
        <translation>Micro fermé</translation>
    </message>
    <message>
        <source>Too loud: turn the input down.</source>
        <translation>Trop fort&#xa0;: baissez l’entrée.</translation>
    </message>
    <message>
        <source>Overruns: %1</source>
        <translation>Dépassements&#xa0;: %1</translation>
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
        <translation>fenêtre</translation>
    </message>
    <message>
        <source>dual</source>
        <translation>duale</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forme d’onde</translation>
    </message>
    <message>
        <source>The sound around the cursor, the window (dashed), and the part that the window lets through.</source>
        <translation>Le son autour du curseur, la fenêtre (en tirets), et la partie qu’elle laisse passer.</translation>
    </message>
    <message>
        <source>Spectrum, dB</source>
        <translation>Spectre, dB</translation>
    </message>
    <message>
        <source>One column of the picture: the spectrum of what the window lets through.</source>
        <translation>Une colonne de l’image&#xa0;: le spectre de ce que la fenêtre laisse passer.</translation>
    </message>
    <message>
        <source>Window and dual, dB</source>
        <translation>Fenêtre et duale, dB</translation>
    </message>
    <message>
        <source>The Gabor window of this level, which analyses, and its dual, which rebuilds the sound.</source>
        <translation>La fenêtre de Gabor de ce niveau, qui analyse, et sa duale, qui reconstruit le son.</translation>
    </message>
    <message>
        <source>Lattice, Hz</source>
        <translation>Treillis, Hz</translation>
    </message>
    <message>
        <source>The points at which coefficients are taken, in their colours, and the atom of one of them.</source>
        <translation>Les points où sont pris les coefficients, dans leurs couleurs, et l’atome de l’un d’eux.</translation>
    </message>
    <message>
        <source>The standard deviation of the window’s energy, measured on the window in use.</source>
        <translation>L’écart type de l’énergie de la fenêtre, mesuré sur la fenêtre utilisée.</translation>
    </message>
    <message>
        <source>No window has a smaller product than 1/4π, and only a Gaussian reaches it.</source>
        <translation>Aucune fenêtre n’a un produit inférieur à 1/4π, et seule une gaussienne l’atteint.</translation>
    </message>
    <message>
        <source>The distance between the points of the lattice.</source>
        <translation>La distance entre les points du treillis.</translation>
    </message>
    <message>
        <source>Spread Δt</source>
        <translation>Étalement Δt</translation>
    </message>
    <message>
        <source>Spread Δf</source>
        <translation>Étalement Δf</translation>
    </message>
    <message>
        <source>Δt · Δf</source>
        <translation>Δt · Δf</translation>
    </message>
    <message>
        <source>Bound 1/4π</source>
        <translation>Borne 1/4π</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>Case</translation>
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
        <translation>Annuler  (Échap)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>ab::KeyPanel</name>
    <message>
        <source>%1 minor</source>
        <translation>%1 mineur</translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation>%1 majeur</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tonalité</translation>
    </message>
    <message>
        <source>Chroma</source>
        <translation>Chroma</translation>
    </message>
    <message>
        <source>How strong each pitch class is. The notes of the key are coloured.</source>
        <translation>La force de chaque classe de hauteur. Les notes de la tonalité sont en couleur.</translation>
    </message>
    <message>
        <source>Finding the key</source>
        <translation>Recherche de la tonalité</translation>
    </message>
    <message>
        <source>Whole recording. Fit %1; next is %2.</source>
        <translation>Tout l’enregistrement. Corrélation %1&#xa0;; vient ensuite %2.</translation>
    </message>
    <message>
        <source>Selection. Fit %1; next is %2.</source>
        <translation>Sélection. Corrélation %1&#xa0;; vient ensuite %2.</translation>
    </message>
</context>
<context>
    <name>ab::LabelTable</name>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Rename label</source>
        <translation>Renommer le marqueur</translation>
    </message>
</context>
<context>
    <name>ab::LabelsPanel</name>
    <message>
        <source>Labels</source>
        <translation>Marqueurs</translation>
    </message>
    <message>
        <source>Press N to name the selection, or the place of the playhead.</source>
        <translation>Appuyez sur N pour nommer la sélection, ou l’endroit de la tête de lecture.</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>&amp;Marqueurs</translation>
    </message>
    <message>
        <source>Names the selection, or the place of the playhead.</source>
        <translation>Nomme la sélection, ou l’endroit de la tête de lecture.</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>&amp;Déplacer</translation>
    </message>
    <message>
        <source>Moves the chosen label to the selection, or to the playhead.</source>
        <translation>Déplace le marqueur choisi vers la sélection, ou vers la tête de lecture.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>Removes the chosen labels.</source>
        <translation>Retire les marqueurs choisis.</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importer…</translation>
    </message>
    <message>
        <source>Adds the labels of an Audacity label file or a Raven selection table.</source>
        <translation>Ajoute les marqueurs d’un fichier Audacity ou d’une table de sélection Raven.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Writes the labels for Audacity or Raven.</source>
        <translation>Écrit les marqueurs pour Audacity ou Raven.</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>Marqueur %1</translation>
    </message>
    <message>
        <source>Add label</source>
        <translation>Ajouter un marqueur</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Déplacer le marqueur</translation>
    </message>
    <message>
        <source>Remove labels</source>
        <translation>Retirer des marqueurs</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>Importer des marqueurs</translation>
    </message>
    <message>
        <source>Label files (*.txt *.tsv *.csv)</source>
        <translation>Fichiers de marqueurs (*.txt *.tsv *.csv)</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Importer des marqueurs</translation>
    </message>
    <message>
        <source> labels</source>
        <translation> marqueurs</translation>
    </message>
    <message>
        <source>&amp;Add a Label</source>
        <translation>&amp;Ajouter un marqueur</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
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
        <translation>fenêtre</translation>
    </message>
    <message>
        <source>dual</source>
        <translation>duale</translation>
    </message>
    <message>
        <source>bins</source>
        <translation>cases</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>No way back</source>
        <translation>Pas de retour</translation>
    </message>
    <message>
        <source>Silence in view</source>
        <translation>Silence dans la vue</translation>
    </message>
    <message>
        <source>Perfect reconstruction</source>
        <translation>Reconstruction parfaite</translation>
    </message>
    <message>
        <source>Error %1 dB</source>
        <translation>Erreur %1 dB</translation>
    </message>
    <message>
        <source>Frame bounds B/A %1
Leakage %2 dB
Δt · Δf %3 × 1/4π</source>
        <translation>Bornes du repère B/A %1
Fuite %2 dB
Δt · Δf %3 × 1/4π</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>The analysis window and, if it is used, its dual, each scaled to its peak.</source>
        <translation>La fenêtre d’analyse et, si elle sert, sa duale, chacune ramenée à sa crête.</translation>
    </message>
    <message>
        <source>Leakage, dB</source>
        <translation>Fuite, dB</translation>
    </message>
    <message>
        <source>The window’s spectrum: how much of a tone shows so many bins away from it.</source>
        <translation>Le spectre de la fenêtre&#xa0;: ce qui apparaît d’un son pur à tant de cases de lui.</translation>
    </message>
    <message>
        <source>Sound and error, dB</source>
        <translation>Son et erreur, dB</translation>
    </message>
    <message>
        <source>The level of the sound (grey) and of the reconstruction error, in the middle of the view.</source>
        <translation>Le niveau du son (gris) et de l’erreur de reconstruction, au milieu de la vue.</translation>
    </message>
    <message>
        <source>La&amp;boratory’s Sound</source>
        <translation>&amp;Son du laboratoire</translation>
    </message>
    <message>
        <source>The error’s power against that of the sound.</source>
        <translation>La puissance de l’erreur par rapport à celle du son.</translation>
    </message>
    <message>
        <source>B/A is 1 for a tight frame, whose window is its own dual. The leakage is the highest from 8 bins on.</source>
        <translation>B/A vaut 1 pour un repère ajusté, dont la fenêtre est sa propre duale. La fuite est le maximum à partir de 8 cases.</translation>
    </message>
    <message>
        <source>&amp;Result</source>
        <translation>&amp;Résultat</translation>
    </message>
    <message>
        <source>Shows and plays the sound as the laboratory rebuilds it.</source>
        <translation>Affiche et joue le son tel que le laboratoire le reconstruit.</translation>
    </message>
    <message>
        <source>&amp;Error</source>
        <translation>&amp;Erreur</translation>
    </message>
    <message>
        <source>Shows and plays only the reconstruction error.</source>
        <translation>N’affiche et ne joue que l’erreur de reconstruction.</translation>
    </message>
    <message>
        <source>&amp;Amplify</source>
        <translation>&amp;Amplifier</translation>
    </message>
    <message>
        <source>Turns a faint error up until it can be heard.</source>
        <translation>Monte une erreur faible jusqu’à ce qu’elle s’entende.</translation>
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
        <translation>Solo&#xa0;: joue ce canal sans les autres.</translation>
    </message>
    <message>
        <source>Mute: plays the others without this channel.</source>
        <translation>Muet&#xa0;: joue les autres sans ce canal.</translation>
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
        <translation>Entourez un son pour le sélectionner. Maj ajoute, Alt soustrait.</translation>
    </message>
</context>
<context>
    <name>ab::LessonStrip</name>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>Étape &amp;suivante</translation>
    </message>
    <message>
        <source>Goes on in the lesson.</source>
        <translation>Avance dans la leçon.</translation>
    </message>
    <message>
        <source>Pre&amp;vious Step</source>
        <translation>Étape &amp;précédente</translation>
    </message>
    <message>
        <source>Goes back in the lesson.</source>
        <translation>Recule dans la leçon.</translation>
    </message>
    <message>
        <source>&amp;Close the Lesson</source>
        <translation>&amp;Fermer la leçon</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>L&amp;essons</source>
        <translation>&amp;Leçons</translation>
    </message>
    <message>
        <source>Lesson %1: %2</source>
        <translation>Leçon %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Lessons (*.ablesson)</source>
        <translation>Leçons (*.ablesson)</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson…</source>
        <translation>&amp;Ouvrir une leçon…</translation>
    </message>
    <message>
        <source>Opens a lesson that a teacher has written.</source>
        <translation>Ouvre une leçon écrite par un enseignant.</translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation>Ouvrir une leçon</translation>
    </message>
    <message>
        <source>&amp;Save a Copy of the Lesson…</source>
        <translation>&amp;Enregistrer une copie de la leçon…</translation>
    </message>
    <message>
        <source>Writes the open lesson as a text file, to change and share.</source>
        <translation>Écrit la leçon ouverte dans un fichier texte, à modifier et partager.</translation>
    </message>
    <message>
        <source>Save a Copy of the Lesson</source>
        <translation>Enregistrer une copie de la leçon</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Ouverture de %1</translation>
    </message>
    <message>
        <source>Making the lesson’s sound</source>
        <translation>Création du son de la leçon</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
    <message>
        <source>Next Less&amp;on</source>
        <translation>Leço&amp;n suivante</translation>
    </message>
    <message>
        <source>Opens the lesson that follows this one.</source>
        <translation>Ouvre la leçon qui suit celle-ci.</translation>
    </message>
    <message>
        <source>Closes the lesson, and goes back to the recording that was in front before.</source>
        <translation>Ferme la leçon et revient à l’enregistrement qui était au premier plan.</translation>
    </message>
    <message>
        <source>The lesson goes on without the microphone.</source>
        <translation>La leçon continue sans le microphone.</translation>
    </message>
    <message>
        <source>Use the Microphone</source>
        <translation>Utiliser le micro</translation>
    </message>
    <message>
        <source>Goes on with the lesson in your own sound, as it arrives.</source>
        <translation>Poursuit la leçon avec votre propre son, à mesure qu’il arrive.</translation>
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
        <translation>%1, de −60 dB à la pleine échelle. Le voyant s’allume quand elle est atteinte&#xa0;; un clic l’éteint.</translation>
    </message>
</context>
<context>
    <name>ab::LevelPanel</name>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Apply &amp;Gain</source>
        <translation>&amp;Appliquer le gain</translation>
    </message>
    <message>
        <source>&amp;Keep Only</source>
        <translation>&amp;Isoler</translation>
    </message>
    <message>
        <source>&amp;Blend Down</source>
        <translation>E&amp;stomper</translation>
    </message>
    <message>
        <source>Re&amp;store</source>
        <translation>&amp;Restaurer</translation>
    </message>
    <message>
        <source>&amp;Interpolate</source>
        <translation>&amp;Interpoler</translation>
    </message>
    <message>
        <source>Apply &amp;Gain of %1 dB</source>
        <translation>&amp;Appliquer un gain de %1 dB</translation>
    </message>
    <message>
        <source>Sil&amp;ence</source>
        <translation>Sil&amp;ence</translation>
    </message>
</context>
<context>
    <name>ab::LibraryPanel</name>
    <message>
        <source>Templates</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>The template’s name</source>
        <translation>Le nom du modèle</translation>
    </message>
    <message>
        <source>No template yet</source>
        <translation>Pas encore de modèle</translation>
    </message>
    <message>
        <source>Kept templates</source>
        <translation>Modèles gardés</translation>
    </message>
    <message>
        <source>Tem&amp;plates</source>
        <translation>&amp;Modèles</translation>
    </message>
    <message>
        <source>Find the &amp;Selection</source>
        <translation>&amp;Chercher la sélection</translation>
    </message>
    <message>
        <source>Makes the selection the template, and finds it everywhere.</source>
        <translation>Prend la sélection pour modèle, et la cherche partout.</translation>
    </message>
    <message>
        <source>From Selection</source>
        <translation>De la sélection</translation>
    </message>
    <message>
        <source>Find a &amp;File…</source>
        <translation>Chercher &amp;un fichier…</translation>
    </message>
    <message>
        <source>Makes a sound file the template, and finds it everywhere.</source>
        <translation>Prend un fichier audio pour modèle, et le cherche partout.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>From File…</source>
        <translation>D’un fichier…</translation>
    </message>
    <message>
        <source>Keep in &amp;Library</source>
        <translation>&amp;En bibliothèque</translation>
    </message>
    <message>
        <source>Keeps the template for all recordings.</source>
        <translation>Garde le modèle pour tous les enregistrements.</translation>
    </message>
    <message>
        <source>Keep in &amp;Project</source>
        <translation>&amp;Dans le projet</translation>
    </message>
    <message>
        <source>Keeps the template with this recording, in its project.</source>
        <translation>Garde le modèle avec cet enregistrement, dans son projet.</translation>
    </message>
    <message>
        <source>F&amp;ind</source>
        <translation>C&amp;hercher</translation>
    </message>
    <message>
        <source>Finds the chosen template everywhere.</source>
        <translation>Cherche partout le modèle choisi.</translation>
    </message>
    <message>
        <source>&amp;Replace With</source>
        <translation>&amp;Substituer</translation>
    </message>
    <message>
        <source>Makes the chosen sound the one that replaces the matches.</source>
        <translation>Fait du son choisi celui qui remplace les occurrences.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>Su&amp;pprimer</translation>
    </message>
    <message>
        <source>Deletes the chosen template.</source>
        <translation>Supprime le modèle choisi.</translation>
    </message>
    <message>
        <source>Reading the library</source>
        <translation>Lecture de la bibliothèque</translation>
    </message>
    <message>
        <source>%1 s, in the project</source>
        <translation>%1 s, dans le projet</translation>
    </message>
    <message>
        <source>%1 s, in the library</source>
        <translation>%1 s, dans la bibliothèque</translation>
    </message>
    <message>
        <source>Keeping the template</source>
        <translation>Enregistrement du modèle</translation>
    </message>
    <message>
        <source>Deleting the template</source>
        <translation>Suppression du modèle</translation>
    </message>
    <message>
        <source>Delete Template</source>
        <translation>Supprimer le modèle</translation>
    </message>
    <message>
        <source>Delete “%1” from the library? This cannot be undone.</source>
        <translation>Supprimer «&#xa0;%1&#xa0;» de la bibliothèque&#xa0;? C’est irréversible.</translation>
    </message>
    <message>
        <source>&amp;Add the Selection as an Example</source>
        <translation>Ajouter la sélection comme e&amp;xemple</translation>
    </message>
    <message>
        <source>Makes the selection a further example of the template’s sound, and adds what it finds.</source>
        <translation>Fait de la sélection un autre exemple du son du modèle, et ajoute ce qu’il trouve.</translation>
    </message>
    <message>
        <source>Add as an &amp;Example</source>
        <translation>Ajouter comme exe&amp;mple</translation>
    </message>
    <message>
        <source>Makes the chosen template a further example of the sound that is sought.</source>
        <translation>Fait du modèle choisi un autre exemple du son recherché.</translation>
    </message>
</context>
<context>
    <name>ab::LiftTool</name>
    <message>
        <source>L&amp;ift</source>
        <translation>E&amp;xtraire</translation>
    </message>
    <message>
        <source>Paint loosely over a sound, and only it goes. Shift takes more; Ctrl keeps.</source>
        <translation>Peignez largement sur un son, et lui seul s’en va. Avec Maj, un trait retire plus ; avec Ctrl, il garde.</translation>
    </message>
    <message>
        <source>Lifted So&amp;und</source>
        <translation>Son e&amp;xtrait</translation>
    </message>
    <message>
        <source>&amp;Remove the Lifted Sound</source>
        <translation>&amp;Retirer le son extrait</translation>
    </message>
    <message>
        <source>Takes the sound of the last lift out.</source>
        <translation>Retire le son de la dernière extraction.</translation>
    </message>
    <message>
        <source>Turn It Down by &amp;6 dB</source>
        <translation>Le baisser de &amp;6 dB</translation>
    </message>
    <message>
        <source>Leaves the sound of the last lift in, more quietly.</source>
        <translation>Laisse le son de la dernière extraction, moins fort.</translation>
    </message>
    <message>
        <source>Turn It Down by &amp;12 dB</source>
        <translation>Le baisser de &amp;12 dB</translation>
    </message>
    <message>
        <source>&amp;Solo the Lifted Sound</source>
        <translation>Son extrait en &amp;solo</translation>
    </message>
    <message>
        <source>Keeps the sound of the last lift, and silences the rest.</source>
        <translation>Garde le son de la dernière extraction, et fait taire le reste.</translation>
    </message>
    <message>
        <source>&amp;Copy the Lifted Sound</source>
        <translation>&amp;Copier le son extrait</translation>
    </message>
    <message>
        <source>Copies it alone, to be mixed in where it is pasted.</source>
        <translation>Le copie seul, pour le mélanger là où il sera collé.</translation>
    </message>
    <message>
        <source>Make It the &amp;Template</source>
        <translation>En faire le &amp;modèle</translation>
    </message>
    <message>
        <source>Finds the other places where the lifted sound is heard.</source>
        <translation>Trouve les autres endroits où le son extrait s’entend.</translation>
    </message>
    <message>
        <source>Copied the lifted sound. Ctrl+V mixes it in at the playhead.</source>
        <translation>Le son extrait est copié. Ctrl+V le mélange à la tête de lecture.</translation>
    </message>
</context>
<context>
    <name>ab::LiveInput</name>
    <message>
        <source>Take %1</source>
        <translation>Prise %1</translation>
    </message>
    <message>
        <source>Live input</source>
        <translation>Entrée en direct</translation>
    </message>
</context>
<context>
    <name>ab::LoudnessPanel</name>
    <message>
        <source>Loudness</source>
        <translation>Sonie</translation>
    </message>
    <message>
        <source>How loud it sounds as a whole, with pauses left out (EBU R128).</source>
        <translation>Le volume perçu dans l’ensemble, sans les pauses (EBU R128).</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>How far its loud passages lie above its quiet ones.</source>
        <translation>L’écart entre les passages forts et les passages faibles.</translation>
    </message>
    <message>
        <source>True peak</source>
        <translation>Crête vraie</translation>
    </message>
    <message>
        <source>The highest peak, also between the samples.</source>
        <translation>La plus haute crête, y compris entre les échantillons.</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>The mean power of all channels. A full-scale sine has −3 dB.</source>
        <translation>La puissance moyenne de tous les canaux. Un sinus à pleine échelle fait −3 dB.</translation>
    </message>
    <message>
        <source>DC offset</source>
        <translation>Continu</translation>
    </message>
    <message>
        <source>How far a channel’s waveform is off centre, against full scale.</source>
        <translation>Le décentrage de la forme d’onde d’un canal, par rapport à la pleine échelle.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>The largest sample.</source>
        <translation>Le plus grand échantillon.</translation>
    </message>
    <message>
        <source>Lo&amp;udness</source>
        <translation>Son&amp;ie</translation>
    </message>
    <message>
        <source>&amp;Measure and Normalise…</source>
        <translation>&amp;Mesurer et normaliser…</translation>
    </message>
    <message>
        <source>Shows the loudness and the peaks, and the target to bring them to.</source>
        <translation>Affiche la sonie, les crêtes et la cible à atteindre.</translation>
    </message>
    <message>
        <source>&amp;Normalise</source>
        <translation>&amp;Normaliser</translation>
    </message>
    <message>
        <source>Remove &amp;DC Offset</source>
        <translation>Retirer la composante &amp;continue</translation>
    </message>
    <message>
        <source>Remove DC</source>
        <translation>Ôter le continu</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Tout l’enregistrement</translation>
    </message>
    <message>
        <source>Measuring the loudness</source>
        <translation>Mesure de la sonie</translation>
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
        <translation>Seulement les %1 s sélectionnées, sur tous les canaux. Échap désélectionne.</translation>
    </message>
</context>
<context>
    <name>ab::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Sélection</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Réparer</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Lecture</translation>
    </message>
    <message>
        <source>Te&amp;ach</source>
        <translation>&amp;Enseigner</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>A&amp;bandonner</translation>
    </message>
    <message>
        <source>Gives up a drag, a running job, a preview or the selection.</source>
        <translation>Abandonne un glisser, une tâche en cours, un aperçu ou la sélection.</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Présentation</translation>
    </message>
    <message>
        <source>Fills the screen with the picture, in large type.</source>
        <translation>Remplit l’écran avec l’image, en gros caractères.</translation>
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
        <translation>● Micro ouvert – %1</translation>
    </message>
    <message>
        <source>Space ends the take.</source>
        <translation>Espace termine la prise.</translation>
    </message>
    <message>
        <source>Space freezes the last minute, to play and paint on.</source>
        <translation>Espace fige la dernière minute pour la modifier.</translation>
    </message>
</context>
<context>
    <name>ab::ManualBrowser</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Shows the page before.</source>
        <translation>Affiche la page précédente.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Lists all the pages.</source>
        <translation>Liste toutes les pages.</translation>
    </message>
    <message>
        <source>&amp;Help on This Tool</source>
        <translation>Aide sur cet outil</translation>
    </message>
    <message>
        <source>Opens the manual at the tool or panel that you chose last. It is in English.</source>
        <translation>Ouvre le manuel au dernier outil ou panneau choisi. Il est en anglais.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>Opens the manual at its first page.</source>
        <translation>Ouvre le manuel à sa première page.</translation>
    </message>
</context>
<context>
    <name>ab::MarqueeTool</name>
    <message>
        <source>&amp;Time Selection</source>
        <translation>&amp;Sélection temporelle</translation>
    </message>
    <message>
        <source>Drag to select time. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Glissez pour sélectionner un passage. Maj ajoute, Alt soustrait, un clic place la tête de lecture.</translation>
    </message>
    <message>
        <source>&amp;Frequency Selection</source>
        <translation>Sélection &amp;fréquentielle</translation>
    </message>
    <message>
        <source>Drag to select a band. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Glissez pour sélectionner une bande. Maj ajoute, Alt soustrait, un clic place la tête de lecture.</translation>
    </message>
    <message>
        <source>Drag to select a box. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>Glissez pour sélectionner un cadre. Maj ajoute, Alt soustrait, un clic place la tête de lecture.</translation>
    </message>
    <message>
        <source>Box Selection (&amp;Marquee)</source>
        <translation>&amp;Cadre de sélection</translation>
    </message>
</context>
<context>
    <name>ab::MatchesPanel</name>
    <message>
        <source>Matches</source>
        <translation>Occurrences</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Remplacement</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Ouverture de %1</translation>
    </message>
    <message>
        <source>&amp;Matches</source>
        <translation>&amp;Occurrences</translation>
    </message>
    <message>
        <source>Find A&amp;gain</source>
        <translation>&amp;Chercher à nouveau</translation>
    </message>
    <message>
        <source>Searches the recording as it is now for the template.</source>
        <translation>Cherche le modèle dans l’enregistrement tel qu’il est maintenant.</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>&amp;Précédent</translation>
    </message>
    <message>
        <source>Goes to the match before.</source>
        <translation>Va à l’occurrence précédente.</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Suivant</translation>
    </message>
    <message>
        <source>Goes to the next match.</source>
        <translation>Va à l’occurrence suivante.</translation>
    </message>
    <message>
        <source>Hear &amp;Before</source>
        <translation>Écouter &amp;avant</translation>
    </message>
    <message>
        <source>Plays the chosen match as it is.</source>
        <translation>Joue l’occurrence choisie telle qu’elle est.</translation>
    </message>
    <message>
        <source>▸ Before</source>
        <translation>▸ Avant</translation>
    </message>
    <message>
        <source>Hear A&amp;fter</source>
        <translation>Éco&amp;uter après</translation>
    </message>
    <message>
        <source>Plays the chosen match as Apply would leave it.</source>
        <translation>Joue l’occurrence choisie telle qu’Appliquer la laisserait.</translation>
    </message>
    <message>
        <source>▸ After</source>
        <translation>▸ Après</translation>
    </message>
    <message>
        <source>&amp;Tick All</source>
        <translation>&amp;Tout cocher</translation>
    </message>
    <message>
        <source>Ticks every match in the list.</source>
        <translation>Coche toutes les occurrences de la liste.</translation>
    </message>
    <message>
        <source>&amp;Untick All</source>
        <translation>Tout &amp;décocher</translation>
    </message>
    <message>
        <source>Unticks every match in the list.</source>
        <translation>Décoche toutes les occurrences de la liste.</translation>
    </message>
    <message>
        <source>Writes the ticked matches as labels, for Audacity or Raven.</source>
        <translation>Écrit les occurrences cochées en marqueurs, pour Audacity ou Raven.</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation>Ape&amp;rçu</translation>
    </message>
    <message>
        <source>Shows and plays the result for all ticked matches. Hold C to compare.</source>
        <translation>Affiche et joue le résultat pour toutes les occurrences cochées. Maintenez C pour comparer.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>App&amp;liquer</translation>
    </message>
    <message>
        <source>Treats all ticked matches, as one undo step.</source>
        <translation>Traite toutes les occurrences cochées, en une seule étape annulable.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Drag a box around one occurrence of a sound with the template tool (T).</source>
        <translation>Encadrez une occurrence d’un son avec l’outil modèle (T).</translation>
    </message>
    <message>
        <source>Searching… %1 so far</source>
        <translation>Recherche… déjà %1</translation>
    </message>
    <message>
        <source>%1 finds it again.</source>
        <translation>%1 le cherche à nouveau.</translation>
    </message>
    <message>
        <source>Not found at this threshold</source>
        <translation>Introuvable à ce seuil</translation>
    </message>
    <message>
        <source>%1 found, %2 ticked</source>
        <translation>Trouvées&#xa0;: %1, cochées&#xa0;: %2</translation>
    </message>
    <message>
        <source>With “%1”</source>
        <translation>Par «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Choose the Replacement…</source>
        <translation>Choisir le remplacement…</translation>
    </message>
    <message>
        <source> matches</source>
        <translation> occurrences</translation>
    </message>
    <message>
        <source>&amp;Save List…</source>
        <translation>&amp;Liste…</translation>
    </message>
    <message>
        <source>Borderline</source>
        <translation>Cas limites</translation>
    </message>
    <message>
        <source>&amp;Review Borderline</source>
        <translation>Examiner les cas &amp;limites</translation>
    </message>
    <message>
        <source>Plays the best candidate under the threshold. Y takes it and N turns it down, and the next one plays.</source>
        <translation>Joue le meilleur candidat sous le seuil. Y l’accepte, N le refuse, et le suivant est joué.</translation>
    </message>
    <message>
        <source>▸ Review</source>
        <translation>▸ Examiner</translation>
    </message>
    <message>
        <source>&amp;Yes, It Is the Sound</source>
        <translation>&amp;Oui, c’est le son</translation>
    </message>
    <message>
        <source>Ticks the chosen match, and favours those like it. In the lists, its key is Y.</source>
        <translation>Coche l’occurrence choisie et favorise celles qui lui ressemblent. Dans les listes, sa touche est Y.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No, It Is Something &amp;Else</source>
        <translation>&amp;Non, c’est autre chose</translation>
    </message>
    <message>
        <source>Unticks the chosen match, and doubts those like it. In the lists, its key is N.</source>
        <translation>Décoche l’occurrence choisie et écarte celles qui lui ressemblent. Dans les listes, sa touche est N.</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>There are no borderline candidates to review.</source>
        <translation>Il n’y a aucun cas limite à examiner.</translation>
    </message>
</context>
<context>
    <name>ab::MeldDialog</name>
    <message>
        <source>Meld &amp;with…</source>
        <translation>&amp;Enchaîner avec…</translation>
    </message>
    <message>
        <source>Meld with</source>
        <translation>Enchaîner avec</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>Meld with %1</source>
        <translation>Enchaîner avec %1</translation>
    </message>
    <message>
        <source>Each band fades from its blue handle to its white one. Drag a handle, or use the arrow keys; with Shift all bands move. Click elsewhere to play from there.</source>
        <translation>Chaque bande passe en fondu de sa poignée bleue à la blanche. Glissez une poignée, ou utilisez les flèches&#xa0;; avec Maj, toutes les bandes bougent. Cliquez ailleurs pour lire à partir de là.</translation>
    </message>
    <message>
        <source>A Beat &amp;Earlier</source>
        <translation>&amp;Un temps plus tôt</translation>
    </message>
    <message>
        <source>Brings the next song in one beat earlier.</source>
        <translation>Fait entrer le morceau suivant un temps plus tôt.</translation>
    </message>
    <message>
        <source>A Beat &amp;Later</source>
        <translation>Un &amp;temps plus tard</translation>
    </message>
    <message>
        <source>Brings the next song in one beat later.</source>
        <translation>Fait entrer le morceau suivant un temps plus tard.</translation>
    </message>
    <message>
        <source>Carve &amp;Again</source>
        <translation>&amp;Recalculer</translation>
    </message>
    <message>
        <source>Gives up the handles that were moved.</source>
        <translation>Abandonne les poignées déplacées.</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Plays the transition in a loop.</source>
        <translation>Joue la transition en boucle.</translation>
    </message>
    <message>
        <source>&amp;Meld</source>
        <translation>E&amp;nchaîner</translation>
    </message>
    <message>
        <source>Adds the song as one step.</source>
        <translation>Ajoute le morceau en une étape.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Leaves the recording as it is.</source>
        <translation>Laisse l’enregistrement tel quel.</translation>
    </message>
    <message>
        <source>C switches between them while it plays.</source>
        <translation>C passe de l’un à l’autre pendant la lecture.</translation>
    </message>
    <message>
        <source>%1 · %2 BPM</source>
        <translation>%1 · %2 BPM</translation>
    </message>
    <message>
        <source>%1 · no beat</source>
        <translation>%1 · sans pulsation</translation>
    </message>
    <message>
        <source>%1 The transition lasts %2 s.</source>
        <translation>%1 La transition dure %2 s.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
</context>
<context>
    <name>ab::Monitor</name>
    <message>
        <source>Before %1</source>
        <translation>Avant&#xa0;: %1</translation>
    </message>
    <message>
        <source>What %1 would remove</source>
        <translation>Ce qui serait retiré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Preview: %1</source>
        <translation>Aperçu&#xa0;: %1</translation>
    </message>
    <message>
        <source>Original, with the cuts and joins</source>
        <translation>Original, avec les coupes et raccords</translation>
    </message>
    <message>
        <source>Removed only, apart from the cuts</source>
        <translation>Retiré seul, hormis les coupes</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Removed only</source>
        <translation>Retiré seul</translation>
    </message>
    <message>
        <source>Previewing %1</source>
        <translation>Calcul de l’aperçu&#xa0;: %1</translation>
    </message>
    <message>
        <source>What %1 removed</source>
        <translation>Ce que %1 a retiré</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Après %1</translation>
    </message>
    <message>
        <source>Removed since %1</source>
        <translation>Retiré depuis %1</translation>
    </message>
</context>
<context>
    <name>ab::NoiseSource</name>
    <message>
        <source>&amp;Noise Profile</source>
        <translation>&amp;Profil de bruit</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Capter</translation>
    </message>
    <message>
        <source>Takes the selected stretch of time for noise alone.</source>
        <translation>Prend le passage sélectionné pour du bruit seul.</translation>
    </message>
    <message>
        <source>Noise learned from %1 to %2</source>
        <translation>Bruit capté de %1 à %2</translation>
    </message>
    <message>
        <source>&amp;Auto</source>
        <translation>&amp;Auto</translation>
    </message>
    <message>
        <source>L&amp;oad…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Uses a saved noise profile.</source>
        <translation>Utilise un profil de bruit enregistré.</translation>
    </message>
    <message>
        <source>Load Noise Profile</source>
        <translation>Ouvrir un profil de bruit</translation>
    </message>
    <message>
        <source>Noise profiles (*.json)</source>
        <translation>Profils de bruit (*.json)</translation>
    </message>
    <message>
        <source>Noise from %1</source>
        <translation>Bruit de %1</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>Saves the noise profile, for other recordings.</source>
        <translation>Enregistre le profil de bruit, pour d’autres enregistrements.</translation>
    </message>
    <message>
        <source>Learning the noise</source>
        <translation>Apprentissage du bruit</translation>
    </message>
    <message>
        <source>Save Noise Profile</source>
        <translation>Enregistrer le profil de bruit</translation>
    </message>
    <message>
        <source> noise</source>
        <translation> bruit</translation>
    </message>
    <message>
        <source>Estimates the noise unaided, and follows it as it changes.</source>
        <translation>Estime le bruit sans aide et le suit quand il change.</translation>
    </message>
    <message>
        <source>Noise is followed as it changes. If it is steady, select a pause and learn it.</source>
        <translation>Le bruit est suivi quand il change. S’il est constant, sélectionnez une pause et captez-la.</translation>
    </message>
</context>
<context>
    <name>ab::NoticeBoard</name>
    <message>
        <source>Close the message</source>
        <translation>Fermer le message</translation>
    </message>
</context>
<context>
    <name>ab::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Drag the visible range or its edges. The wheel zooms; a double click shows all.</source>
        <translation>Glissez la plage visible ou ses bords. La molette zoome&#xa0;; un double clic montre tout.</translation>
    </message>
</context>
<context>
    <name>ab::PanTool</name>
    <message>
        <source>&amp;Pan</source>
        <translation>&amp;Déplacer la vue</translation>
    </message>
    <message>
        <source>Drag to move the view. The middle button does this with any tool.</source>
        <translation>Glissez pour déplacer la vue. Le bouton du milieu le fait avec tous les outils.</translation>
    </message>
</context>
<context>
    <name>ab::PanelStack</name>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Panneaux</translation>
    </message>
    <message>
        <source>Shows this panel in the side bar.</source>
        <translation>Affiche ce panneau dans la barre latérale.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Réparer</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Trouver</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analyser</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Affichage</translation>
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
        <translation> dt</translation>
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
        <translation>Partiels</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>T60</source>
        <translation>T60</translation>
    </message>
    <message>
        <source>Find lists the strongest partials of the selection, or of the whole recording.</source>
        <translation>«&#xa0;Chercher&#xa0;» liste les partiels les plus forts de la sélection, ou de tout l’enregistrement.</translation>
    </message>
    <message>
        <source>Part&amp;ials</source>
        <translation>&amp;Partiels</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Chercher</translation>
    </message>
    <message>
        <source>Tracks the strongest partials of the selection.</source>
        <translation>Suit les partiels les plus forts de la sélection.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Writes the table as CSV, or with every track as JSON.</source>
        <translation>Écrit le tableau en CSV, ou en JSON avec chaque trajectoire.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Aperçu</translation>
    </message>
    <message>
        <source>Shows and plays the sound that these partials make.</source>
        <translation>Affiche et joue le son que forment ces partiels.</translation>
    </message>
    <message>
        <source>&amp;Resynthesise</source>
        <translation>&amp;Resynthétiser</translation>
    </message>
    <message>
        <source>Double-click a partial to select it.</source>
        <translation>Double-cliquez sur un partiel pour le sélectionner.</translation>
    </message>
    <message>
        <source>Tracking partials</source>
        <translation>Suivi des partiels</translation>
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
        <translation>Exporter les partiels</translation>
    </message>
    <message>
        <source> partials</source>
        <translation> partiels</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tableau (*.csv)</translation>
    </message>
    <message>
        <source>Tracks (*.json)</source>
        <translation>Trajectoires (*.json)</translation>
    </message>
</context>
<context>
    <name>ab::PasteStamp</name>
    <message>
        <source>Paste &amp;with the Stamp</source>
        <translation>Coller &amp;avec le tampon</translation>
    </message>
    <message>
        <source>Lets a click put down what was copied, at any time or frequency.</source>
        <translation>Permet de déposer d’un clic ce qui a été copié, à tout instant et toute fréquence.</translation>
    </message>
    <message>
        <source>Select a region and copy it (Ctrl+C) first.</source>
        <translation>Sélectionnez d’abord une zone et copiez-la (Ctrl+C).</translation>
    </message>
</context>
<context>
    <name>ab::PencilTool</name>
    <message>
        <source>Pencil: Redraw Samples</source>
        <translation>Crayon&#xa0;: redessiner les échantillons</translation>
    </message>
    <message>
        <source>Click the waveform to zoom in to its samples, then drag to redraw them.</source>
        <translation>Cliquez sur la forme d’onde pour voir ses échantillons, puis glissez dessus pour les redessiner.</translation>
    </message>
    <message>
        <source>The pencil works in the waveform, above the spectrogram.</source>
        <translation>Le crayon agit dans la forme d’onde, au-dessus du spectrogramme.</translation>
    </message>
</context>
<context>
    <name>ab::PluginPanel</name>
    <message>
        <source>Plug-in</source>
        <translation>Greffon</translation>
    </message>
    <message>
        <source>Choose one, or type part of its name.</source>
        <translation>Choisissez-en un, ou tapez une partie de son nom.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Sets the controls as one of the plug-in’s presets has them.</source>
        <translation>Règle les commandes comme dans un des préréglages du greffon.</translation>
    </message>
    <message>
        <source>Run at</source>
        <translation>Exécuter à</translation>
    </message>
    <message>
        <source>Choose a plug-in</source>
        <translation>Choisissez un greffon</translation>
    </message>
    <message>
        <source>Any rate</source>
        <translation>Toute fréquence</translation>
    </message>
    <message>
        <source>At %1 kHz</source>
        <translation>À %1 kHz</translation>
    </message>
    <message>
        <source>Plu&amp;g-in</source>
        <translation>&amp;Greffon</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Choisir…</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Aperçu</translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation>Affiche et joue le résultat sans l’appliquer, et suit les réglages.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>A&amp;ppliquer</translation>
    </message>
    <message>
        <source>Runs the plug-in on the selection, as one undo step.</source>
        <translation>Exécute le greffon sur la sélection, en une seule étape.</translation>
    </message>
    <message>
        <source>&amp;Look for New Plug-ins</source>
        <translation>Chercher de &amp;nouveaux greffons</translation>
    </message>
    <message>
        <source>Lists the installed plug-ins again.</source>
        <translation>Liste de nouveau les greffons installés.</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Peindre</translation>
    </message>
    <message>
        <source>Looking for plug-ins</source>
        <translation>Recherche de greffons</translation>
    </message>
    <message>
        <source>Usual values</source>
        <translation>Valeurs usuelles</translation>
    </message>
    <message>
        <source>No LV2 or LADSPA plug-ins are installed.</source>
        <translation>Aucun greffon LV2 ou LADSPA n’est installé.</translation>
    </message>
    <message>
        <source>Your own values</source>
        <translation>Vos propres valeurs</translation>
    </message>
</context>
<context>
    <name>ab::RecordingTabs</name>
    <message>
        <source>Open recordings</source>
        <translation>Enregistrements ouverts</translation>
    </message>
    <message>
        <source>Next Recording</source>
        <translation>Enregistrement suivant</translation>
    </message>
    <message>
        <source>Brings the next tab forward.</source>
        <translation>Met l’onglet suivant au premier plan.</translation>
    </message>
    <message>
        <source>Previous Recording</source>
        <translation>Enregistrement précédent</translation>
    </message>
    <message>
        <source>Brings the tab before this one forward.</source>
        <translation>Met l’onglet précédent au premier plan.</translation>
    </message>
    <message>
        <source>Close the recording</source>
        <translation>Fermer l’enregistrement</translation>
    </message>
</context>
<context>
    <name>ab::RecoveryDialog</name>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Récupérer un travail non enregistré</translation>
    </message>
    <message>
        <source>Damaged recovery data, %1</source>
        <translation>Données de récupération endommagées, %1</translation>
    </message>
    <message>
        <source>%1, %2 (steps: %3)</source>
        <translation>%1, %2 (étapes&#xa0;: %3)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Travail non enregistré</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Récupérer</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Plus tard</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Abandonner</translation>
    </message>
    <message>
        <source>Audio Brush stopped before this work was saved.</source>
        <translation>Audio Brush s’est arrêté avant que ce travail soit enregistré.</translation>
    </message>
    <message>
        <source>Recovering brings back every edit with its undo history. Your sound files and saved projects are not touched either way.</source>
        <translation>La récupération ramène chaque retouche avec son historique. Vos fichiers audio et projets enregistrés restent intacts dans tous les cas.</translation>
    </message>
    <message>
        <source>Recover &amp;All</source>
        <translation>&amp;Tout récupérer</translation>
    </message>
</context>
<context>
    <name>ab::RepairPanel</name>
    <message>
        <source>Repair</source>
        <translation>Réparer</translation>
    </message>
    <message>
        <source>Remove the &amp;Whistle</source>
        <translation>&amp;Retirer le sifflement</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Aperçu</translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation>Affiche et joue le résultat sans l’appliquer, et suit les réglages.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>A&amp;ppliquer</translation>
    </message>
    <message>
        <source>Applies the repair as one undo step.</source>
        <translation>Applique la réparation en une seule étape annulable.</translation>
    </message>
    <message>
        <source>Select the damage, or paint over it with the heal brush (H).</source>
        <translation>Sélectionnez le défaut, ou peignez-le avec le pinceau correcteur (H).</translation>
    </message>
    <message>
        <source>It works on the whole recording.</source>
        <translation>Agit sur tout l’enregistrement.</translation>
    </message>
    <message>
        <source>It works on the selection.</source>
        <translation>Agit sur la sélection.</translation>
    </message>
    <message>
        <source>Removes the tone that is foreign to the selection’s surroundings, with its overtones and its echo.</source>
        <translation>Retire le son tonal étranger aux abords de la sélection, avec ses harmoniques et son écho.</translation>
    </message>
    <message>
        <source>Select the sound loosely, or paint over it with the Lift brush (J).</source>
        <translation>Sélectionnez largement le son, ou peignez-le avec le pinceau Extraire (J).</translation>
    </message>
    <message>
        <source>Lift the Selection</source>
        <translation>Extraire la sélection</translation>
    </message>
    <message>
        <source>Heal the Selection</source>
        <translation>Corriger la sélection</translation>
    </message>
</context>
<context>
    <name>ab::ResolutionControl</name>
    <message>
        <source>Resolution</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Resolution (Alt+wheel)
Sharper in time resolves clicks; sharper in frequency resolves tones and hum. The number is the band: the height of the atom at the cursor. In the constant-Q view it is the bins an octave.</source>
        <translation>Résolution (Alt+molette)
Plus net en temps sépare les clics&#xa0;; plus net en fréquence sépare les sons tonals et le ronflement. Le nombre est la bande&#xa0;: la hauteur de l’atome au curseur. Dans la vue à Q constant, ce sont les cases par octave.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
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
        <translation>Suivi de la couture</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1 pendant %2 s</translation>
    </message>
    <message>
        <source>Click a tone to remove it, or drag along it. Ctrl+click corrects its path.</source>
        <translation>Cliquez sur un son tenu pour le retirer, ou glissez le long. Ctrl+clic corrige son tracé.</translation>
    </message>
    <message>
        <source>Follow a Tone (S&amp;eam)</source>
        <translation>Suivre un son (&amp;couture)</translation>
    </message>
</context>
<context>
    <name>ab::SeamView</name>
    <message>
        <source>Seam</source>
        <translation>Couture</translation>
    </message>
    <message>
        <source>Listening for the beats…</source>
        <translation>Recherche des temps…</translation>
    </message>
</context>
<context>
    <name>ab::SelectionBar</name>
    <message>
        <source>Selection</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>&amp;Type the Edges</source>
        <translation>&amp;Saisir les bords</translation>
    </message>
    <message>
        <source>Goes to the selection’s edges. Tab leads on, and Enter ends.</source>
        <translation>Va aux bords de la sélection. Tab passe au suivant, et Entrée termine.</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>Échantillons&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 dans %2</translation>
    </message>
    <message>
        <source>No selection</source>
        <translation>Aucune sélection</translation>
    </message>
</context>
<context>
    <name>ab::Session</name>
    <message>
        <source>That would leave nothing of the recording selected.</source>
        <translation>Il ne resterait rien de sélectionné dans l’enregistrement.</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Ouverture de %1</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>Récupération</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Enregistrement de %1</translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation>Export de %1</translation>
    </message>
    <message>
        <source>Redoing the later steps</source>
        <translation>Reprise des étapes</translation>
    </message>
    <message>
        <source>Record “%1”</source>
        <translation>Enregistrer «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>ab::StampTool</name>
    <message>
        <source>Stam&amp;p</source>
        <translation>&amp;Tampon</translation>
    </message>
    <message>
        <source>Click to stamp. To clone, click a source and paint; Ctrl+click picks another.</source>
        <translation>Cliquez pour tamponner. Pour cloner, cliquez sur la source et peignez&#xa0;; Ctrl ou Alt et un clic en choisissent une autre.</translation>
    </message>
</context>
<context>
    <name>ab::StepList</name>
    <message>
        <source>all</source>
        <translation>tout</translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactive</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>ignorée</translation>
    </message>
    <message>
        <source>no effect</source>
        <translation>sans effet</translation>
    </message>
    <message>
        <source>compared with</source>
        <translation>point de comparaison</translation>
    </message>
    <message>
        <source>A double click changes the step. With Ctrl, a click goes back to it.</source>
        <translation>Un double clic modifie l’étape. Avec Ctrl, un clic y revient.</translation>
    </message>
</context>
<context>
    <name>ab::StepPanel</name>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Use the Selection</source>
        <translation>Prendre la sélection</translation>
    </message>
    <message>
        <source>Aims the step at what is selected now.</source>
        <translation>Applique l’étape à ce qui est sélectionné maintenant.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Changes the step, and redoes the later ones as far as need be.</source>
        <translation>Modifie l’étape et refait les suivantes autant qu’il le faut.</translation>
    </message>
    <message>
        <source>Close the step</source>
        <translation>Fermer l’étape</translation>
    </message>
    <message>
        <source>The selected sound was not there yet at this step.</source>
        <translation>Le son sélectionné n’existait pas encore à cette étape.</translation>
    </message>
    <message>
        <source>Looking for plug-ins</source>
        <translation>Recherche de greffons</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Le début</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>La fin</translation>
    </message>
    <message>
        <source>The bottom</source>
        <translation>Tout en bas</translation>
    </message>
    <message>
        <source>The top</source>
        <translation>Tout en haut</translation>
    </message>
</context>
<context>
    <name>ab::TagsDialog</name>
    <message>
        <source>Tags and Cover</source>
        <translation>Tags et pochette</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Artist</source>
        <translation>Artiste</translation>
    </message>
    <message>
        <source>Album</source>
        <translation>Album</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Piste</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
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
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Pochette</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Comme la source</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Picks a JPEG or PNG picture.</source>
        <translation>Choisit une image JPEG ou PNG.</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png)</source>
        <translation>Images (*.jpg *.jpeg *.png)</translation>
    </message>
</context>
<context>
    <name>ab::TeachingDock</name>
    <message>
        <source>&amp;Inspector</source>
        <translation>&amp;Inspecteur</translation>
    </message>
    <message>
        <source>Shows the waveform, spectrum, window and lattice at the cursor.</source>
        <translation>Montre la forme d’onde, le spectre, la fenêtre et le treillis au curseur.</translation>
    </message>
    <message>
        <source>Transform Lab&amp;oratory</source>
        <translation>&amp;Laboratoire de transformées</translation>
    </message>
    <message>
        <source>Tries other windows and lattices, and lets you see and hear their error.</source>
        <translation>Essaie d’autres fenêtres et treillis, et fait voir et entendre leur erreur.</translation>
    </message>
    <message>
        <source>Signal &amp;Generator</source>
        <translation>&amp;Générateur de signaux</translation>
    </message>
    <message>
        <source>Makes tones, clicks, chirps and noise.</source>
        <translation>Produit des sons purs, des clics, des chirps et du bruit.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>ab::TemplateModel</name>
    <message>
        <source>Making the template</source>
        <translation>Création du modèle</translation>
    </message>
    <message>
        <source>Sound at %1</source>
        <translation>Son à %1</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>Recherche de %1</translation>
    </message>
</context>
<context>
    <name>ab::TemplateStamp</name>
    <message>
        <source>Mark a sound with the template tool (T) first.</source>
        <translation>Marquez d’abord un son avec l’outil modèle (T).</translation>
    </message>
    <message>
        <source>Stamping</source>
        <translation>Tamponnage</translation>
    </message>
</context>
<context>
    <name>ab::TemplateTool</name>
    <message>
        <source>Te&amp;mplate</source>
        <translation>&amp;Modèle</translation>
    </message>
    <message>
        <source>Box a sound to find the others. Shift adds an example; a click ticks a match.</source>
        <translation>Encadrez une occurrence pour trouver les autres. Maj ajoute un exemple&#xa0;; un clic coche.</translation>
    </message>
</context>
<context>
    <name>ab::ToolBox</name>
    <message>
        <source>Link &amp;Channels</source>
        <translation>&amp;Lier les canaux</translation>
    </message>
    <message>
        <source>Linked, a tool acts on every channel; otherwise only on the lane that it is used in.</source>
        <translation>Liés, un outil agit sur tous les canaux&#xa0;; sinon, seulement sur la piste où il est utilisé.</translation>
    </message>
    <message>
        <source>Affect T&amp;onal Only</source>
        <translation>&amp;Agir sur le tonal seul</translation>
    </message>
    <message>
        <source>Brushes and edits of the selection act only on steady tones.</source>
        <translation>Les pinceaux et les retouches de la sélection n’agissent que sur les sons tenus.</translation>
    </message>
    <message>
        <source>Affect &amp;Noisy Only</source>
        <translation>Agir &amp;seulement sur le bruit</translation>
    </message>
    <message>
        <source>Brushes and edits of the selection spare steady tones.</source>
        <translation>Les pinceaux et les retouches de la sélection épargnent les sons tenus.</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>Pi&amp;nceau plus petit</translation>
    </message>
    <message>
        <source>Makes the brush smaller.</source>
        <translation>Réduit le pinceau.</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>Pinceau plus &amp;grand</translation>
    </message>
    <message>
        <source>Makes the brush larger.</source>
        <translation>Agrandit le pinceau.</translation>
    </message>
</context>
<context>
    <name>ab::Transport</name>
    <message>
        <source>Select a region to hear it alone.</source>
        <translation>Sélectionnez une zone pour l’entendre seule.</translation>
    </message>
</context>
<context>
    <name>ab::TransportBar</name>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Time, frequency, note and level under the pointer. 0 dB is a full-scale sine.</source>
        <translation>Temps, fréquence, note et niveau sous le pointeur. 0 dB est une sinusoïde à pleine échelle.</translation>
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
        <translation>Comparer  (maintenir C)
Tant que vous appuyez, vous voyez et entendez le son d’avant la dernière modification, ou l’étape choisie dans l’Historique.</translation>
    </message>
    <message>
        <source>Playback level</source>
        <translation>Niveau de lecture</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>The speed of playback. As on a tape, the pitch goes with it.</source>
        <translation>La vitesse de lecture. Comme sur une bande, la hauteur suit.</translation>
    </message>
</context>
<context>
    <name>ab::ViewChoice</name>
    <message>
        <source>Preparing the view</source>
        <translation>Préparation de la vue</translation>
    </message>
</context>
<context>
    <name>ab::WandTool</name>
    <message>
        <source>Magic &amp;Wand</source>
        <translation>&amp;Baguette magique</translation>
    </message>
    <message>
        <source>Click a sound to select it. Shift adds, Alt subtracts.</source>
        <translation>Cliquez sur un son pour le sélectionner. Maj ajoute, Alt soustrait.</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>There is only silence there.</source>
        <translation>Il n’y a là que du silence.</translation>
    </message>
</context>
<context>
    <name>ab::WaveformLane</name>
    <message>
        <source>Drag to make the waveform higher or lower.</source>
        <translation>Glissez pour agrandir ou réduire la forme d’onde.</translation>
    </message>
    <message>
        <source>The wheel magnifies the waveform; a double click takes that back.</source>
        <translation>La molette agrandit la forme d’onde&#xa0;; un double clic l’annule.</translation>
    </message>
    <message>
        <source>Drag to select time. A click moves the playhead; Shift extends.</source>
        <translation>Glissez pour sélectionner. Un clic place la lecture&#xa0;; Maj étend.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Drag inwards to fade. Edit ▸ Fade chooses the curve.</source>
        <translation>Faites glisser vers l’intérieur pour un fondu. Édition ▸ Fondu choisit la courbe.</translation>
    </message>
</context>
<context>
    <name>ab::WelcomeStrip</name>
    <message>
        <source>First &amp;Steps</source>
        <translation>&amp;Premiers pas</translation>
    </message>
    <message>
        <source>Shows the hints of the first start again.</source>
        <translation>Réaffiche les conseils du premier démarrage.</translation>
    </message>
    <message>
        <source>Close the hints</source>
        <translation>Fermer les conseils</translation>
    </message>
    <message>
        <source>Hold C to compare with the sound before, and press R to see and hear what was removed. Ctrl+Z undoes, and Ctrl+E exports.</source>
        <translation>Maintenez C pour comparer au son d’avant, et appuyez sur R pour voir et entendre ce qui a été retiré. Ctrl+Z annule, et Ctrl+E exporte.</translation>
    </message>
    <message>
        <source>Press Space to listen. Press J, and paint over a sound to lift it out. Check-up finds faults for you, and the demonstration has some to practise on.</source>
        <translation>Appuyez sur Espace pour écouter. Appuyez sur J et peignez sur un son pour l’extraire. Le Bilan trouve les défauts pour vous, et la démonstration en a pour s’exercer.</translation>
    </message>
    <message>
        <source>This is the demonstration. Press Space to listen. Then press J and paint over the wavy whistle, or the two barks at 0:09.5, to lift them out. Or let Check-up find the faults.</source>
        <translation>Voici la démonstration. Appuyez sur Espace pour écouter. Appuyez ensuite sur J et peignez sur le sifflement ondulé, ou les deux aboiements à 0:09,5, pour les extraire. Ou laissez le Bilan trouver les défauts.</translation>
    </message>
</context>
<context>
    <name>ab::WindowLayout</name>
    <message>
        <source>Side &amp;Bar</source>
        <translation>&amp;Barre latérale</translation>
    </message>
    <message>
        <source>Shows or hides the panels and the history.</source>
        <translation>Affiche ou masque les panneaux et l’historique.</translation>
    </message>
    <message>
        <source>R&amp;eset the Layout</source>
        <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>Gives the side bar and the history their first sizes.</source>
        <translation>Redonne à la barre latérale et à l’historique leur taille initiale.</translation>
    </message>
</context>
<context>
    <name>ab::WindowMarks</name>
    <message>
        <source>The windows are too narrow to show at this zoom.</source>
        <translation>Les fenêtres sont trop étroites pour être vues à ce zoom.</translation>
    </message>
</context>
<context>
    <name>ab::WriteDialog</name>
    <message>
        <source>Sound, video and projects</source>
        <translation>Audio, vidéo et projets</translation>
    </message>
    <message>
        <source>Sound, video and templates</source>
        <translation>Audio, vidéo et modèles</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>Exporter les marqueurs</translation>
    </message>
    <message>
        <source>Audacity labels (*.txt)</source>
        <translation>Marqueurs Audacity (*.txt)</translation>
    </message>
    <message>
        <source>Raven selection table (*.txt)</source>
        <translation>Table de sélection Raven (*.txt)</translation>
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
        <translation>Tracez un cadre pour y zoomer. Un clic agrandit&#xa0;; avec Alt, il réduit.</translation>
    </message>
</context>
</TS>
