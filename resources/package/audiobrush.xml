<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-audiobrush-project">
    <comment>Audio Brush project</comment>
    <comment xml:lang="de">Audio-Brush-Projekt</comment>
    <comment xml:lang="es">Proyecto de Audio Brush</comment>
    <comment xml:lang="fr">Projet Audio Brush</comment>
    <comment xml:lang="ja">Audio Brush プロジェクト</comment>
    <icon name="audiobrush"/>
    <glob pattern="*.abrush"/>
    <magic priority="80">
      <match type="string" offset="0" value="\x89Audio Brush\r\n\x1a\n"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-audiobrush-lesson">
    <comment>Audio Brush lesson</comment>
    <comment xml:lang="de">Audio-Brush-Lektion</comment>
    <comment xml:lang="es">Lección de Audio Brush</comment>
    <comment xml:lang="fr">Leçon Audio Brush</comment>
    <comment xml:lang="ja">Audio Brush レッスン</comment>
    <sub-class-of type="application/json"/>
    <icon name="audiobrush"/>
    <glob pattern="*.ablesson"/>
  </mime-type>
</mime-info>
