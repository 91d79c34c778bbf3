<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Keys and Gestures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists every shortcut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Audio Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the version and the sources of the method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Audio Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio Brush %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spectrogram editor where what you see is what you hear, on the multiresolution Gabor transform.

Built with Qt, FFTW, libsndfile, OpenCV and PortAudio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves through time; with Shift, through frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+wheel, pinch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zooms time about the pointer; with Shift, frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trades sharpness in time against sharpness in frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the view with any tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays the recording as it was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys and Gestures</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Lanes</name>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L</source>
        <comment>left</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R</source>
        <comment>right</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Click to move the playhead. The wheel zooms time; a double click shows all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to move. The wheel zooms frequency; a double click shows all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to move the floor. The wheel changes the range; a double click resets both.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlayMenu</name>
    <message>
        <source>&amp;Play or Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays from the playhead, or the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the &amp;Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the playhead to the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the playhead a little earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the playhead a little later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeats the selection, or the whole recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection &amp;Only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays only what lies inside the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Removed Only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays only what the edits took out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare with the Original	hold C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays the recording as it was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays through this device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device was found</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SelectMenu</name>
    <message>
        <source>&amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selects the whole recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clears the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selects all that is not selected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>One of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio Brush edits sound by painting on its spectrogram.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens the window; with no file, on the demonstration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs a command. It needs no display or sound card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists a command’s options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times are seconds or [h:]m:s. Exit status: 0 done, 1 failed, 2 wrong usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something went wrong inside Audio Brush: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel %1 from %2 to %3 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the original sound is damaged and is now silent: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the step “%1” is damaged, and sounds as it did before that step: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brush: blend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brush: restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brush %1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cues and markers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the cue sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a FLAC block of type %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the “%1” chunk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1 is not text in UTF-8 or UTF-16, and its encoding cannot be told. Save the file as UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is larger than the limit of %2 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brush: heal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no tone to follow here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches %1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equalise matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solo matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seam %1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seam %1 semitones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seam: solo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seam: remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no click to follow here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Units</name>
    <message>
        <source>%1k</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows less time. Ctrl and the wheel do the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows more time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom Frequency I&amp;n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows a narrower band. Ctrl, Shift and the wheel do the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom Frequency O&amp;ut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows a wider band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to &amp;Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fills the view with the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the whole recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;croll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the view by a quarter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Automatic Resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follows the zoom, so that the atom stays round on screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharper in &amp;Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolves clicks better, and tones worse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharper in F&amp;requency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolves tones better, and clicks worse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency A&amp;xis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreads the frequencies on this scale.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::BrushTool</name>
    <message>
        <source>&amp;Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag over a sound to paint it. Shift and a click draw a line from the last stroke.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the brush smaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the brush larger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Heal Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover a cough, a bump or a dropout in one stroke to rebuild it from its surroundings.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::Canvas</name>
    <message>
        <source>Spectrogram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a recording here, or open one from the File menu.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::CloneStamp</name>
    <message>
        <source>Pick the source first: hold Alt and click it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold Alt and click the source.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::DecayPlot</name>
    <message>
        <source>Decays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::DisplayPanel</name>
    <message>
        <source>Display</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which channels are shown. A shared lane shows the loudest channel at each point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One for each channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One for all channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel %1 only</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::ExportDialog</name>
    <message>
        <source>Dither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample format:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, as the source</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::FileCommands</name>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closes Audio Brush.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens a sound file, a video’s sound track or a project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;Demonstration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens a piece with a whistle, hum, clicks and beeps to practise on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reco&amp;ver Unsaved Work…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looks for work that a crash left behind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saves the sound with its history, labels and view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saves the project under another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the edited sound to a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Se&amp;lection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the stretch of time that the selection spans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the view, with its rulers, as a PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Re&amp;cipe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the edits so far as a recipe, to run on other files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply Rec&amp;ipe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on this recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply Recipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forgets the recent files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the demonstration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for unsaved work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has work that is not saved.

A project keeps the history and labels; an export keeps only the sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio Brush project (*.abrush)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Recipe</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::HistoryPanel</name>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes back one step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes forward one step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::HumPanel</name>
    <message>
        <source>Hum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove Hum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays the sound without the ticked lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find Lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the lines of the hum in the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;ick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes the fundamental from the next click on the spectrogram.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the lowest line of the hum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marks every line for removal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves every line in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for hum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No hum was found. If you see one, pick its lowest line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Hum needs no settings. Find Lines lets you choose which to remove.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Ticked lines are removed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::JobIndicator</name>
    <message>
        <source>Cancel  (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::KeyPanel</name>
    <message>
        <source>%1 minor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chroma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How strong each pitch class is. The notes of the key are coloured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding the key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole recording. Fit %1; next is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection. Fit %1; next is %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::LabelTable</name>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename label</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::LabelsPanel</name>
    <message>
        <source>Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press N to name the selection, or the place of the playhead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names the selection, or the place of the playhead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the chosen label to the selection, or to the playhead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removes the chosen labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds the labels of an Audacity label file or a Raven selection table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the labels for Audacity or Raven.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label files (*.txt *.tsv *.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> labels</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::LassoTool</name>
    <message>
        <source>Lass&amp;o</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw around a sound to select it. Shift adds, Alt subtracts.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::LevelMeter</name>
    <message>
        <source>Playback level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playback level, from −60 dB to full scale. The end turns red on overload; click to reset it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::LibraryPanel</name>
    <message>
        <source>Templates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template’s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No template yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept templates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tem&amp;plates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the &amp;Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the selection the template, and finds it everywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a &amp;File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes a sound file the template, and finds it everywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep in &amp;Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps the template for all recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep in &amp;Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps the template with this recording, in its project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds the chosen template everywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the chosen sound the one that replaces the matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deletes the chosen template.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s, in the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s, in the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeping the template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleting the template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete “%1” from the library? This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives up a drag, a running job, a preview or the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1[*] – Audio Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio Brush</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::MarqueeTool</name>
    <message>
        <source>&amp;Time Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to select a stretch of time. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Frequency Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to select a band. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Marquee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to select a box. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::MatchesPanel</name>
    <message>
        <source>Matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find A&amp;gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searches the recording as it is now for the template.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes to the match before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes to the next match.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear &amp;Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays the chosen match as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>▸ Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hear A&amp;fter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays the chosen match as Apply would leave it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>▸ After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tick All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ticks every match in the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Untick All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unticks every match in the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the ticked matches as labels, for Audacity or Raven.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays the result for all ticked matches. Hold C to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Treats all ticked matches, as one undo step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a box around one occurrence of a sound with the template tool (T).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching… %1 so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+F finds it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not found at this threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 found, %2 ticked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the Replacement…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> matches</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::Monitor</name>
    <message>
        <source>Before %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What %1 would remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previewing %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::NoiseSource</name>
    <message>
        <source>&amp;Noise Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes the selected stretch of time for noise alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise learned from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimates the noise from the quietest moments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;oad…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uses a saved noise profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load Noise Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise profiles (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saves the noise profile, for other recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning the noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise is estimated. For better results, select a pause and learn it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Noise Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> noise</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::NoticeBoard</name>
    <message>
        <source>Close the message</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::Overview</name>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the visible range or its edges. The wheel zooms; a double click shows all.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::PanTool</name>
    <message>
        <source>&amp;Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to move the view. The middle button does this with any tool.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::PanelStack</name>
    <message>
        <source>&amp;Panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows this panel in the side bar.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::ParameterControl</name>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> st</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::PartialsPanel</name>
    <message>
        <source>Partials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T60</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find lists the strongest partials of the selection, or of the whole recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part&amp;ials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks the strongest partials of the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the table as CSV, or with every track as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays the sound that these partials make.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Resynthesise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a partial to select it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracking partials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Partials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> partials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracks (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::PasteStamp</name>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies the selection and erases it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies the selection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts what was copied at the playhead, in place of what is there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste &amp;with the Stamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lets a click put down what was copied, at any time or frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a region and copy it (Ctrl+C) first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::RecoveryDialog</name>
    <message>
        <source>Recover Unsaved Work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged recovery data, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 (steps: %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio Brush stopped before this work was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovering brings back every edit with its undo history. Your sound files and saved projects are not touched either way.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::RepairPanel</name>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applies the repair as one undo step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the damage, or paint over it with the heal brush (H).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It works on the whole recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It works on the selection.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::ResolutionControl</name>
    <message>
        <source>Resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution (Alt+wheel)
Sharper in time resolves clicks; sharper in frequency resolves tones and hum. The number is the band: the height of the atom at the cursor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::SeamTool</name>
    <message>
        <source>S&amp;eam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a tone to take it, or drag along it. If it went astray, Ctrl and a click pin it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Following the seam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::SelectionPanel</name>
    <message>
        <source>Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply &amp;Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep Only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Blend Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag with the marquee (M) or type edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s in all channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s in channel %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would leave nothing of the recording selected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::Session</name>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::StampTool</name>
    <message>
        <source>Stam&amp;p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to stamp out one occurrence of the template. To clone, pick the source with Alt and a click, then paint.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::TemplateModel</name>
    <message>
        <source>Making the template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::TemplateStamp</name>
    <message>
        <source>Mark a sound with the template tool (T) first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stamping</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::TemplateTool</name>
    <message>
        <source>Te&amp;mplate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a box around one occurrence of a sound to find the others. A click ticks or unticks a match.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::Text</name>
    <message>
        <source>Warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no option “%2”. Put “--” before a file name that starts with a dash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file to read is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is one file more than “%2” takes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See “audiobrush %1 --help”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write what was taken out to this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--removed must name a file other than the input and the output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changed nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe: a JSON file, or the JSON itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs the edits of a recipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format:    %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate:      %1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels:  %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length:    %1 s (%2 frames)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak:      %1 dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels:    %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project:   at step %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--labels needs a project (.abrush) as the output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no step %1: the last is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the built-in demonstration sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describes a sound file or project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exports a sound file or project, or a part of it, unedited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to this step of a project’s history first; 0 is the original.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the labels of this Audacity or Raven file to the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write. Its extension picks the format; .abrush is a project. It may be the input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample format, such as pcm16, pcm24 or float32. The source’s by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add dither if the depth is reduced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This writes a text file, which must not take the place of “%1”. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project keeps the samples as they are, so --encoding and --dither do not apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot hold “%2”. It takes %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project holds the whole recording, so --from and --to do not apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged recovery data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no unsaved work with the number %1. “audiobrush recover” lists what there is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists or exports the labels of a sound file, project or label file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write them to this label file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of label file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists a project’s steps, or exports them as a recipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write the edits up to the current step to this recipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the unsaved work that a crash left, or writes it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project (.abrush) or sound file to write the work to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the listed works; 1 is the newest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the recovery data, after writing it out if -o is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--size must be a width and a height such as 1600x900, not “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A picture’s sides must be from %1 to %2 pixels, with at most %3 pixels in all; not %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is a PNG, so its name must end in .png, unlike “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The resolution. By default, the one whose atom is roundest in the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PNG file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture’s width and height in pixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gabor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the channels in one lane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws a spectrogram with its axes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a command, and the window opens one file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See “audiobrush --help”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>audiobrush: there is no display to open the window on. These work without one:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot convert from %1 Hz to %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its sample rate is %1 Hz, and Audio Brush works from %2 to %3 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has %1 channels, and Audio Brush works with 1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>other programs are writing it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An object has more than %1 keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON ends too early.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON near “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is too damaged to tell what it held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it was saved by a newer Audio Brush, in format %1, and this one reads up to format %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history is damaged. Any steps after “%1” are lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open the project “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the recipe “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot recover the work in “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, hertz], …], each with an optional pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brush’s radius in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brush’s radius in frequency; on a log or mel axis, its radius at 1000 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the radius within which the brush has its full effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency axis on which the brush keeps its shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brush</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paints along a path with an elliptical brush.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no tool “%1”. The tools are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change of level; negative turns down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns a region up or down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain %1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silences a region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silences everything but a region, in the region’s channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blend down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brings what stands out in a region down to the level around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brings back the original sound in a region, in a project or recipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be at least %2, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3, not %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be a whole number, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be one of %2, not “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is missing: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be an object with a “tool”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A recipe is an object with “version”: 1 and a list of “edits”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recipe is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the region starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the region ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region’s lowest frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region’s highest frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further shapes to add or subtract, as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Act on everything outside the region instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feather</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the effect takes to fade before and after the region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the effect fades above and below the region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels, such as 1,2. All by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 64 suits speech, 512 resolves clicks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“to” (%1 s) must be later than “from” (%2 s).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“high” (%1 Hz) must be above “low” (%2 Hz).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region starts at %1 s, but the recording ends at %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region starts at %1 Hz, but the recording holds nothing above %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no channel %1: the recording has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be %2, not “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a time such as 12.5 or 1:02.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number such as 12.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel numbers from 1, such as 1,2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of [seconds, hertz] or [seconds, hertz, pressure from 0 to 1]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: AIFF holds at most 4 GiB. Export as WAV, CAF or FLAC instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The samples were rounded from %1 to %2 for %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no encoding “%2”. Choose one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: the range to export holds no audio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 holds at most %3 channels, and the recording has %4. Export as WAV instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples beyond full scale were clamped (%1). Lower the level, or export as 32-bit float WAV, to avoid that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NaN and infinite samples were written as silence (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is truncated. The %2 s of audio that are there were opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header of “%1” is unfinished or gives the wrong length. All %2 s of audio in the file were opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were left out. The other %2 s were opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were converted. All %2 s were opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is damaged or truncated. The %2 s of audio that could be read were opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a FLAC file with no intact audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds text, not sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is damaged or was cut off, and its index or header is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a sound file in any known format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it ends or is damaged before its audio begins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header that describes its samples is missing or damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its samples are compressed in an unknown way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is truncated, and what is left of its compressed samples cannot be decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. The first was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some metadata of “%1” is damaged or beyond the limit of %2 MB, and will be missing from exports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has NaN or infinite samples (%2). They are shown, played and edited as silence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 did not start: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>8-bit integer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>16-bit integer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>24-bit integer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>32-bit integer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>64-bit float</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A-law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>µ-law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADPCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GSM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vorbis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MP3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AAC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot tell which format to write “%1” in. End its name in one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a format that opens without FFmpeg. For M4A, video and others, install the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no sound track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FFmpeg cannot decode its sound: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: the tags are too large for FLAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are two columns named “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the column “%1” is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has more columns than the header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has more than a start, an end and a name. Separate them with tabs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these frequencies follow no label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 Hz is not a rising range of frequencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the label ends at %1 s, before it begins at %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is neither an Audacity label (start, end and name) nor the header of a Raven table (“Begin Time (s)”, “End Time (s)”)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This metadata has no place in %2 and was left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checksum of the original samples no longer holds and was left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This metadata describes the whole recording and was left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times in this metadata still count from the start of the whole recording: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tags were stored as in WAV. Few other programs look for them in Wave64.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the speaker positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cover art</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the “%1” tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The encoder failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has more than %1 columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Write the file&apos;s numbers with decimal points and no thousands separators</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound device stopped answering, so playback has stopped. Editing and export work as usual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound device cannot play: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sound device, so playback is silent. Editing and export work as usual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound device “%1” is not there. Connect it, or choose another under Play ▸ Device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inferno</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Viridis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cividis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colour map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level of the darkest colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the brightest colour lies above the floor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the picture could not be encoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This work could not be recovered after a crash, so save it soon. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There was nothing to change there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported “%1” as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” holds no labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attenuate turns down and Boost turns up. Blend brings what stands out down to the level around it, leaving no hole. Restore paints the original back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attenuate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brush’s width on screen. The keys [ and ] change it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far a stroke turns the sound down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far a stroke turns the sound up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a drag replaces the selection, adds to it (Shift) or subtracts from it (Alt).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not weight the spectrum by its tonalness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimates the musical key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saves a noise profile for “denoise”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--removed cannot be used with an edit that changes the length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--csv must name a file other than the input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T60 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write the table to this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the strongest partials with their frequencies, levels and decay times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s to %2 s: score %3, speed %4, %5 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-o must name a project (.abrush), and needs a file to read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--keep needs --template, or a file to cut the template from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no template “%1” to drop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 s, in the project)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 s, in the library)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no templates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point lies outside the recording, which ends at %1 s and %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also write the matches to this Audacity label file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists every occurrence of a sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the template under this name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the template of this name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the file’s own templates instead of the library, and write this project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists, keeps or drops templates, in the library or a project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency of the point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints the outline of the sound at a point, for --shapes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning the noise needs at least %1 s of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That stretch is digital silence, so there is no noise to learn from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A noise profile is an object with “version”: 1, a “rate” and lists of “noise_db”, as “audiobrush profile” writes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template is too long: it lasts %1 s, and %2 s is the most. Mark one occurrence only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template is too short: it must last at least %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template is silent, so there is nothing to look for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template is silent below %1 Hz, and the recording holds nothing above that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no pitched sound from %1 to %2 Hz to tell a key from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound is too long: it lasts %1 s, and an edit can carry %2 s at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording’s length has changed, so it cannot be set against what it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store template “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop template “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the sounds that its edits carry, the recipe would be over the limit of %1 MB. Save a project instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a template, or it is from a newer Audio Brush.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the template “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no file “%1”, and no template of that name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is over the library’s limit of %2 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot delete “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” stands where an object should.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“samples” must be whole frames of finite 32-bit floats, in Base64.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sound lasts %1 s at most, and its “low” is below its “high”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the match starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the level, blend down to the surroundings, rebuild from them, or restore the original.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the sound is moved up in frequency; negative moves it down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the sound that is there, instead of replacing it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long before the region its source lies; negative for after.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fills a region or a stroke with sound from another time or frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound to put in: a file at any rate, or the name of a template.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the sound starts. The region is its length by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts another sound into a region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fundamental</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hum’s fundamental, roughly. Near 50 or 60 Hz by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines to leave in, by frequency, such as 100,250.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove only these lines, by frequency, such as 50,150.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hum at %1 Hz is too high for a recording that holds nothing above %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No hum was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Lines removed: %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove hum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds mains hum or buzz, follows its drift and subtracts it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of the way to blend, heal or restore.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partials rebuilt: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many times as long to make the sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces the recording with the partials of a region, transposed and stretched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far to transpose; negative is lower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steepest glide to follow, in hertz a second. Three bins a step by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many partials to find, strongest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seams cross noise; the modal tracker suits struck sounds; peaks is McAulay–Quatieri.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The occurrences, as JSON that “find” printed. Without it they are searched for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What happens to each match. Solo silences everything else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn down or up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equalise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel subtracts the waveform, and spares the most. Subtract takes the template’s energy. Stamp takes all that lies under its shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill the hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill what a stamp takes with noise at the level around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change of level, when the action is gain or equalise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency that equalising changes most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Octaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width within which equalising has at least half its effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound to put at the start of each match, when the action is replace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replacing needs a “replacement”: the sound to put in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound was not found, so nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches removed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches treated: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds every occurrence of a sound and removes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change of level when attenuating.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points that the seam passes through, as JSON: [[seconds, hertz], …].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to do with the seam.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the seam’s overtones along.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the strongest seam within this distance of the path, not through its points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow a click or clap up the spectrum, not a tone along time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A vertical seam has no pitch to transpose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz from %2 to %3 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follows one tone or click, and removes, attenuates, solos or transposes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many tones to remove, strongest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave overtones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the overtones, which otherwise go too, even above the region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove whistle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removes the strongest tone with its overtones, and keeps what lies beneath.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sound number %1 comes before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Affect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Act on everything, only on steady tones, or only on what is not tonal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tonal only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noisy only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much quieter than the point the selected sound may be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also select the other partials of the same note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clicks were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clicks found: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher finds fainter crackle, and may blunt sharp sounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anything longer is taken for part of the sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds and heals clicks and crackle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the noise is turned down. What is left of it masks any artefacts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher takes more of the noise, and more of the sound with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two resolutions with a Wiener pass, or the plain or weighted group Lasso.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Combined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group Lasso</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The group Lasso’s weights over time: a tent, a rectangle, or a one-sided tent that keeps attacks or tails.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both (tent)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both (rectangle)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attacks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More make either Lasso sparser, and slower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a stretch of noise alone starts. Without one, the noise is estimated unaided.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where that stretch ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A saved noise profile: a JSON file, or the JSON itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the noise profile “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either a noise profile or a stretch of noise, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The noise profile is from a recording with another number of channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Denoise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduces steady noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heal rebuilds at most %1 s in one piece. Select less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuilds a region from its surroundings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough sound around the region to rebuild it from. Select less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The one layer to keep. The three add up to the input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transient only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tonal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gain of notes and other steady tones; the lowest is off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gain of attacks, drums and clicks; the lowest is off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gain of the rest; the lowest is off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebalances the tonal, transient and noise layers, or keeps one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound to look for: a file at any rate, or the name of a template in the project or the library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where an occurrence in this recording starts, to use as the template.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where that occurrence ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That occurrence’s lowest frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That occurrence’s highest frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least score of a match. Lower finds more, and more that is something else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share by which an occurrence may be faster and higher, or slower and lower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many semitones an occurrence may be higher or lower at the same speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound “%1” has not been loaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either “template”, or both “template-from” and “template-to”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of objects with “from” before “to” and “low” below “high”, or an “outline” around an area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of objects with “from”, as “find” prints them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shape has either an “outline” or edges, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude continuity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency continuity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency coherence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peakiness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extended peakiness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The features of tonalness: any of act, fct, fd, fc, at, pk, epk and tcg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Combine the features by their geometric mean, which is milder than their product.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no feature “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plain spectrogram, only what is tonal, or only what survives denoising.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tonalness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sign of a steady tone, which the view requires if it is ticked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight by tonalness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lets drums and noise count for less than notes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repair to set up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Template treats one occurrence as the Matches panel says. Clone paints from a source. Paste puts down what was copied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the template to the best match near the pointer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stamp’s width on screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the sound move in frequency as well as in time.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::ToolBox</name>
    <message>
        <source>Link &amp;Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linked, a tool acts on every channel; otherwise only on the lane that it is used in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Affect T&amp;onal Only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brushes and edits of the selection act only on steady tones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Affect &amp;Noisy Only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brushes and edits of the selection spare steady tones.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::Transport</name>
    <message>
        <source>Select a region to hear it alone.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::TransportBar</name>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare  (hold C)
While it is held, you see and hear the original.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time, frequency, note and level under the pointer. 0 dB is a full-scale sine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::ViewChoice</name>
    <message>
        <source>Preparing the view</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::WandTool</name>
    <message>
        <source>Magic &amp;Wand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a sound to select it. Shift adds, Alt subtracts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is only silence there.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::WriteDialog</name>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound, video and projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound, video and templates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audacity labels (*.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raven selection table (*.txt)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::ZoomTool</name>
    <message>
        <source>&amp;Zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a box to zoom to it. A click zooms in; with Alt, out.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
