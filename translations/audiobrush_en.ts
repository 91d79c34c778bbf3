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
    <message>
        <source>%1: %2 bins an octave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Two clicks against two tones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No one picture separates both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two clicks, 20 ms apart, cross two tones, 40 Hz apart. Space plays them. The short window on the left shows two clicks, but one thick, pulsing tone. The long window on the right shows two tones, but one wide, striped click. Move the pointer: the blue ellipse is the smallest thing that each pane can show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is there a window between them that separates both? The middle pane tries, and separates neither: the clicks run together and so do the tones. The ellipse can be made narrow or flat, but its area never changes. That is the uncertainty principle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press the comma and full stop keys to change the window, or Y to sweep through all of them. Watch the numbers below: when the spread in time Δt halves, the spread in frequency Δf doubles. Their product stays at 1/4π, the least that any window can have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats, or two lines?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One sound has two true pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Space. You hear one tone that swells and fades six times a second, and the picture agrees: a single band near 443 Hz, broken into six beats in each second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The right pane shows the same sound through a window half a second long: two steady lines, at 440 and 446 Hz, and no beats. Both pictures are true. A window shorter than one beat sees the loudness change; a window that spans several beats tells the two frequencies apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The beats exist only because both tones do. In the right pane, drag from 443 Hz up to 450 Hz to select the upper line, and press Delete. Listen again: one steady tone is left, and the beats are gone from the left pane too. Ctrl+Z brings them back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hum hidden under a voice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What band 64 hides is plain at band 5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A low, voice-like sound glides up and down. At band 64, the usual choice for speech, you see its harmonics as broad waves and nothing else. Yet there is mains hum in this sound. Can you find it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the right, near band 5, the window is eleven times as long. The harmonics shrink to thin curves, and between them lie three straight lines, at 50, 150 and 250 Hz. Point at one: the crosshair shows that on the left it is buried in the skirts of the voice, which is over 30 dB louder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lens carries the long window with it. Move it over the lower half of the picture to find the three lines again. Alt and the wheel change its window: how short may it get before the hum is lost?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chirp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gliding tone has one best window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tone rises by 4,096 Hz in one second. The short window on the left blurs it in frequency. The long window on the right blurs it too, because the tone moves on while the window is open. The line is thinnest in the middle, where the band is the square root of the rate: 64.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point at the line, and watch the spectrum below while you press the comma and full stop keys. At band 64 the peak is narrowest. With a longer window it grows wider and also lower, as the tone spends only a part of the window at each frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now draw your own. Drag in either pane to add a tone that follows your stroke, and press Space to hear it. Draw one that is nearly level and one that is nearly upright: the level one is thinner on the right, and the upright one on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tone heard through noise bursts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ear fills in what the picture shows to be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Space. A tone comes three times: first with two silent gaps, then twice with two bursts of noise. Most listeners hear it go on through the noise both times. In one of the two it really stops. This short window cannot tell you which, because the noise covers the place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A window 32 times as long lets 15 dB less of the noise into each point, and leaves the tone as it was. Now you can see that the line is broken from 3.2 and from 3.95 seconds on, and runs through the last two bursts. In the middle passage your hearing supplied a tone that was not there: the continuity illusion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The illusion needs noise that could have hidden the tone. Drag a box over one of the first two bursts, from about 600 to 1,500 Hz, and press Delete. Then press Esc and Home, and listen again. The burst is almost as loud as before, but now the tone is heard to stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why erasing too sharply smears</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sharp edge in one direction spreads in the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at the two clicks on the left. The band around 2,000 Hz was erased from both. The first cut has sharp edges, and at each edge the click has grown a tail: a faint tone that begins before the click and rings on after it. The second cut fades over 400 Hz, and leaves no tails.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now look at the tone on the right, and press Space. Its first gap was cut sharply in time, and each edge splashes far up and down in frequency: two clicks that were not there before. The second gap fades over a tenth of a second, and is clean. An edge that is sharp in one direction always spreads in the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try it. In the left pane, where the atom is short, drag across a moment of the tone and press Delete: the right pane shows that the new gap splashes. Press Ctrl+Z and Esc, and do the same in the right pane, where the atom is long: the gap has soft edges, and no splash. An edit is never sharper than the atom of the pane that you make it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the picture back to the sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oversampling, the window and its dual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The laboratory takes this sound apart and puts it together again. With the dual of the window, that is perfect. Set Synthesis to “The window”, and an error appears, about 60 dB down. Press Error to see it in the picture, and Amplify and Space to hear it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With an oversampling of only 2, the windows no longer overlap evenly, and the error is a mere 21 dB down. Press Result and Space: the sound has turned rough. Now set Synthesis to “Its dual”. The dual changes its shape to make up for that, and the sound is perfect again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At an oversampling of 1 there are as many numbers as samples, yet the Gaussian has no dual at all. Choose the rectangular window. It has one, but look at its leakage: every tone would show far from its place. A sharp picture and a way back can be had together only by oversampling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A window for every pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant-Q separates bass notes and keeps attacks sharp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A low chord of three notes, and five quick clicks. The short window on the left counts the clicks but not the notes; the long one in the middle counts the notes but not the clicks. The constant-Q view on the right uses long windows low down and short ones high up, and so counts both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is had for free. Move the pointer from top to bottom: the ellipse stretches out in time, and each click flares out until the five run together. The ear makes a similar trade. Point at the three notes, and the bottom bar names them: E, G and B.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edits work in the view that you make them in. In the right pane, drag across the middle note, from 90 up to 110 Hz, and press Delete: the G goes, and its neighbours stay. Press Ctrl+Z and Esc, and try the same in the left pane, whose atom is taller than the chord: all three notes suffer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharper than one window allows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the adaptive and reassigned views gain, and what they cannot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two clicks cross two close tones and a wavering one. On the left, one window serves throughout, and the close tones run together. The adaptive view on the right uses long windows, which separate them, and changes to short ones just around the clicks. Its windows are drawn along the top. The wavering tone pays for it: long windows blur it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reassigned view keeps one window, but moves the energy of each point to its centre of gravity. The wavering tone and the clicks become thin lines, far finer than the ellipse. Has the uncertainty principle been beaten?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No. On the left, the two close tones lie within one ellipse, and reassignment draws a pattern of beats instead of two lines. It finds exactly where a lone sound is, but cannot part sounds that share an atom. That still takes a longer window, as on the right.</source>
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
    <message>
        <source>Click to choose this pane. The resolution and the Display panel then set it.</source>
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
    <message>
        <source>there are fewer coefficients than samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at critical sampling, no smooth window catches every sound (the Balian–Low theorem)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some sounds fall between its atoms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This lattice cannot be inverted, so the window has no dual: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a tone of %1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a chirp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add clicks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the beats are matched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the beats are matched %1 against %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, slowing down by %4%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, speeding up by %4%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: a tempo needs %1 s of sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the second has no steady beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the first has no steady beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: neither has a steady beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: %1 BPM and %2 BPM are too far apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching, as asked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be a text of 1 to %2 characters, on at most %3 lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” holds a control character.</source>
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
    <message>
        <source>%1 Hz × %2 ms</source>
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
    <message>
        <source>S&amp;plit View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;One Pane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Two Panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;hree Panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Four Panes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends the split view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the same sound side by side, each pane with its own resolution and view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chooses the pane that the resolution, the view and edits belong to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows another resolution around the pointer. Alt and the wheel choose which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the lens resolve clicks better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the lens resolve tones better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sweep the Resolution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glides from nearly a waveform to nearly a spectrum and back, until Esc or a click.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark type on white, for a projector or for print.</source>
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
    <message>
        <source>Sweeping: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::CloneStamp</name>
    <message>
        <source>Click the source.</source>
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
    <message>
        <source>&amp;Kind of View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the sound in this view.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::DrawTool</name>
    <message>
        <source>&amp;Draw Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to draw a tone that follows the stroke, or noise under the brush.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw</source>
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
    <message>
        <source>Writes the view, with its rulers, as a PNG or SVG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has work that is not saved.

A project keeps the history and labels; an export keeps the sound but no history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::Generator</name>
    <message>
        <source>Gene&amp;rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add to the Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds the generator’s signal during the selection, or throughout if there is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens a new sound that holds only the generator’s signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Silence to Draw On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens a silent sound, and takes up the tool that draws tones and noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a stretch of time first to add the signal only there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the sound</source>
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
    <name>ab::Inspector</name>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound around the cursor, the window (dashed), and the part that the window lets through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum, dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One column of the picture: the spectrum of what the window lets through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window and dual, dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Gabor window of this level, which analyses, and its dual, which rebuilds the sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lattice, Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points at which coefficients are taken, in their colours, and the atom of one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the window’s energy, measured on the window in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No window has a smaller product than 1/4π, and only a Gaussian reaches it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance between the points of the lattice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread Δt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread Δf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Δt · Δf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound 1/4π</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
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
    <name>ab::Laboratory</name>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No way back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence in view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perfect reconstruction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error %1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame bounds B/A %1
Leakage %2 dB
Δt · Δf %3 × 1/4π</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis window and, if it is used, its dual, each scaled to its peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leakage, dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window’s spectrum: how much of a tone shows so many bins away from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound and error, dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level of the sound (grey) and of the reconstruction error, in the middle of the view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>La&amp;boratory’s Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error’s power against that of the sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B/A is 1 for a tight frame, whose window is its own dual. The leakage is the highest from 8 bins on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays the sound as the laboratory rebuilds it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows and plays only the reconstruction error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Amplify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns a faint error up until it can be heard.</source>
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
    <name>ab::LessonStrip</name>
    <message>
        <source>Lesson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes on in the lesson.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;vious Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes back in the lesson.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close the Lesson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts the text away, and keeps the sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lesson %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lessons (*.ablesson)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a Lesson…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens a lesson that a teacher has written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save a Copy of the Lesson…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the open lesson as a text file, to change and share.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a Copy of the Lesson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the lesson’s sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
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
    <message>
        <source>Te&amp;ach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fills the screen with the picture, in large type.</source>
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
    <name>ab::MeldDialog</name>
    <message>
        <source>Cut with Seamless &amp;Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meld &amp;with…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meld with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meld with %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each band fades from its blue handle to its white one. Drag a handle, or use the arrow keys; with Shift all bands move. Click elsewhere to play from there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Beat &amp;Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brings the next song in one beat earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Beat &amp;Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brings the next song in one beat later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carve &amp;Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives up the handles that were moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays the transition in a loop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Meld</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds the song as one step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves the recording as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C switches between them while it plays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · %2 BPM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · no beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The transition lasts %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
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
    <message>
        <source>Original, with the cuts and joins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed only, apart from the cuts</source>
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
    <message>
        <source>Resolution (Alt+wheel)
Sharper in time resolves clicks; sharper in frequency resolves tones and hum. The number is the band: the height of the atom at the cursor. In the constant-Q view it is the bins an octave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/oct</source>
        <comment>bins an octave</comment>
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
    <name>ab::SeamView</name>
    <message>
        <source>Seam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening for the beats…</source>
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
        <source>Click to stamp. To clone, click the source and paint; Ctrl or Alt and a click pick another.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ab::TeachingDock</name>
    <message>
        <source>&amp;Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the waveform, spectrum, window and lattice at the cursor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transform Lab&amp;oratory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tries other windows and lattices, and lets you see and hear their error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal &amp;Generator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes tones, clicks, chirps and noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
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
        <source>The resolution. By default, the one whose atom is roundest in the picture.</source>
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
    <message>
        <source>--removed cannot be used with an edit that stretches the sound to another length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the labels of this Audacity or Raven file to the project, or as cues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--panes takes at most %1 panes, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture’s name must end in .png or .svg, unlike “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PNG or SVG file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to four panes side by side, each a band, a view or both: 512,64,tonalness:8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colours around the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency axis. By default log for constant-q, and otherwise linear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the lesson whose sound is to be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes silence, or a tone, clicks, a chirp or noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the lessons, or checks and prints one and writes its sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a nudge of %1 the songs would no longer overlap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis window. All three spread equally far in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hann</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oversampling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficients for each sample, in steps of 0.5. At 1 the lattice is critically sampled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Truncation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window is cut off where it has fallen this far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window’s length against the one that matches the lattice. The paper’s equation 13 gives 0.71.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthesis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild the sound with the window’s canonical dual, or with the window itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its dual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dual length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dual is cut to this many FFT sizes. Audio Brush’s own is 3 long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns the error up, so that a small one can be heard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error lies %1 dB below the sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyses and rebuilds the sound with any window and lattice, and measures the error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“oversampling” must be a multiple of 0.5, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 is a pure tone. Harmonic k is k times weaker than the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to add. A click is a single sample, and the noise is white.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chirp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The peak of a tone or click. Noise has the power of a tone of this level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That of a tone, or where a chirp starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a chirp ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chirp covers equal hertz, or equal octaves, in equal times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far a tone wavers upwards; it goes as many hertz down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often a second the tone wavers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time from one click or burst to the next. At 0 there is only one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Burst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long a tone, chirp or noise lasts. At 0, until the next or the end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long it takes to begin and to end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same number gives the same noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording holds only frequencies below %1 Hz, not %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tone that follows the stroke, or noise under the brush.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That of the tone, or of the noise as it shows at band 64.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a tone, clicks, a chirp or noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a tone that follows a path, or noise along it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the new sound is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new sound’s sample rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was not nudged, as its beats are not matched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” comes in from %2 to %3 s. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is too short for both of its transitions with this nudge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot make the meld: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what to cut with “from”, “to” or both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a shorter stretch of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut %1 s. Labels that lay wholly within it are gone: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The songs that follow, in order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meld</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joins songs or takes along a seam, with their beats matched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meld with “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meld with %1 songs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the join may be; half of it lies on either side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut with seamless join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes out a stretch of time and hides the join. What follows moves up, with its labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the two sounds are mixed along the seam; “plain” is an ordinary crossfade instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Griffin-Lim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain crossfade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long a transition lasts: by default 10 s if the beats are matched, 4 s in a cross-rhythm, and else 1.5 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats by which the next song comes in later; negative is earlier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the tempos</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not match tempos and beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the bands’ fades start, as [seconds into the transition, hertz] points. Carved by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where they end, likewise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was converted from %2 Hz to the first song’s %3 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels of “%1” were converted from %2 to the first song’s %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bins an octave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For constant-q: 12 keeps attacks sharp, 96 separates close notes. By default it follows the band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The atoms that are edited: all alike, longer for lower notes, or shorter at onsets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant-Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file’s name, or a list of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This metadata does not fit the new length and was left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times in this metadata were not moved with the sound: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels, cues and markers have no place in %1 and were left out. WAV, AIFF, a project or a label file keeps them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some labels do not fit the markers of %1, and lost their end or part of their name or were left out. A project or a label file keeps them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One window for all, longer ones for lower notes, shorter ones at onsets, thin lines, only what is tonal, or only what survives denoising.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reassigned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the windows that the adaptive view has chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be an object, in braces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be a list of at most %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pane %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lesson cannot use “%1”. Its tools are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lesson is an object with “version”: 1, a “title”, a “sound” and “steps”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lesson is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lesson needs at least one of “steps”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the lesson “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch while it plays to compare them (C). The one chosen is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the round trip (error +%1 dB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the round trip</source>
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
    <name>ab::WindowMarks</name>
    <message>
        <source>The windows are too narrow to show at this zoom.</source>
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
