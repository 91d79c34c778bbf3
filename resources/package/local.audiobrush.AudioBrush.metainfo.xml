<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.audiobrush.AudioBrush</id>
  <name>Audio Brush</name>
  <summary>Edit sound by painting on its spectrogram</summary>
  <description>
    <p>
      Audio Brush is a spectrogram editor where what you see is what you hear. It never changes a sample that you did
      not touch.
    </p>
    <ul>
      <li>Paint out a cough, or follow a whistle with one click</li>
      <li>Mark a beep once and remove it everywhere</li>
      <li>Take off hum, clicks and hiss, in one file or a whole archive</li>
      <li>Join songs on the beat</li>
      <li>Teach time and frequency with built-in lessons</li>
    </ul>
  </description>
  <launchable type="desktop-id">audiobrush.desktop</launchable>
  <provides>
    <binary>audiobrush</binary>
    <mediatype>application/x-audiobrush-project</mediatype>
    <mediatype>application/x-audiobrush-lesson</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
