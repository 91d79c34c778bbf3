<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>“%1” has no option “%2”. Put “--” before a file name that starts with a dash.</source>
        <translation>「%1」にオプション「%2」はありません。ハイフンで始まるファイル名の前には「--」を付けてください。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 が 2 回指定されています。</translation>
    </message>
    <message>
        <source>%1 is missing: %2</source>
        <translation>%1 がありません: %2</translation>
    </message>
    <message>
        <source>A file to read is missing.</source>
        <translation>読み込むファイルが指定されていません。</translation>
    </message>
    <message>
        <source>“%1” is one file more than “%2” takes.</source>
        <translation>「%1」は、「%2」が受け付けるファイル数を超えています。</translation>
    </message>
    <message>
        <source>See “audiobrush %1 --help”.</source>
        <translation>「audiobrush %1 --help」を参照してください。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>Do not weight the spectrum by its tonalness.</source>
        <translation>スペクトルをトーン性で重み付けしません。</translation>
    </message>
    <message>
        <source>Estimates the musical key.</source>
        <translation>楽曲の調を推定します。</translation>
    </message>
    <message>
        <source>Saves a noise profile for “denoise”.</source>
        <translation>「denoise」用のノイズプロファイルを保存します。</translation>
    </message>
    <message>
        <source>The JSON file to write.</source>
        <translation>書き出す JSON ファイル。</translation>
    </message>
    <message>
        <source>Also write what was taken out to this file.</source>
        <translation>取り除いた音をこのファイルにも書き出します。</translation>
    </message>
    <message>
        <source>--removed must name a file other than the input and the output.</source>
        <translation>--removed には入力や出力とは別のファイルを指定してください。</translation>
    </message>
    <message>
        <source>--removed cannot be used with an edit that stretches the sound to another length.</source>
        <translation>音の長さを伸縮する編集では --removed を使えません。</translation>
    </message>
    <message>
        <source>Edit %1: %2</source>
        <translation>編集 %1: %2</translation>
    </message>
    <message>
        <source>%1 changed nothing.</source>
        <translation>%1: 変更はありませんでした。</translation>
    </message>
    <message>
        <source>The recipe: a JSON file, or the JSON itself.</source>
        <translation>レシピ。JSON ファイル、または JSON そのもの。</translation>
    </message>
    <message>
        <source>Format:    %1, %2</source>
        <translation>形式:         %1、%2</translation>
    </message>
    <message>
        <source>Rate:      %1 Hz</source>
        <translation>レート:       %1 Hz</translation>
    </message>
    <message>
        <source>Channels:  %1</source>
        <translation>チャンネル:   %1</translation>
    </message>
    <message>
        <source>Length:    %1 s (%2 frames)</source>
        <translation>長さ:         %1 秒 (%2 フレーム)</translation>
    </message>
    <message>
        <source>Peak:      %1 dBFS</source>
        <translation>ピーク:       %1 dBFS</translation>
    </message>
    <message>
        <source>Labels:    %1</source>
        <translation>ラベル:       %1</translation>
    </message>
    <message>
        <source>Project:   at step %1 of %2</source>
        <translation>プロジェクト: ステップ %1 / %2</translation>
    </message>
    <message>
        <source>There is no step %1: the last is %2.</source>
        <translation>ステップ %1 はありません。最後は %2 です。</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>ラベルの読み込み</translation>
    </message>
    <message>
        <source>Writes the built-in demonstration sound.</source>
        <translation>内蔵のデモ音声を書き出します。</translation>
    </message>
    <message>
        <source>Describes a sound file or project.</source>
        <translation>音声ファイルまたはプロジェクトの情報を表示します。</translation>
    </message>
    <message>
        <source>Exports a sound file or project, or a part of it, unedited.</source>
        <translation>音声ファイルやプロジェクト、またはその一部を編集せずに書き出します。</translation>
    </message>
    <message>
        <source>Go to this step of a project’s history first; 0 is the original.</source>
        <translation>先にプロジェクト履歴のこのステップへ移動します。0 はオリジナルです。</translation>
    </message>
    <message>
        <source>Add the labels of this Audacity or Raven file to the project, or as cues.</source>
        <translation>この Audacity または Raven ファイルのラベルを、プロジェクトに、またはキューとして追加します。</translation>
    </message>
    <message>
        <source>The file to write. Its extension picks the format; .abrush is a project. It may be the input.</source>
        <translation>書き出すファイル。形式は拡張子で決まり、.abrush はプロジェクトです。入力と同じでもかまいません。</translation>
    </message>
    <message>
        <source>The sample format, such as pcm16, pcm24 or float32. The source’s by default.</source>
        <translation>pcm16、pcm24、float32 などのサンプル形式。既定では元と同じです。</translation>
    </message>
    <message>
        <source>Add dither if the depth is reduced.</source>
        <translation>ビット深度を下げる場合にディザーを加えます。</translation>
    </message>
    <message>
        <source>This writes a text file, which must not take the place of “%1”. Choose another name.</source>
        <translation>書き出されるのはテキストファイルなので、「%1」を置き換えることはできません。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>A project keeps the samples as they are, so --encoding and --dither do not apply.</source>
        <translation>プロジェクトはサンプルをそのまま保持するため、--encoding と --dither は使えません。</translation>
    </message>
    <message>
        <source>%1 cannot hold “%2”. It takes %3.</source>
        <translation>%1 は「%2」に対応していません。使えるのは %3 です。</translation>
    </message>
    <message>
        <source>A project holds the whole recording, so --from and --to do not apply.</source>
        <translation>プロジェクトは録音全体を保持するため、--from と --to は使えません。</translation>
    </message>
    <message>
        <source>--csv must name a file other than the input.</source>
        <translation>--csv には入力とは別のファイルを指定してください。</translation>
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
        <translation>開始 s</translation>
    </message>
    <message>
        <source>To s</source>
        <translation>終了 s</translation>
    </message>
    <message>
        <source>Also write the table to this file.</source>
        <translation>表をこのファイルにも書き出します。</translation>
    </message>
    <message>
        <source>Lists the strongest partials with their frequencies, levels and decay times.</source>
        <translation>強い部分音を、周波数、レベル、減衰時間とともに一覧表示します。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 to %2 s</source>
        <translation>%1～%2 秒</translation>
    </message>
    <message>
        <source>%1 to %2 Hz</source>
        <translation>%1～%2 Hz</translation>
    </message>
    <message>
        <source>There are no labels.</source>
        <translation>ラベルはありません。</translation>
    </message>
    <message>
        <source>Damaged recovery data</source>
        <translation>破損した復元データ</translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <translation>%1 (ステップ数: %2)</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>復元できる未保存の作業はありません。</translation>
    </message>
    <message>
        <source>There is no unsaved work with the number %1. “audiobrush recover” lists what there is.</source>
        <translation>番号 %1 の未保存の作業はありません。「audiobrush recover」で一覧を表示できます。</translation>
    </message>
    <message>
        <source>Lists or exports the labels of a sound file, project or label file.</source>
        <translation>音声ファイル、プロジェクト、ラベルファイルのラベルを一覧表示または書き出します。</translation>
    </message>
    <message>
        <source>Also write them to this label file.</source>
        <translation>このラベルファイルにも書き出します。</translation>
    </message>
    <message>
        <source>The kind of label file to write.</source>
        <translation>書き出すラベルファイルの種類。</translation>
    </message>
    <message>
        <source>Lists a project’s steps, or exports them as a recipe.</source>
        <translation>プロジェクトのステップを一覧表示するか、レシピとして書き出します。</translation>
    </message>
    <message>
        <source>Also write the edits up to the current step to this recipe.</source>
        <translation>現在のステップまでの編集をこのレシピにも書き出します。</translation>
    </message>
    <message>
        <source>Lists the unsaved work that a crash left, or writes it out.</source>
        <translation>クラッシュで残った未保存の作業を一覧表示するか、書き出します。</translation>
    </message>
    <message>
        <source>The project (.abrush) or sound file to write the work to.</source>
        <translation>作業の書き出し先となるプロジェクト (.abrush) または音声ファイル。</translation>
    </message>
    <message>
        <source>Which of the listed works; 1 is the newest.</source>
        <translation>一覧のどの作業か。1 が最新です。</translation>
    </message>
    <message>
        <source>Remove the recovery data, after writing it out if -o is given.</source>
        <translation>復元データを削除します。-o があれば先に書き出します。</translation>
    </message>
    <message>
        <source>--size must be a width and a height such as 1600x900, not “%1”.</source>
        <translation>--size には「%1」ではなく、1600x900 のように幅と高さを指定してください。</translation>
    </message>
    <message>
        <source>A picture’s sides must be from %1 to %2 pixels, with at most %3 pixels in all; not %4.</source>
        <translation>画像の各辺は %1～%2 ピクセル、全体で %3 ピクセル以下にしてください。%4 は使えません。</translation>
    </message>
    <message>
        <source>--panes takes at most %1 panes, not %2.</source>
        <translation>--panes に指定できるペインは %1 個までです (指定は %2 個)。</translation>
    </message>
    <message>
        <source>The picture’s name must end in .png or .svg, unlike “%1”.</source>
        <translation>画像の名前は .png または .svg で終わる必要があります。「%1」は使えません。</translation>
    </message>
    <message>
        <source>The resolution. By default, the one whose atom is roundest in the picture.</source>
        <translation>分解能。既定では、画像上でアトムが最も丸くなるものです。</translation>
    </message>
    <message>
        <source>The PNG or SVG file to write.</source>
        <translation>書き出す PNG または SVG ファイル。</translation>
    </message>
    <message>
        <source>The picture’s width and height in pixels.</source>
        <translation>画像の幅と高さ (ピクセル)。</translation>
    </message>
    <message>
        <source>Up to four panes side by side, each a band, a view or both: 512,64,tonalness:8.</source>
        <translation>最大 4 つのペインを並べます。それぞれ帯域幅、ビュー、またはその両方を指定します: 512,64,tonalness:8。</translation>
    </message>
    <message>
        <source>The colours around the picture.</source>
        <translation>画像の周囲の配色。</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Draw the channels in one lane.</source>
        <translation>全チャンネルを 1 つのレーンに描きます。</translation>
    </message>
    <message>
        <source>Draws a spectrogram with its axes.</source>
        <translation>軸付きのスペクトログラムを描きます。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Name the lesson whose sound is to be written.</source>
        <translation>音声を書き出すレッスンを指定してください。</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>無音</translation>
    </message>
    <message>
        <source>Writes silence, or a tone, clicks, a chirp or noise.</source>
        <translation>無音、またはトーン、クリック、チャープ、ノイズを書き出します。</translation>
    </message>
    <message>
        <source>Lists the lessons, or checks and prints one and writes its sound.</source>
        <translation>レッスンを一覧表示するか、1 つを検査、表示してその音声を書き出します。</translation>
    </message>
    <message>
        <source>%1 s to %2 s: score %3, speed %4, %5 dB</source>
        <translation>%1 秒～%2 秒: スコア %3、速度 %4、%5 dB</translation>
    </message>
    <message>
        <source>The sound was not found.</source>
        <translation>その音は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Matches: %1.</source>
        <translation>一致箇所: %1 件。</translation>
    </message>
    <message>
        <source>-o must name a project (.abrush), and needs a file to read.</source>
        <translation>-o にはプロジェクト (.abrush) を指定し、読み込むファイルも指定してください。</translation>
    </message>
    <message>
        <source>--keep needs --template, or a file to cut the template from.</source>
        <translation>--keep には --template か、テンプレートを切り出すファイルが必要です。</translation>
    </message>
    <message>
        <source>There is no template “%1” to drop.</source>
        <translation>削除するテンプレート「%1」がありません。</translation>
    </message>
    <message>
        <source>%1 (%2 s, in the project)</source>
        <translation>%1 (%2 秒、プロジェクト内)</translation>
    </message>
    <message>
        <source>%1 (%2 s, in the library)</source>
        <translation>%1 (%2 秒、ライブラリ内)</translation>
    </message>
    <message>
        <source>There are no templates.</source>
        <translation>テンプレートはありません。</translation>
    </message>
    <message>
        <source>The point lies outside the recording, which ends at %1 s and %2 Hz.</source>
        <translation>その点は録音の範囲外です。録音は %1 秒、%2 Hz までです。</translation>
    </message>
    <message>
        <source>Also write the matches to this Audacity label file.</source>
        <translation>一致箇所をこの Audacity ラベルファイルにも書き出します。</translation>
    </message>
    <message>
        <source>Lists every occurrence of a sound.</source>
        <translation>ある音の出現箇所をすべて一覧表示します。</translation>
    </message>
    <message>
        <source>Keep the template under this name.</source>
        <translation>テンプレートをこの名前で保存します。</translation>
    </message>
    <message>
        <source>Delete the template of this name.</source>
        <translation>この名前のテンプレートを削除します。</translation>
    </message>
    <message>
        <source>Change the file’s own templates instead of the library, and write this project.</source>
        <translation>ライブラリではなくファイル自身のテンプレートを変更し、このプロジェクトに書き出します。</translation>
    </message>
    <message>
        <source>Lists, keeps or drops templates, in the library or a project.</source>
        <translation>ライブラリやプロジェクトのテンプレートを一覧表示、保存、削除します。</translation>
    </message>
    <message>
        <source>The time of the point.</source>
        <translation>点の時刻。</translation>
    </message>
    <message>
        <source>The frequency of the point.</source>
        <translation>点の周波数。</translation>
    </message>
    <message>
        <source>Prints the outline of the sound at a point, for --shapes.</source>
        <translation>ある点にある音の輪郭を --shapes 用に出力します。</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>%1 のいずれか。</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>%1～%2。</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>既定値: %1。</translation>
    </message>
    <message>
        <source>Audio Brush edits sound by painting on its spectrogram.</source>
        <translation>Audio Brush は、スペクトログラムを塗って音を編集します。</translation>
    </message>
    <message>
        <source>Opens the window; with no file, on the demonstration.</source>
        <translation>ウィンドウを開きます。ファイルがなければデモを開きます。</translation>
    </message>
    <message>
        <source>Runs a command. It needs no display or sound card.</source>
        <translation>コマンドを実行します。画面もサウンドカードも不要です。</translation>
    </message>
    <message>
        <source>Lists a command’s options.</source>
        <translation>コマンドのオプションを一覧表示します。</translation>
    </message>
    <message>
        <source>Prints the version.</source>
        <translation>バージョンを表示します。</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>コマンド:</translation>
    </message>
    <message>
        <source>Times are seconds or [h:]m:s. Exit status: 0 done, 1 failed, 2 wrong usage.</source>
        <translation>時刻は秒または [h:]m:s です。終了ステータス: 0 完了、1 失敗、2 使い方の誤り。</translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation>結果を 1 つの JSON オブジェクトとして出力します。</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>使い方: %1 [オプション]</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>「%1」はコマンドでもファイルでもありません。</translation>
    </message>
    <message>
        <source>See “audiobrush --help”.</source>
        <translation>「audiobrush --help」を参照してください。</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>標準出力に書き込めません。</translation>
    </message>
    <message>
        <source>audiobrush: there is no display to open the window on. These work without one:</source>
        <translation>audiobrush: ウィンドウを開く画面がありません。次のコマンドは画面なしで使えます:</translation>
    </message>
    <message>
        <source>With a nudge of %1 the songs would no longer overlap.</source>
        <translation>%1 ずらすと曲が重ならなくなります。</translation>
    </message>
    <message>
        <source>Learning the noise needs at least %1 s of it.</source>
        <translation>ノイズの学習には %1 秒以上が必要です。</translation>
    </message>
    <message>
        <source>That stretch is digital silence, so there is no noise to learn from it.</source>
        <translation>その区間はデジタル無音なので、学習できるノイズがありません。</translation>
    </message>
    <message>
        <source>A noise profile is an object with “version”: 1, a “rate” and lists of “noise_db”, as “audiobrush profile” writes it.</source>
        <translation>ノイズプロファイルは、「audiobrush profile」が書き出す、「version」: 1、「rate」、「noise_db」のリストを持つオブジェクトです。</translation>
    </message>
    <message>
        <source>The template is too long: it lasts %1 s, and %2 s is the most. Mark one occurrence only.</source>
        <translation>テンプレートが長すぎます (%1 秒、上限は %2 秒)。1 回分だけを囲んでください。</translation>
    </message>
    <message>
        <source>The template is too short: it must last at least %1 s.</source>
        <translation>テンプレートが短すぎます。%1 秒以上必要です。</translation>
    </message>
    <message>
        <source>The template is silent, so there is nothing to look for.</source>
        <translation>テンプレートが無音なので、探すものがありません。</translation>
    </message>
    <message>
        <source>The template is silent below %1 Hz, and the recording holds nothing above that.</source>
        <translation>テンプレートは %1 Hz 未満が無音で、録音にはそれより上の成分がありません。</translation>
    </message>
    <message>
        <source>There is no pitched sound from %1 to %2 Hz to tell a key from.</source>
        <translation>%1～%2 Hz に、調を判定できる音程のある音がありません。</translation>
    </message>
    <message>
        <source>The sound is too long: it lasts %1 s, and an edit can carry %2 s at most.</source>
        <translation>音が長すぎます (%1 秒)。編集に含められるのは %2 秒までです。</translation>
    </message>
    <message>
        <source>Cannot convert from %1 Hz to %2 Hz.</source>
        <translation>%1 Hz から %2 Hz に変換できません。</translation>
    </message>
    <message>
        <source>its sample rate is %1 Hz, and Audio Brush works from %2 to %3 Hz</source>
        <translation>サンプルレートが %1 Hz ですが、Audio Brush が扱えるのは %2～%3 Hz です</translation>
    </message>
    <message>
        <source>it has %1 channels, and Audio Brush works with 1 to %2</source>
        <translation>チャンネル数が %1 ですが、Audio Brush が扱えるのは 1～%2 です</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 hours</source>
        <translation>上限の %1 時間を超えています</translation>
    </message>
    <message>
        <source>The recording’s length has changed, so it cannot be set against what it was.</source>
        <translation>録音の長さが変わったため、以前の状態と比較できません。</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>メモリが足りません。</translation>
    </message>
    <message>
        <source>Something went wrong inside Audio Brush: %1</source>
        <translation>Audio Brush の内部で問題が発生しました: %1</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation>「%1」を読み込めません: %2。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation>「%1」に書き込めません: %2。</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>フォルダーです</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>通常のファイルではありません</translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation>途中で終わっています</translation>
    </message>
    <message>
        <source>other programs are writing it</source>
        <translation>他のプログラムが書き込み中です</translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation>キー「%1」が 2 回指定されています。</translation>
    </message>
    <message>
        <source>An object has more than %1 keys.</source>
        <translation>オブジェクトのキーが %1 個を超えています。</translation>
    </message>
    <message>
        <source>The JSON ends too early.</source>
        <translation>JSON が途中で終わっています。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON near “%2”.</source>
        <translation>%1 行目の「%2」付近が正しい JSON ではありません。</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation>JSON の入れ子が %1 段を超えています。</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>オリジナル</translation>
    </message>
    <message>
        <source>Demonstration</source>
        <translation>デモ</translation>
    </message>
    <message>
        <source>Store template “%1”</source>
        <translation>テンプレート「%1」を保存</translation>
    </message>
    <message>
        <source>Drop template “%1”</source>
        <translation>テンプレート「%1」を削除</translation>
    </message>
    <message>
        <source>it is too damaged to tell what it held</source>
        <translation>破損がひどく、内容を判別できません</translation>
    </message>
    <message>
        <source>it was saved by a newer Audio Brush, in format %1, and this one reads up to format %2</source>
        <translation>より新しい Audio Brush が形式 %1 で保存したものです。このバージョンが読めるのは形式 %2 までです</translation>
    </message>
    <message>
        <source>The history is damaged. Any steps after “%1” are lost.</source>
        <translation>履歴が破損しています。「%1」より後のステップは失われました。</translation>
    </message>
    <message>
        <source>channel %1 from %2 to %3 s</source>
        <translation>チャンネル %1 の %2～%3 秒</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>ほか %1 件</translation>
    </message>
    <message>
        <source>Part of the original sound is damaged and is now silent: %1.</source>
        <translation>元の音の一部が破損しており、無音になっています: %1。</translation>
    </message>
    <message>
        <source>Part of the step “%1” is damaged, and sounds as it did before that step: %2.</source>
        <translation>ステップ「%1」の一部が破損しており、そのステップより前の音になっています: %2。</translation>
    </message>
    <message>
        <source>Cannot open the project “%1”: %2.</source>
        <translation>プロジェクト「%1」を開けません: %2。</translation>
    </message>
    <message>
        <source>Cannot use the recipe “%1”. %2</source>
        <translation>レシピ「%1」は使えません。%2</translation>
    </message>
    <message>
        <source>With the sounds that its edits carry, the recipe would be over the limit of %1 MB. Save a project instead.</source>
        <translation>編集に含まれる音を入れると、レシピが上限の %1 MB を超えます。代わりにプロジェクトを保存してください。</translation>
    </message>
    <message>
        <source>It is not a template, or it is from a newer Audio Brush.</source>
        <translation>テンプレートではないか、より新しい Audio Brush のものです。</translation>
    </message>
    <message>
        <source>Cannot use the template “%1”. %2</source>
        <translation>テンプレート「%1」は使えません。%2</translation>
    </message>
    <message>
        <source>There is no file “%1”, and no template of that name.</source>
        <translation>「%1」という名前のファイルもテンプレートもありません。</translation>
    </message>
    <message>
        <source>“%1” is over the library’s limit of %2 MB.</source>
        <translation>「%1」はライブラリの上限 %2 MB を超えています。</translation>
    </message>
    <message>
        <source>Cannot delete “%1”: %2.</source>
        <translation>「%1」を削除できません: %2。</translation>
    </message>
    <message>
        <source>Cannot use “%1”. %2</source>
        <translation>「%1」は使えません。%2</translation>
    </message>
    <message>
        <source>Cannot recover the work in “%1”: %2.</source>
        <translation>「%1」の作業を復元できません: %2。</translation>
    </message>
    <message>
        <source>“%1” stands where an object should.</source>
        <translation>オブジェクトがあるべき場所に「%1」があります。</translation>
    </message>
    <message>
        <source>“samples” must be whole frames of finite 32-bit floats, in Base64.</source>
        <translation>「samples」は、有限の 32 ビット浮動小数点数からなる完全なフレームを Base64 にしたものである必要があります。</translation>
    </message>
    <message>
        <source>A sound lasts %1 s at most, and its “low” is below its “high”.</source>
        <translation>音の長さは %1 秒までで、「low」は「high」より低い必要があります。</translation>
    </message>
    <message>
        <source>Where the match starts.</source>
        <translation>一致箇所の開始位置。</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>パス</translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, hertz], …], each with an optional pressure.</source>
        <translation>点の列 (JSON): [[秒, ヘルツ], …]。各点に筆圧も付けられます。</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>ゲイン</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>なじませ</translation>
    </message>
    <message>
        <source>Heal</source>
        <translation>補修</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>The brush’s radius in time.</source>
        <translation>ブラシの時間方向の半径。</translation>
    </message>
    <message>
        <source>The brush’s radius in frequency; on a log or mel axis, its radius at 1000 Hz.</source>
        <translation>ブラシの周波数方向の半径。対数軸やメル軸では 1000 Hz での半径です。</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>硬さ</translation>
    </message>
    <message>
        <source>The share of the radius within which the brush has its full effect.</source>
        <translation>半径のうち、ブラシの効果が最大になる割合。</translation>
    </message>
    <message>
        <source>The frequency axis on which the brush keeps its shape.</source>
        <translation>ブラシの形が保たれる周波数軸。</translation>
    </message>
    <message>
        <source>Brush: blend</source>
        <translation>ブラシ: なじませ</translation>
    </message>
    <message>
        <source>Brush: heal</source>
        <translation>ブラシ: 補修</translation>
    </message>
    <message>
        <source>Brush: restore</source>
        <translation>ブラシ: 復元</translation>
    </message>
    <message>
        <source>Brush %1 dB</source>
        <translation>ブラシ %1 dB</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>Paints along a path with an elliptical brush.</source>
        <translation>楕円形のブラシでパスに沿って塗ります。</translation>
    </message>
    <message>
        <source>Higher by</source>
        <translation>周波数の移動量</translation>
    </message>
    <message>
        <source>How far the sound is moved up in frequency; negative moves it down.</source>
        <translation>音を周波数方向に上げる量。負の値では下げます。</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>ミックス</translation>
    </message>
    <message>
        <source>Add to the sound that is there, instead of replacing it.</source>
        <translation>今ある音を置き換えずに、重ねて加えます。</translation>
    </message>
    <message>
        <source>Later by</source>
        <translation>時間の移動量</translation>
    </message>
    <message>
        <source>How long before the region its source lies; negative for after.</source>
        <translation>コピー元が領域のどれだけ前にあるか。後ろなら負の値です。</translation>
    </message>
    <message>
        <source>Clone</source>
        <translation>クローン</translation>
    </message>
    <message>
        <source>Fills a region or a stroke with sound from another time or frequency.</source>
        <translation>領域やストロークを、別の時刻や周波数の音で埋めます。</translation>
    </message>
    <message>
        <source>The sound to put in: a file at any rate, or the name of a template.</source>
        <translation>挿入する音。任意のレートのファイル、またはテンプレート名。</translation>
    </message>
    <message>
        <source>Where the sound starts. The region is its length by default.</source>
        <translation>音の開始位置。既定では、領域はその音の長さになります。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Puts another sound into a region.</source>
        <translation>領域に別の音を入れます。</translation>
    </message>
    <message>
        <source>Fundamental</source>
        <translation>基本周波数</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>残す</translation>
    </message>
    <message>
        <source>Lines to leave in, by frequency, such as 100,250.</source>
        <translation>残す線の周波数。例: 100,250。</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>限定</translation>
    </message>
    <message>
        <source>Remove only these lines, by frequency, such as 50,150.</source>
        <translation>この周波数の線だけを除去します。例: 50,150。</translation>
    </message>
    <message>
        <source>A hum at %1 Hz is too high for a recording that holds nothing above %2 Hz.</source>
        <translation>%1 Hz のハムは、%2 Hz までしか含まない録音には高すぎます。</translation>
    </message>
    <message>
        <source>No hum was found.</source>
        <translation>ハムは見つかりませんでした。</translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Lines removed: %2 of %3.</source>
        <translation>%1 Hz のハム。%3 本中 %2 本の線を除去しました。</translation>
    </message>
    <message>
        <source>Remove hum</source>
        <translation>ハム除去</translation>
    </message>
    <message>
        <source>There is no tool “%1”. The tools are %2.</source>
        <translation>ツール「%1」はありません。ツールは %2 です。</translation>
    </message>
    <message>
        <source>The change of level; negative turns down.</source>
        <translation>レベルの変化量。負の値で下げます。</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>How much of the way to blend, heal or restore.</source>
        <translation>なじませ、補修、復元をかける度合い。</translation>
    </message>
    <message>
        <source>Turns a region up or down.</source>
        <translation>領域の音量を上げ下げします。</translation>
    </message>
    <message>
        <source>Gain %1 dB</source>
        <translation>ゲイン %1 dB</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>Silences a region.</source>
        <translation>領域を無音にします。</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>選択範囲だけ残す</translation>
    </message>
    <message>
        <source>Silences everything but a region, in the region’s channels.</source>
        <translation>領域のチャンネルで、領域以外をすべて無音にします。</translation>
    </message>
    <message>
        <source>Blend down</source>
        <translation>なじませ</translation>
    </message>
    <message>
        <source>Brings what stands out in a region down to the level around it.</source>
        <translation>領域内で目立つ音を周囲のレベルまで下げます。</translation>
    </message>
    <message>
        <source>Partials rebuilt: %1.</source>
        <translation>再構築した部分音: %1 個。</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>伸縮</translation>
    </message>
    <message>
        <source>How many times as long to make the sound.</source>
        <translation>音の長さを何倍にするか。</translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation>再合成</translation>
    </message>
    <message>
        <source>Replaces the recording with the partials of a region, transposed and stretched.</source>
        <translation>録音を、移調、伸縮した領域の部分音で置き換えます。</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>移調</translation>
    </message>
    <message>
        <source>How far to transpose; negative is lower.</source>
        <translation>移調する量。負の値で低くなります。</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>The steepest glide to follow, in hertz a second. Three bins a step by default.</source>
        <translation>追跡する最も急なグライド (Hz/秒)。既定では 1 ステップあたり 3 ビンです。</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>個数</translation>
    </message>
    <message>
        <source>How many partials to find, strongest first.</source>
        <translation>検出する部分音の数。強い順です。</translation>
    </message>
    <message>
        <source>Tracker</source>
        <translation>追跡法</translation>
    </message>
    <message>
        <source>Seams cross noise; the modal tracker suits struck sounds; peaks is McAulay–Quatieri.</source>
        <translation>シームはノイズを越えて追跡します。モーダルは打撃音向き、ピークは McAulay–Quatieri 法です。</translation>
    </message>
    <message>
        <source>Seams</source>
        <translation>シーム</translation>
    </message>
    <message>
        <source>Modal</source>
        <translation>モーダル</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>There is no tone to follow here.</source>
        <translation>ここには追跡できるトーンがありません。</translation>
    </message>
    <message>
        <source>The occurrences, as JSON that “find” printed. Without it they are searched for.</source>
        <translation>「find」が出力した JSON 形式の出現箇所。省略すると検索します。</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>処理</translation>
    </message>
    <message>
        <source>What happens to each match. Solo silences everything else.</source>
        <translation>各一致箇所に行う処理。ソロは他をすべて無音にします。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>除去</translation>
    </message>
    <message>
        <source>Turn down or up</source>
        <translation>音量を変える</translation>
    </message>
    <message>
        <source>Equalise</source>
        <translation>イコライズ</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>ソロ</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>減算</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>スタンプ</translation>
    </message>
    <message>
        <source>Fill the hole</source>
        <translation>穴を埋める</translation>
    </message>
    <message>
        <source>Fill what a stamp takes with noise at the level around it.</source>
        <translation>スタンプで除いた部分を、周囲と同じレベルのノイズで埋めます。</translation>
    </message>
    <message>
        <source>The change of level, when the action is gain or equalise.</source>
        <translation>処理がゲインまたはイコライズのときのレベル変化量。</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>The frequency that equalising changes most.</source>
        <translation>イコライズで最も変化する周波数。</translation>
    </message>
    <message>
        <source>Octaves</source>
        <translation>オクターブ</translation>
    </message>
    <message>
        <source>The width within which equalising has at least half its effect.</source>
        <translation>イコライズの効果が半分以上になる幅。</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>置換する音</translation>
    </message>
    <message>
        <source>The sound to put at the start of each match, when the action is replace.</source>
        <translation>処理が置換のとき、各一致箇所の先頭に置く音。</translation>
    </message>
    <message>
        <source>Replacing needs a “replacement”: the sound to put in.</source>
        <translation>置換には、挿入する音「replacement」が必要です。</translation>
    </message>
    <message>
        <source>The sound was not found, so nothing was changed.</source>
        <translation>その音が見つからなかったため、何も変更していません。</translation>
    </message>
    <message>
        <source>Matches removed: %1.</source>
        <translation>除去した一致箇所: %1 件。</translation>
    </message>
    <message>
        <source>Matches treated: %1.</source>
        <translation>処理した一致箇所: %1 件。</translation>
    </message>
    <message>
        <source>Matches %1 dB</source>
        <translation>一致箇所 %1 dB</translation>
    </message>
    <message>
        <source>Equalise matches</source>
        <translation>一致箇所をイコライズ</translation>
    </message>
    <message>
        <source>Solo matches</source>
        <translation>一致箇所をソロ</translation>
    </message>
    <message>
        <source>Replace matches</source>
        <translation>一致箇所を置換</translation>
    </message>
    <message>
        <source>Remove matches</source>
        <translation>一致箇所を除去</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Finds every occurrence of a sound and removes it.</source>
        <translation>ある音の出現箇所をすべて見つけて除去します。</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窓</translation>
    </message>
    <message>
        <source>The analysis window. All three spread equally far in time.</source>
        <translation>分析窓。3 つとも時間方向の広がりは同じです。</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>ガウス</translation>
    </message>
    <message>
        <source>Hann</source>
        <translation>ハン</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Oversampling</source>
        <translation>冗長度</translation>
    </message>
    <message>
        <source>Coefficients for each sample, in steps of 0.5. At 1 the lattice is critically sampled.</source>
        <translation>1 サンプルあたりの係数の数 (0.5 刻み)。1 のとき格子は臨界サンプリングです。</translation>
    </message>
    <message>
        <source>Truncation</source>
        <translation>打ち切り</translation>
    </message>
    <message>
        <source>The window is cut off where it has fallen this far.</source>
        <translation>窓がこのレベルまで下がった所で打ち切ります。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>The window’s length against the one that matches the lattice. The paper’s equation 13 gives 0.71.</source>
        <translation>格子に合う長さに対する窓の長さ。論文の式 13 では 0.71 です。</translation>
    </message>
    <message>
        <source>Synthesis</source>
        <translation>合成</translation>
    </message>
    <message>
        <source>Rebuild the sound with the window’s canonical dual, or with the window itself.</source>
        <translation>窓の正準双対窓、または窓そのもので音を再構築します。</translation>
    </message>
    <message>
        <source>Its dual</source>
        <translation>双対窓</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>窓そのもの</translation>
    </message>
    <message>
        <source>Dual length</source>
        <translation>双対窓の長さ</translation>
    </message>
    <message>
        <source>The dual is cut to this many FFT sizes. Audio Brush’s own is 3 long.</source>
        <translation>双対窓を FFT サイズのこの倍数で切ります。Audio Brush 自身は 3 です。</translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Turns the error up, so that a small one can be heard.</source>
        <translation>小さな誤差も聞こえるように、誤差を増幅します。</translation>
    </message>
    <message>
        <source>The error lies %1 dB below the sound.</source>
        <translation>誤差は音より %1 dB 低いレベルです。</translation>
    </message>
    <message>
        <source>There is no error.</source>
        <translation>誤差はありません。</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>往復変換</translation>
    </message>
    <message>
        <source>Analyses and rebuilds the sound with any window and lattice, and measures the error.</source>
        <translation>任意の窓と格子で音を分析、再構築し、誤差を測ります。</translation>
    </message>
    <message>
        <source>“oversampling” must be a multiple of 0.5, not %1.</source>
        <translation>「oversampling」は %1 ではなく、0.5 の倍数にしてください。</translation>
    </message>
    <message>
        <source>there are fewer coefficients than samples</source>
        <translation>係数の数がサンプル数より少ないためです</translation>
    </message>
    <message>
        <source>at critical sampling, no smooth window catches every sound (the Balian–Low theorem)</source>
        <translation>臨界サンプリングでは、滑らかな窓ですべての音を捉えることはできません (Balian–Low の定理)</translation>
    </message>
    <message>
        <source>some sounds fall between its atoms</source>
        <translation>アトムの隙間に落ちる音があります</translation>
    </message>
    <message>
        <source>This lattice cannot be inverted, so the window has no dual: %1.</source>
        <translation>この格子は逆変換できないため、双対窓がありません: %1。</translation>
    </message>
    <message>
        <source>The change of level when attenuating.</source>
        <translation>減衰するときのレベル変化量。</translation>
    </message>
    <message>
        <source>Points that the seam passes through, as JSON: [[seconds, hertz], …].</source>
        <translation>シームが通る点 (JSON): [[秒, ヘルツ], …]。</translation>
    </message>
    <message>
        <source>What to do with the seam.</source>
        <translation>シームに行う処理。</translation>
    </message>
    <message>
        <source>Attenuate</source>
        <translation>減衰</translation>
    </message>
    <message>
        <source>Overtones</source>
        <translation>倍音</translation>
    </message>
    <message>
        <source>Take the seam’s overtones along.</source>
        <translation>シームの倍音も一緒に処理します。</translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation>探索幅</translation>
    </message>
    <message>
        <source>Take the strongest seam within this distance of the path, not through its points.</source>
        <translation>パスの点を通るものではなく、パスからこの距離内で最も強いシームを取ります。</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>縦方向</translation>
    </message>
    <message>
        <source>Follow a click or clap up the spectrum, not a tone along time.</source>
        <translation>トーンを時間方向にではなく、クリックや拍手を周波数方向に追跡します。</translation>
    </message>
    <message>
        <source>A vertical seam has no pitch to transpose.</source>
        <translation>縦方向のシームには移調できる音程がありません。</translation>
    </message>
    <message>
        <source>Seam %1 dB</source>
        <translation>シーム %1 dB</translation>
    </message>
    <message>
        <source>Seam %1 semitones</source>
        <translation>シーム %1 半音</translation>
    </message>
    <message>
        <source>Seam: solo</source>
        <translation>シーム: ソロ</translation>
    </message>
    <message>
        <source>%1 Hz from %2 to %3 s</source>
        <translation>%1 Hz (%2～%3 秒)</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>%1 を除去しました。</translation>
    </message>
    <message>
        <source>Seam</source>
        <translation>シーム</translation>
    </message>
    <message>
        <source>Follows one tone or click, and removes, attenuates, solos or transposes it.</source>
        <translation>1 つのトーンやクリックを追跡し、除去、減衰、ソロ、移調します。</translation>
    </message>
    <message>
        <source>Leave overtones</source>
        <translation>倍音を残す</translation>
    </message>
    <message>
        <source>Leave the overtones, which otherwise go too, even above the region.</source>
        <translation>倍音を残します。指定しないと、領域より上にある倍音も除去されます。</translation>
    </message>
    <message>
        <source>Remove whistle</source>
        <translation>笛音除去</translation>
    </message>
    <message>
        <source>There is no click to follow here.</source>
        <translation>ここには追跡できるクリックがありません。</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>倍音数</translation>
    </message>
    <message>
        <source>1 is a pure tone. Harmonic k is k times weaker than the first.</source>
        <translation>1 は純音です。第 k 倍音の強さは基音の k 分の 1 です。</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>What to add. A click is a single sample, and the noise is white.</source>
        <translation>追加する信号。クリックは 1 サンプル、ノイズは白色です。</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>トーン</translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation>クリック</translation>
    </message>
    <message>
        <source>Chirp</source>
        <translation>チャープ</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>ノイズ</translation>
    </message>
    <message>
        <source>The peak of a tone or click. Noise has the power of a tone of this level.</source>
        <translation>トーンやクリックのピーク。ノイズはこのレベルのトーンと同じパワーになります。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>周波数</translation>
    </message>
    <message>
        <source>That of a tone, or where a chirp starts.</source>
        <translation>トーンの周波数、またはチャープの開始周波数。</translation>
    </message>
    <message>
        <source>End</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Where a chirp ends.</source>
        <translation>チャープの終了周波数。</translation>
    </message>
    <message>
        <source>Glide</source>
        <translation>グライド</translation>
    </message>
    <message>
        <source>A chirp covers equal hertz, or equal octaves, in equal times.</source>
        <translation>チャープは、同じ時間に同じヘルツ数、または同じオクターブ数だけ変化します。</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>線形</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>対数</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>ビブラート</translation>
    </message>
    <message>
        <source>How far a tone wavers upwards; it goes as many hertz down.</source>
        <translation>トーンが上に揺れる幅。下にも同じヘルツ数だけ揺れます。</translation>
    </message>
    <message>
        <source>Its rate</source>
        <translation>速さ</translation>
    </message>
    <message>
        <source>How often a second the tone wavers.</source>
        <translation>トーンが 1 秒間に揺れる回数。</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>The time from one click or burst to the next. At 0 there is only one.</source>
        <translation>クリックやバーストの間隔。0 では 1 回だけです。</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>バースト</translation>
    </message>
    <message>
        <source>How long a tone, chirp or noise lasts. At 0, until the next or the end.</source>
        <translation>トーン、チャープ、ノイズの長さ。0 では次の音か最後まで続きます。</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>フェード</translation>
    </message>
    <message>
        <source>How long it takes to begin and to end.</source>
        <translation>立ち上がりと終わりにかかる時間。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>The same number gives the same noise.</source>
        <translation>同じ数からは同じノイズができます。</translation>
    </message>
    <message>
        <source>The recording holds only frequencies below %1 Hz, not %2 Hz.</source>
        <translation>この録音が含められるのは %1 Hz 未満だけで、%2 Hz は含められません。</translation>
    </message>
    <message>
        <source>Add a tone of %1 Hz</source>
        <translation>%1 Hz のトーンを追加</translation>
    </message>
    <message>
        <source>Add a chirp</source>
        <translation>チャープを追加</translation>
    </message>
    <message>
        <source>Add noise</source>
        <translation>ノイズを追加</translation>
    </message>
    <message>
        <source>Add clicks</source>
        <translation>クリックを追加</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>音</translation>
    </message>
    <message>
        <source>A tone that follows the stroke, or noise under the brush.</source>
        <translation>ストロークに沿うトーン、またはブラシの下のノイズ。</translation>
    </message>
    <message>
        <source>That of the tone, or of the noise as it shows at band 64.</source>
        <translation>トーンのレベル、または帯域幅 64 で表示されるノイズのレベル。</translation>
    </message>
    <message>
        <source>Draw a tone</source>
        <translation>トーンを描く</translation>
    </message>
    <message>
        <source>Draw noise</source>
        <translation>ノイズを描く</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>Adds a tone, clicks, a chirp or noise.</source>
        <translation>トーン、クリック、チャープ、ノイズを追加します。</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>描画</translation>
    </message>
    <message>
        <source>Adds a tone that follows a path, or noise along it.</source>
        <translation>パスに沿ってトーンまたはノイズを追加します。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>How long the new sound is.</source>
        <translation>新しい音の長さ。</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>レート</translation>
    </message>
    <message>
        <source>The new sound’s sample rate.</source>
        <translation>新しい音のサンプルレート。</translation>
    </message>
    <message>
        <source>“%1” was not nudged, as its beats are not matched.</source>
        <translation>「%1」は拍を合わせていないため、ずらしていません。</translation>
    </message>
    <message>
        <source>“%1” comes in from %2 to %3 s. %4</source>
        <translation>「%1」は %2～%3 秒で入ります。%4</translation>
    </message>
    <message>
        <source>“%1” is too short for both of its transitions with this nudge.</source>
        <translation>このずらし量では、「%1」は前後 2 つのつなぎ目に対して短すぎます。</translation>
    </message>
    <message>
        <source>Cannot make the meld: %1.</source>
        <translation>つなげられません: %1。</translation>
    </message>
    <message>
        <source>Say what to cut with “from”, “to” or both.</source>
        <translation>カットする範囲を「from」、「to」、またはその両方で指定してください。</translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a shorter stretch of time.</source>
        <translation>録音全体がカットされてしまいます。もっと短い区間を選んでください。</translation>
    </message>
    <message>
        <source>Cut %1 s. Labels that lay wholly within it are gone: %2.</source>
        <translation>%1 秒をカットしました。その中に収まっていたラベルは削除されました: %2。</translation>
    </message>
    <message>
        <source>Cut %1 s.</source>
        <translation>%1 秒をカットしました。</translation>
    </message>
    <message>
        <source>The songs that follow, in order.</source>
        <translation>後に続く曲 (順番どおり)。</translation>
    </message>
    <message>
        <source>Meld</source>
        <translation>つなぐ</translation>
    </message>
    <message>
        <source>Joins songs or takes along a seam, with their beats matched.</source>
        <translation>曲やテイクを、拍を合わせてシームに沿ってつなぎます。</translation>
    </message>
    <message>
        <source>Meld with “%1”</source>
        <translation>「%1」とつなぐ</translation>
    </message>
    <message>
        <source>Meld with %1 songs</source>
        <translation>%1 曲とつなぐ</translation>
    </message>
    <message>
        <source>How long the join may be; half of it lies on either side.</source>
        <translation>継ぎ目の最大の長さ。前後に半分ずつかかります。</translation>
    </message>
    <message>
        <source>Cut with seamless join</source>
        <translation>カットして自然につなぐ</translation>
    </message>
    <message>
        <source>Takes out a stretch of time and hides the join. What follows moves up, with its labels.</source>
        <translation>区間を取り除き、継ぎ目を目立たなくします。後続の音はラベルごと前に詰まります。</translation>
    </message>
    <message>
        <source>How the two sounds are mixed along the seam; “plain” is an ordinary crossfade instead.</source>
        <translation>シームに沿って 2 つの音を混ぜる方法。「plain」は通常のクロスフェードです。</translation>
    </message>
    <message>
        <source>Griffin-Lim</source>
        <translation>Griffin-Lim</translation>
    </message>
    <message>
        <source>Plain crossfade</source>
        <translation>通常のクロスフェード</translation>
    </message>
    <message>
        <source>How long a transition lasts: by default 10 s if the beats are matched, 4 s in a cross-rhythm, and else 1.5 s.</source>
        <translation>つなぎ目の長さ。既定では、拍が合う場合 10 秒、クロスリズムで 4 秒、それ以外は 1.5 秒です。</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>ずらし</translation>
    </message>
    <message>
        <source>Beats by which the next song comes in later; negative is earlier.</source>
        <translation>次の曲が入るのを遅らせる拍数。負の値で早くなります。</translation>
    </message>
    <message>
        <source>Keep the tempos</source>
        <translation>テンポを保つ</translation>
    </message>
    <message>
        <source>Do not match tempos and beats.</source>
        <translation>テンポと拍を合わせません。</translation>
    </message>
    <message>
        <source>Where the bands’ fades start, as [seconds into the transition, hertz] points. Carved by default.</source>
        <translation>各帯域のフェード開始位置。[つなぎ目内の秒, ヘルツ] の点で指定します。既定では自動で求めます。</translation>
    </message>
    <message>
        <source>Where they end, likewise.</source>
        <translation>同様に、フェードの終了位置。</translation>
    </message>
    <message>
        <source>the beats are matched</source>
        <translation>拍を合わせました</translation>
    </message>
    <message>
        <source>the beats are matched %1 against %2</source>
        <translation>拍を %1 対 %2 で合わせました</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3.</source>
        <translation>%1 BPM から %2 BPM へ: %3。</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, slowing down by %4%.</source>
        <translation>%1 BPM から %2 BPM へ: %3 (%4% 減速)。</translation>
    </message>
    <message>
        <source>From %1 BPM to %2 BPM: %3, speeding up by %4%.</source>
        <translation>%1 BPM から %2 BPM へ: %3 (%4% 加速)。</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: a tempo needs %1 s of sound.</source>
        <translation>テンポを合わせずにクロスフェードしました。テンポの検出には %1 秒の音が必要です。</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the second has no steady beat.</source>
        <translation>テンポを合わせずにクロスフェードしました。2 曲目に一定の拍がありません。</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: the first has no steady beat.</source>
        <translation>テンポを合わせずにクロスフェードしました。1 曲目に一定の拍がありません。</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: neither has a steady beat.</source>
        <translation>テンポを合わせずにクロスフェードしました。どちらにも一定の拍がありません。</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching: %1 BPM and %2 BPM are too far apart.</source>
        <translation>テンポを合わせずにクロスフェードしました。%1 BPM と %2 BPM は離れすぎています。</translation>
    </message>
    <message>
        <source>Crossfaded without tempo matching, as asked.</source>
        <translation>指定どおり、テンポを合わせずにクロスフェードしました。</translation>
    </message>
    <message>
        <source>“%1” must be a finite number.</source>
        <translation>「%1」は有限の数にしてください。</translation>
    </message>
    <message>
        <source>“%1” must be at least %2, not %3.</source>
        <translation>「%1」は %3 ではなく、%2 以上にしてください。</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3, not %4.</source>
        <translation>「%1」は %4 ではなく、%2～%3 にしてください。</translation>
    </message>
    <message>
        <source>“%1” must be a whole number, not %2.</source>
        <translation>「%1」は %2 ではなく、整数にしてください。</translation>
    </message>
    <message>
        <source>“%1” must be one of %2, not “%3”.</source>
        <translation>「%1」は「%3」ではなく、%2 のいずれかにしてください。</translation>
    </message>
    <message>
        <source>“%1” is missing: %2</source>
        <translation>「%1」がありません: %2</translation>
    </message>
    <message>
        <source>No sound number %1 comes before it.</source>
        <translation>これより前に番号 %1 の音はありません。</translation>
    </message>
    <message>
        <source>It must be an object with a “tool”.</source>
        <translation>「tool」を持つオブジェクトにしてください。</translation>
    </message>
    <message>
        <source>A recipe is an object with “version”: 1 and a list of “edits”.</source>
        <translation>レシピは、「version」: 1 と「edits」のリストを持つオブジェクトです。</translation>
    </message>
    <message>
        <source>The recipe is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation>このレシピは、より新しい Audio Brush のバージョン %1 です。読めるのはバージョン %2 までです。</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are %2.</source>
        <translation>キー「%1」はありません。キーは %2 です。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Where the region starts.</source>
        <translation>領域の開始位置。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Where the region ends.</source>
        <translation>領域の終了位置。</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>The region’s lowest frequency.</source>
        <translation>領域の最も低い周波数。</translation>
    </message>
    <message>
        <source>High</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>The region’s highest frequency.</source>
        <translation>領域の最も高い周波数。</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>図形</translation>
    </message>
    <message>
        <source>Further shapes to add or subtract, as JSON.</source>
        <translation>さらに追加または除外する図形 (JSON)。</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>反転</translation>
    </message>
    <message>
        <source>Act on everything outside the region instead.</source>
        <translation>領域の外側すべてを対象にします。</translation>
    </message>
    <message>
        <source>Feather</source>
        <translation>ぼかし</translation>
    </message>
    <message>
        <source>How long the effect takes to fade before and after the region.</source>
        <translation>領域の前後で効果が消えるまでの時間。</translation>
    </message>
    <message>
        <source>How far the effect fades above and below the region.</source>
        <translation>領域の上下で効果が消えるまでの幅。</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>チャンネル</translation>
    </message>
    <message>
        <source>The channels, such as 1,2. All by default.</source>
        <translation>対象のチャンネル。例: 1,2。既定ではすべてです。</translation>
    </message>
    <message>
        <source>Affect</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>Act on everything, only on steady tones, or only on what is not tonal.</source>
        <translation>すべて、安定したトーンのみ、またはトーン以外のみを対象にします。</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Tonal only</source>
        <translation>トーンのみ</translation>
    </message>
    <message>
        <source>Noisy only</source>
        <translation>ノイズ成分のみ</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>帯域幅</translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 64 suits speech, 512 resolves clicks.</source>
        <translation>分解能。5 はハム、64 は話し声、512 はクリックに適します。</translation>
    </message>
    <message>
        <source>Bins an octave</source>
        <translation>ビン/オクターブ</translation>
    </message>
    <message>
        <source>For constant-q: 12 keeps attacks sharp, 96 separates close notes. By default it follows the band.</source>
        <translation>constant-q 用。12 はアタックを鋭く保ち、96 は近い音を分離します。既定では帯域幅に従います。</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>The atoms that are edited: all alike, longer for lower notes, or shorter at onsets.</source>
        <translation>編集するアトム。すべて同じ、低音ほど長い、または立ち上がりで短いものから選びます。</translation>
    </message>
    <message>
        <source>Gabor</source>
        <translation>ガボール</translation>
    </message>
    <message>
        <source>Constant-Q</source>
        <translation>定 Q</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>適応型</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>軸</translation>
    </message>
    <message>
        <source>Mel</source>
        <translation>メル</translation>
    </message>
    <message>
        <source>“to” (%1 s) must be later than “from” (%2 s).</source>
        <translation>「to」 (%1 秒) は「from」 (%2 秒) より後にしてください。</translation>
    </message>
    <message>
        <source>“high” (%1 Hz) must be above “low” (%2 Hz).</source>
        <translation>「high」 (%1 Hz) は「low」 (%2 Hz) より高くしてください。</translation>
    </message>
    <message>
        <source>The region starts at %1 s, but the recording ends at %2 s.</source>
        <translation>領域は %1 秒から始まりますが、録音は %2 秒で終わります。</translation>
    </message>
    <message>
        <source>The region starts at %1 Hz, but the recording holds nothing above %2 Hz.</source>
        <translation>領域は %1 Hz から始まりますが、録音には %2 Hz より上の成分がありません。</translation>
    </message>
    <message>
        <source>There is no channel %1: the recording has %2.</source>
        <translation>チャンネル %1 はありません。この録音のチャンネル数は %2 です。</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>許容差</translation>
    </message>
    <message>
        <source>How much quieter than the point the selected sound may be.</source>
        <translation>選択する音が、その点よりどれだけ小さくてもよいか。</translation>
    </message>
    <message>
        <source>Also select the other partials of the same note.</source>
        <translation>同じ音の他の部分音も選択します。</translation>
    </message>
    <message>
        <source>No clicks were found.</source>
        <translation>クリックは見つかりませんでした。</translation>
    </message>
    <message>
        <source>Clicks found: %1.</source>
        <translation>見つかったクリック: %1 個。</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>感度</translation>
    </message>
    <message>
        <source>Higher finds fainter crackle, and may blunt sharp sounds.</source>
        <translation>高くするとかすかなパチパチ音も見つけますが、鋭い音が鈍ることがあります。</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>最大長</translation>
    </message>
    <message>
        <source>Anything longer is taken for part of the sound.</source>
        <translation>これより長いものは音の一部とみなします。</translation>
    </message>
    <message>
        <source>Declick</source>
        <translation>クリック除去</translation>
    </message>
    <message>
        <source>Finds and heals clicks and crackle.</source>
        <translation>クリックやパチパチ音を見つけて補修します。</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>低減量</translation>
    </message>
    <message>
        <source>How far the noise is turned down. What is left of it masks any artefacts.</source>
        <translation>ノイズを下げる量。残ったノイズが処理の痕跡を隠します。</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>しきい値</translation>
    </message>
    <message>
        <source>Higher takes more of the noise, and more of the sound with it.</source>
        <translation>高くするとノイズをより多く除きますが、音も一緒に失われます。</translation>
    </message>
    <message>
        <source>Two resolutions with a Wiener pass, or the plain or weighted group Lasso.</source>
        <translation>2 つの分解能とウィーナーフィルター、または通常の Lasso、重み付きグループ Lasso。</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>複合</translation>
    </message>
    <message>
        <source>Group Lasso</source>
        <translation>グループ Lasso</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>The group Lasso’s weights over time: a tent, a rectangle, or a one-sided tent that keeps attacks or tails.</source>
        <translation>グループ Lasso の時間方向の重み。三角形、矩形、またはアタックか余韻を保つ片側三角形です。</translation>
    </message>
    <message>
        <source>Both (tent)</source>
        <translation>両方 (三角形)</translation>
    </message>
    <message>
        <source>Both (rectangle)</source>
        <translation>両方 (矩形)</translation>
    </message>
    <message>
        <source>Attacks</source>
        <translation>アタック</translation>
    </message>
    <message>
        <source>Tails</source>
        <translation>余韻</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>反復回数</translation>
    </message>
    <message>
        <source>More make either Lasso sparser, and slower.</source>
        <translation>増やすと Lasso はよりスパースになり、遅くなります。</translation>
    </message>
    <message>
        <source>Where a stretch of noise alone starts. Without one, the noise is estimated unaided.</source>
        <translation>ノイズだけの区間の開始位置。省略するとノイズを自動で推定します。</translation>
    </message>
    <message>
        <source>Where that stretch ends.</source>
        <translation>その区間の終了位置。</translation>
    </message>
    <message>
        <source>A saved noise profile: a JSON file, or the JSON itself.</source>
        <translation>保存済みのノイズプロファイル。JSON ファイル、または JSON そのもの。</translation>
    </message>
    <message>
        <source>Cannot use the noise profile “%1”. %2</source>
        <translation>ノイズプロファイル「%1」は使えません。%2</translation>
    </message>
    <message>
        <source>Give either a noise profile or a stretch of noise, not both.</source>
        <translation>ノイズプロファイルかノイズ区間のどちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>The noise profile is from a recording with another number of channels.</source>
        <translation>このノイズプロファイルは、チャンネル数の異なる録音のものです。</translation>
    </message>
    <message>
        <source>Denoise</source>
        <translation>ノイズ低減</translation>
    </message>
    <message>
        <source>Heal rebuilds at most %1 s in one piece. Select less.</source>
        <translation>一度に補修できるのは %1 秒までです。選択範囲を小さくしてください。</translation>
    </message>
    <message>
        <source>Rebuilds a region from its surroundings.</source>
        <translation>領域を周囲の音から再構築します。</translation>
    </message>
    <message>
        <source>There is not enough sound around the region to rebuild it from. Select less.</source>
        <translation>再構築に必要な周囲の音が足りません。選択範囲を小さくしてください。</translation>
    </message>
    <message>
        <source>The one layer to keep. The three add up to the input.</source>
        <translation>残すレイヤー。3 つを足すと入力に戻ります。</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>全レイヤー</translation>
    </message>
    <message>
        <source>Transient only</source>
        <translation>過渡音のみ</translation>
    </message>
    <message>
        <source>Noise only</source>
        <translation>ノイズのみ</translation>
    </message>
    <message>
        <source>Tonal</source>
        <translation>トーン</translation>
    </message>
    <message>
        <source>The gain of notes and other steady tones; the lowest is off.</source>
        <translation>音符などの安定したトーンのゲイン。最小でオフになります。</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>過渡音</translation>
    </message>
    <message>
        <source>The gain of attacks, drums and clicks; the lowest is off.</source>
        <translation>アタック、ドラム、クリックのゲイン。最小でオフになります。</translation>
    </message>
    <message>
        <source>The gain of the rest; the lowest is off.</source>
        <translation>残りの音のゲイン。最小でオフになります。</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Rebalances the tonal, transient and noise layers, or keeps one.</source>
        <translation>トーン、過渡音、ノイズの各レイヤーのバランスを変えるか、1 つだけ残します。</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>The sound to look for: a file at any rate, or the name of a template in the project or the library.</source>
        <translation>探す音。任意のレートのファイル、またはプロジェクトやライブラリのテンプレート名。</translation>
    </message>
    <message>
        <source>Where an occurrence in this recording starts, to use as the template.</source>
        <translation>テンプレートとして使う、この録音内の出現箇所の開始位置。</translation>
    </message>
    <message>
        <source>Where that occurrence ends.</source>
        <translation>その出現箇所の終了位置。</translation>
    </message>
    <message>
        <source>That occurrence’s lowest frequency.</source>
        <translation>その出現箇所の最も低い周波数。</translation>
    </message>
    <message>
        <source>That occurrence’s highest frequency.</source>
        <translation>その出現箇所の最も高い周波数。</translation>
    </message>
    <message>
        <source>The least score of a match. Lower finds more, and more that is something else.</source>
        <translation>一致とみなす最低スコア。下げるほど多く見つかりますが、別の音も増えます。</translation>
    </message>
    <message>
        <source>Speed ±</source>
        <translation>速度 ±</translation>
    </message>
    <message>
        <source>Pitch ±</source>
        <translation>ピッチ ±</translation>
    </message>
    <message>
        <source>The sound “%1” has not been loaded.</source>
        <translation>音「%1」は読み込まれていません。</translation>
    </message>
    <message>
        <source>Give either “template”, or both “template-from” and “template-to”.</source>
        <translation>「template」、または「template-from」と「template-to」の両方を指定してください。</translation>
    </message>
    <message>
        <source>%1 %2 (%3)</source>
        <translation>%1 %2 (%3)</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>一致箇所</translation>
    </message>
    <message>
        <source>“%1” must be %2, not “%3”.</source>
        <translation>「%1」は「%3」ではなく、%2にしてください。</translation>
    </message>
    <message>
        <source>a time such as 12.5 or 1:02.5</source>
        <translation>12.5 や 1:02.5 のような時刻</translation>
    </message>
    <message>
        <source>a number such as 12.5</source>
        <translation>12.5 のような数</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>channel numbers from 1, such as 1,2</source>
        <translation>1,2 のような 1 から始まるチャンネル番号</translation>
    </message>
    <message>
        <source>a list of [seconds, hertz] or [seconds, hertz, pressure from 0 to 1]</source>
        <translation>[秒, ヘルツ] または [秒, ヘルツ, 0～1 の筆圧] のリスト</translation>
    </message>
    <message>
        <source>a list of objects with “from” before “to” and “low” below “high”, or an “outline” around an area</source>
        <translation>「from」が「to」より前で「low」が「high」より低いオブジェクト、または範囲を囲む「outline」のリスト</translation>
    </message>
    <message>
        <source>a list of objects with “from”, as “find” prints them</source>
        <translation>「find」が出力するような、「from」を持つオブジェクトのリスト</translation>
    </message>
    <message>
        <source>a file’s name, or a list of them</source>
        <translation>ファイル名、またはそのリスト</translation>
    </message>
    <message>
        <source>text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>A shape has either an “outline” or edges, not both.</source>
        <translation>図形には「outline」か辺のどちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: AIFF holds at most 4 GiB. Export as WAV, CAF or FLAC instead.</source>
        <translation>「%1」に書き込めません。AIFF は 4 GiB までです。WAV、CAF、FLAC で書き出してください。</translation>
    </message>
    <message>
        <source>The samples were rounded from %1 to %2 for %3.</source>
        <translation>%3 用に、サンプルを %1 から %2 に丸めました。</translation>
    </message>
    <message>
        <source>%1 has no encoding “%2”. Choose one of: %3.</source>
        <translation>%1 にエンコード「%2」はありません。次から選んでください: %3。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the range to export holds no audio.</source>
        <translation>「%1」に書き込めません。書き出す範囲に音声がありません。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 holds at most %3 channels, and the recording has %4. Export as WAV instead.</source>
        <translation>「%1」に書き込めません。%2 は %3 チャンネルまでですが、録音は %4 チャンネルです。WAV で書き出してください。</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 は %2 Hz に対応していないため、%3 Hz にリサンプリングしました。</translation>
    </message>
    <message>
        <source>Samples beyond full scale were clamped (%1). Lower the level, or export as 32-bit float WAV, to avoid that.</source>
        <translation>フルスケールを超えたサンプルをクリップしました (%1 個)。避けるには、レベルを下げるか 32 ビット浮動小数点 WAV で書き出してください。</translation>
    </message>
    <message>
        <source>NaN and infinite samples were written as silence (%1).</source>
        <translation>NaN と無限大のサンプルは無音として書き出しました (%1 個)。</translation>
    </message>
    <message>
        <source>“%1” is truncated. The %2 s of audio that are there were opened.</source>
        <translation>「%1」は途中で切れています。残っている %2 秒の音声を開きました。</translation>
    </message>
    <message>
        <source>The header of “%1” is unfinished or gives the wrong length. All %2 s of audio in the file were opened.</source>
        <translation>「%1」のヘッダーが未完成か、長さが誤っています。ファイル内の %2 秒の音声をすべて開きました。</translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were left out. The other %2 s were opened.</source>
        <translation>「%1」には先頭とサンプルレートやチャンネル数が異なる部分があり、そこは除外しました。残りの %2 秒を開きました。</translation>
    </message>
    <message>
        <source>Parts of “%1” have another sample rate or channel count than its start, and were converted. All %2 s were opened.</source>
        <translation>「%1」には先頭とサンプルレートやチャンネル数が異なる部分があり、そこは変換しました。%2 秒すべてを開きました。</translation>
    </message>
    <message>
        <source>“%1” is damaged or truncated. The %2 s of audio that could be read were opened.</source>
        <translation>「%1」は破損しているか途中で切れています。読み取れた %2 秒の音声を開きました。</translation>
    </message>
    <message>
        <source>it holds no audio</source>
        <translation>音声が含まれていません</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>ファイルが空です</translation>
    </message>
    <message>
        <source>it is a FLAC file with no intact audio</source>
        <translation>無傷の音声を含まない FLAC ファイルです</translation>
    </message>
    <message>
        <source>it holds text, not sound</source>
        <translation>音声ではなくテキストです</translation>
    </message>
    <message>
        <source>it is damaged or was cut off, and its index or header is missing</source>
        <translation>破損しているか途中で切れており、インデックスまたはヘッダーがありません</translation>
    </message>
    <message>
        <source>it is not a sound file in any known format</source>
        <translation>既知の形式の音声ファイルではありません</translation>
    </message>
    <message>
        <source>it ends or is damaged before its audio begins</source>
        <translation>音声が始まる前に終わっているか、破損しています</translation>
    </message>
    <message>
        <source>the header that describes its samples is missing or damaged</source>
        <translation>サンプルを記述するヘッダーがないか、破損しています</translation>
    </message>
    <message>
        <source>its samples are compressed in an unknown way</source>
        <translation>サンプルが不明な方式で圧縮されています</translation>
    </message>
    <message>
        <source>it is truncated, and what is left of its compressed samples cannot be decoded</source>
        <translation>途中で切れており、残った圧縮サンプルをデコードできません</translation>
    </message>
    <message>
        <source>“%1” has %2 sound tracks. The first was opened.</source>
        <translation>「%1」には音声トラックが %2 本あります。最初のものを開きました。</translation>
    </message>
    <message>
        <source>Some metadata of “%1” is damaged or beyond the limit of %2 MB, and will be missing from exports.</source>
        <translation>「%1」のメタデータの一部は破損しているか上限の %2 MB を超えており、書き出しには含まれません。</translation>
    </message>
    <message>
        <source>“%1” has NaN or infinite samples (%2). They are shown, played and edited as silence.</source>
        <translation>「%1」には NaN または無限大のサンプルがあります (%2 個)。無音として表示、再生、編集されます。</translation>
    </message>
    <message>
        <source>Cannot open “%1”: %2.</source>
        <translation>「%1」を開けません: %2。</translation>
    </message>
    <message>
        <source>%1 did not start: %2</source>
        <translation>%1 を起動できませんでした: %2</translation>
    </message>
    <message>
        <source>8-bit integer</source>
        <translation>8 ビット整数</translation>
    </message>
    <message>
        <source>16-bit integer</source>
        <translation>16 ビット整数</translation>
    </message>
    <message>
        <source>24-bit integer</source>
        <translation>24 ビット整数</translation>
    </message>
    <message>
        <source>32-bit integer</source>
        <translation>32 ビット整数</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32 ビット浮動小数点</translation>
    </message>
    <message>
        <source>64-bit float</source>
        <translation>64 ビット浮動小数点</translation>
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
        <translation>「%1」をどの形式で書き出すか判断できません。名前の末尾を次のいずれかにしてください: %2。</translation>
    </message>
    <message>
        <source>it is not a format that opens without FFmpeg. For M4A, video and others, install the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg)</source>
        <translation>FFmpeg なしでは開けない形式です。M4A や動画などには ffmpeg と ffprobe をインストールしてください (Debian と Ubuntu では sudo apt install ffmpeg)</translation>
    </message>
    <message>
        <source>it has no sound track</source>
        <translation>音声トラックがありません</translation>
    </message>
    <message>
        <source>FFmpeg cannot decode its sound: %1</source>
        <translation>FFmpeg で音声をデコードできません: %1</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the tags are too large for FLAC.</source>
        <translation>「%1」に書き込めません。タグが FLAC には大きすぎます。</translation>
    </message>
    <message>
        <source>there are two columns named “%1”</source>
        <translation>「%1」という列が 2 つあります</translation>
    </message>
    <message>
        <source>the column “%1” is missing</source>
        <translation>列「%1」がありません</translation>
    </message>
    <message>
        <source>it has more columns than the header</source>
        <translation>見出しより列が多くなっています</translation>
    </message>
    <message>
        <source>it has more than a start, an end and a name. Separate them with tabs</source>
        <translation>開始、終了、名前以外の項目があります。項目はタブで区切ってください</translation>
    </message>
    <message>
        <source>these frequencies follow no label</source>
        <translation>この周波数の前にラベルがありません</translation>
    </message>
    <message>
        <source>%1 to %2 Hz is not a rising range of frequencies</source>
        <translation>%1～%2 Hz は昇順の周波数範囲ではありません</translation>
    </message>
    <message>
        <source>the label ends at %1 s, before it begins at %2 s</source>
        <translation>ラベルの終了 (%1 秒) が開始 (%2 秒) より前です</translation>
    </message>
    <message>
        <source>it is neither an Audacity label (start, end and name) nor the header of a Raven table (“Begin Time (s)”, “End Time (s)”)</source>
        <translation>Audacity のラベル (開始、終了、名前) でも、Raven の表の見出し (「Begin Time (s)」、「End Time (s)」) でもありません</translation>
    </message>
    <message>
        <source>cues and markers</source>
        <translation>キューとマーカー</translation>
    </message>
    <message>
        <source>the cue sheet</source>
        <translation>キューシート</translation>
    </message>
    <message>
        <source>a FLAC block of type %1</source>
        <translation>タイプ %1 の FLAC ブロック</translation>
    </message>
    <message>
        <source>the tags</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>the “%1” chunk</source>
        <translation>「%1」チャンク</translation>
    </message>
    <message>
        <source>This metadata has no place in %2 and was left out: %1.</source>
        <translation>次のメタデータは %2 に格納できないため除外しました: %1。</translation>
    </message>
    <message>
        <source>The checksum of the original samples no longer holds and was left out: %1.</source>
        <translation>元のサンプルのチェックサムは一致しなくなったため除外しました: %1。</translation>
    </message>
    <message>
        <source>Labels, cues and markers have no place in %1 and were left out. WAV, AIFF, a project or a label file keeps them.</source>
        <translation>ラベル、キュー、マーカーは %1 に格納できないため除外しました。WAV、AIFF、プロジェクト、ラベルファイルなら保持できます。</translation>
    </message>
    <message>
        <source>Some labels do not fit the markers of %1, and lost their end or part of their name or were left out. A project or a label file keeps them.</source>
        <translation>一部のラベルは %1 のマーカーに収まらず、終了位置や名前の一部が失われたか、除外されました。プロジェクトやラベルファイルなら保持できます。</translation>
    </message>
    <message>
        <source>The tags were stored as in WAV. Few other programs look for them in Wave64.</source>
        <translation>タグは WAV と同じ方法で格納しました。Wave64 でそれを読むプログラムは多くありません。</translation>
    </message>
    <message>
        <source>the speaker positions</source>
        <translation>スピーカー配置</translation>
    </message>
    <message>
        <source>cover art</source>
        <translation>カバーアート</translation>
    </message>
    <message>
        <source>the “%1” tag</source>
        <translation>「%1」タグ</translation>
    </message>
    <message>
        <source>The encoder failed: %1</source>
        <translation>エンコーダーが失敗しました: %1</translation>
    </message>
    <message>
        <source>line %1 is not text in UTF-8 or UTF-16, and its encoding cannot be told. Save the file as UTF-8</source>
        <translation>%1 行目は UTF-8 でも UTF-16 でもなく、文字コードを判別できません。ファイルを UTF-8 で保存してください</translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is larger than the limit of %2 MB.</source>
        <translation>「%1」を読み込めません。上限の %2 MB を超えています。</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>it has more than %1 columns</source>
        <translation>列が %1 個を超えています</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>引用符が閉じられていません</translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation>数値がありません</translation>
    </message>
    <message>
        <source>“%1” is not a number</source>
        <translation>「%1」は数値ではありません</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Write the file&apos;s numbers with decimal points and no thousands separators</source>
        <translation>「%1」は %2 とも %3 とも読めます。ファイルの数値は小数点にピリオドを使い、桁区切りなしで書いてください</translation>
    </message>
    <message>
        <source>The sound device stopped answering, so playback has stopped. Editing and export work as usual.</source>
        <translation>サウンドデバイスが応答しなくなったため、再生を停止しました。編集と書き出しは通常どおり使えます。</translation>
    </message>
    <message>
        <source>The sound device cannot play: %1.</source>
        <translation>サウンドデバイスで再生できません: %1。</translation>
    </message>
    <message>
        <source>The sound device “%1” is not there. Connect it, or choose another under Play ▸ Device.</source>
        <translation>サウンドデバイス「%1」が見つかりません。接続するか、再生 ▸ デバイスで別のものを選んでください。</translation>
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
        <translation>グレー</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>紙</translation>
    </message>
    <message>
        <source>Amplitude continuity</source>
        <translation>振幅の連続性</translation>
    </message>
    <message>
        <source>Frequency continuity</source>
        <translation>周波数の連続性</translation>
    </message>
    <message>
        <source>Frequency deviation</source>
        <translation>周波数偏差</translation>
    </message>
    <message>
        <source>Frequency coherence</source>
        <translation>周波数コヒーレンス</translation>
    </message>
    <message>
        <source>Amplitude threshold</source>
        <translation>振幅しきい値</translation>
    </message>
    <message>
        <source>Peakiness</source>
        <translation>ピークの鋭さ</translation>
    </message>
    <message>
        <source>Extended peakiness</source>
        <translation>ピークの鋭さ (拡張)</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>重心</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特徴量</translation>
    </message>
    <message>
        <source>The features of tonalness: any of act, fct, fd, fc, at, pk, epk and tcg.</source>
        <translation>トーン性の特徴量。act、fct、fd、fc、at、pk、epk、tcg から選びます。</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>幾何平均</translation>
    </message>
    <message>
        <source>Combine the features by their geometric mean, which is milder than their product.</source>
        <translation>特徴量を、積より穏やかな幾何平均で組み合わせます。</translation>
    </message>
    <message>
        <source>There is no feature “%1”. %2</source>
        <translation>特徴量「%1」はありません。%2</translation>
    </message>
    <message>
        <source>View</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>Reassigned</source>
        <translation>再割り当て</translation>
    </message>
    <message>
        <source>Tonalness</source>
        <translation>トーン性</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>スパース</translation>
    </message>
    <message>
        <source>Show windows</source>
        <translation>窓を表示</translation>
    </message>
    <message>
        <source>Draw the windows that the adaptive view has chosen.</source>
        <translation>適応型ビューが選んだ窓を描きます。</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>The colour map.</source>
        <translation>カラーマップ。</translation>
    </message>
    <message>
        <source>The frequency axis.</source>
        <translation>周波数軸。</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>The level of the darkest colour.</source>
        <translation>最も暗い色のレベル。</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>How far the brightest colour lies above the floor.</source>
        <translation>最も明るい色が下限よりどれだけ上か。</translation>
    </message>
    <message>
        <source>the picture could not be encoded</source>
        <translation>画像をエンコードできませんでした</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>It must be an object, in braces.</source>
        <translation>波かっこで囲んだオブジェクトにしてください。</translation>
    </message>
    <message>
        <source>“%1” must be a list of at most %2.</source>
        <translation>「%1」は %2 個以下のリストにしてください。</translation>
    </message>
    <message>
        <source>“%1” must be a text of 1 to %2 characters, on at most %3 lines.</source>
        <translation>「%1」は 1～%2 文字、%3 行以内のテキストにしてください。</translation>
    </message>
    <message>
        <source>“%1” holds a control character.</source>
        <translation>「%1」に制御文字が含まれています。</translation>
    </message>
    <message>
        <source>Pane %1</source>
        <translation>ペイン %1</translation>
    </message>
    <message>
        <source>A lesson cannot use “%1”. Its tools are %2.</source>
        <translation>レッスンでは「%1」を使えません。使えるツールは %2 です。</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>A lesson is an object with “version”: 1, a “title”, a “sound” and “steps”.</source>
        <translation>レッスンは、「version」: 1、「title」、「sound」、「steps」を持つオブジェクトです。</translation>
    </message>
    <message>
        <source>The lesson is of version %1, from a newer Audio Brush. This one reads up to version %2.</source>
        <translation>このレッスンは、より新しい Audio Brush のバージョン %1 です。読めるのはバージョン %2 までです。</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>ステップ %1</translation>
    </message>
    <message>
        <source>A lesson needs at least one of “steps”.</source>
        <translation>レッスンには「steps」が 1 つ以上必要です。</translation>
    </message>
    <message>
        <source>Cannot use the lesson “%1”. %2</source>
        <translation>レッスン「%1」は使えません。%2</translation>
    </message>
    <message>
        <source>Switch while it plays to compare them (C). The one chosen is kept.</source>
        <translation>再生中に切り替えて比較できます (C)。選んだ方が使われます。</translation>
    </message>
    <message>
        <source>This work could not be recovered after a crash, so save it soon. %1</source>
        <translation>この作業はクラッシュすると復元できません。早めに保存してください。%1</translation>
    </message>
    <message>
        <source>There was nothing to change there.</source>
        <translation>そこには変更するものがありませんでした。</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>「%1」を保存しました。</translation>
    </message>
    <message>
        <source>Exported “%1” as %2.</source>
        <translation>「%1」を %2 で書き出しました。</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>「%1」を書き出しました。</translation>
    </message>
    <message>
        <source>A sign of a steady tone, which the view requires if it is ticked.</source>
        <translation>安定したトーンの特徴です。チェックするとビューの条件になります。</translation>
    </message>
    <message>
        <source>Weight by tonalness</source>
        <translation>トーン性で重み付け</translation>
    </message>
    <message>
        <source>Lets drums and noise count for less than notes.</source>
        <translation>ドラムやノイズの影響を音符より小さくします。</translation>
    </message>
    <message>
        <source>“%1” holds no labels.</source>
        <translation>「%1」にラベルはありません。</translation>
    </message>
    <message>
        <source>the round trip (error +%1 dB)</source>
        <translation>往復変換 (誤差 +%1 dB)</translation>
    </message>
    <message>
        <source>the round trip</source>
        <translation>往復変換</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>増幅</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>The brush’s width on screen. The keys [ and ] change it.</source>
        <translation>画面上のブラシの幅。[ と ] キーで変えられます。</translation>
    </message>
    <message>
        <source>How far a stroke turns the sound down.</source>
        <translation>1 ストロークで音を下げる量。</translation>
    </message>
    <message>
        <source>How far a stroke turns the sound up.</source>
        <translation>1 ストロークで音を上げる量。</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Whether a drag replaces the selection, adds to it (Shift) or subtracts from it (Alt).</source>
        <translation>ドラッグで選択範囲を置き換えるか、追加するか (Shift)、除外するか (Alt)。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Template treats one occurrence as the Matches panel says. Clone paints from a source. Paste puts down what was copied.</source>
        <translation>テンプレートは一致箇所パネルの設定で 1 か所を処理します。クローンはコピー元から塗ります。貼り付けはコピーした音を置きます。</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>スナップ</translation>
    </message>
    <message>
        <source>Move the template to the best match near the pointer.</source>
        <translation>テンプレートをポインター付近の最もよく一致する位置に合わせます。</translation>
    </message>
    <message>
        <source>The stamp’s width on screen.</source>
        <translation>画面上のスタンプの幅。</translation>
    </message>
    <message>
        <source>Shift frequency</source>
        <translation>周波数も移動</translation>
    </message>
    <message>
        <source>Let the sound move in frequency as well as in time.</source>
        <translation>音を時間方向だけでなく周波数方向にも動かせるようにします。</translation>
    </message>
    <message>
        <source>In place of -o, for many files or folders: the folder for the results. Run it again to resume.</source>
        <translation>多数のファイルやフォルダーで -o の代わりに指定する、結果の保存先フォルダー。再実行すると続きから再開します。</translation>
    </message>
    <message>
        <source>Place the results in --out-dir as the inputs lie in this folder.</source>
        <translation>入力のこのフォルダー内での配置どおりに、結果を --out-dir に置きます。</translation>
    </message>
    <message>
        <source>How many files to work on at once. By default one for each core, up to four.</source>
        <translation>同時に処理するファイル数。既定ではコアごとに 1 つで、最大 4 つです。</translation>
    </message>
    <message>
        <source>Also replace files in --out-dir that are not earlier results of the same inputs.</source>
        <translation>--out-dir にある、同じ入力の以前の結果ではないファイルも置き換えます。</translation>
    </message>
    <message>
        <source>-o is for one file. For several, give --out-dir.</source>
        <translation>-o は 1 つのファイル用です。複数の場合は --out-dir を指定してください。</translation>
    </message>
    <message>
        <source>%1 goes with --out-dir, not with -o.</source>
        <translation>%1 は -o ではなく --out-dir と一緒に使います。</translation>
    </message>
    <message>
        <source>--removed goes with -o, not with --out-dir.</source>
        <translation>--removed は --out-dir ではなく -o と一緒に使います。</translation>
    </message>
    <message>
        <source>No sound file was found to work on.</source>
        <translation>処理する音声ファイルが見つかりませんでした。</translation>
    </message>
    <message>
        <source>The batch was stopped. Run the same command again to resume.</source>
        <translation>一括処理を停止しました。同じコマンドを再実行すると再開します。</translation>
    </message>
    <message>
        <source>Give either -o, for one file, or --out-dir, for many.</source>
        <translation>1 つのファイルには -o、多数のファイルには --out-dir のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on a file, or on many files and folders.</source>
        <translation>レシピの編集を、1 つのファイル、または多数のファイルやフォルダーに実行します。</translation>
    </message>
    <message>
        <source>Prints the source of the manual page.</source>
        <translation>man ページのソースを出力します。</translation>
    </message>
    <message>
        <source>Prints the completions for bash, zsh or fish.</source>
        <translation>bash、zsh、fish 用の補完定義を出力します。</translation>
    </message>
    <message>
        <source>--completion takes bash, zsh or fish.</source>
        <translation>--completion には bash、zsh、fish のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>--language takes one of %1.</source>
        <translation>--language には %1 のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>“%1” is already there, and no batch wrote it. Move it away, or allow overwriting.</source>
        <translation>「%1」はすでに存在し、一括処理で書き出したものではありません。移動するか、上書きを許可してください。</translation>
    </message>
    <message>
        <source>“%1” is the result of another file, “%2”. Move it away, or allow overwriting.</source>
        <translation>「%1」は別のファイル「%2」の結果です。移動するか、上書きを許可してください。</translation>
    </message>
    <message>
        <source>“%1” is not within the base folder “%2”.</source>
        <translation>「%1」は基準フォルダー「%2」の中にありません。</translation>
    </message>
    <message>
        <source>It is a result in the output folder.</source>
        <translation>出力フォルダー内の結果ファイルです。</translation>
    </message>
    <message>
        <source>Links to folders are not followed.</source>
        <translation>フォルダーへのリンクはたどりません。</translation>
    </message>
    <message>
        <source>It holds the results of another batch.</source>
        <translation>別の一括処理の結果が入っています。</translation>
    </message>
    <message>
        <source>It is not named like a sound file.</source>
        <translation>音声ファイルの名前ではありません。</translation>
    </message>
    <message>
        <source>The result would replace the input “%1”. Choose another output folder.</source>
        <translation>結果が入力「%1」を置き換えてしまいます。別の出力フォルダーを選んでください。</translation>
    </message>
    <message>
        <source>“%1” and “%2” would both be written to “%3”. Rename one of them.</source>
        <translation>「%1」と「%2」がどちらも「%3」に書き出されてしまいます。一方の名前を変えてください。</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>完了: %1 件。</translation>
    </message>
    <message>
        <source>Already done</source>
        <translation>処理済み</translation>
    </message>
    <message>
        <source>Already done: %1.</source>
        <translation>処理済み: %1 件。</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>失敗: %1 件。</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>スキップ</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>スキップ: %1 件。</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Pending: %1.</source>
        <translation>待機中: %1 件。</translation>
    </message>
    <message>
        <source>There are no files.</source>
        <translation>ファイルがありません。</translation>
    </message>
    <message>
        <source>Cannot make the folder “%1”: %2.</source>
        <translation>フォルダー「%1」を作成できません: %2。</translation>
    </message>
    <message>
        <source>Does any of these in another language: %1.</source>
        <translation>上記を別の言語で実行します: %1。</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 s. Repair: %4.</source>
        <translation>%1、%2～%3 秒。修復: %4。</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 s, in channel %4. Repair: %5.</source>
        <translation>%1、%2～%3 秒、チャンネル %4。修復: %5。</translation>
    </message>
    <message>
        <source>Also write the repairs to this file, as a recipe for “apply”.</source>
        <translation>修復内容を「apply」用のレシピとしてこのファイルにも書き出します。</translation>
    </message>
    <message>
        <source>No clipping was found.</source>
        <translation>クリッピングは見つかりませんでした。</translation>
    </message>
    <message>
        <source>Clipped samples rebuilt: %1.</source>
        <translation>再構築したクリップサンプル: %1 個。</translation>
    </message>
    <message>
        <source>Declip</source>
        <translation>クリッピング修復</translation>
    </message>
    <message>
        <source>Rebuilds clipped peaks, and changes no other sample.</source>
        <translation>クリップしたピークを再構築します。他のサンプルは変更しません。</translation>
    </message>
    <message>
        <source>Clipped samples: %1</source>
        <translation>クリップしたサンプル: %1 個</translation>
    </message>
    <message>
        <source>Dropout of %1 ms</source>
        <translation>%1 ms の音切れ</translation>
    </message>
    <message>
        <source>Dropouts: %1</source>
        <translation>音切れ: %1 か所</translation>
    </message>
    <message>
        <source>A click</source>
        <translation>クリック 1 個</translation>
    </message>
    <message>
        <source>Hum at %1 Hz</source>
        <translation>%1 Hz のハム</translation>
    </message>
    <message>
        <source>Whistle near %1 Hz</source>
        <translation>%1 Hz 付近の笛音</translation>
    </message>
    <message>
        <source>Cancel the waveform</source>
        <translation>波形の打ち消し</translation>
    </message>
    <message>
        <source>Remove click</source>
        <translation>クリックを除去</translation>
    </message>
    <message>
        <source>Remove tone</source>
        <translation>トーンを除去</translation>
    </message>
    <message>
        <source>“%1” had been changed since the batch wrote it, and was written anew. The changed file is kept as “%2”.</source>
        <translation>「%1」は一括処理で書き出した後に変更されていたため、書き出し直しました。変更されたファイルは「%2」として残してあります。</translation>
    </message>
    <message>
        <source>The checksum, as the history writes it, of the recording that those occurrences lie in. Any other is searched anew.</source>
        <translation>それらの出現箇所がある録音のチェックサム（履歴が書き込むもの）。別の録音では改めて検索します。</translation>
    </message>
    <message>
        <source>There is no fault “%1”. The faults are %2.</source>
        <translation>「%1」という不具合はありません。指定できるのは %2 です。</translation>
    </message>
    <message>
        <source>Repaired: %1.</source>
        <translation>修復しました: %1。</translation>
    </message>
    <message>
        <source>Repair only these kinds of finding, such as hum,clicks.</source>
        <translation>この種類の不具合だけを修復します（例: hum,clicks）。</translation>
    </message>
    <message>
        <source>Check and repair</source>
        <translation>診断して修復</translation>
    </message>
    <message>
        <source>Runs the check-up, and repairs all that it finds.</source>
        <translation>診断を行い、見つかったものをすべて修復します。</translation>
    </message>
    <message>
        <source>There is no sound device, so nothing can be played. Editing and export work as usual.</source>
        <translation>サウンドデバイスがないため、再生できません。編集と書き出しは通常どおり使えます。</translation>
    </message>
    <message>
        <source>Found, but not repaired: %1.</source>
        <translation>見つかりましたが修復できませんでした: %1。</translation>
    </message>
    <message>
        <source>Under Wayland, the window needs Qt’s plug-in for it: install qt6-wayland.</source>
        <translation>Wayland でウィンドウを開くには Qt のプラグインが必要です。qt6-wayland をインストールしてください。</translation>
    </message>
    <message>
        <source>At one half, as much is taken as seems foreign. Less spares the wanted sound, and more leaves less of the foreign one.</source>
        <translation>半分では、異物と思われる分だけ取り除きます。下げると残したい音を守り、上げると異物の残りが減ります。</translation>
    </message>
    <message>
        <source>What to do with the lifted sound.</source>
        <translation>抜き取った音をどうするか。</translation>
    </message>
    <message>
        <source>Turn down</source>
        <translation>下げる</translation>
    </message>
    <message>
        <source>Take more</source>
        <translation>もっと取る</translation>
    </message>
    <message>
        <source>Shapes, as JSON, that cover what is foreign and was missed.</source>
        <translation>取り残された異物を覆う図形 (JSON)。</translation>
    </message>
    <message>
        <source>Keep this</source>
        <translation>残す</translation>
    </message>
    <message>
        <source>Shapes, as JSON, that cover what is wanted and was taken.</source>
        <translation>取り除かれてしまった必要な音を覆う図形 (JSON)。</translation>
    </message>
    <message>
        <source>Lift learns what belongs from the sound before and after the region, and this region leaves none. Cover only the time in which the foreign sound is heard.</source>
        <translation>抜き取りは領域の前後の音から本来の音を学びますが、この領域では前後が残りません。異物が聞こえる時間だけを覆ってください。</translation>
    </message>
    <message>
        <source>Lift %1 dB</source>
        <translation>抜き取り %1 dB</translation>
    </message>
    <message>
        <source>Lift: solo</source>
        <translation>抜き取り: ソロ</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>抜き取り</translation>
    </message>
    <message>
        <source>Takes the foreign sound out of a region, and keeps what lies beneath.</source>
        <translation>領域から異物の音を取り除き、その下の音は残します。</translation>
    </message>
    <message>
        <source>How many tones to remove, the most foreign first.</source>
        <translation>除去するトーンの数。周囲と異質な順です。</translation>
    </message>
    <message>
        <source>Removes a foreign tone with its overtones and its echo, and keeps what lies beneath.</source>
        <translation>異質なトーンを倍音と残響ごと除去し、その下の音は残します。</translation>
    </message>
    <message>
        <source>“Take more” and “Keep this” correct the last lift. Lift a sound first.</source>
        <translation>「もっと取る」と「残す」は直前の抜き取りを修正します。先に音を抜き取ってください。</translation>
    </message>
    <message>
        <source>Lift covers a sound. Take more and Keep this correct the last lift, as strokes with Shift and with Ctrl do.</source>
        <translation>「抜き取り」は音を覆います。「もっと取る」と「残す」は、Shift や Ctrl を押しながら塗るのと同じく、直前の抜き取りを修正します。</translation>
    </message>
    <message>
        <source>Automatic cancels the waveform of an exact copy, and lifts any other match with its reverberation. Subtract takes the template’s energy. Stamp takes all that lies under its shape.</source>
        <translation>自動は、完全なコピーなら波形を打ち消し、それ以外の一致箇所は残響ごと抜き取ります。減算はテンプレートのエネルギーを除きます。スタンプはその形の下にあるものをすべて除きます。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>The match at %1 s is one of further example %2, which is not given.</source>
        <translation>%1 秒の一致箇所は追加の例 %2 のものですが、その例が指定されていません。</translation>
    </message>
    <message>
        <source>A further example of the sound: a file, or the name of a template. It can be given several times.</source>
        <translation>音の追加の例。ファイルかテンプレート名です。複数回指定できます。</translation>
    </message>
    <message>
        <source>Further occurrences in this recording, to use as examples: a JSON list of objects with “from” and “to”, and optionally “low” and “high”.</source>
        <translation>例として使う、この録音内の別の出現箇所。「from」と「to」、必要なら「low」と「high」を持つオブジェクトの JSON リストです。</translation>
    </message>
    <message>
        <source>Matches that are right, as JSON that “find” printed. Those like them score higher.</source>
        <translation>正しい一致箇所。「find」が出力した JSON で指定します。似たもののスコアが上がります。</translation>
    </message>
    <message>
        <source>Matches that are wrong, as JSON that “find” printed. Those like them score lower.</source>
        <translation>誤った一致箇所。「find」が出力した JSON で指定します。似たもののスコアが下がります。</translation>
    </message>
    <message>
        <source>The share by which an exact copy may be faster and higher, or slower and lower.</source>
        <translation>完全なコピーがより速く高く、またはより遅く低くてもよい割合。</translation>
    </message>
    <message>
        <source>How many semitones an exact copy may be higher or lower at the same speed.</source>
        <translation>完全なコピーが同じ速さで何半音まで高く、または低くてもよいか。</translation>
    </message>
    <message>
        <source>The recipe reads “%1”.</source>
        <translation>レシピは「%1」を読み込みます。</translation>
    </message>
    <message>
        <source>The recipe reads “%1”, which lies outside its folder.</source>
        <translation>レシピは、そのフォルダーの外にある「%1」を読み込みます。</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>チャンネル %1</translation>
    </message>
    <message>
        <source>%1 The whole new file is kept as “%2”.</source>
        <translation>%1 新しいファイル全体は「%2」として残してあります。</translation>
    </message>
    <message>
        <source>Make the recording longer if the sound runs past its end.</source>
        <translation>音が録音の終わりを越える場合は、録音を延長します。</translation>
    </message>
    <message>
        <source>The recording was made %1 s longer to hold the sound.</source>
        <translation>音が収まるよう、録音を %1 秒延長しました。</translation>
    </message>
    <message>
        <source>The last %1 s of the sound lie past the end of the recording, and were left out. “extend” makes room for them.</source>
        <translation>音の最後の %1 秒は録音の終わりを越えるため、省きました。「extend」を使うと収められます。</translation>
    </message>
    <message>
        <source>The first %1 s of the sound lie before the start of the recording, and were left out.</source>
        <translation>音の最初の %1 秒は録音の始まりより前にあるため、省きました。</translation>
    </message>
    <message>
        <source>The samples of “%1” do not match its checksum, so it may be damaged. All %2 s were opened.</source>
        <translation>「%1」のサンプルがチェックサムと一致しないため、破損している可能性があります。%2 秒すべてを開きました。</translation>
    </message>
    <message>
        <source>The table covers %1 files, and its times count from the start of the first.</source>
        <translation>この表は %1 個のファイルにまたがり、時刻は最初のファイルの先頭から数えています。</translation>
    </message>
    <message>
        <source>the table covers %1 files, and “%2” is not among them</source>
        <translation>この表は %1 個のファイルにまたがりますが、「%2」は含まれていません</translation>
    </message>
    <message>
        <source>Rows that belong to other files were left out (%1).</source>
        <translation>ほかのファイルの行は省きました (%1)。</translation>
    </message>
    <message>
        <source>The times in this metadata could not follow the sound, so it was left out: %1.</source>
        <translation>次のメタデータは時刻を音に合わせられないため、省きました: %1。</translation>
    </message>
    <message>
        <source>Vorbis has no mode for %1 channels at %2 Hz.</source>
        <translation>Vorbis には %2 Hz で %1 チャンネルのモードがありません。</translation>
    </message>
    <message>
        <source>Draw the waveform above the spectrogram.</source>
        <translation>スペクトログラムの上に波形を描きます。</translation>
    </message>
    <message>
        <source>Name the notes on the frequency axis.</source>
        <translation>周波数軸に音名を表示します。</translation>
    </message>
    <message>
        <source>Take the floor, the range and the tilt from the recording. The view multi always does, unless a floor is given.</source>
        <translation>下限、範囲、傾きを録音から決めます。表示 multi では、下限を指定しない限り常にそうなります。</translation>
    </message>
    <message>
        <source>The frequency axis. By default log for constant-q, mel for multi, and otherwise linear.</source>
        <translation>周波数軸。既定では constant-q は log、multi は mel、それ以外は linear です。</translation>
    </message>
    <message>
        <source>The sharpest windows for each frequency at this zoom, one window for all, longer ones for lower notes, shorter ones at onsets, thin lines, only what is tonal, or only what survives denoising.</source>
        <translation>このズームで周波数ごとに最も鮮明な窓、1 つの窓、低音ほど長い窓、立ち上がりで短い窓、細い線、トーンのみ、またはノイズ低減後に残るもののみを表示します。</translation>
    </message>
    <message>
        <source>Multiresolution</source>
        <translation>多重解像度</translation>
    </message>
    <message>
        <source>Standard (Gabor)</source>
        <translation>標準 (Gabor)</translation>
    </message>
    <message>
        <source>The resolution: 5 resolves hum, 512 resolves clicks. By default it suits the region’s shape.</source>
        <translation>解像度。5 はハム、512 はクリック向きです。既定では領域の形に合わせます。</translation>
    </message>
    <message>
        <source>Change the level, blend down to the surroundings, rebuild from them, or restore an earlier sound.</source>
        <translation>レベルを変える、周囲になじませる、周囲から再構築する、または以前の音に戻します。</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Restore the sound as it was after so many edits, or with -1 before the last one. By default, the original.</source>
        <translation>この回数だけ編集した時点の音に戻します。-1 は最後の編集の前です。既定ではオリジナルです。</translation>
    </message>
    <message>
        <source>Brings back an earlier sound in a region, in a project or recipe.</source>
        <translation>プロジェクトやレシピで、領域の音を以前の状態に戻します。</translation>
    </message>
    <message>
        <source>The point at %1 s lies outside the recording.</source>
        <translation>%1 秒の点は録音の範囲外です。</translation>
    </message>
    <message>
        <source>A sample cannot be %1. Full scale is from -1 to 1.</source>
        <translation>サンプルを %1 にはできません。フルスケールは -1 から 1 です。</translation>
    </message>
    <message>
        <source>At most %1 samples can be interpolated, and %2 are selected. Heal rebuilds longer stretches.</source>
        <translation>補間できるのは最大 %1 サンプルですが、%2 サンプルが選択されています。長い区間には補修を使ってください。</translation>
    </message>
    <message>
        <source>Redraw samples</source>
        <translation>サンプルの描き直し</translation>
    </message>
    <message>
        <source>Sets samples to the straight lines between some points.</source>
        <translation>点と点を結ぶ直線上にサンプルを置きます。</translation>
    </message>
    <message>
        <source>The points, as JSON: [[seconds, value], …], where full scale is from -1 to 1.</source>
        <translation>JSON 形式の点: [[秒, 値], …]。フルスケールは -1 から 1 です。</translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation>補間</translation>
    </message>
    <message>
        <source>Rebuilds a few samples from the sound around them, and changes no other.</source>
        <translation>少数のサンプルを前後の音から再構築します。ほかのサンプルは変えません。</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>How much brighter each octave is drawn than the one below, to bring out the highs.</source>
        <translation>高域を見やすくするため、1 オクターブごとにどれだけ明るく描くかを決めます。</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>時間表示</translation>
    </message>
    <message>
        <source>How times are written: in minutes and seconds, seconds, samples or timecode.</source>
        <translation>時間の表記。分と秒、秒、サンプル、タイムコードから選びます。</translation>
    </message>
    <message>
        <source>Minutes and seconds</source>
        <translation>分と秒</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>Timecode, 24 frames</source>
        <translation>タイムコード 24 fps</translation>
    </message>
    <message>
        <source>Timecode, 25 frames</source>
        <translation>タイムコード 25 fps</translation>
    </message>
    <message>
        <source>Timecode, 29.97 drop-frame</source>
        <translation>タイムコード 29.97 DF</translation>
    </message>
    <message>
        <source>Timecode, 30 frames</source>
        <translation>タイムコード 30 fps</translation>
    </message>
    <message>
        <source>Contrast from the recording</source>
        <translation>コントラストを録音に合わせる</translation>
    </message>
    <message>
        <source>Sets the floor, the range and the tilt so that the background is dark, however loud the recording is.</source>
        <translation>録音の音量にかかわらず背景が暗くなるように、下限、範囲、傾きを決めます。</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Shows the waveform above the spectrogram.</source>
        <translation>スペクトログラムの上に波形を表示します。</translation>
    </message>
    <message>
        <source>Note names</source>
        <translation>音名</translation>
    </message>
    <message>
        <source>Shows a keyboard and the names of the notes in place of hertz.</source>
        <translation>ヘルツの代わりに鍵盤と音名を表示します。</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>笛音</translation>
    </message>
    <message>
        <source>Clipping</source>
        <translation>クリッピング</translation>
    </message>
    <message>
        <source>Attenuate turns down and Boost turns up. Blend brings what stands out down to the level around it, leaving no hole. Restore paints back what the last edit changed.</source>
        <translation>減衰は音を下げ、増幅は上げます。なじませは目立つ音を周囲のレベルまで下げ、穴を残しません。復元は最後の編集で変わった部分を塗り戻します。</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>The format of the results in --out-dir. By default each input’s own, or WAV for M4A, video and formats that cannot be written.</source>
        <translation>--out-dir に書き出す形式。既定では各入力と同じ形式で、M4A、動画、書き出せない形式は WAV になります。</translation>
    </message>
    <message>
        <source>Loudness:   %1 LUFS</source>
        <translation>ラウドネス: %1 LUFS</translation>
    </message>
    <message>
        <source>Range:      %1 LU</source>
        <translation>レンジ: %1 LU</translation>
    </message>
    <message>
        <source>True peak:  %1 dBTP</source>
        <translation>トゥルーピーク: %1 dBTP</translation>
    </message>
    <message>
        <source>Peak:       %1 dBFS</source>
        <translation>ピーク: %1 dBFS</translation>
    </message>
    <message>
        <source>RMS:        %1 dBFS</source>
        <translation>RMS: %1 dBFS</translation>
    </message>
    <message>
        <source>DC offset:  %1</source>
        <translation>DC オフセット: %1</translation>
    </message>
    <message>
        <source>Loudness is measured from %1 Hz up and in at most %2 channels.</source>
        <translation>ラウドネスを測定できるのは %1 Hz 以上、%2 チャンネルまでです。</translation>
    </message>
    <message>
        <source>Measures loudness, its range, true peak, RMS level and DC offset.</source>
        <translation>ラウドネス、そのレンジ、トゥルーピーク、RMS レベル、DC オフセットを測定します。</translation>
    </message>
    <message>
        <source>“%1” is not a command, and the window takes only files.</source>
        <translation>「%1」はコマンドではありません。ウィンドウに渡せるのはファイルだけです。</translation>
    </message>
    <message>
        <source>A tag is a plain name, “=” and a text, such as title=Interview, not “%1”.</source>
        <translation>タグは title=Interview のように、名前、「=」、テキストで指定します。「%1」は使えません。</translation>
    </message>
    <message>
        <source>Convert to this sample rate.</source>
        <translation>このサンプルレートに変換します。</translation>
    </message>
    <message>
        <source>Mix to so many channels; 1 is mono.</source>
        <translation>このチャンネル数にミックスします。1 はモノラルです。</translation>
    </message>
    <message>
        <source>Write only these channels, such as 1,2.</source>
        <translation>これらのチャンネルだけを書き出します (例: 1,2)。</translation>
    </message>
    <message>
        <source>The bit rate of a lossy format, in kbit/s.</source>
        <translation>非可逆形式のビットレート (kbit/s)。</translation>
    </message>
    <message>
        <source>In place of a bit rate: the quality of a lossy format. More is better and larger.</source>
        <translation>ビットレートの代わりに指定する非可逆形式の品質。大きいほど高音質で、サイズも増えます。</translation>
    </message>
    <message>
        <source>Set a tag, as KEY=VALUE; an empty value takes it away. It can be repeated.</source>
        <translation>タグを KEY=VALUE の形で設定します。値が空なら削除します。繰り返し指定できます。</translation>
    </message>
    <message>
        <source>A JPEG or PNG picture for the cover.</source>
        <translation>カバーに使う JPEG または PNG 画像。</translation>
    </message>
    <message>
        <source>Write one file for each channel or each label, with its number and name added.</source>
        <translation>チャンネルごと、またはラベルごとに、番号と名前を付けたファイルを書き出します。</translation>
    </message>
    <message>
        <source>Give either --bitrate or --codec-quality.</source>
        <translation>--bitrate と --codec-quality のどちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>A project keeps the recording as it is, so it takes no rate, channels, bit rate, tags or split. Give those when it is exported.</source>
        <translation>プロジェクトは録音をそのまま保持するため、レート、チャンネル、ビットレート、タグ、分割は指定できません。書き出すときに指定してください。</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 を書き出しました。</translation>
    </message>
    <message>
        <source>The sound is %1 s longer than it was, and may be out of step with the picture.</source>
        <translation>音が元より %1 秒長いため、映像とずれるおそれがあります。</translation>
    </message>
    <message>
        <source>The sound is %1 s shorter than it was, and may be out of step with the picture.</source>
        <translation>音が元より %1 秒短いため、映像とずれるおそれがあります。</translation>
    </message>
    <message>
        <source>Sound has been moved, and may be out of step with the picture.</source>
        <translation>音が移動されているため、映像とずれるおそれがあります。</translation>
    </message>
    <message>
        <source>There is no sound from %1 edits ago: there have been %2.</source>
        <translation>%1 回前の編集の音はありません。これまでの編集は %2 回です。</translation>
    </message>
    <message>
        <source>This history makes no recipe. %1</source>
        <translation>この履歴からはレシピを作れません。%1</translation>
    </message>
    <message>
        <source>The peaks are now %1 dB over full scale. Turn the recording down by as much, or export it as floating point, so that they are not clipped.</source>
        <translation>ピークがフルスケールを %1 dB 超えています。クリップを避けるには、その分だけ録音を下げるか、浮動小数点で書き出してください。</translation>
    </message>
    <message>
        <source>“%1” was converted from %2 Hz to %3 Hz.</source>
        <translation>「%1」を %2 Hz から %3 Hz に変換しました。</translation>
    </message>
    <message>
        <source>The channels of “%1” were converted from %2 to %3.</source>
        <translation>「%1」のチャンネル数を %2 から %3 に変換しました。</translation>
    </message>
    <message>
        <source>It pasted more sound from elsewhere than a recipe can carry. Export that sound, and insert the file instead.</source>
        <translation>他から貼り付けた音が長すぎて、レシピに収まりません。その音を書き出し、代わりにファイルを挿入してください。</translation>
    </message>
    <message>
        <source>Removed an offset of up to %1% of full scale.</source>
        <translation>フルスケールの最大 %1% のオフセットを除去しました。</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>周波数</translation>
    </message>
    <message>
        <source>The frequency that is turned down by 6 dB. Half of it goes down by 48 dB.</source>
        <translation>6 dB 下がる周波数。その半分の周波数では 48 dB 下がります。</translation>
    </message>
    <message>
        <source>Remove rumble</source>
        <translation>ランブルを除去</translation>
    </message>
    <message>
        <source>Takes off rumble and any DC offset with a high-pass filter.</source>
        <translation>ハイパスフィルターでランブルと DC オフセットを取り除きます。</translation>
    </message>
    <message>
        <source>Remove rumble below %1 Hz</source>
        <translation>%1 Hz 以下のランブルを除去</translation>
    </message>
    <message>
        <source>Remove DC offset</source>
        <translation>DC オフセットを除去</translation>
    </message>
    <message>
        <source>Centres each channel’s waveform on zero.</source>
        <translation>各チャンネルの波形の中心をゼロに合わせます。</translation>
    </message>
    <message>
        <source>Podcast, −16 LUFS</source>
        <translation>ポッドキャスト、−16 LUFS</translation>
    </message>
    <message>
        <source>Streaming, −14 LUFS</source>
        <translation>配信、−14 LUFS</translation>
    </message>
    <message>
        <source>EBU R128, −23 LUFS</source>
        <translation>EBU R128、−23 LUFS</translation>
    </message>
    <message>
        <source>Give one of “lufs”, “peak” and “preset”.</source>
        <translation>「lufs」「peak」「preset」のどれか 1 つを指定してください。</translation>
    </message>
    <message>
        <source>There is only silence, which has no peak to set.</source>
        <translation>無音だけなので、設定できるピークがありません。</translation>
    </message>
    <message>
        <source>A loudness needs %1 s of sound. Choose a longer stretch, or set a peak instead.</source>
        <translation>ラウドネスには %1 秒の音が必要です。もっと長い区間を選ぶか、代わりにピークを設定してください。</translation>
    </message>
    <message>
        <source>The sound is under −70 LUFS, and so has no loudness. Set a peak instead.</source>
        <translation>音が −70 LUFS 未満のため、ラウドネスがありません。代わりにピークを設定してください。</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the peak to %2 dB.</source>
        <translation>%1 dB のゲインでピークが %2 dB になりました。</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the loudness to %2 LUFS. The limiter took up to %3 dB off the peaks.</source>
        <translation>%1 dB のゲインでラウドネスが %2 LUFS になりました。リミッターがピークを最大 %3 dB 抑えました。</translation>
    </message>
    <message>
        <source>A gain of %1 dB brought the loudness to %2 LUFS, with no limiting.</source>
        <translation>%1 dB のゲインでラウドネスが %2 LUFS になりました。リミッターは使っていません。</translation>
    </message>
    <message>
        <source>The sound cannot reach %1 LUFS under a ceiling of %2 dBTP, and has %3 LUFS.</source>
        <translation>上限 %2 dBTP では %1 LUFS に届かず、%3 LUFS になりました。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>A usual loudness: −16 LUFS for podcasts, −14 for streaming, −23 for EBU R128.</source>
        <translation>一般的なラウドネス: ポッドキャストは −16 LUFS、配信は −14、EBU R128 は −23。</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>ラウドネス</translation>
    </message>
    <message>
        <source>The loudness to reach, in LUFS.</source>
        <translation>目標のラウドネス (LUFS)。</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>With a loudness, a limiter keeps the true peaks under this level.</source>
        <translation>ラウドネスを指定したとき、リミッターがトゥルーピークをこのレベル以下に抑えます。</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>In place of a loudness: the level of the largest sample.</source>
        <translation>ラウドネスの代わりに指定する、最大サンプルのレベル。</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>ノーマライズ</translation>
    </message>
    <message>
        <source>Sets the loudness or the peak, with a limiter only where the gain needs one.</source>
        <translation>ラウドネスまたはピークを設定します。リミッターは必要な箇所にだけかかります。</translation>
    </message>
    <message>
        <source>Normalise to %1 LUFS</source>
        <translation>%1 LUFS にノーマライズ</translation>
    </message>
    <message>
        <source>Normalise to %1 dB</source>
        <translation>%1 dB にノーマライズ</translation>
    </message>
    <message>
        <source>Say what to keep with “from”, “to” or both.</source>
        <translation>残す範囲を「from」「to」またはその両方で指定してください。</translation>
    </message>
    <message>
        <source>That would cut the whole recording. Choose a longer stretch to keep.</source>
        <translation>録音全体がカットされてしまいます。もっと長い区間を残してください。</translation>
    </message>
    <message>
        <source>Kept %1 s. Labels that lay outside it are gone: %2.</source>
        <translation>%1 秒を残しました。範囲外のラベルは削除されました: %2。</translation>
    </message>
    <message>
        <source>Kept %1 s.</source>
        <translation>%1 秒を残しました。</translation>
    </message>
    <message>
        <source>Labels at a moment within it go too, instead of moving to the join.</source>
        <translation>範囲内の時点ラベルも、継ぎ目に移さず削除します。</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>トリム</translation>
    </message>
    <message>
        <source>Keeps a stretch of time, and takes off all before and after it.</source>
        <translation>ある区間を残し、その前後をすべて取り除きます。</translation>
    </message>
    <message>
        <source>S-curve</source>
        <translation>S 字カーブ</translation>
    </message>
    <message>
        <source>Equal power</source>
        <translation>等パワー</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>A fade of %1 s does not fit into %2 s of sound.</source>
        <translation>%1 秒のフェードは %2 秒の音に収まりません。</translation>
    </message>
    <message>
        <source>Give the length of a fade with “in”, “out” or both.</source>
        <translation>フェードの長さを「in」「out」またはその両方で指定してください。</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>カーブ</translation>
    </message>
    <message>
        <source>The shape of the fade. An exponential one falls evenly in decibels, as a note does.</source>
        <translation>フェードの形。指数カーブは、楽音の減衰のようにデシベルで一定に下がります。</translation>
    </message>
    <message>
        <source>Fades in the start or fades out the end of the recording or of a stretch.</source>
        <translation>録音や区間の始まりをフェードイン、終わりをフェードアウトします。</translation>
    </message>
    <message>
        <source>How long the start takes to fade in.</source>
        <translation>フェードインにかける時間。</translation>
    </message>
    <message>
        <source>How long the end takes to fade out.</source>
        <translation>フェードアウトにかける時間。</translation>
    </message>
    <message>
        <source>Fade in</source>
        <translation>フェードイン</translation>
    </message>
    <message>
        <source>Fade out</source>
        <translation>フェードアウト</translation>
    </message>
    <message>
        <source>Fade in and out</source>
        <translation>フェードインとフェードアウト</translation>
    </message>
    <message>
        <source>The room tone is made from %1 s of pauses, at %2 dB.</source>
        <translation>ルームトーンは %1 秒分の間から作りました (%2 dB)。</translation>
    </message>
    <message>
        <source>Cannot insert at %1 s: the recording ends at %2 s.</source>
        <translation>%1 秒には挿入できません。録音は %2 秒で終わります。</translation>
    </message>
    <message>
        <source>“to” (%1 s) must not be earlier than “at” (%2 s).</source>
        <translation>「to」(%1 秒) を「at」(%2 秒) より前にはできません。</translation>
    </message>
    <message>
        <source>There is nothing to copy from %1 s to %2 s: the recording lasts %3 s.</source>
        <translation>%1 秒から %2 秒にはコピーする音がありません。録音の長さは %3 秒です。</translation>
    </message>
    <message>
        <source>Cannot insert so much: %1.</source>
        <translation>これほど長くは挿入できません: %1。</translation>
    </message>
    <message>
        <source>Say what to insert with one of “seconds”, “sound”, and “copy_from” with “copy_to”.</source>
        <translation>挿入するものを「seconds」、「sound」、「copy_from」と「copy_to」のどれか 1 つで指定してください。</translation>
    </message>
    <message>
        <source>Inserted %1 s.</source>
        <translation>%1 秒を挿入しました。</translation>
    </message>
    <message>
        <source>Insert %1 s of room tone</source>
        <translation>ルームトーンを %1 秒挿入</translation>
    </message>
    <message>
        <source>Insert %1 s of silence</source>
        <translation>無音を %1 秒挿入</translation>
    </message>
    <message>
        <source>Insert “%1”</source>
        <translation>「%1」を挿入</translation>
    </message>
    <message>
        <source>Say what to replace with “from”, “to” or both.</source>
        <translation>置き換える範囲を「from」「to」またはその両方で指定してください。</translation>
    </message>
    <message>
        <source>Where it goes in.</source>
        <translation>挿入する位置。</translation>
    </message>
    <message>
        <source>It takes the place of the sound up to here.</source>
        <translation>ここまでの音を置き換えます。</translation>
    </message>
    <message>
        <source>How much silence or room tone to insert.</source>
        <translation>挿入する無音またはルームトーンの長さ。</translation>
    </message>
    <message>
        <source>Fill with</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Digital silence, or room tone that is made from the recording’s own pauses.</source>
        <translation>デジタルの無音か、録音自体の間から作ったルームトーン。</translation>
    </message>
    <message>
        <source>Room tone</source>
        <translation>ルームトーン</translation>
    </message>
    <message>
        <source>A sound file or project to insert, of any length, rate and channels.</source>
        <translation>挿入するサウンドファイルまたはプロジェクト。長さ、レート、チャンネル数は問いません。</translation>
    </message>
    <message>
        <source>Insert a copy of the recording’s own sound from here.</source>
        <translation>録音自体の音をここからコピーして挿入します。</translation>
    </message>
    <message>
        <source>Where that copy ends.</source>
        <translation>そのコピーの終わり。</translation>
    </message>
    <message>
        <source>Copy from the recording as it was so many edits ago; 1 after a cut moves what was cut.</source>
        <translation>この回数だけ前の編集時点の録音からコピーします。カットの直後に 1 を指定すると、カットした音を移動できます。</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>挿入</translation>
    </message>
    <message>
        <source>Puts in silence, room tone, a file or a copy. What follows moves on, with its labels.</source>
        <translation>無音、ルームトーン、ファイル、コピーを挿入します。後ろの音はラベルとともにずれます。</translation>
    </message>
    <message>
        <source>Replace with room tone</source>
        <translation>ルームトーンで置き換え</translation>
    </message>
    <message>
        <source>Replaces a stretch of time with room tone that is made from the recording’s own pauses.</source>
        <translation>ある区間を、録音自体の間から作ったルームトーンで置き換えます。</translation>
    </message>
    <message>
        <source>The recording has no pause to make room tone from: it is digital silence, or too short.</source>
        <translation>ルームトーンを作れる間がありません。録音がデジタルの無音か、短すぎます。</translation>
    </message>
    <message>
        <source>A bit rate or quality is for lossy formats, and %1 in %2 is none.</source>
        <translation>ビットレートと品質は非可逆形式用です。%2 の %1 は非可逆形式ではありません。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: a video takes the whole of the sound, and no cover.</source>
        <translation>「%1」を書き出せません。動画には音の全体が必要で、カバーは付けられません。</translation>
    </message>
    <message>
        <source>Cannot write one file for each label: the sound to export has none.</source>
        <translation>ラベルごとのファイルは書き出せません。書き出す音にラベルがありません。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2 needs the ffmpeg and ffprobe programs (on Debian and Ubuntu: sudo apt install ffmpeg).</source>
        <translation>「%1」を書き出せません。%2 には ffmpeg と ffprobe が必要です (Debian と Ubuntu では sudo apt install ffmpeg)。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: its picture comes from “%2”, which is no longer there.</source>
        <translation>「%1」を書き出せません。映像の元である「%2」が見つかりません。</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the recording does not come from a video. For sound alone, end the name in .m4a or .opus.</source>
        <translation>「%1」を書き出せません。この録音は動画から開いたものではありません。音だけなら、名前の末尾を .m4a か .opus にしてください。</translation>
    </message>
    <message>
        <source>Track %1 of the video holds data that has no place in %2, and was left out.</source>
        <translation>動画のトラック %1 には %2 に格納できないデータがあるため、省きました。</translation>
    </message>
    <message>
        <source>FFmpeg cannot write “%1”: %2</source>
        <translation>FFmpeg が「%1」を書き出せません: %2</translation>
    </message>
    <message>
        <source>Cannot write the tags of “%1”.</source>
        <translation>「%1」のタグを書き込めません。</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz. It takes %3 to %4 Hz.</source>
        <translation>%1 に %2 Hz のレートはありません。使えるのは %3～%4 Hz です。</translation>
    </message>
    <message>
        <source>%1 has no rate of %2 Hz. It takes %3.</source>
        <translation>%1 に %2 Hz のレートはありません。使えるのは %3 です。</translation>
    </message>
    <message>
        <source>%1 has no bit rate of %2 kbit/s at %3 Hz (channels: %4). It takes %5.</source>
        <translation>%1 には %3 Hz (チャンネル数: %4) で %2 kbit/s のビットレートはありません。使えるのは %5 です。</translation>
    </message>
    <message>
        <source>MP3 has no mode for %1 channels at %2 Hz.</source>
        <translation>MP3 には %2 Hz で %1 チャンネルのモードがありません。</translation>
    </message>
    <message>
        <source>The cover “%1” is over the limit of %2 MB.</source>
        <translation>カバー「%1」が上限の %2 MB を超えています。</translation>
    </message>
    <message>
        <source>The cover “%1” is neither a JPEG nor a PNG picture.</source>
        <translation>カバー「%1」は JPEG 画像でも PNG 画像でもありません。</translation>
    </message>
    <message>
        <source>The coded sound has %1 LUFS and peaks at %2 dBTP, in place of %3 LUFS under %4 dBTP. A higher bit rate would keep closer.</source>
        <translation>符号化後の音は %1 LUFS、ピーク %2 dBTP で、目標の %3 LUFS、%4 dBTP 以下から外れています。ビットレートを上げると近づきます。</translation>
    </message>
    <message>
        <source>Exported %1 files, from “%2” to “%3”.</source>
        <translation>「%2」から「%3」まで、%1 個のファイルを書き出しました。</translation>
    </message>
    <message>
        <source>Exported “%1” as %2, at %3 LUFS.</source>
        <translation>「%1」を %2、%3 LUFS で書き出しました。</translation>
    </message>
    <message>
        <source>Another loudness</source>
        <translation>その他のラウドネス</translation>
    </message>
    <message>
        <source>A peak level</source>
        <translation>ピークレベル</translation>
    </message>
    <message>
        <source>Rumble</source>
        <translation>ランブル</translation>
    </message>
    <message>
        <source>--set takes a JSON object of the step’s settings, such as %1.</source>
        <translation>--set には、%1 のようにステップの設定を JSON オブジェクトで指定します。</translation>
    </message>
    <message>
        <source>Give --drop alone, or else --off, --on, --set, --amount or --rename.</source>
        <translation>--drop を単独で指定するか、--off、--on、--set、--amount、--rename を指定してください。</translation>
    </message>
    <message>
        <source>An edit that changes the length has no amount.</source>
        <translation>長さを変える編集には適用量がありません。</translation>
    </message>
    <message>
        <source>Steps that were run again: %1.</source>
        <translation>再実行したステップ: %1。</translation>
    </message>
    <message>
        <source>The step’s number, as “history” lists it.</source>
        <translation>「history」が表示するステップの番号。</translation>
    </message>
    <message>
        <source>Switch it off. It stays in the list.</source>
        <translation>オフにします。一覧には残ります。</translation>
    </message>
    <message>
        <source>Switch it on again.</source>
        <translation>再びオンにします。</translation>
    </message>
    <message>
        <source>Remove it from the list.</source>
        <translation>一覧から削除します。</translation>
    </message>
    <message>
        <source>Change these settings, given as in a recipe. A null takes one back to its default.</source>
        <translation>レシピと同じ形で指定した設定を変更します。null は既定値に戻します。</translation>
    </message>
    <message>
        <source>Give it this name.</source>
        <translation>この名前を付けます。</translation>
    </message>
    <message>
        <source>Changes an earlier step of a project, and keeps the later ones.</source>
        <translation>プロジェクトの以前のステップを変更し、後のステップは残します。</translation>
    </message>
    <message>
        <source>That state of the history is damaged, and cannot be brought back.</source>
        <translation>履歴のその状態は破損しているため、戻せません。</translation>
    </message>
    <message>
        <source>It is switched off.</source>
        <translation>オフになっています。</translation>
    </message>
    <message>
        <source>It is skipped. %1</source>
        <translation>スキップされています。%1</translation>
    </message>
    <message>
        <source>It now changes nothing.</source>
        <translation>現在は何も変更しません。</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>適用量</translation>
    </message>
    <message>
        <source>How much of the edit’s effect is kept. By default, all of it.</source>
        <translation>編集の効果をどれだけ残すか。既定ではすべてです。</translation>
    </message>
    <message>
        <source>At</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>「%1」の削除</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>「%1」の変更</translation>
    </message>
    <message>
        <source>Rename “%1”</source>
        <translation>「%1」の名前変更</translation>
    </message>
    <message>
        <source>Switch on “%1”</source>
        <translation>「%1」をオン</translation>
    </message>
    <message>
        <source>Switch off “%1”</source>
        <translation>「%1」をオフ</translation>
    </message>
    <message>
        <source>The sound that it was aimed at is gone.</source>
        <translation>対象だった音がなくなっています。</translation>
    </message>
    <message>
        <source>Step %1, “%2”, is now skipped. %3</source>
        <translation>ステップ %1「%2」はスキップされます。%3</translation>
    </message>
    <message>
        <source>Further steps that are now skipped: %1.</source>
        <translation>ほかにスキップされるステップ: %1。</translation>
    </message>
    <message>
        <source>Step 0 is the original, which cannot be revised.</source>
        <translation>ステップ 0 はオリジナルなので変更できません。</translation>
    </message>
    <message>
        <source>Step %1, “%2”, changes no sound, and has no settings.</source>
        <translation>ステップ %1「%2」は音を変更しないため、設定がありません。</translation>
    </message>
    <message>
        <source>Undone: %1.</source>
        <translation>元に戻しました: %1。</translation>
    </message>
    <message>
        <source>Redone: %1.</source>
        <translation>やり直しました: %1。</translation>
    </message>
    <message>
        <source>Lists the clipping, dropouts, clicks, hum, whistles, rumble, noise and echo in a recording.</source>
        <translation>録音のクリップ、音切れ、クリック、ハム、ホイッスル、ランブル、ノイズ、残響を一覧表示します。</translation>
    </message>
    <message>
        <source>%1: %2 to %3, usually %4</source>
        <translation>%1: %2～%3、通常は %4</translation>
    </message>
    <message>
        <source>Preset: %1</source>
        <translation>プリセット: %1</translation>
    </message>
    <message>
        <source>No LV2 or LADSPA plug-ins are installed.</source>
        <translation>LV2 や LADSPA のプラグインがインストールされていません。</translation>
    </message>
    <message>
        <source>Lists the installed LV2 and LADSPA plug-ins.</source>
        <translation>インストール済みの LV2 と LADSPA のプラグインを一覧表示します。</translation>
    </message>
    <message>
        <source>List only this one, with its controls and presets.</source>
        <translation>このプラグインだけを、コントロールとプリセットとともに表示します。</translation>
    </message>
    <message>
        <source>clipping</source>
        <translation>クリッピング</translation>
    </message>
    <message>
        <source>dropouts</source>
        <translation>音切れ</translation>
    </message>
    <message>
        <source>clicks and pops</source>
        <translation>クリックとポップ</translation>
    </message>
    <message>
        <source>hum</source>
        <translation>ハム</translation>
    </message>
    <message>
        <source>whistles and beeps</source>
        <translation>笛音とビープ音</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>ランブル</translation>
    </message>
    <message>
        <source>background noise</source>
        <translation>背景ノイズ</translation>
    </message>
    <message>
        <source>echo on a voice</source>
        <translation>声の残響</translation>
    </message>
    <message>
        <source>The check-up found none of these: %1. Listen for other faults, such as coughs or distortion.</source>
        <translation>診断では次のものは見つかりませんでした: %1。咳やひずみなど、ほかの問題がないか聴いて確かめてください。</translation>
    </message>
    <message>
        <source>Clicks and pops: %1</source>
        <translation>クリックとポップ: %1 個</translation>
    </message>
    <message>
        <source>Beep near %1 Hz</source>
        <translation>%1 Hz 付近のビープ音</translation>
    </message>
    <message>
        <source>Rumble below %1 Hz</source>
        <translation>%1 Hz 以下のランブル</translation>
    </message>
    <message>
        <source>A voice with strong echo</source>
        <translation>残響の強い声</translation>
    </message>
    <message>
        <source>Background noise at %1 dB</source>
        <translation>%1 dB の背景ノイズ</translation>
    </message>
    <message>
        <source>Mouth clicks</source>
        <translation>リップノイズ</translation>
    </message>
    <message>
        <source>Also take the faint smacks of lips and tongue. It may soften some consonants.</source>
        <translation>唇や舌のかすかな音も取り除きます。一部の子音が弱まることがあります。</translation>
    </message>
    <message>
        <source>Best quality</source>
        <translation>最高品質</translation>
    </message>
    <message>
        <source>Rebuild the peaks more closely, which takes about seven times as long.</source>
        <translation>ピークをより正確に再構築します。約 7 倍の時間がかかります。</translation>
    </message>
    <message>
        <source>Estimating the noise needs at least %1 s of sound, so nothing was changed. Give a stretch of noise or a noise profile.</source>
        <translation>ノイズの推定には %1 秒以上の音が必要なため、何も変更していません。ノイズ区間かノイズプロファイルを指定してください。</translation>
    </message>
    <message>
        <source>Reduces background noise.</source>
        <translation>背景ノイズを低減します。</translation>
    </message>
    <message>
        <source>There was little reverberation to take off.</source>
        <translation>取り除く残響はほとんどありませんでした。</translation>
    </message>
    <message>
        <source>Without its reverberation, the sound is %1 dB quieter.</source>
        <translation>残響がなくなり、音は %1 dB 小さくなりました。</translation>
    </message>
    <message>
        <source>How much of the room goes. More than half also thins the voice.</source>
        <translation>部屋の響きをどれだけ除くか。半分を超えると声も痩せます。</translation>
    </message>
    <message>
        <source>Dereverb</source>
        <translation>残響除去</translation>
    </message>
    <message>
        <source>Takes the room’s echo off a voice, and keeps the direct sound and the early reflections.</source>
        <translation>声から部屋の残響を取り除き、直接音と初期反射は残します。</translation>
    </message>
    <message>
        <source>Before or after</source>
        <translation>前後のバランス</translation>
    </message>
    <message>
        <source>Lower carries on the sound before the region, and higher brings in the sound after it.</source>
        <translation>低くすると領域の前の音を続け、高くすると後の音を取り込みます。</translation>
    </message>
    <message>
        <source>The hum’s fundamental, roughly. Without it, hum is looked for at any frequency.</source>
        <translation>ハムのおおよその基本周波数。指定しない場合は、あらゆる周波数で探します。</translation>
    </message>
    <message>
        <source>Finds the hum of the mains or of a machine, follows its drift and subtracts it.</source>
        <translation>電源や機械のハムを検出し、その変動を追って差し引きます。</translation>
    </message>
    <message>
        <source>The plug-ins of “%1” cannot be listed, and are left out.</source>
        <translation>「%1」のプラグインは一覧にできないため、省きます。</translation>
    </message>
    <message>
        <source>The plug-in “%1” is not installed. “audiobrush plugins” lists those that are.</source>
        <translation>プラグイン「%1」はインストールされていません。「audiobrush plugins」で一覧を表示できます。</translation>
    </message>
    <message>
        <source>The plug-in “%1” has no preset “%2”.</source>
        <translation>プラグイン「%1」にプリセット「%2」はありません。</translation>
    </message>
    <message>
        <source>The control “%1” goes from %2 to %3, and not to %4.</source>
        <translation>コントロール「%1」の範囲は %2～%3 で、%4 は指定できません。</translation>
    </message>
    <message>
        <source>The plug-in “%1” has no control “%2”. It has: %3.</source>
        <translation>プラグイン「%1」にコントロール「%2」はありません。あるのは %3 です。</translation>
    </message>
    <message>
        <source>“set” takes a JSON object with a number for each control, such as %1.</source>
        <translation>「set」には、%1 のようにコントロールごとの数値を JSON オブジェクトで指定します。</translation>
    </message>
    <message>
        <source>The plug-in, as “plugins” lists it.</source>
        <translation>「plugins」が表示するプラグイン。</translation>
    </message>
    <message>
        <source>Values for its controls, as a JSON object of their symbols.</source>
        <translation>コントロールの値。シンボルをキーにした JSON オブジェクトで指定します。</translation>
    </message>
    <message>
        <source>One of its presets, to start from.</source>
        <translation>出発点にするプリセット。</translation>
    </message>
    <message>
        <source>Run at</source>
        <translation>動作レート</translation>
    </message>
    <message>
        <source>The sample rate for a plug-in that is made for only one, as many speech denoisers are.</source>
        <translation>多くの音声ノイズ除去のように、1 つのレート専用に作られたプラグインのサンプルレート。</translation>
    </message>
    <message>
        <source>What the history calls it. It is set from the plug-in.</source>
        <translation>履歴での名前。プラグインから設定されます。</translation>
    </message>
    <message>
        <source>Plug-in</source>
        <translation>プラグイン</translation>
    </message>
    <message>
        <source>Runs an LV2 or LADSPA plug-in on a region, or along a stroke.</source>
        <translation>LV2 または LADSPA のプラグインを、領域やストロークに適用します。</translation>
    </message>
    <message>
        <source>Brush: “%1”</source>
        <translation>ブラシ:「%1」</translation>
    </message>
    <message>
        <source>Plug-in “%1”</source>
        <translation>プラグイン「%1」</translation>
    </message>
    <message>
        <source>The plug-in “%1” did not answer for %2 s, and was stopped. Nothing was changed.</source>
        <translation>プラグイン「%1」が %2 秒間応答しなかったため、停止しました。何も変更していません。</translation>
    </message>
    <message>
        <source>The plug-in “%1” gave NaN or ran away. Nothing was changed; other settings may work.</source>
        <translation>プラグイン「%1」が NaN を返したか、暴走しました。何も変更していません。別の設定なら動くかもしれません。</translation>
    </message>
    <message>
        <source>The plug-in “%1” crashed. Nothing was changed.</source>
        <translation>プラグイン「%1」がクラッシュしました。何も変更していません。</translation>
    </message>
    <message>
        <source>The plug-in “%1” does not start. Its library may be missing or damaged.</source>
        <translation>プラグイン「%1」を起動できません。ライブラリがないか、破損している可能性があります。</translation>
    </message>
    <message>
        <source>The most that one is turned down.</source>
        <translation>1 つあたりの最大の下げ幅。</translation>
    </message>
    <message>
        <source>Plosives turned down: %1.</source>
        <translation>抑えた吹かれ: %1。</translation>
    </message>
    <message>
        <source>No plosive is strong enough to turn down. A higher sensitivity finds weaker ones.</source>
        <translation>抑えるほど強い吹かれはありません。感度を上げると弱いものも見つかります。</translation>
    </message>
    <message>
        <source>Tame plosives</source>
        <translation>吹かれを抑える</translation>
    </message>
    <message>
        <source>Finds the thumps of breath that a P or a B makes on the microphone, and turns down only those.</source>
        <translation>パ行やバ行の息がマイクに当たる音を見つけ、それだけを下げます。</translation>
    </message>
    <message>
        <source>More finds weaker thumps.</source>
        <translation>上げると弱い吹かれも見つかります。</translation>
    </message>
    <message>
        <source>Harsh esses turned down: %1.</source>
        <translation>抑えた歯擦音: %1。</translation>
    </message>
    <message>
        <source>No ess is harsh enough to turn down. A higher sensitivity finds milder ones.</source>
        <translation>抑えるほどきつい歯擦音はありません。感度を上げると軽いものも見つかります。</translation>
    </message>
    <message>
        <source>Tame sibilance</source>
        <translation>歯擦音を抑える</translation>
    </message>
    <message>
        <source>Finds the harsh esses in speech, and turns down only those.</source>
        <translation>話し声のきつい歯擦音を見つけ、それだけを下げます。</translation>
    </message>
    <message>
        <source>More finds milder esses.</source>
        <translation>上げると軽い歯擦音も見つかります。</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>残響</translation>
    </message>
    <message>
        <source>Plosives</source>
        <translation>吹かれ</translation>
    </message>
    <message>
        <source>Esses</source>
        <translation>歯擦音</translation>
    </message>
    <message>
        <source>%1 Hz, channels: %2</source>
        <translation>%1 Hz、チャンネル数: %2</translation>
    </message>
    <message>
        <source>There is no microphone or other input device. Connect one, and try again.</source>
        <translation>マイクなどの入力デバイスがありません。接続してからもう一度お試しください。</translation>
    </message>
    <message>
        <source>Name the file to record to with -o.</source>
        <translation>録音先のファイルを -o で指定してください。</translation>
    </message>
    <message>
        <source>To record into a recording, give both its file and --at.</source>
        <translation>既存の録音に挿入するには、そのファイルと --at の両方を指定してください。</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>何も録音されませんでした。</translation>
    </message>
    <message>
        <source>%1 The take is kept, and “audiobrush recover -o FILE” writes it.</source>
        <translation>%1 テイクは残っています。「audiobrush recover -o FILE」で書き出せます。</translation>
    </message>
    <message>
        <source>The sample rate to record at. By default 48000, or else the device’s own.</source>
        <translation>録音のサンプルレート。既定は 48000 で、使えない場合はデバイスのレートです。</translation>
    </message>
    <message>
        <source>How many of the device’s channels to record. By default two, or else one.</source>
        <translation>録音するデバイスのチャンネル数。既定は 2 で、使えない場合は 1 です。</translation>
    </message>
    <message>
        <source>How long to record. Ctrl+C ends the take sooner, and keeps it.</source>
        <translation>録音する長さ。Ctrl+C で早めに終了でき、テイクは残ります。</translation>
    </message>
    <message>
        <source>The input device, as --list names it.</source>
        <translation>入力デバイス。--list に表示される名前で指定します。</translation>
    </message>
    <message>
        <source>Insert the take at this time of the file that is given.</source>
        <translation>指定したファイルのこの時刻にテイクを挿入します。</translation>
    </message>
    <message>
        <source>List the input devices, and record nothing.</source>
        <translation>入力デバイスを一覧表示します。録音はしません。</translation>
    </message>
    <message>
        <source>Records from a microphone or another input.</source>
        <translation>マイクなどの入力から録音します。</translation>
    </message>
    <message>
        <source>The input device “%1” cannot record %2 channels. It has %3.</source>
        <translation>入力デバイス「%1」は %2 チャンネルを録音できません。チャンネル数は %3 です。</translation>
    </message>
    <message>
        <source>The input device stopped answering. It may have been unplugged.</source>
        <translation>入力デバイスが応答しなくなりました。取り外された可能性があります。</translation>
    </message>
    <message>
        <source>The sound devices cannot be used: %1.</source>
        <translation>サウンドデバイスを使用できません: %1。</translation>
    </message>
    <message>
        <source>The input device “%1” is not there. Connect it, or choose another.</source>
        <translation>入力デバイス「%1」が見つかりません。接続するか、別のデバイスを選んでください。</translation>
    </message>
    <message>
        <source>The input device “%1” cannot record at %2 Hz. Its usual rate is %3 Hz.</source>
        <translation>入力デバイス「%1」は %2 Hz で録音できません。通常のレートは %3 Hz です。</translation>
    </message>
    <message>
        <source>The input device cannot record: %1.</source>
        <translation>入力デバイスで録音できません: %1。</translation>
    </message>
    <message>
        <source>The record of the take is damaged. Any sound after %1 s is lost.</source>
        <translation>テイクの記録が壊れています。%1 秒より後の音は失われました。</translation>
    </message>
    <message>
        <source>Overrun: sound is missing here</source>
        <translation>オーバーラン: ここで音が欠けています</translation>
    </message>
    <message>
        <source>%1 The take ends after %2 s.</source>
        <translation>%1 テイクは %2 秒で終わっています。</translation>
    </message>
    <message>
        <source>The computer did not keep up, so sound is missing from the take. Places marked with a label: %1.</source>
        <translation>処理が追いつかず、テイクの音が欠けています。ラベルを付けた箇所: %1。</translation>
    </message>
    <message>
        <source>The take is silent. The input may be muted.</source>
        <translation>テイクは無音です。入力がミュートされている可能性があります。</translation>
    </message>
    <message>
        <source>The take reaches full scale, so it may be clipped.</source>
        <translation>テイクがフルスケールに達しているため、クリップしている可能性があります。</translation>
    </message>
    <message>
        <source>“microphone” must be true or false.</source>
        <translation>「microphone」は true か false にしてください。</translation>
    </message>
    <message>
        <source>a JSON object</source>
        <translation>JSON オブジェクト</translation>
    </message>
    <message>
        <source>Another program changed “%1” while it was being read, so nothing was written.</source>
        <translation>読み込み中に別のプログラムが「%1」を変更したため、何も書き込みませんでした。</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>コマンドを検索…</translation>
    </message>
    <message>
        <source>Searches all the menus, and runs what you choose.</source>
        <translation>すべてのメニューを検索し、選んだものを実行します。</translation>
    </message>
    <message>
        <source>&amp;Keys and Gestures</source>
        <translation>キーと操作</translation>
    </message>
    <message>
        <source>Lists every shortcut.</source>
        <translation>すべてのショートカットを一覧表示します。</translation>
    </message>
    <message>
        <source>&amp;About Audio Brush</source>
        <translation>Audio Brush について</translation>
    </message>
    <message>
        <source>Shows the version and the sources of the method.</source>
        <translation>バージョンと手法の出典を表示します。</translation>
    </message>
    <message>
        <source>About Audio Brush</source>
        <translation>Audio Brush について</translation>
    </message>
    <message>
        <source>Audio Brush %1</source>
        <translation>Audio Brush %1</translation>
    </message>
    <message>
        <source>A spectrogram editor where what you see is what you hear, on the multiresolution Gabor transform.

Built with Qt, FFTW, libsndfile, OpenCV and PortAudio. The translations were made by a language model.</source>
        <translation>多重解像度ガボール変換に基づく、見たままが聞こえるスペクトログラムエディターです。

Qt、FFTW、libsndfile、OpenCV、PortAudio を使用しています。翻訳は言語モデルによるものです。</translation>
    </message>
    <message>
        <source>Keys and Gestures</source>
        <translation>キーと操作</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>共通</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>ホイール</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>スクロール</translation>
    </message>
    <message>
        <source>Moves through time; with Shift, through frequency.</source>
        <translation>時間方向に移動します。Shift で周波数方向です。</translation>
    </message>
    <message>
        <source>Ctrl+wheel, pinch</source>
        <translation>Ctrl+ホイール、ピンチ</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>ズーム</translation>
    </message>
    <message>
        <source>Zooms time about the pointer; with Shift, frequency.</source>
        <translation>ポインターを中心に時間をズームします。Shift で周波数です。</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+ホイール</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分解能</translation>
    </message>
    <message>
        <source>Trades sharpness in time against sharpness in frequency.</source>
        <translation>時間の鮮明さと周波数の鮮明さの配分を変えます。</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>中ボタンでドラッグ</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>パン</translation>
    </message>
    <message>
        <source>Moves the view with any tool.</source>
        <translation>どのツールでも表示を動かせます。</translation>
    </message>
    <message>
        <source>Hold C</source>
        <translation>C を押し続ける</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Shows and plays the sound before the last edit.</source>
        <translation>直前の編集の前の音を表示、再生します。</translation>
    </message>
    <message>
        <source>Ctrl+drag in the time ruler</source>
        <translation>時間ルーラーで Ctrl+ドラッグ</translation>
    </message>
    <message>
        <source>Scrub</source>
        <translation>スクラブ</translation>
    </message>
    <message>
        <source>Plays what the pointer passes over.</source>
        <translation>ポインターが通過する部分を再生します。</translation>
    </message>
</context>
<context>
    <name>InputCommands</name>
    <message>
        <source>L&amp;isten to the Microphone</source>
        <translation>マイクの入力を見る(&amp;I)</translation>
    </message>
    <message>
        <source>Shows the input as it arrives, and keeps only the last minute, in memory.</source>
        <translation>入力をリアルタイムで表示し、直近の 1 分だけをメモリに保持します。</translation>
    </message>
    <message>
        <source>Free&amp;ze	Space</source>
        <translation>フリーズ(&amp;Z)	Space</translation>
    </message>
    <message>
        <source>Closes the microphone, and opens the last minute as a recording.</source>
        <translation>マイクを閉じて、直近の 1 分を録音として開きます。</translation>
    </message>
    <message>
        <source>R&amp;ecord</source>
        <translation>録音(&amp;E)</translation>
    </message>
    <message>
        <source>Starts or ends a take, which opens in a new tab.</source>
        <translation>テイクを開始または終了します。テイクは新しいタブで開きます。</translation>
    </message>
    <message>
        <source>Record at the Play&amp;head</source>
        <translation>再生位置に録音(&amp;H)</translation>
    </message>
    <message>
        <source>Starts a take that goes in at the playhead, or replaces the selected time.</source>
        <translation>再生位置に挿入するか、選択した時間を置き換えるテイクを開始します。</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>フリーズ</translation>
    </message>
</context>
<context>
    <name>Lanes</name>
    <message>
        <source>%1: %2 bins an octave</source>
        <translation>%1: %2 ビン/オクターブ</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>スペクトログラム</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>%1, magnified %2 times</source>
        <translation>%1、%2 倍に拡大</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Two clicks against two tones</source>
        <translation>2 つのクリックと 2 つのトーン</translation>
    </message>
    <message>
        <source>No one picture separates both.</source>
        <translation>1 枚の図では両方を分離できません。</translation>
    </message>
    <message>
        <source>Two clicks, 20 ms apart, cross two tones, 40 Hz apart. Space plays them. The short window on the left shows two clicks, but one thick, pulsing tone. The long window on the right shows two tones, but one wide, striped click. Move the pointer: the blue ellipse is the smallest thing that each pane can show.</source>
        <translation>20 ms 離れた 2 つのクリックが、40 Hz 離れた 2 つのトーンと交差しています。Space で再生できます。左の短い窓ではクリックは 2 つに見えますが、トーンは脈打つ太い 1 本です。右の長い窓ではトーンは 2 本に見えますが、クリックは縞模様の幅広い 1 つです。ポインターを動かしてみましょう。青い楕円が、各ペインで表せる最小の単位です。</translation>
    </message>
    <message>
        <source>Is there a window between them that separates both? The middle pane tries, and separates neither: the clicks run together and so do the tones. The ellipse can be made narrow or flat, but its area never changes. That is the uncertainty principle.</source>
        <translation>その中間に、両方を分離できる窓はあるでしょうか。中央のペインで試すと、どちらも分離できません。クリックもトーンもつながってしまいます。楕円は細くも平たくもできますが、面積は決して変わりません。これが不確定性原理です。</translation>
    </message>
    <message>
        <source>Press the comma and full stop keys to change the window, or Y to sweep through all of them. Watch the numbers below: when the spread in time Δt halves, the spread in frequency Δf doubles. Their product stays at 1/4π, the least that any window can have.</source>
        <translation>カンマとピリオドのキーで窓を変えるか、Y ですべての窓をスイープしてみましょう。下の数値に注目してください。時間の広がり Δt が半分になると、周波数の広がり Δf は 2 倍になります。その積は、窓が取り得る最小値 1/4π のままです。</translation>
    </message>
    <message>
        <source>Beats, or two lines?</source>
        <translation>うなりか、2 本の線か</translation>
    </message>
    <message>
        <source>One sound has two true pictures.</source>
        <translation>1 つの音に、正しい図が 2 つあります。</translation>
    </message>
    <message>
        <source>Press Space. You hear one tone that swells and fades six times a second, and the picture agrees: a single band near 443 Hz, broken into six beats in each second.</source>
        <translation>Space を押してください。1 秒に 6 回強弱を繰り返す 1 つのトーンが聞こえます。図も同じで、443 Hz 付近の 1 本の帯が毎秒 6 回のうなりに分かれています。</translation>
    </message>
    <message>
        <source>The right pane shows the same sound through a window half a second long: two steady lines, at 440 and 446 Hz, and no beats. Both pictures are true. A window shorter than one beat sees the loudness change; a window that spans several beats tells the two frequencies apart.</source>
        <translation>右のペインは、同じ音を 0.5 秒の窓で見たものです。440 Hz と 446 Hz の安定した 2 本の線があり、うなりはありません。どちらの図も正しいのです。うなり 1 回より短い窓は音量の変化を捉え、数回分にまたがる窓は 2 つの周波数を見分けます。</translation>
    </message>
    <message>
        <source>The beats exist only because both tones do. In the right pane, drag from 443 Hz up to 450 Hz to select the upper line, and press Delete. Listen again: one steady tone is left, and the beats are gone from the left pane too. Ctrl+Z brings them back.</source>
        <translation>うなりは 2 つのトーンがあって初めて生じます。右のペインで 443 Hz から 450 Hz までドラッグして上の線を選択し、Delete を押してください。もう一度聞くと、安定したトーンが 1 つ残り、左のペインからもうなりが消えています。Ctrl+Z で元に戻ります。</translation>
    </message>
    <message>
        <source>Hum hidden under a voice</source>
        <translation>声に隠れたハム</translation>
    </message>
    <message>
        <source>What band 64 hides is plain at band 5.</source>
        <translation>帯域幅 64 で隠れるものが、帯域幅 5 でははっきり見えます。</translation>
    </message>
    <message>
        <source>A low, voice-like sound glides up and down. At band 64, the usual choice for speech, you see its harmonics as broad waves and nothing else. Yet there is mains hum in this sound. Can you find it?</source>
        <translation>声に似た低い音が上下に動いています。話し声でよく使う帯域幅 64 では、倍音が幅広い波として見えるだけです。しかし、この音には電源ハムが入っています。見つけられますか。</translation>
    </message>
    <message>
        <source>On the right, near band 5, the window is eleven times as long. The harmonics shrink to thin curves, and between them lie three straight lines, at 50, 150 and 250 Hz. Point at one: the crosshair shows that on the left it is buried in the skirts of the voice, which is over 30 dB louder.</source>
        <translation>右は帯域幅 5 付近で、窓の長さは 11 倍です。倍音は細い曲線になり、その間に 50、150、250 Hz の 3 本の直線が現れます。1 本を指してみてください。左では、30 dB 以上大きい声の裾に埋もれていることが十字線でわかります。</translation>
    </message>
    <message>
        <source>The lens carries the long window with it. Move it over the lower half of the picture to find the three lines again. Alt and the wheel change its window: how short may it get before the hum is lost?</source>
        <translation>レンズは長い窓を持ち運びます。図の下半分で動かして、3 本の線をもう一度探しましょう。Alt とホイールでレンズの窓が変わります。どこまで短くするとハムが見えなくなるでしょうか。</translation>
    </message>
    <message>
        <source>A chirp</source>
        <translation>チャープ</translation>
    </message>
    <message>
        <source>A gliding tone has one best window.</source>
        <translation>滑らかに変化するトーンには最適な窓が 1 つあります。</translation>
    </message>
    <message>
        <source>This tone rises by 4,096 Hz in one second. The short window on the left blurs it in frequency. The long window on the right blurs it too, because the tone moves on while the window is open. The line is thinnest in the middle, where the band is the square root of the rate: 64.</source>
        <translation>このトーンは 1 秒で 4,096 Hz 上昇します。左の短い窓では周波数方向にぼやけます。右の長い窓でも、窓が開いている間にトーンが動くためぼやけます。線が最も細いのは中央で、帯域幅が変化率の平方根、64 のときです。</translation>
    </message>
    <message>
        <source>Point at the line, and watch the spectrum below while you press the comma and full stop keys. At band 64 the peak is narrowest. With a longer window it grows wider and also lower, as the tone spends only a part of the window at each frequency.</source>
        <translation>線を指したまま、カンマとピリオドのキーを押して下のスペクトルを見てください。ピークは帯域幅 64 で最も細くなります。窓を長くすると、トーンが各周波数にとどまるのは窓の一部だけになるため、ピークは広がり、低くもなります。</translation>
    </message>
    <message>
        <source>Now draw your own. Drag in either pane to add a tone that follows your stroke, and press Space to hear it. Draw one that is nearly level and one that is nearly upright: the level one is thinner on the right, and the upright one on the left.</source>
        <translation>今度は自分で描いてみましょう。どちらかのペインでドラッグすると、ストロークに沿うトーンが加わり、Space で聞けます。ほぼ水平な線とほぼ垂直な線を描いてください。水平な線は右で、垂直な線は左で細くなります。</translation>
    </message>
    <message>
        <source>A tone heard through noise bursts</source>
        <translation>ノイズ越しに聞こえるトーン</translation>
    </message>
    <message>
        <source>The ear fills in what the picture shows to be missing.</source>
        <translation>図では欠けている部分を、耳が補います。</translation>
    </message>
    <message>
        <source>Press Space. A tone comes three times: first with two silent gaps, then twice with two bursts of noise. Most listeners hear it go on through the noise both times. In one of the two it really stops. This short window cannot tell you which, because the noise covers the place.</source>
        <translation>Space を押してください。トーンが 3 回鳴ります。1 回目は無音の隙間が 2 つ、2 回目と 3 回目はノイズのバーストが 2 つずつ入ります。多くの人には、どちらもノイズの間トーンが続いて聞こえます。実は片方では途切れています。この短い窓ではノイズがその場所を覆うため、どちらかはわかりません。</translation>
    </message>
    <message>
        <source>A window 32 times as long lets 15 dB less of the noise into each point, and leaves the tone as it was. Now you can see that the line is broken from 3.2 and from 3.95 seconds on, and runs through the last two bursts. In the middle passage your hearing supplied a tone that was not there: the continuity illusion.</source>
        <translation>窓を 32 倍にすると、各点に入るノイズは 15 dB 減り、トーンはそのままです。線が 3.2 秒と 3.95 秒から途切れ、最後の 2 つのバーストでは続いているのが見えます。2 回目では、存在しないトーンを聴覚が補っていたのです。これが連続聴効果です。</translation>
    </message>
    <message>
        <source>The illusion needs noise that could have hidden the tone. Drag a box over one of the first two bursts, from about 600 to 1,500 Hz, and press Delete. Then press Esc and Home, and listen again. The burst is almost as loud as before, but now the tone is heard to stop.</source>
        <translation>この錯覚には、トーンを隠せるだけのノイズが必要です。最初の 2 つのバーストの一方を、およそ 600～1,500 Hz の範囲で囲み、Delete を押してください。Esc と Home を押して、もう一度聞きます。バーストの大きさはほぼ同じなのに、今度はトーンが途切れて聞こえます。</translation>
    </message>
    <message>
        <source>Why erasing too sharply smears</source>
        <translation>鋭く消しすぎるとにじむ理由</translation>
    </message>
    <message>
        <source>A sharp edge in one direction spreads in the other.</source>
        <translation>一方向に鋭い縁は、もう一方向に広がります。</translation>
    </message>
    <message>
        <source>Look at the two clicks on the left. The band around 2,000 Hz was erased from both. The first cut has sharp edges, and at each edge the click has grown a tail: a faint tone that begins before the click and rings on after it. The second cut fades over 400 Hz, and leaves no tails.</source>
        <translation>左の 2 つのクリックを見てください。どちらも 2,000 Hz 付近の帯域を消してあります。1 つ目は縁が鋭く、それぞれの縁でクリックに尾が生えています。クリックの前から始まり、後まで響くかすかなトーンです。2 つ目は 400 Hz かけて徐々に消しており、尾は残りません。</translation>
    </message>
    <message>
        <source>Now look at the tone on the right, and press Space. Its first gap was cut sharply in time, and each edge splashes far up and down in frequency: two clicks that were not there before. The second gap fades over a tenth of a second, and is clean. An edge that is sharp in one direction always spreads in the other.</source>
        <translation>次に右のトーンを見て、Space を押してください。1 つ目の隙間は時間方向に鋭く切ったため、縁が周波数の上下に大きく飛び散り、元はなかった 2 つのクリックになっています。2 つ目は 0.1 秒かけてフェードしており、きれいです。一方向に鋭い縁は、必ずもう一方向に広がります。</translation>
    </message>
    <message>
        <source>Try it. In the left pane, where the atom is short, drag across a moment of the tone and press Ctrl+Delete: the right pane shows that the new gap splashes. Press Ctrl+Z and Esc, and do the same in the right pane, where the atom is long: the gap has soft edges, and no splash. An edit is never sharper than the atom of the pane that you make it in.</source>
        <translation>試してみましょう。アトムが短い左のペインでトーンの一瞬をドラッグし、Ctrl+Delete を押します。新しい隙間が飛び散る様子が右のペインに見えます。Ctrl+Z と Esc を押し、アトムが長い右のペインで同じことをすると、縁は柔らかく、飛び散りません。編集は、それを行ったペインのアトムより鋭くはなりません。</translation>
    </message>
    <message>
        <source>From the picture back to the sound</source>
        <translation>図から音へ戻す</translation>
    </message>
    <message>
        <source>Oversampling, the window and its dual.</source>
        <translation>冗長度、窓、双対窓。</translation>
    </message>
    <message>
        <source>The laboratory takes this sound apart and puts it together again. With the dual of the window, that is perfect. Set Synthesis to “The window”, and an error appears, about 60 dB down. Press Error to see it in the picture, and Amplify and Space to hear it.</source>
        <translation>実験室はこの音を分解し、再び組み立てます。双対窓を使えば完全に元どおりです。合成を「窓そのもの」にすると、約 60 dB 下に誤差が現れます。誤差を押すと図で見え、増幅と Space を押すと聞こえます。</translation>
    </message>
    <message>
        <source>With an oversampling of only 2, the windows no longer overlap evenly, and the error is a mere 21 dB down. Press Result and Space: the sound has turned rough. Now set Synthesis to “Its dual”. The dual changes its shape to make up for that, and the sound is perfect again.</source>
        <translation>冗長度がわずか 2 になると、窓は均等に重ならなくなり、誤差は 21 dB 下にまで迫ります。結果と Space を押すと、音がざらついています。合成を「双対窓」にしてみましょう。双対窓が形を変えて補うので、音は再び完全になります。</translation>
    </message>
    <message>
        <source>At an oversampling of 1 there are as many numbers as samples, yet the Gaussian has no dual at all. Choose the rectangular window. It has one, but look at its leakage: every tone would show far from its place. A sharp picture and a way back can be had together only by oversampling.</source>
        <translation>冗長度 1 では数値の個数がサンプル数と同じですが、ガウス窓には双対窓がありません。矩形窓を選んでください。双対窓はありますが、漏れを見てください。どのトーンも本来の位置から遠くまで現れてしまいます。鮮明な図と音へ戻る道を両立できるのは、冗長性があるときだけです。</translation>
    </message>
    <message>
        <source>A window for every pitch</source>
        <translation>音の高さごとの窓</translation>
    </message>
    <message>
        <source>Constant-Q separates bass notes and keeps attacks sharp.</source>
        <translation>定 Q は低音を分離しつつ、アタックを鋭く保ちます。</translation>
    </message>
    <message>
        <source>A low chord of three notes, and five quick clicks. The short window on the left counts the clicks but not the notes; the long one in the middle counts the notes but not the clicks. The constant-Q view on the right uses long windows low down and short ones high up, and so counts both.</source>
        <translation>低い 3 音の和音と、素早い 5 つのクリックです。左の短い窓ではクリックは数えられますが、音符は数えられません。中央の長い窓はその逆です。右の定 Q ビューは低域で長い窓、高域で短い窓を使うので、両方を数えられます。</translation>
    </message>
    <message>
        <source>Nothing is had for free. Move the pointer from top to bottom: the ellipse stretches out in time, and each click flares out until the five run together. The ear makes a similar trade. Point at the three notes, and the bottom bar names them: E, G and B.</source>
        <translation>ただで得られるものはありません。ポインターを上から下へ動かすと、楕円は時間方向に伸び、クリックは広がって 5 つがつながります。耳も同じような取引をしています。3 つの音を指すと、下のバーに音名 E、G、B が表示されます。</translation>
    </message>
    <message>
        <source>Edits work in the view that you make them in. In the right pane, drag across the middle note, from 90 up to 110 Hz, and press Delete: the G goes, and its neighbours stay. Press Ctrl+Z and Esc, and try the same in the left pane, whose atom is taller than the chord: all three notes suffer.</source>
        <translation>編集は、それを行ったビューで作用します。右のペインで真ん中の音を 90 Hz から 110 Hz までドラッグし、Delete を押すと、G だけが消えて両隣は残ります。Ctrl+Z と Esc を押し、アトムが和音より縦に長い左のペインで試すと、3 音すべてが傷つきます。</translation>
    </message>
    <message>
        <source>Sharper than one window allows</source>
        <translation>1 つの窓の限界より鮮明に</translation>
    </message>
    <message>
        <source>What the adaptive and reassigned views gain, and what they cannot.</source>
        <translation>適応型ビューと再割り当てビューにできること、できないこと。</translation>
    </message>
    <message>
        <source>Two clicks cross two close tones and a wavering one. On the left, one window serves throughout, and the close tones run together. The adaptive view on the right uses long windows, which separate them, and changes to short ones just around the clicks. Its windows are drawn along the top. The wavering tone pays for it: long windows blur it.</source>
        <translation>2 つのクリックが、近接した 2 つのトーンと揺れる 1 つのトーンに交差しています。左は 1 つの窓で通しており、近いトーンはつながって見えます。右の適応型ビューは長い窓でそれを分離し、クリックの周りだけ短い窓に切り替えます。窓は上端に描かれています。その代償は揺れるトーンで、長い窓ではぼやけます。</translation>
    </message>
    <message>
        <source>The reassigned view keeps one window, but moves the energy of each point to its centre of gravity. The wavering tone and the clicks become thin lines, far finer than the ellipse. Has the uncertainty principle been beaten?</source>
        <translation>再割り当てビューは窓を 1 つのままにして、各点のエネルギーをその重心へ移します。揺れるトーンとクリックは、楕円よりはるかに細い線になります。不確定性原理は破られたのでしょうか。</translation>
    </message>
    <message>
        <source>No. On the left, the two close tones lie within one ellipse, and reassignment draws a pattern of beats instead of two lines. It finds exactly where a lone sound is, but cannot part sounds that share an atom. That still takes a longer window, as on the right.</source>
        <translation>いいえ。左では近い 2 つのトーンが 1 つの楕円に収まっており、再割り当ては 2 本の線ではなく、うなりの模様を描きます。単独の音の位置は正確に求められますが、同じアトムに入る音は分けられません。それには、右のように長い窓がやはり必要です。</translation>
    </message>
    <message>
        <source>A clap against a whistle</source>
        <translation>拍手と口笛</translation>
    </message>
    <message>
        <source>Clap and whistle, and see which window suits which.</source>
        <translation>手をたたき、口笛を吹いて、どの窓がどちらに向くかを確かめます。</translation>
    </message>
    <message>
        <source>Press Use the Microphone, and clap twice, as quickly as you can. Without a microphone, the sound here will do. The short window on the left draws each clap as a thin upright line. The long window on the right smears the two into one.</source>
        <translation>「マイクを使う」を押して、できるだけ速く 2 回手をたたいてください。マイクがなければ、この音で構いません。左の短い窓では拍手がそれぞれ細い縦線になります。右の長い窓では 2 つがにじんで 1 つになります。</translation>
    </message>
    <message>
        <source>Now whistle a steady note, and have a second person whistle almost the same one. This time the long window is the sharp one: it draws two thin level lines, where the short window draws one thick band.</source>
        <translation>今度は一定の高さで口笛を吹き、もう 1 人にほぼ同じ高さで吹いてもらいましょう。今回は長い窓のほうが鮮明です。短い窓では太い 1 本の帯ですが、長い窓では細い横線 2 本になります。</translation>
    </message>
    <message>
        <source>Clap while you whistle, and look for one window that suits both: move the slider at the top, or press the comma and full stop keys. Whatever the claps gain, the whistles lose. While the microphone is open, Space freezes the picture, so that you can zoom in and play it.</source>
        <translation>口笛を吹きながら手をたたき、両方に合う窓を探してみましょう。上のスライダーか、カンマとピリオドのキーを使います。拍手が鮮明になる分だけ、口笛はぼやけます。マイクが開いている間は Space で画像をフリーズし、拡大や再生ができます。</translation>
    </message>
    <message>
        <source>The vowels and harmonics of your voice</source>
        <translation>自分の声の母音と倍音</translation>
    </message>
    <message>
        <source>Pitch is the spacing of the lines, and a vowel is which of them are strong.</source>
        <translation>音の高さは線の間隔で決まり、母音はどの線が強いかで決まります。</translation>
    </message>
    <message>
        <source>Press Use the Microphone, and sing a long “ah” on one note. Without a microphone, the voice here sings “ah”, “ee” and “oo”, and then a higher “ah”. Each note is a ladder of evenly spaced lines, its harmonics. Point at the lowest: that is the pitch you hear.</source>
        <translation>「マイクを使う」を押して、同じ高さで「あー」と歌ってください。マイクがない場合、この声は「あ」「い」「う」、続いて高い「あ」を歌います。どの音も等間隔の線、つまり倍音のはしごです。一番下の線を指してみましょう。それが聞こえる音の高さです。</translation>
    </message>
    <message>
        <source>Keep the note, and sing “ah”, “ee” and “oo”. The lines on the right stay where they are, but other ones grow bright. The short window on the left blurs them into broad bands, the formants, which are the resonances of your mouth. They lie close together in “ah”, and far apart in “ee”.</source>
        <translation>高さを保ったまま「あ」「い」「う」と歌ってください。右の線の位置は変わりませんが、明るくなる線が変わります。左の短い窓ではそれらが太い帯になります。これが口の共鳴、フォルマントです。「あ」では近く、「い」では離れています。</translation>
    </message>
    <message>
        <source>Now keep the vowel, and sing it higher. The ladder stretches, but the bright bands stay put: the vocal folds set the pitch, and the mouth sets the vowel. Freeze the picture with Space if the microphone is open, and paint out the lowest line. You still hear the same pitch, as the spacing of the others implies it.</source>
        <translation>今度は母音を変えずに高く歌ってください。はしごは伸びますが、明るい帯は動きません。高さは声帯が、母音は口が決めるからです。マイクが開いていれば Space でフリーズし、一番下の線を塗って消してみましょう。残りの線の間隔から、同じ高さに聞こえます。</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Drag to move. The wheel zooms frequency; a double click shows all.</source>
        <translation>ドラッグで移動します。ホイールで周波数をズーム、ダブルクリックで全体を表示します。</translation>
    </message>
    <message>
        <source>Click to choose this pane. The resolution and the Display panel then set it.</source>
        <translation>クリックでこのペインを選びます。分解能と表示パネルの設定はこのペインに適用されます。</translation>
    </message>
    <message>
        <source>Drag to move the floor. The wheel changes the range; a double click sets both from the recording.</source>
        <translation>ドラッグで下限を動かします。ホイールで範囲を変更、ダブルクリックで両方を録音に合わせます。</translation>
    </message>
    <message>
        <source>Click to move the playhead, or drag with Ctrl to scrub. The wheel zooms time; a double click shows all.</source>
        <translation>クリックで再生位置を移動、Ctrl+ドラッグでスクラブします。ホイールで時間をズーム、ダブルクリックで全体を表示します。</translation>
    </message>
</context>
<context>
    <name>PauseDialog</name>
    <message>
        <source>Insert a Pause</source>
        <translation>間を挿入</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>挿入</translation>
    </message>
</context>
<context>
    <name>PlayMenu</name>
    <message>
        <source>&amp;Play or Stop</source>
        <translation>再生/停止</translation>
    </message>
    <message>
        <source>Plays from the playhead, or the selection.</source>
        <translation>再生位置から、または選択範囲を再生します。</translation>
    </message>
    <message>
        <source>To the &amp;Start</source>
        <translation>先頭へ</translation>
    </message>
    <message>
        <source>Moves the playhead to the start.</source>
        <translation>再生位置を先頭に移動します。</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>少し戻る</translation>
    </message>
    <message>
        <source>Moves the playhead a little earlier.</source>
        <translation>再生位置を少し前に移動します。</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>少し進む</translation>
    </message>
    <message>
        <source>Moves the playhead a little later.</source>
        <translation>再生位置を少し後ろに移動します。</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>ループ</translation>
    </message>
    <message>
        <source>Repeats the selection, or the whole recording.</source>
        <translation>選択範囲または録音全体を繰り返します。</translation>
    </message>
    <message>
        <source>Selection &amp;Only</source>
        <translation>選択範囲のみ</translation>
    </message>
    <message>
        <source>Plays only what lies inside the selection.</source>
        <translation>選択範囲の中の音だけを再生します。</translation>
    </message>
    <message>
        <source>&amp;Removed Only</source>
        <translation>除去分のみ</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>System Default</source>
        <translation>システムの既定</translation>
    </message>
    <message>
        <source>Plays through this device.</source>
        <translation>このデバイスで再生します。</translation>
    </message>
    <message>
        <source>No device was found</source>
        <translation>デバイスが見つかりません</translation>
    </message>
    <message>
        <source>Shows and plays only what the last edit took out.</source>
        <translation>最後の編集で取り除いた音だけを表示、再生します。</translation>
    </message>
    <message>
        <source>&amp;Compare	hold C</source>
        <translation>比較	C 長押し</translation>
    </message>
    <message>
        <source>Shows and plays the sound before the last edit.</source>
        <translation>最後の編集の前の音を表示、再生します。</translation>
    </message>
    <message>
        <source>Compare &amp;With</source>
        <translation>比較の対象</translation>
    </message>
    <message>
        <source>What Compare, Removed Only and Restore refer to. A right click in History chooses any step.</source>
        <translation>比較、除去分のみ、復元の基準です。履歴を右クリックすると任意のステップを選べます。</translation>
    </message>
    <message>
        <source>The Step &amp;Before</source>
        <translation>直前のステップ</translation>
    </message>
    <message>
        <source>The &amp;Original</source>
        <translation>オリジナル</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>ミュート</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>ソロ</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Plays at this speed. As on a tape, the pitch goes with it.</source>
        <translation>この速度で再生します。テープと同じく、音の高さも変わります。</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>速度 %1</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>遅く(&amp;S)</translation>
    </message>
    <message>
        <source>Plays more slowly, and lower.</source>
        <translation>より遅く、低く再生します。</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>速く(&amp;F)</translation>
    </message>
    <message>
        <source>Plays faster, and higher.</source>
        <translation>より速く、高く再生します。</translation>
    </message>
    <message>
        <source>Scr&amp;ub When Dragging</source>
        <translation>ドラッグでスクラブ(&amp;U)</translation>
    </message>
    <message>
        <source>A drag in the time ruler plays what it passes over, as it always does with Ctrl held.</source>
        <translation>時間ルーラーをドラッグすると、Ctrl を押したときと同じく、通過する部分を再生します。</translation>
    </message>
</context>
<context>
    <name>Recipes</name>
    <message>
        <source>Apply Recipe</source>
        <translation>レシピを適用</translation>
    </message>
    <message>
        <source>This recipe reads files outside its folder (%1). Their sound would become part of your work, and of any project that you pass on.</source>
        <translation>このレシピは、そのフォルダーの外にあるファイルを読み込みます (%1)。その音は作業内容の一部となり、人に渡すプロジェクトにも含まれます。</translation>
    </message>
    <message>
        <source>Read Them</source>
        <translation>読み込む</translation>
    </message>
</context>
<context>
    <name>SelectMenu</name>
    <message>
        <source>Selects the whole recording.</source>
        <translation>録音全体を選択します。</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>選択解除</translation>
    </message>
    <message>
        <source>Clears the selection.</source>
        <translation>選択を解除します。</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>反転</translation>
    </message>
    <message>
        <source>Selects all that is not selected.</source>
        <translation>選択されていない部分をすべて選択します。</translation>
    </message>
    <message>
        <source>What Is &amp;Visible</source>
        <translation>表示範囲</translation>
    </message>
    <message>
        <source>Selects the times and frequencies in view.</source>
        <translation>表示中の時間と周波数を選択します。</translation>
    </message>
    <message>
        <source>&amp;Start at the Playhead</source>
        <translation>再生位置を開始に</translation>
    </message>
    <message>
        <source>Begins the selection at the playhead.</source>
        <translation>選択範囲を再生位置から始めます。</translation>
    </message>
    <message>
        <source>&amp;End at the Playhead</source>
        <translation>再生位置を終了に</translation>
    </message>
    <message>
        <source>Ends the selection at the playhead.</source>
        <translation>選択範囲を再生位置で終えます。</translation>
    </message>
    <message>
        <source>&amp;Nudge</source>
        <translation>微調整</translation>
    </message>
    <message>
        <source>Resizes the selected box by a small step.</source>
        <translation>選択した枠の大きさを少し変えます。</translation>
    </message>
    <message>
        <source>Moves the selected box by a small step.</source>
        <translation>選択した枠を少し動かします。</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>後ろへ</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>上へ</translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation>下へ</translation>
    </message>
    <message>
        <source>&amp;Shorter</source>
        <translation>短く</translation>
    </message>
    <message>
        <source>Lon&amp;ger</source>
        <translation>長く</translation>
    </message>
    <message>
        <source>&amp;Wider Band</source>
        <translation>帯域を広く</translation>
    </message>
    <message>
        <source>&amp;Narrower Band</source>
        <translation>帯域を狭く</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
</context>
<context>
    <name>TimelineCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Copies the selection and deletes it.</source>
        <translation>選択範囲をコピーして削除します。</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Copies the selection.</source>
        <translation>選択範囲をコピーします。</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Inserts a copied stretch of time at the playhead, and lays any other copy over the sound there.</source>
        <translation>コピーした時間区間を再生位置に挿入します。それ以外のコピーはその位置の音に重ねます。</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Takes out a selected stretch of time and closes the gap. Any other selection is erased.</source>
        <translation>選択した時間区間を取り除いて間を詰めます。それ以外の選択範囲は消去します。</translation>
    </message>
    <message>
        <source>Delete the Time and &amp;Join</source>
        <translation>時間を削除してつなぐ(&amp;J)</translation>
    </message>
    <message>
        <source>Takes out the time that any selection spans, in all bands and channels, and hides the join.</source>
        <translation>選択範囲がまたがる時間を全帯域、全チャンネルで取り除き、継ぎ目を隠します。</translation>
    </message>
    <message>
        <source>Tri&amp;m to the Selection</source>
        <translation>選択範囲にトリム(&amp;M)</translation>
    </message>
    <message>
        <source>I&amp;nsert</source>
        <translation>挿入(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Pause…</source>
        <translation>間(&amp;P)…</translation>
    </message>
    <message>
        <source>Inserts room tone or silence at the playhead.</source>
        <translation>再生位置にルームトーンか無音を挿入します。</translation>
    </message>
    <message>
        <source>&amp;File…</source>
        <translation>ファイル(&amp;F)…</translation>
    </message>
    <message>
        <source>Inserts a sound file at the playhead.</source>
        <translation>再生位置にサウンドファイルを挿入します。</translation>
    </message>
    <message>
        <source>Insert a File</source>
        <translation>ファイルを挿入</translation>
    </message>
    <message>
        <source>&amp;Room Tone in Place of the Selection</source>
        <translation>選択範囲をルームトーンに(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Fade</source>
        <translation>フェード(&amp;F)</translation>
    </message>
    <message>
        <source>Fade &amp;In</source>
        <translation>フェードイン(&amp;I)</translation>
    </message>
    <message>
        <source>Fades in over the time that the selection spans.</source>
        <translation>選択範囲の時間をかけてフェードインします。</translation>
    </message>
    <message>
        <source>Fade &amp;Out</source>
        <translation>フェードアウト(&amp;O)</translation>
    </message>
    <message>
        <source>Fades out over the time that the selection spans.</source>
        <translation>選択範囲の時間をかけてフェードアウトします。</translation>
    </message>
    <message>
        <source>The curve of the next fades, and of the handles in the waveform’s corners.</source>
        <translation>次のフェードと、波形の隅のハンドルに使うカーブ。</translation>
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
        <translation>C D♭ D E♭ E F G♭ G A♭ A B♭ B</translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <translation>C C♯ D D♯ E F F♯ G G♯ A A♯ B</translation>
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
        <translation>拡大</translation>
    </message>
    <message>
        <source>Shows less time. Ctrl and the wheel do the same.</source>
        <translation>表示する時間を短くします。Ctrl とホイールでも同じです。</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Shows more time.</source>
        <translation>表示する時間を長くします。</translation>
    </message>
    <message>
        <source>Zoom Frequency I&amp;n</source>
        <translation>周波数を拡大</translation>
    </message>
    <message>
        <source>Shows a narrower band. Ctrl, Shift and the wheel do the same.</source>
        <translation>表示する帯域を狭くします。Ctrl、Shift とホイールでも同じです。</translation>
    </message>
    <message>
        <source>Zoom Frequency O&amp;ut</source>
        <translation>周波数を縮小</translation>
    </message>
    <message>
        <source>Shows a wider band.</source>
        <translation>表示する帯域を広くします。</translation>
    </message>
    <message>
        <source>Zoom to &amp;Selection</source>
        <translation>選択範囲にズーム</translation>
    </message>
    <message>
        <source>Fills the view with the selection.</source>
        <translation>選択範囲を画面いっぱいに表示します。</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>全体を表示</translation>
    </message>
    <message>
        <source>Shows the whole recording.</source>
        <translation>録音全体を表示します。</translation>
    </message>
    <message>
        <source>S&amp;croll</source>
        <translation>スクロール</translation>
    </message>
    <message>
        <source>Moves the view by a quarter.</source>
        <translation>表示を 4 分の 1 だけ動かします。</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>後ろへ</translation>
    </message>
    <message>
        <source>&amp;Higher</source>
        <translation>上へ</translation>
    </message>
    <message>
        <source>L&amp;ower</source>
        <translation>下へ</translation>
    </message>
    <message>
        <source>&amp;Automatic Resolution</source>
        <translation>自動分解能</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Sharper in &amp;Time</source>
        <translation>時間を鮮明に</translation>
    </message>
    <message>
        <source>Resolves clicks better, and tones worse.</source>
        <translation>クリックは見分けやすく、トーンは見分けにくくなります。</translation>
    </message>
    <message>
        <source>Sharper in F&amp;requency</source>
        <translation>周波数を鮮明に</translation>
    </message>
    <message>
        <source>Resolves tones better, and clicks worse.</source>
        <translation>トーンは見分けやすく、クリックは見分けにくくなります。</translation>
    </message>
    <message>
        <source>S&amp;plit View</source>
        <translation>分割表示</translation>
    </message>
    <message>
        <source>&amp;One Pane</source>
        <translation>1 ペイン</translation>
    </message>
    <message>
        <source>&amp;Two Panes</source>
        <translation>2 ペイン</translation>
    </message>
    <message>
        <source>T&amp;hree Panes</source>
        <translation>3 ペイン</translation>
    </message>
    <message>
        <source>&amp;Four Panes</source>
        <translation>4 ペイン</translation>
    </message>
    <message>
        <source>Ends the split view.</source>
        <translation>分割表示を終了します。</translation>
    </message>
    <message>
        <source>Shows the same sound side by side, each pane with its own resolution and view.</source>
        <translation>同じ音を並べて表示します。ペインごとに分解能とビューを選べます。</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>次のペイン</translation>
    </message>
    <message>
        <source>Chooses the pane that the resolution, the view and edits belong to.</source>
        <translation>分解能、ビュー、編集の対象となるペインを選びます。</translation>
    </message>
    <message>
        <source>&amp;Lens</source>
        <translation>レンズ</translation>
    </message>
    <message>
        <source>Shows another resolution around the pointer. Alt and the wheel choose which.</source>
        <translation>ポインターの周りを別の分解能で表示します。Alt とホイールで選びます。</translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Time</source>
        <translation>レンズの時間を鮮明に</translation>
    </message>
    <message>
        <source>Makes the lens resolve clicks better.</source>
        <translation>レンズでクリックを見分けやすくします。</translation>
    </message>
    <message>
        <source>Lens Sharper in &amp;Frequency</source>
        <translation>レンズの周波数を鮮明に</translation>
    </message>
    <message>
        <source>Makes the lens resolve tones better.</source>
        <translation>レンズでトーンを見分けやすくします。</translation>
    </message>
    <message>
        <source>&amp;Sweep the Resolution</source>
        <translation>分解能をスイープ</translation>
    </message>
    <message>
        <source>Glides from nearly a waveform to nearly a spectrum and back, until Esc or a click.</source>
        <translation>Esc かクリックまで、ほぼ波形の状態とほぼスペクトルの状態を往復します。</translation>
    </message>
    <message>
        <source>&amp;Light Theme</source>
        <translation>ライトテーマ</translation>
    </message>
    <message>
        <source>Dark type on white, for a projector or for print.</source>
        <translation>プロジェクターや印刷向けの、白地に暗い文字の配色です。</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>言語 (Language)</translation>
    </message>
    <message>
        <source>No Japanese font is installed. Install one, such as Noto Sans CJK, before the next start.</source>
        <translation>日本語フォントがインストールされていません。次回起動する前に Noto Sans CJK などをインストールしてください。</translation>
    </message>
    <message>
        <source>The language changes when Audio Brush is next started.</source>
        <translation>言語は次回 Audio Brush を起動したときに切り替わります。</translation>
    </message>
    <message>
        <source>Uses this language from the next start on.</source>
        <translation>次回の起動からこの言語を使います。</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Frequency A&amp;xis</source>
        <translation>周波数軸</translation>
    </message>
    <message>
        <source>Spreads the frequencies on this scale.</source>
        <translation>周波数をこの尺度で配置します。</translation>
    </message>
    <message>
        <source>Follows the zoom. In the multiresolution view, each frequency gets the resolution that suits it.</source>
        <translation>ズームに追従します。多重解像度表示では、周波数ごとに適した解像度になります。</translation>
    </message>
</context>
<context>
    <name>ab::BatchDialog</name>
    <message>
        <source>&amp;Batch…</source>
        <translation>一括処理…</translation>
    </message>
    <message>
        <source>Runs the edits so far, or a recipe, on many files.</source>
        <translation>これまでの編集やレシピを、多数のファイルに実行します。</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>一括処理</translation>
    </message>
    <message>
        <source>Progress of the batch</source>
        <translation>一括処理の進行状況</translation>
    </message>
    <message>
        <source>Files of the batch</source>
        <translation>一括処理するファイル</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>ファイルを追加…</translation>
    </message>
    <message>
        <source>Adds sound files or projects.</source>
        <translation>音声ファイルやプロジェクトを追加します。</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>フォルダーを追加…</translation>
    </message>
    <message>
        <source>Adds the sound files of a folder and its subfolders.</source>
        <translation>フォルダーとそのサブフォルダーの音声ファイルを追加します。</translation>
    </message>
    <message>
        <source>Remove from List</source>
        <translation>一覧から外す</translation>
    </message>
    <message>
        <source>Leaves the selected files out of the batch.</source>
        <translation>選択したファイルを一括処理から外します。</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>一覧を消去</translation>
    </message>
    <message>
        <source>Empties the list. No file is deleted.</source>
        <translation>一覧を空にします。ファイルは削除されません。</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>フォルダーを追加</translation>
    </message>
    <message>
        <source>Save Report…</source>
        <translation>レポートを保存…</translation>
    </message>
    <message>
        <source>Writes the list with its states, as text or JSON.</source>
        <translation>一覧を状態とともに、テキストまたは JSON で書き出します。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Stops the batch. Finished files are kept.</source>
        <translation>一括処理を停止します。完了したファイルは残ります。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Works on every file whose result is missing or out of date.</source>
        <translation>結果がないか古くなっているファイルをすべて処理します。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Stops the batch and closes this window.</source>
        <translation>一括処理を停止して、このウィンドウを閉じます。</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>ファイルを追加</translation>
    </message>
    <message>
        <source>Edited</source>
        <extracomment>The name of the folder that is suggested for a batch&apos;s results.</extracomment>
        <translation>編集済み</translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>The name of the file that is suggested for a batch&apos;s report.</extracomment>
        <translation>レポート</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>レポートを保存</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>テキスト (*.txt)</translation>
    </message>
    <message>
        <source>Add files or folders, or drop them here.</source>
        <translation>ファイルやフォルダーを追加するか、ここにドロップしてください。</translation>
    </message>
    <message>
        <source>Looking for sound files…</source>
        <translation>音声ファイルを検索中…</translation>
    </message>
    <message>
        <source>There is no sound file to work on.</source>
        <translation>処理する音声ファイルがありません。</translation>
    </message>
    <message>
        <source>The history has no edits yet. Make some, or open a recipe.</source>
        <translation>履歴にまだ編集がありません。編集するか、レシピを開いてください。</translation>
    </message>
    <message>
        <source>Choose an output folder.</source>
        <translation>出力フォルダーを選んでください。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
</context>
<context>
    <name>ab::BatchForm</name>
    <message>
        <source>Recipe</source>
        <translation>レシピ</translation>
    </message>
    <message>
        <source>The edits to run on every file.</source>
        <translation>各ファイルに実行する編集。</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>出力フォルダー</translation>
    </message>
    <message>
        <source>Where the results go. The inputs are never changed.</source>
        <translation>結果の保存先。入力が変更されることはありません。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>サンプル形式</translation>
    </message>
    <message>
        <source>How the samples are stored.</source>
        <translation>サンプルの格納方法。</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>ディザー</translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation>ビットを減らすときの歪みの代わりに、かすかなノイズを加えます。デジタル無音は無音のままです。</translation>
    </message>
    <message>
        <source>Files at once</source>
        <translation>同時処理数</translation>
    </message>
    <message>
        <source>More may be quicker, and take more memory. The results are the same.</source>
        <translation>増やすと速くなることがありますが、メモリを多く使います。結果は同じです。</translation>
    </message>
    <message>
        <source>Allow overwriting</source>
        <translation>上書きを許可</translation>
    </message>
    <message>
        <source>Also replaces files in the output folder that are not earlier results of the same inputs.</source>
        <translation>出力フォルダーにある、同じ入力の以前の結果ではないファイルも置き換えます。</translation>
    </message>
    <message>
        <source>Open Recipe…</source>
        <translation>レシピを開く…</translation>
    </message>
    <message>
        <source>Takes the edits from a file.</source>
        <translation>編集をファイルから読み込みます。</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>フォルダーを選ぶ…</translation>
    </message>
    <message>
        <source>Picks the output folder.</source>
        <translation>出力フォルダーを選びます。</translation>
    </message>
    <message>
        <source>As each input</source>
        <translation>入力と同じ</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>レシピを開く</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>レシピ (*.json)</translation>
    </message>
    <message>
        <source>Output Folder</source>
        <translation>出力フォルダー</translation>
    </message>
    <message>
        <source>The history of “%1” (edits: %2)</source>
        <translation>「%1」の履歴 (編集数: %2)</translation>
    </message>
    <message>
        <source>Check each file, and repair what is found</source>
        <translation>各ファイルを診断し、見つかったものを修復</translation>
    </message>
    <message>
        <source>Unless a format is chosen, M4A, video and what cannot be written become WAV.</source>
        <translation>形式を選ばない場合、M4A、動画、書き出せない形式は WAV になります。</translation>
    </message>
    <message>
        <source>%1, with the picture</source>
        <translation>%1 (映像付き)</translation>
    </message>
</context>
<context>
    <name>ab::BatchTable</name>
    <message>
        <source>Working, %1%</source>
        <translation>処理中、%1%</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>備考</translation>
    </message>
</context>
<context>
    <name>ab::BrushTool</name>
    <message>
        <source>&amp;Heal Brush</source>
        <translation>補修ブラシ</translation>
    </message>
    <message>
        <source>Cover a cough or a dropout in one stroke to rebuild it from what is around.</source>
        <translation>咳、衝撃音、音切れを 1 ストロークで覆うと、周囲から再構築します。</translation>
    </message>
    <message>
        <source>&amp;Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>Drag over a sound to paint it. Shift+click draws a line from the last stroke.</source>
        <translation>音の上をドラッグして塗ります。Shift+クリックで直前のストロークから直線を引きます。</translation>
    </message>
    <message>
        <source>Paint with the Plug-in</source>
        <translation>プラグインで塗る</translation>
    </message>
    <message>
        <source>Takes up the brush, to paint the chosen plug-in onto the sound.</source>
        <translation>ブラシに持ち替えて、選んだプラグインを音に塗ります。</translation>
    </message>
    <message>
        <source>Choose a plug-in to paint with.</source>
        <translation>塗るプラグインを選んでください。</translation>
    </message>
</context>
<context>
    <name>ab::Canvas</name>
    <message>
        <source>Spectrogram</source>
        <translation>スペクトログラム</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>開いています…</translation>
    </message>
    <message>
        <source>Drop a recording here, or open one from the File menu.</source>
        <translation>ここに録音をドロップするか、ファイルメニューから開いてください。</translation>
    </message>
    <message>
        <source>Sweeping: %1</source>
        <translation>スイープ中: %1</translation>
    </message>
</context>
<context>
    <name>ab::CheckupPanel</name>
    <message>
        <source>Throughout</source>
        <translation>全体</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>%1 の位置</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>%1, channel %2</source>
        <extracomment>Where a fault is, such as &quot;At 0:01.500, channel 2&quot;.</extracomment>
        <translation>%1、チャンネル %2</translation>
    </message>
    <message>
        <source>Peaks were cut off. Repair them first, as other edits hide them.</source>
        <translation>ピークが切れています。他の編集をすると検出できなくなるため、最初に修復してください。</translation>
    </message>
    <message>
        <source>The sound stops dead. Repair rebuilds it from both sides.</source>
        <translation>音が途切れています。修復すると前後の音から再構築します。</translation>
    </message>
    <message>
        <source>Repair takes out each click and keeps the sound under it.</source>
        <translation>修復するとクリックを 1 つずつ除去し、その下の音は残します。</translation>
    </message>
    <message>
        <source>Repair follows the hum and its harmonics, and subtracts them.</source>
        <translation>修復するとハムとその倍音を追跡して差し引きます。</translation>
    </message>
    <message>
        <source>Repair subtracts this tone. Listen first: it may belong there.</source>
        <translation>修復するとこのトーンを差し引きます。必要な音かもしれないので、先に聞いてください。</translation>
    </message>
    <message>
        <source>Repair turns the noise down. The Repair panel has finer controls.</source>
        <translation>修復するとノイズを下げます。細かい設定は修復パネルにあります。</translation>
    </message>
    <message>
        <source>Check-up</source>
        <translation>診断</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>検出項目</translation>
    </message>
    <message>
        <source>&amp;Check Recording</source>
        <translation>録音を診断</translation>
    </message>
    <message>
        <source>Chec&amp;k-up</source>
        <translation>診断</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Plays the place of the chosen finding.</source>
        <translation>選んだ項目の箇所を再生します。</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Shows and plays the sound with the chosen finding repaired.</source>
        <translation>選んだ項目を修復した音を表示、再生します。</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>修復</translation>
    </message>
    <message>
        <source>Repairs the chosen finding, as one undo step.</source>
        <translation>選んだ項目を、1 回で元に戻せる操作として修復します。</translation>
    </message>
    <message>
        <source>Repair &amp;All</source>
        <translation>すべて修復</translation>
    </message>
    <message>
        <source>Repairs every finding in turn, each as one undo step.</source>
        <translation>すべての項目を順に修復します。1 つずつ元に戻せます。</translation>
    </message>
    <message>
        <source>Repairing</source>
        <translation>修復中</translation>
    </message>
    <message>
        <source>Checking the recording</source>
        <translation>録音を診断中</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>診断中…</translation>
    </message>
    <message>
        <source>The check was stopped. Check Recording goes on with it.</source>
        <translation>診断は中断されました。録音を診断すると続きから再開します。</translation>
    </message>
    <message>
        <source>Choose a finding to see and hear it. Repair works best from the top down.</source>
        <translation>項目を選ぶと、見たり聞いたりできます。上から順に修復するのが最適です。</translation>
    </message>
    <message>
        <source>Wait until the work in progress is done, then repair.</source>
        <translation>実行中の処理が終わってから修復してください。</translation>
    </message>
    <message>
        <source>Repair filters out everything below this frequency. Listen first: it may belong there.</source>
        <translation>修復するとこの周波数以下をすべて除去します。必要な音かもしれないので、先に聞いてください。</translation>
    </message>
    <message>
        <source>Repair takes the room off the voice. Repair All leaves it, as it may be wanted.</source>
        <translation>修復すると声から部屋の響きを除きます。意図したものかもしれないため、すべて修復では残します。</translation>
    </message>
    <message>
        <source>Looks for clipping, dropouts, clicks, hum, whistles, rumble, noise and echo.</source>
        <translation>クリップ、音切れ、クリック、ハム、ホイッスル、ランブル、ノイズ、残響を探します。</translation>
    </message>
    <message>
        <source>Ctrl+0 shows the whole recording, and Ctrl+E exports it.</source>
        <translation>Ctrl+0 で全体を表示し、Ctrl+E で書き出せます。</translation>
    </message>
</context>
<context>
    <name>ab::Clipboard</name>
    <message>
        <source>Pasting</source>
        <translation>貼り付け中</translation>
    </message>
</context>
<context>
    <name>ab::CloneStamp</name>
    <message>
        <source>Click the source.</source>
        <translation>コピー元をクリックしてください。</translation>
    </message>
</context>
<context>
    <name>ab::CommandList</name>
    <message>
        <source>Find a Command</source>
        <translation>コマンドを検索</translation>
    </message>
    <message>
        <source>Type what you want to do, such as “hum” or “export”</source>
        <translation>「ハム」や「書き出」など、やりたいことを入力</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Not possible just now. %1</source>
        <translation>現在は実行できません。%1</translation>
    </message>
    <message>
        <source>feedback squeal tone</source>
        <translation>ハウリング ピー音 トーン</translation>
    </message>
    <message>
        <source>select region box area numbers</source>
        <translation>選択 範囲 領域 矩形 数値</translation>
    </message>
    <message>
        <source>Select something first. %1</source>
        <translation>先に範囲を選択してください。%1</translation>
    </message>
    <message>
        <source>remove noise reduction hiss background de-noise spectral voice noise gate</source>
        <extracomment>These lists are only searched. Give the words that people would type, in any order and number.</extracomment>
        <translation>ノイズ除去 ノイズリダクション ノイズの低減 ヒス 雑音 背景 de-noise denoise</translation>
    </message>
    <message>
        <source>remove clicks pops crackle vinyl de-click de-crackle click removal mouth</source>
        <translation>クリック除去 ポップ クラックル レコード リップノイズ de-click declick de-crackle</translation>
    </message>
    <message>
        <source>remove clipping distortion overload de-clip clip fix</source>
        <translation>クリッピング 音割れ 歪み 除去 de-clip declip clip fix</translation>
    </message>
    <message>
        <source>remove cough bump dropout gap spectral repair replace spot healing</source>
        <translation>咳 衝撃 音切れ 隙間 除去 スペクトル修復 spectral repair</translation>
    </message>
    <message>
        <source>remove bird phone bark siren spectral repair attenuate unmix</source>
        <translation>鳥 電話 犬 サイレン 除去 スペクトル修復 spectral repair</translation>
    </message>
    <message>
        <source>repair samples glitch</source>
        <translation>修復 サンプル グリッチ</translation>
    </message>
    <message>
        <source>draw tool samples</source>
        <translation>ペンツール 描画 サンプル</translation>
    </message>
    <message>
        <source>deconstruct harmonic percussive transients</source>
        <translation>分離 倍音 打楽器 トランジェント deconstruct</translation>
    </message>
    <message>
        <source>buzz mains de-hum dehum notch filter 50 60 Hz</source>
        <translation>バズ 電源ハム ノッチフィルター 50 60 Hz de-hum dehum</translation>
    </message>
    <message>
        <source>remove repeated noise beep tick find similar events</source>
        <translation>繰り返す雑音 ビープ 時計 除去 類似 検索</translation>
    </message>
    <message>
        <source>isolate band-pass filter</source>
        <translation>抽出 バンドパス フィルター</translation>
    </message>
    <message>
        <source>repair assistant analyse analyze diagnostics find clipping</source>
        <translation>修復アシスタント 解析 診断 クリッピングの検出</translation>
    </message>
    <message>
        <source>marker region cue chapter</source>
        <translation>マーカー リージョン キュー チャプター</translation>
    </message>
    <message>
        <source>volume louder quieter amplify attenuate boost equaliser equalizer EQ</source>
        <translation>音量 大きく 小さく 増幅 減衰 イコライザー EQ</translation>
    </message>
    <message>
        <source>output noise only residue difference delta</source>
        <translation>ノイズのみ 残差 差分 デルタ</translation>
    </message>
    <message>
        <source>bypass A/B before after</source>
        <translation>バイパス A/B 前 後</translation>
    </message>
    <message>
        <source>macro chain many files</source>
        <translation>マクロ チェーン 複数ファイル 一括</translation>
    </message>
    <message>
        <source>save sound wav flac mp3 render bounce convert</source>
        <translation>音声 保存 wav flac mp3 レンダリング バウンス 変換</translation>
    </message>
    <message>
        <source>No command matches “%1”.</source>
        <translation>「%1」に一致するコマンドはありません。</translation>
    </message>
    <message>
        <source>Try another word, or fewer.</source>
        <translation>別の語句を試すか、語句を減らしてください。</translation>
    </message>
    <message>
        <source>delete remove silence mute spectral</source>
        <translation>削除 除去 無音 ミュート</translation>
    </message>
    <message>
        <source>ripple delete shorten splice</source>
        <translation>リップル削除 短縮</translation>
    </message>
</context>
<context>
    <name>ab::DecayPlot</name>
    <message>
        <source>Decays</source>
        <translation>減衰</translation>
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
        <translation>レート</translation>
    </message>
    <message>
        <source>The sample rate to convert to.</source>
        <translation>変換先のサンプルレート。</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>チャンネル</translation>
    </message>
    <message>
        <source>Mixes the channels down, picks one, or writes each to a file.</source>
        <translation>チャンネルをミックスダウンするか、1 つを選ぶか、それぞれをファイルに書き出します。</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>品質</translation>
    </message>
    <message>
        <source>The bit rate or quality of a lossy format.</source>
        <translation>非可逆形式のビットレートまたは品質。</translation>
    </message>
    <message>
        <source>One file for each label</source>
        <translation>ラベルごとに 1 ファイル</translation>
    </message>
    <message>
        <source>Tags…</source>
        <translation>タグ…</translation>
    </message>
    <message>
        <source>Sets the title, the artist and other tags, and the cover.</source>
        <translation>タイトル、アーティストなどのタグとカバーを設定します。</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>元のまま</translation>
    </message>
    <message>
        <source>As each input</source>
        <translation>入力と同じ</translation>
    </message>
    <message>
        <source>The files are numbered and named after the labels. A label at a moment lasts until the next.</source>
        <translation>ファイルには番号とラベル名が付きます。時点ラベルは次のラベルまで続きます。</translation>
    </message>
    <message>
        <source>Mono, mixed down</source>
        <translation>モノラル (ミックス)</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>ステレオ</translation>
    </message>
    <message>
        <source>Only channel %1</source>
        <translation>チャンネル %1 のみ</translation>
    </message>
    <message>
        <source>One file for each channel</source>
        <translation>チャンネルごとに 1 ファイル</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>可逆</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最高</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>Tags (%1)…</source>
        <translation>タグ (%1)…</translation>
    </message>
</context>
<context>
    <name>ab::DisplayPanel</name>
    <message>
        <source>Display</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Which channels are shown. A shared lane shows the loudest channel at each point.</source>
        <translation>表示するチャンネル。共有レーンでは各点で最も大きいチャンネルを表示します。</translation>
    </message>
    <message>
        <source>&amp;Kind of View</source>
        <translation>ビューの種類</translation>
    </message>
    <message>
        <source>Shows the sound in this view.</source>
        <translation>音をこのビューで表示します。</translation>
    </message>
    <message>
        <source>One for each channel</source>
        <translation>チャンネルごと</translation>
    </message>
    <message>
        <source>One for all channels</source>
        <translation>全チャンネルで 1 つ</translation>
    </message>
    <message>
        <source>Channel %1 only</source>
        <translation>チャンネル %1 のみ</translation>
    </message>
</context>
<context>
    <name>ab::DrawTool</name>
    <message>
        <source>&amp;Draw Sound</source>
        <translation>音を描く</translation>
    </message>
    <message>
        <source>Drag to draw a tone that follows the stroke, or noise under the brush.</source>
        <translation>ドラッグして、ストロークに沿うトーンやブラシの下のノイズを描きます。</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>描画</translation>
    </message>
</context>
<context>
    <name>ab::ExportDialog</name>
    <message>
        <source>Dither</source>
        <translation>ディザー</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>サンプル形式</translation>
    </message>
    <message>
        <source>Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent.</source>
        <translation>ビットを減らすときの歪みの代わりに、かすかなノイズを加えます。デジタル無音は無音のままです。</translation>
    </message>
    <message>
        <source>%1, as the source</source>
        <translation>%1 (元と同じ)</translation>
    </message>
    <message>
        <source>%1, with the picture</source>
        <translation>%1 (映像付き)</translation>
    </message>
    <message>
        <source>&amp;Export Anyway</source>
        <translation>このまま書き出す(&amp;E)</translation>
    </message>
    <message>
        <source>Export Selection</source>
        <translation>選択範囲を書き出す</translation>
    </message>
    <message>
        <source> selection</source>
        <translation> 選択範囲</translation>
    </message>
    <message>
        <source> edited</source>
        <translation> 編集済み</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>Files that are already there will be replaced (%1), the first of them “%2”.</source>
        <translation>既存のファイルを置き換えます (%1 個)。最初のファイルは「%2」です。</translation>
    </message>
</context>
<context>
    <name>ab::FileCommands</name>
    <message>
        <source>&amp;Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Closes Audio Brush.</source>
        <translation>Audio Brush を閉じます。</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く…</translation>
    </message>
    <message>
        <source>Opens a sound file, a video’s sound track or a project.</source>
        <translation>音声ファイル、動画の音声トラック、またはプロジェクトを開きます。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル</translation>
    </message>
    <message>
        <source>Open the &amp;Demonstration</source>
        <translation>デモを開く</translation>
    </message>
    <message>
        <source>Reco&amp;ver Unsaved Work…</source>
        <translation>未保存の作業を復元…</translation>
    </message>
    <message>
        <source>Looks for work that a crash left behind.</source>
        <translation>クラッシュで残った作業を探します。</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>Saves the sound with its history, labels and view.</source>
        <translation>音を履歴、ラベル、表示状態とともに保存します。</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>名前を付けてプロジェクトを保存…</translation>
    </message>
    <message>
        <source>Saves the project under another name.</source>
        <translation>プロジェクトを別の名前で保存します。</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>書き出す…</translation>
    </message>
    <message>
        <source>Writes the edited sound to a file.</source>
        <translation>編集した音をファイルに書き出します。</translation>
    </message>
    <message>
        <source>Export Se&amp;lection…</source>
        <translation>選択範囲を書き出す…</translation>
    </message>
    <message>
        <source>Writes the stretch of time that the selection spans.</source>
        <translation>選択範囲にかかる時間区間を書き出します。</translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation>画像を書き出す…</translation>
    </message>
    <message>
        <source>Writes the view, with its rulers, as a PNG or SVG.</source>
        <translation>表示を目盛り付きで PNG または SVG に書き出します。</translation>
    </message>
    <message>
        <source>Export Re&amp;cipe…</source>
        <translation>レシピを書き出す…</translation>
    </message>
    <message>
        <source>Writes the edits so far as a recipe, to run on other files.</source>
        <translation>これまでの編集を、他のファイルに使えるレシピとして書き出します。</translation>
    </message>
    <message>
        <source>Apply Rec&amp;ipe…</source>
        <translation>レシピを適用…</translation>
    </message>
    <message>
        <source>Runs the edits of a recipe on this recording.</source>
        <translation>レシピの編集をこの録音に実行します。</translation>
    </message>
    <message>
        <source>Apply Recipe</source>
        <translation>レシピを適用</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>レシピ (*.json)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>一覧を消去</translation>
    </message>
    <message>
        <source>Forgets the recent files.</source>
        <translation>最近使ったファイルの記録を消します。</translation>
    </message>
    <message>
        <source>Making the demonstration</source>
        <translation>デモを作成中</translation>
    </message>
    <message>
        <source>Looking for unsaved work</source>
        <translation>未保存の作業を検索中</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>復元できる未保存の作業はありません。</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>未保存の作業</translation>
    </message>
    <message>
        <source>“%1” has work that is not saved.

A project keeps the history and labels; an export keeps the sound but no history.</source>
        <translation>「%1」に未保存の作業があります。

プロジェクトには履歴とラベルが残ります。書き出しでは音は残りますが、履歴は残りません。</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>Audio Brush project (*.abrush)</source>
        <translation>Audio Brush プロジェクト (*.abrush)</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>画像を書き出す</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 画像 (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG 図形 (*.svg)</translation>
    </message>
    <message>
        <source>Export Recipe</source>
        <translation>レシピを書き出す</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>Closes the recording in front.</source>
        <translation>手前の録音を閉じます。</translation>
    </message>
    <message>
        <source>Opens a piece with barks, a whistle, hum, clicks and beeps to practise on.</source>
        <translation>犬の声、笛音、ハム、クリック、ビープ音の入った練習用の曲を開きます。</translation>
    </message>
</context>
<context>
    <name>ab::FormatLabel</name>
    <message>
        <source>mono</source>
        <translation>モノラル</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>ステレオ</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 チャンネル</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>%1 dB over</source>
        <translation>%1 dB 超過</translation>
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
        <translation>生成</translation>
    </message>
    <message>
        <source>&amp;Add to the Sound</source>
        <translation>音に追加</translation>
    </message>
    <message>
        <source>Adds the generator’s signal during the selection, or throughout if there is none.</source>
        <translation>選択範囲の間、選択がなければ全体に、発生器の信号を加えます。</translation>
    </message>
    <message>
        <source>&amp;New Sound</source>
        <translation>新しい音</translation>
    </message>
    <message>
        <source>Opens a new sound that holds only the generator’s signal.</source>
        <translation>発生器の信号だけを含む新しい音を開きます。</translation>
    </message>
    <message>
        <source>New &amp;Silence to Draw On</source>
        <translation>描画用の新しい無音</translation>
    </message>
    <message>
        <source>Opens a silent sound, and takes up the tool that draws tones and noise.</source>
        <translation>無音を開き、トーンやノイズを描くツールに切り替えます。</translation>
    </message>
    <message>
        <source>Select a stretch of time first to add the signal only there.</source>
        <translation>先に時間区間を選択すると、そこにだけ信号を加えます。</translation>
    </message>
    <message>
        <source>Making the sound</source>
        <translation>音を作成中</translation>
    </message>
</context>
<context>
    <name>ab::HistoryPanel</name>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Goes back one step.</source>
        <translation>1 ステップ戻ります。</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Goes forward one step.</source>
        <translation>1 ステップ進みます。</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>&amp;Go to This Step</source>
        <translation>このステップへ移動</translation>
    </message>
    <message>
        <source>Undoes or redoes up to this step.</source>
        <translation>このステップまで元に戻すか、やり直します。</translation>
    </message>
    <message>
        <source>Compare, Removed Only and Restore then refer to the sound after this step.</source>
        <translation>比較、除去分のみ、復元が、このステップの後の音を基準にします。</translation>
    </message>
    <message>
        <source>Selects and shows the time that this step was aimed at.</source>
        <translation>このステップの対象だった時間を選択して表示します。</translation>
    </message>
    <message>
        <source>Search the history</source>
        <translation>履歴を検索</translation>
    </message>
    <message>
        <source>Show all steps</source>
        <translation>すべてのステップを表示</translation>
    </message>
    <message>
        <source>Earlier Ste&amp;p</source>
        <translation>以前のステップ(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>変更(&amp;C)…</translation>
    </message>
    <message>
        <source>Opens the chosen step’s amount, settings and region.</source>
        <translation>選んだステップの適用量、設定、領域を開きます。</translation>
    </message>
    <message>
        <source>Switch &amp;Off or On</source>
        <translation>オフ/オンの切り替え(&amp;O)</translation>
    </message>
    <message>
        <source>Leaves the chosen step out, or takes it in again. The later ones stay.</source>
        <translation>選んだステップを外す、または戻します。後のステップは残ります。</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>ソロ(&amp;S)</translation>
    </message>
    <message>
        <source>Shows and plays only what the chosen step took out.</source>
        <translation>選んだステップが取り除いた音だけを表示、再生します。</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>名前を変更(&amp;N)</translation>
    </message>
    <message>
        <source>Gives the chosen step a name of your own.</source>
        <translation>選んだステップに好きな名前を付けます。</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Takes the chosen step out of the history. The later ones stay.</source>
        <translation>選んだステップを履歴から削除します。後のステップは残ります。</translation>
    </message>
    <message>
        <source>Co&amp;mpare with This Step</source>
        <translation>このステップと比較(&amp;M)</translation>
    </message>
    <message>
        <source>Select Its &amp;Time</source>
        <translation>その時間を選択(&amp;T)</translation>
    </message>
    <message>
        <source>S&amp;earch the History</source>
        <translation>履歴を検索(&amp;E)</translation>
    </message>
    <message>
        <source>Lists only the steps that have a word.</source>
        <translation>ある語を含むステップだけを表示します。</translation>
    </message>
    <message>
        <source>Find the Steps &amp;Here</source>
        <translation>この場所のステップを探す(&amp;H)</translation>
    </message>
    <message>
        <source>Lists the steps that touched the place under the pointer.</source>
        <translation>ポインターの位置に作用したステップを表示します。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>No step has touched %1.</source>
        <translation>%1 に作用したステップはありません。</translation>
    </message>
    <message>
        <source>Steps at %1</source>
        <translation>%1 のステップ</translation>
    </message>
</context>
<context>
    <name>ab::HumPanel</name>
    <message>
        <source>Hum</source>
        <translation>ハム</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>線</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>&amp;Hum</source>
        <translation>ハム</translation>
    </message>
    <message>
        <source>&amp;Remove Hum</source>
        <translation>ハムを除去</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Shows and plays the sound without the ticked lines.</source>
        <translation>チェックした線を除いた音を表示、再生します。</translation>
    </message>
    <message>
        <source>&amp;Find Lines</source>
        <translation>線を検出</translation>
    </message>
    <message>
        <source>Lists the lines of the hum in the selection.</source>
        <translation>選択範囲にあるハムの線を一覧表示します。</translation>
    </message>
    <message>
        <source>P&amp;ick</source>
        <translation>指定</translation>
    </message>
    <message>
        <source>Takes the fundamental from the next click on the spectrogram.</source>
        <translation>次にスペクトログラムをクリックした位置を基本周波数にします。</translation>
    </message>
    <message>
        <source>Click the lowest line of the hum.</source>
        <translation>ハムの最も低い線をクリックしてください。</translation>
    </message>
    <message>
        <source>Tick &amp;All</source>
        <translation>すべてチェック</translation>
    </message>
    <message>
        <source>Marks every line for removal.</source>
        <translation>すべての線を除去の対象にします。</translation>
    </message>
    <message>
        <source>Tick &amp;None</source>
        <translation>すべて外す</translation>
    </message>
    <message>
        <source>Leaves every line in.</source>
        <translation>すべての線を残します。</translation>
    </message>
    <message>
        <source>Looking for hum</source>
        <translation>ハムを検索中</translation>
    </message>
    <message>
        <source>No hum was found. If you see one, pick its lowest line.</source>
        <translation>ハムは見つかりませんでした。見えている場合は、最も低い線を指定してください。</translation>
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
        <translation>ハムの除去に設定は不要です。線を検出すると、除去する線を選べます。</translation>
    </message>
    <message>
        <source>Hum at %1 Hz. Ticked lines are removed.</source>
        <translation>%1 Hz のハム。チェックした線が除去されます。</translation>
    </message>
</context>
<context>
    <name>ab::InputBar</name>
    <message>
        <source>Input level</source>
        <translation>入力レベル</translation>
    </message>
    <message>
        <source>Input device</source>
        <translation>入力デバイス</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>サンプルレート</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>チャンネル</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>入力を見る</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Ends the take, and closes the microphone.</source>
        <translation>テイクを終了して、マイクを閉じます。</translation>
    </message>
    <message>
        <source>Close the microphone</source>
        <translation>マイクを閉じる</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>マイク</translation>
    </message>
    <message>
        <source>At the Playhead</source>
        <translation>再生位置に</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>システムの既定</translation>
    </message>
    <message>
        <source>Usual rate</source>
        <translation>通常のレート</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>モノラル</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>ステレオ</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 チャンネル</translation>
    </message>
    <message>
        <source>● Recording %1</source>
        <translation>● 録音中 %1</translation>
    </message>
    <message>
        <source>● Microphone open</source>
        <translation>● マイク使用中</translation>
    </message>
    <message>
        <source>Opening the microphone…</source>
        <translation>マイクを開いています…</translation>
    </message>
    <message>
        <source>Microphone closed</source>
        <translation>マイクは閉じています</translation>
    </message>
    <message>
        <source>Too loud: turn the input down.</source>
        <translation>大きすぎます。入力を下げてください。</translation>
    </message>
    <message>
        <source>Overruns: %1</source>
        <translation>オーバーラン: %1</translation>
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
        <translation>窓</translation>
    </message>
    <message>
        <source>dual</source>
        <translation>双対窓</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>The sound around the cursor, the window (dashed), and the part that the window lets through.</source>
        <translation>カーソル付近の音、窓 (破線)、窓を通る部分。</translation>
    </message>
    <message>
        <source>Spectrum, dB</source>
        <translation>スペクトル、dB</translation>
    </message>
    <message>
        <source>One column of the picture: the spectrum of what the window lets through.</source>
        <translation>図の 1 列分、つまり窓を通った音のスペクトル。</translation>
    </message>
    <message>
        <source>Window and dual, dB</source>
        <translation>窓と双対窓、dB</translation>
    </message>
    <message>
        <source>The Gabor window of this level, which analyses, and its dual, which rebuilds the sound.</source>
        <translation>分析に使うこのレベルのガボール窓と、音を再構築する双対窓。</translation>
    </message>
    <message>
        <source>Lattice, Hz</source>
        <translation>格子、Hz</translation>
    </message>
    <message>
        <source>The points at which coefficients are taken, in their colours, and the atom of one of them.</source>
        <translation>係数を求める点をそれぞれの色で示し、そのうち 1 つのアトムを描きます。</translation>
    </message>
    <message>
        <source>The standard deviation of the window’s energy, measured on the window in use.</source>
        <translation>使用中の窓で測った、窓のエネルギーの標準偏差。</translation>
    </message>
    <message>
        <source>No window has a smaller product than 1/4π, and only a Gaussian reaches it.</source>
        <translation>積が 1/4π より小さい窓はなく、この値に達するのはガウス窓だけです。</translation>
    </message>
    <message>
        <source>The distance between the points of the lattice.</source>
        <translation>格子点の間隔。</translation>
    </message>
    <message>
        <source>Spread Δt</source>
        <translation>広がり Δt</translation>
    </message>
    <message>
        <source>Spread Δf</source>
        <translation>広がり Δf</translation>
    </message>
    <message>
        <source>Δt · Δf</source>
        <translation>Δt · Δf</translation>
    </message>
    <message>
        <source>Bound 1/4π</source>
        <translation>下限 1/4π</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>ホップ</translation>
    </message>
    <message>
        <source>Bin</source>
        <translation>ビン</translation>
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
        <translation>キャンセル  (Esc)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>ab::KeyPanel</name>
    <message>
        <source>%1 minor</source>
        <translation>%1 マイナー</translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation>%1 メジャー</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>調</translation>
    </message>
    <message>
        <source>Chroma</source>
        <translation>クロマ</translation>
    </message>
    <message>
        <source>How strong each pitch class is. The notes of the key are coloured.</source>
        <translation>各音名の強さ。その調の音には色が付きます。</translation>
    </message>
    <message>
        <source>Finding the key</source>
        <translation>調を推定中</translation>
    </message>
    <message>
        <source>Whole recording. Fit %1; next is %2.</source>
        <translation>録音全体。適合度 %1、次点は %2。</translation>
    </message>
    <message>
        <source>Selection. Fit %1; next is %2.</source>
        <translation>選択範囲。適合度 %1、次点は %2。</translation>
    </message>
</context>
<context>
    <name>ab::LabelTable</name>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Rename label</source>
        <translation>ラベル名の変更</translation>
    </message>
</context>
<context>
    <name>ab::LabelsPanel</name>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Press N to name the selection, or the place of the playhead.</source>
        <translation>N を押すと、選択範囲や再生位置に名前を付けられます。</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Names the selection, or the place of the playhead.</source>
        <translation>選択範囲または再生位置に名前を付けます。</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Moves the chosen label to the selection, or to the playhead.</source>
        <translation>選んだラベルを選択範囲または再生位置へ移動します。</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Removes the chosen labels.</source>
        <translation>選んだラベルを削除します。</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>読み込む…</translation>
    </message>
    <message>
        <source>Adds the labels of an Audacity label file or a Raven selection table.</source>
        <translation>Audacity のラベルファイルや Raven の選択テーブルのラベルを追加します。</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>書き出す…</translation>
    </message>
    <message>
        <source>Writes the labels for Audacity or Raven.</source>
        <translation>ラベルを Audacity または Raven 用に書き出します。</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>ラベル %1</translation>
    </message>
    <message>
        <source>Add label</source>
        <translation>ラベルの追加</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>ラベルの移動</translation>
    </message>
    <message>
        <source>Remove labels</source>
        <translation>ラベルの削除</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>ラベルを読み込む</translation>
    </message>
    <message>
        <source>Label files (*.txt *.tsv *.csv)</source>
        <translation>ラベルファイル (*.txt *.tsv *.csv)</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>ラベルの読み込み</translation>
    </message>
    <message>
        <source> labels</source>
        <translation> ラベル</translation>
    </message>
    <message>
        <source>&amp;Add a Label</source>
        <translation>ラベルを追加</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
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
        <translation>窓</translation>
    </message>
    <message>
        <source>dual</source>
        <translation>双対窓</translation>
    </message>
    <message>
        <source>bins</source>
        <translation>ビン</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>No way back</source>
        <translation>逆変換できません</translation>
    </message>
    <message>
        <source>Silence in view</source>
        <translation>表示範囲は無音</translation>
    </message>
    <message>
        <source>Perfect reconstruction</source>
        <translation>完全再構成</translation>
    </message>
    <message>
        <source>Error %1 dB</source>
        <translation>誤差 %1 dB</translation>
    </message>
    <message>
        <source>Frame bounds B/A %1
Leakage %2 dB
Δt · Δf %3 × 1/4π</source>
        <translation>フレーム限界 B/A %1
漏れ %2 dB
Δt · Δf %3 × 1/4π</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窓</translation>
    </message>
    <message>
        <source>The analysis window and, if it is used, its dual, each scaled to its peak.</source>
        <translation>分析窓と、使う場合はその双対窓。それぞれピークで正規化しています。</translation>
    </message>
    <message>
        <source>Leakage, dB</source>
        <translation>漏れ、dB</translation>
    </message>
    <message>
        <source>The window’s spectrum: how much of a tone shows so many bins away from it.</source>
        <translation>窓のスペクトル。トーンが何ビン離れた所にどれだけ現れるかを示します。</translation>
    </message>
    <message>
        <source>Sound and error, dB</source>
        <translation>音と誤差、dB</translation>
    </message>
    <message>
        <source>The level of the sound (grey) and of the reconstruction error, in the middle of the view.</source>
        <translation>表示の中央での、音 (グレー) と再構成誤差のレベル。</translation>
    </message>
    <message>
        <source>La&amp;boratory’s Sound</source>
        <translation>実験室の音</translation>
    </message>
    <message>
        <source>The error’s power against that of the sound.</source>
        <translation>音のパワーに対する誤差のパワー。</translation>
    </message>
    <message>
        <source>B/A is 1 for a tight frame, whose window is its own dual. The leakage is the highest from 8 bins on.</source>
        <translation>窓が自身の双対窓になるタイトフレームでは B/A は 1 です。漏れは 8 ビン以遠での最大値です。</translation>
    </message>
    <message>
        <source>&amp;Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Shows and plays the sound as the laboratory rebuilds it.</source>
        <translation>実験室が再構築した音を表示、再生します。</translation>
    </message>
    <message>
        <source>&amp;Error</source>
        <translation>誤差</translation>
    </message>
    <message>
        <source>Shows and plays only the reconstruction error.</source>
        <translation>再構成誤差だけを表示、再生します。</translation>
    </message>
    <message>
        <source>&amp;Amplify</source>
        <translation>増幅</translation>
    </message>
    <message>
        <source>Turns a faint error up until it can be heard.</source>
        <translation>かすかな誤差を聞こえるまで大きくします。</translation>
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
        <translation>ソロ: このチャンネルだけを再生します。</translation>
    </message>
    <message>
        <source>Mute: plays the others without this channel.</source>
        <translation>ミュート: このチャンネルを除いて再生します。</translation>
    </message>
</context>
<context>
    <name>ab::LassoTool</name>
    <message>
        <source>Lass&amp;o</source>
        <translation>投げ縄</translation>
    </message>
    <message>
        <source>Draw around a sound to select it. Shift adds, Alt subtracts.</source>
        <translation>音を囲んで選択します。Shift で追加、Alt で除外します。</translation>
    </message>
</context>
<context>
    <name>ab::LessonStrip</name>
    <message>
        <source>Lesson</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>&amp;Next Step</source>
        <translation>次のステップ</translation>
    </message>
    <message>
        <source>Goes on in the lesson.</source>
        <translation>レッスンを先へ進めます。</translation>
    </message>
    <message>
        <source>Pre&amp;vious Step</source>
        <translation>前のステップ</translation>
    </message>
    <message>
        <source>Goes back in the lesson.</source>
        <translation>レッスンを前に戻します。</translation>
    </message>
    <message>
        <source>&amp;Close the Lesson</source>
        <translation>レッスンを閉じる</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>L&amp;essons</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>Lesson %1: %2</source>
        <translation>レッスン %1: %2</translation>
    </message>
    <message>
        <source>Lessons (*.ablesson)</source>
        <translation>レッスン (*.ablesson)</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson…</source>
        <translation>レッスンを開く…</translation>
    </message>
    <message>
        <source>Opens a lesson that a teacher has written.</source>
        <translation>教師が作成したレッスンを開きます。</translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation>レッスンを開く</translation>
    </message>
    <message>
        <source>&amp;Save a Copy of the Lesson…</source>
        <translation>レッスンのコピーを保存…</translation>
    </message>
    <message>
        <source>Writes the open lesson as a text file, to change and share.</source>
        <translation>開いているレッスンを、編集や共有のできるテキストファイルに書き出します。</translation>
    </message>
    <message>
        <source>Save a Copy of the Lesson</source>
        <translation>レッスンのコピーを保存</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>Making the lesson’s sound</source>
        <translation>レッスンの音を作成中</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>ステップ %1 / %2</translation>
    </message>
    <message>
        <source>Next Less&amp;on</source>
        <translation>次のレッスン</translation>
    </message>
    <message>
        <source>Opens the lesson that follows this one.</source>
        <translation>この次のレッスンを開きます。</translation>
    </message>
    <message>
        <source>Closes the lesson, and goes back to the recording that was in front before.</source>
        <translation>レッスンを閉じて、その前に手前にあった録音に戻ります。</translation>
    </message>
    <message>
        <source>The lesson goes on without the microphone.</source>
        <translation>マイクなしでレッスンを続けます。</translation>
    </message>
    <message>
        <source>Use the Microphone</source>
        <translation>マイクを使う</translation>
    </message>
    <message>
        <source>Goes on with the lesson in your own sound, as it arrives.</source>
        <translation>自分の音をリアルタイムで表示してレッスンを続けます。</translation>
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
        <translation>%1 (−60 dB からフルスケール)。フルスケールに達するとランプが点灯します。クリックで消灯します。</translation>
    </message>
</context>
<context>
    <name>ab::LevelPanel</name>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Apply &amp;Gain</source>
        <translation>ゲインを適用</translation>
    </message>
    <message>
        <source>&amp;Keep Only</source>
        <translation>これだけ残す</translation>
    </message>
    <message>
        <source>&amp;Blend Down</source>
        <translation>なじませる</translation>
    </message>
    <message>
        <source>Re&amp;store</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>&amp;Interpolate</source>
        <translation>補間</translation>
    </message>
    <message>
        <source>Apply &amp;Gain of %1 dB</source>
        <translation>%1 dB のゲインを適用</translation>
    </message>
    <message>
        <source>Sil&amp;ence</source>
        <translation>無音化(&amp;E)</translation>
    </message>
</context>
<context>
    <name>ab::LibraryPanel</name>
    <message>
        <source>Templates</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>The template’s name</source>
        <translation>テンプレートの名前</translation>
    </message>
    <message>
        <source>No template yet</source>
        <translation>テンプレートはまだありません</translation>
    </message>
    <message>
        <source>Kept templates</source>
        <translation>保存済みのテンプレート</translation>
    </message>
    <message>
        <source>Tem&amp;plates</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>Find the &amp;Selection</source>
        <translation>選択範囲の音を検索</translation>
    </message>
    <message>
        <source>Makes the selection the template, and finds it everywhere.</source>
        <translation>選択範囲をテンプレートにして、全体から探します。</translation>
    </message>
    <message>
        <source>From Selection</source>
        <translation>選択範囲から</translation>
    </message>
    <message>
        <source>Find a &amp;File…</source>
        <translation>ファイルの音を検索…</translation>
    </message>
    <message>
        <source>Makes a sound file the template, and finds it everywhere.</source>
        <translation>音声ファイルをテンプレートにして、全体から探します。</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>From File…</source>
        <translation>ファイルから…</translation>
    </message>
    <message>
        <source>Keep in &amp;Library</source>
        <translation>ライブラリへ</translation>
    </message>
    <message>
        <source>Keeps the template for all recordings.</source>
        <translation>テンプレートをすべての録音で使えるように保存します。</translation>
    </message>
    <message>
        <source>Keep in &amp;Project</source>
        <translation>プロジェクトへ</translation>
    </message>
    <message>
        <source>Keeps the template with this recording, in its project.</source>
        <translation>テンプレートをこの録音のプロジェクトに保存します。</translation>
    </message>
    <message>
        <source>F&amp;ind</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Finds the chosen template everywhere.</source>
        <translation>選んだテンプレートを全体から探します。</translation>
    </message>
    <message>
        <source>&amp;Replace With</source>
        <translation>置換に使う</translation>
    </message>
    <message>
        <source>Makes the chosen sound the one that replaces the matches.</source>
        <translation>選んだ音を、一致箇所を置き換える音にします。</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Deletes the chosen template.</source>
        <translation>選んだテンプレートを削除します。</translation>
    </message>
    <message>
        <source>Reading the library</source>
        <translation>ライブラリを読み込み中</translation>
    </message>
    <message>
        <source>%1 s, in the project</source>
        <translation>%1 秒、プロジェクト内</translation>
    </message>
    <message>
        <source>%1 s, in the library</source>
        <translation>%1 秒、ライブラリ内</translation>
    </message>
    <message>
        <source>Keeping the template</source>
        <translation>テンプレートを保存中</translation>
    </message>
    <message>
        <source>Deleting the template</source>
        <translation>テンプレートを削除中</translation>
    </message>
    <message>
        <source>Delete Template</source>
        <translation>テンプレートの削除</translation>
    </message>
    <message>
        <source>Delete “%1” from the library? This cannot be undone.</source>
        <translation>「%1」をライブラリから削除しますか? 元には戻せません。</translation>
    </message>
    <message>
        <source>&amp;Add the Selection as an Example</source>
        <translation>選択範囲を例として追加</translation>
    </message>
    <message>
        <source>Makes the selection a further example of the template’s sound, and adds what it finds.</source>
        <translation>選択範囲をテンプレートの音の追加の例にし、見つかった箇所を加えます。</translation>
    </message>
    <message>
        <source>Add as an &amp;Example</source>
        <translation>例として追加</translation>
    </message>
    <message>
        <source>Makes the chosen template a further example of the sound that is sought.</source>
        <translation>選んだテンプレートを、探している音の追加の例にします。</translation>
    </message>
</context>
<context>
    <name>ab::LiftTool</name>
    <message>
        <source>L&amp;ift</source>
        <translation>抜き取り</translation>
    </message>
    <message>
        <source>Paint loosely over a sound, and only it goes. Shift takes more; Ctrl keeps.</source>
        <translation>音の上を大まかに塗ると、その音だけが消えます。Shift でもっと取り、Ctrl で残します。</translation>
    </message>
    <message>
        <source>Lifted So&amp;und</source>
        <translation>抜き取った音</translation>
    </message>
    <message>
        <source>&amp;Remove the Lifted Sound</source>
        <translation>抜き取った音を除去</translation>
    </message>
    <message>
        <source>Takes the sound of the last lift out.</source>
        <translation>直前に抜き取った音を取り除きます。</translation>
    </message>
    <message>
        <source>Turn It Down by &amp;6 dB</source>
        <translation>6 dB 下げる</translation>
    </message>
    <message>
        <source>Leaves the sound of the last lift in, more quietly.</source>
        <translation>直前に抜き取った音を、小さくして残します。</translation>
    </message>
    <message>
        <source>Turn It Down by &amp;12 dB</source>
        <translation>12 dB 下げる</translation>
    </message>
    <message>
        <source>&amp;Solo the Lifted Sound</source>
        <translation>抜き取った音をソロ</translation>
    </message>
    <message>
        <source>Keeps the sound of the last lift, and silences the rest.</source>
        <translation>直前に抜き取った音を残し、ほかを無音にします。</translation>
    </message>
    <message>
        <source>&amp;Copy the Lifted Sound</source>
        <translation>抜き取った音をコピー</translation>
    </message>
    <message>
        <source>Copies it alone, to be mixed in where it is pasted.</source>
        <translation>その音だけをコピーします。貼り付けた場所にミックスされます。</translation>
    </message>
    <message>
        <source>Make It the &amp;Template</source>
        <translation>テンプレートにする</translation>
    </message>
    <message>
        <source>Finds the other places where the lifted sound is heard.</source>
        <translation>抜き取った音が聞こえるほかの箇所を探します。</translation>
    </message>
    <message>
        <source>Copied the lifted sound. Ctrl+V mixes it in at the playhead.</source>
        <translation>抜き取った音をコピーしました。Ctrl+V で再生位置にミックスします。</translation>
    </message>
</context>
<context>
    <name>ab::LiveInput</name>
    <message>
        <source>Take %1</source>
        <translation>テイク %1</translation>
    </message>
    <message>
        <source>Live input</source>
        <translation>ライブ入力</translation>
    </message>
</context>
<context>
    <name>ab::LoudnessPanel</name>
    <message>
        <source>Loudness</source>
        <translation>ラウドネス</translation>
    </message>
    <message>
        <source>How loud it sounds as a whole, with pauses left out (EBU R128).</source>
        <translation>間を除いた、全体の聞こえる大きさ (EBU R128)。</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>How far its loud passages lie above its quiet ones.</source>
        <translation>大きい部分が小さい部分をどれだけ上回るか。</translation>
    </message>
    <message>
        <source>True peak</source>
        <translation>トゥルーピーク</translation>
    </message>
    <message>
        <source>The highest peak, also between the samples.</source>
        <translation>サンプル間も含めた最も高いピーク。</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>RMS</translation>
    </message>
    <message>
        <source>The mean power of all channels. A full-scale sine has −3 dB.</source>
        <translation>全チャンネルの平均パワー。フルスケールの正弦波は −3 dB です。</translation>
    </message>
    <message>
        <source>DC offset</source>
        <translation>DC オフセット</translation>
    </message>
    <message>
        <source>How far a channel’s waveform is off centre, against full scale.</source>
        <translation>チャンネルの波形の中心からのずれ (フルスケール比)。</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>ピーク</translation>
    </message>
    <message>
        <source>The largest sample.</source>
        <translation>最大のサンプル。</translation>
    </message>
    <message>
        <source>Lo&amp;udness</source>
        <translation>ラウドネス(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Measure and Normalise…</source>
        <translation>測定とノーマライズ(&amp;M)…</translation>
    </message>
    <message>
        <source>Shows the loudness and the peaks, and the target to bring them to.</source>
        <translation>ラウドネスとピーク、およびその目標を表示します。</translation>
    </message>
    <message>
        <source>&amp;Normalise</source>
        <translation>ノーマライズ(&amp;N)</translation>
    </message>
    <message>
        <source>Remove &amp;DC Offset</source>
        <translation>DC オフセットを除去(&amp;D)</translation>
    </message>
    <message>
        <source>Remove DC</source>
        <translation>DC を除去</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>録音全体</translation>
    </message>
    <message>
        <source>Measuring the loudness</source>
        <translation>ラウドネスを測定中</translation>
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
        <translation>選択した %1 秒のみ (全チャンネル)。Esc で選択を解除します。</translation>
    </message>
</context>
<context>
    <name>ab::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>選択(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>修復(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>Te&amp;ach</source>
        <translation>教育(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Gives up a drag, a running job, a preview or the selection.</source>
        <translation>ドラッグ、実行中の処理、プレビュー、選択を取りやめます。</translation>
    </message>
    <message>
        <source>&amp;Presentation</source>
        <translation>プレゼンテーション</translation>
    </message>
    <message>
        <source>Fills the screen with the picture, in large type.</source>
        <translation>大きな文字で、図を全画面に表示します。</translation>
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
        <translation>● マイク使用中 – %1</translation>
    </message>
    <message>
        <source>Space ends the take.</source>
        <translation>Space でテイクを終了します。</translation>
    </message>
    <message>
        <source>Space freezes the last minute, to play and paint on.</source>
        <translation>Space で直近の 1 分をフリーズし、再生や編集ができます。</translation>
    </message>
</context>
<context>
    <name>ab::ManualBrowser</name>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Shows the page before.</source>
        <translation>前のページを表示します。</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>Lists all the pages.</source>
        <translation>すべてのページを一覧表示します。</translation>
    </message>
    <message>
        <source>&amp;Help on This Tool</source>
        <translation>このツールのヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Opens the manual at the tool or panel that you chose last. It is in English.</source>
        <translation>最後に選んだツールやパネルの説明をマニュアルで開きます。マニュアルは英語です。</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>Opens the manual at its first page.</source>
        <translation>マニュアルの最初のページを開きます。</translation>
    </message>
</context>
<context>
    <name>ab::MarqueeTool</name>
    <message>
        <source>&amp;Time Selection</source>
        <translation>時間選択</translation>
    </message>
    <message>
        <source>Drag to select time. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>ドラッグで時間区間を選択します。Shift で追加、Alt で除外、クリックで再生位置を移動します。</translation>
    </message>
    <message>
        <source>&amp;Frequency Selection</source>
        <translation>周波数選択</translation>
    </message>
    <message>
        <source>Drag to select a band. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>ドラッグで帯域を選択します。Shift で追加、Alt で除外、クリックで再生位置を移動します。</translation>
    </message>
    <message>
        <source>Drag to select a box. Shift adds, Alt subtracts, a click moves the playhead.</source>
        <translation>ドラッグで矩形を選択します。Shift で追加、Alt で除外、クリックで再生位置を移動します。</translation>
    </message>
    <message>
        <source>Box Selection (&amp;Marquee)</source>
        <translation>矩形選択</translation>
    </message>
</context>
<context>
    <name>ab::MatchesPanel</name>
    <message>
        <source>Matches</source>
        <translation>一致箇所</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>スコア</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>置換する音</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>&amp;Matches</source>
        <translation>一致箇所</translation>
    </message>
    <message>
        <source>Find A&amp;gain</source>
        <translation>再検索</translation>
    </message>
    <message>
        <source>Searches the recording as it is now for the template.</source>
        <translation>現在の録音からテンプレートを探します。</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Goes to the match before.</source>
        <translation>前の一致箇所へ移動します。</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Goes to the next match.</source>
        <translation>次の一致箇所へ移動します。</translation>
    </message>
    <message>
        <source>Hear &amp;Before</source>
        <translation>処理前を聞く</translation>
    </message>
    <message>
        <source>Plays the chosen match as it is.</source>
        <translation>選んだ一致箇所をそのまま再生します。</translation>
    </message>
    <message>
        <source>▸ Before</source>
        <translation>▸ 処理前</translation>
    </message>
    <message>
        <source>Hear A&amp;fter</source>
        <translation>処理後を聞く</translation>
    </message>
    <message>
        <source>Plays the chosen match as Apply would leave it.</source>
        <translation>選んだ一致箇所を、適用後の状態で再生します。</translation>
    </message>
    <message>
        <source>▸ After</source>
        <translation>▸ 処理後</translation>
    </message>
    <message>
        <source>&amp;Tick All</source>
        <translation>すべてチェック</translation>
    </message>
    <message>
        <source>Ticks every match in the list.</source>
        <translation>一覧のすべての一致箇所をチェックします。</translation>
    </message>
    <message>
        <source>&amp;Untick All</source>
        <translation>すべて外す</translation>
    </message>
    <message>
        <source>Unticks every match in the list.</source>
        <translation>一覧のすべての一致箇所のチェックを外します。</translation>
    </message>
    <message>
        <source>Writes the ticked matches as labels, for Audacity or Raven.</source>
        <translation>チェックした一致箇所を Audacity または Raven 用のラベルとして書き出します。</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Shows and plays the result for all ticked matches. Hold C to compare.</source>
        <translation>チェックしたすべての一致箇所の結果を表示、再生します。C を押し続けると比較できます。</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Treats all ticked matches, as one undo step.</source>
        <translation>チェックしたすべての一致箇所を、1 回で元に戻せる操作として処理します。</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>ピッチ</translation>
    </message>
    <message>
        <source>Drag a box around one occurrence of a sound with the template tool (T).</source>
        <translation>テンプレートツール (T) で、音の出現箇所を 1 つ囲んでください。</translation>
    </message>
    <message>
        <source>Searching… %1 so far</source>
        <translation>検索中… 現在 %1 件</translation>
    </message>
    <message>
        <source>%1 finds it again.</source>
        <translation>%1 で再検索します。</translation>
    </message>
    <message>
        <source>Not found at this threshold</source>
        <translation>このしきい値では見つかりません</translation>
    </message>
    <message>
        <source>%1 found, %2 ticked</source>
        <translation>%1 件中 %2 件をチェック</translation>
    </message>
    <message>
        <source>With “%1”</source>
        <translation>「%1」で置換</translation>
    </message>
    <message>
        <source>Choose the Replacement…</source>
        <translation>置換する音を選ぶ…</translation>
    </message>
    <message>
        <source> matches</source>
        <translation> 一致箇所</translation>
    </message>
    <message>
        <source>&amp;Save List…</source>
        <translation>一覧を保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Borderline</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>&amp;Review Borderline</source>
        <translation>要確認の候補を調べる</translation>
    </message>
    <message>
        <source>Plays the best candidate under the threshold. Y takes it and N turns it down, and the next one plays.</source>
        <translation>しきい値未満で最良の候補を再生します。Y で採用、N で却下すると次を再生します。</translation>
    </message>
    <message>
        <source>▸ Review</source>
        <translation>▸ 確認</translation>
    </message>
    <message>
        <source>&amp;Yes, It Is the Sound</source>
        <translation>はい、この音です</translation>
    </message>
    <message>
        <source>Ticks the chosen match, and favours those like it. In the lists, its key is Y.</source>
        <translation>選んだ一致箇所にチェックを付け、似たものを優先します。リストでのキーは Y です。</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>No, It Is Something &amp;Else</source>
        <translation>いいえ、別の音です</translation>
    </message>
    <message>
        <source>Unticks the chosen match, and doubts those like it. In the lists, its key is N.</source>
        <translation>選んだ一致箇所のチェックを外し、似たものを疑います。リストでのキーは N です。</translation>
    </message>
    <message>
        <source>No</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>There are no borderline candidates to review.</source>
        <translation>要確認の候補はありません。</translation>
    </message>
</context>
<context>
    <name>ab::MeldDialog</name>
    <message>
        <source>Meld &amp;with…</source>
        <translation>別の曲とつなぐ…</translation>
    </message>
    <message>
        <source>Meld with</source>
        <translation>別の曲とつなぐ</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 を開いています…</translation>
    </message>
    <message>
        <source>Meld with %1</source>
        <translation>%1 とつなぐ</translation>
    </message>
    <message>
        <source>Each band fades from its blue handle to its white one. Drag a handle, or use the arrow keys; with Shift all bands move. Click elsewhere to play from there.</source>
        <translation>各帯域は青いハンドルから白いハンドルまでフェードします。ハンドルをドラッグするか矢印キーを使います。Shift で全帯域が動きます。他の場所をクリックすると、そこから再生します。</translation>
    </message>
    <message>
        <source>A Beat &amp;Earlier</source>
        <translation>1 拍早く</translation>
    </message>
    <message>
        <source>Brings the next song in one beat earlier.</source>
        <translation>次の曲を 1 拍早く入れます。</translation>
    </message>
    <message>
        <source>A Beat &amp;Later</source>
        <translation>1 拍遅く</translation>
    </message>
    <message>
        <source>Brings the next song in one beat later.</source>
        <translation>次の曲を 1 拍遅く入れます。</translation>
    </message>
    <message>
        <source>Carve &amp;Again</source>
        <translation>再計算</translation>
    </message>
    <message>
        <source>Gives up the handles that were moved.</source>
        <translation>動かしたハンドルを元に戻します。</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Plays the transition in a loop.</source>
        <translation>つなぎ目をループ再生します。</translation>
    </message>
    <message>
        <source>&amp;Meld</source>
        <translation>つなぐ</translation>
    </message>
    <message>
        <source>Adds the song as one step.</source>
        <translation>曲を 1 ステップとして追加します。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Leaves the recording as it is.</source>
        <translation>録音をそのままにします。</translation>
    </message>
    <message>
        <source>C switches between them while it plays.</source>
        <translation>再生中に C で切り替えられます。</translation>
    </message>
    <message>
        <source>%1 · %2 BPM</source>
        <translation>%1 · %2 BPM</translation>
    </message>
    <message>
        <source>%1 · no beat</source>
        <translation>%1 · 拍なし</translation>
    </message>
    <message>
        <source>%1 The transition lasts %2 s.</source>
        <translation>%1 つなぎ目の長さは %2 秒です。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
</context>
<context>
    <name>ab::Monitor</name>
    <message>
        <source>Before %1</source>
        <translation>%1 の前</translation>
    </message>
    <message>
        <source>What %1 would remove</source>
        <translation>%1 で除去される音</translation>
    </message>
    <message>
        <source>Preview: %1</source>
        <translation>プレビュー: %1</translation>
    </message>
    <message>
        <source>Original, with the cuts and joins</source>
        <translation>オリジナル (カットと連結を含む)</translation>
    </message>
    <message>
        <source>Removed only, apart from the cuts</source>
        <translation>除去分のみ (カットを除く)</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>オリジナル</translation>
    </message>
    <message>
        <source>Removed only</source>
        <translation>除去分のみ</translation>
    </message>
    <message>
        <source>Previewing %1</source>
        <translation>%1 をプレビュー中</translation>
    </message>
    <message>
        <source>What %1 removed</source>
        <translation>%1 で除去した音</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>%1 の後</translation>
    </message>
    <message>
        <source>Removed since %1</source>
        <translation>%1 以降に除去した音</translation>
    </message>
</context>
<context>
    <name>ab::NoiseSource</name>
    <message>
        <source>&amp;Noise Profile</source>
        <translation>ノイズプロファイル</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>学習</translation>
    </message>
    <message>
        <source>Takes the selected stretch of time for noise alone.</source>
        <translation>選択した時間区間をノイズだけの区間とみなします。</translation>
    </message>
    <message>
        <source>Noise learned from %1 to %2</source>
        <translation>%1～%2 からノイズを学習しました</translation>
    </message>
    <message>
        <source>&amp;Auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>L&amp;oad…</source>
        <translation>読込…</translation>
    </message>
    <message>
        <source>Uses a saved noise profile.</source>
        <translation>保存済みのノイズプロファイルを使います。</translation>
    </message>
    <message>
        <source>Load Noise Profile</source>
        <translation>ノイズプロファイルを読み込む</translation>
    </message>
    <message>
        <source>Noise profiles (*.json)</source>
        <translation>ノイズプロファイル (*.json)</translation>
    </message>
    <message>
        <source>Noise from %1</source>
        <translation>%1 のノイズ</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Saves the noise profile, for other recordings.</source>
        <translation>他の録音で使えるようにノイズプロファイルを保存します。</translation>
    </message>
    <message>
        <source>Learning the noise</source>
        <translation>ノイズを学習中</translation>
    </message>
    <message>
        <source>Save Noise Profile</source>
        <translation>ノイズプロファイルを保存</translation>
    </message>
    <message>
        <source> noise</source>
        <translation> ノイズ</translation>
    </message>
    <message>
        <source>Estimates the noise unaided, and follows it as it changes.</source>
        <translation>ノイズを自動で推定し、その変化を追います。</translation>
    </message>
    <message>
        <source>Noise is followed as it changes. If it is steady, select a pause and learn it.</source>
        <translation>ノイズの変化を追います。定常的なら、無音の間を選択して学習してください。</translation>
    </message>
</context>
<context>
    <name>ab::NoticeBoard</name>
    <message>
        <source>Close the message</source>
        <translation>メッセージを閉じる</translation>
    </message>
</context>
<context>
    <name>ab::Overview</name>
    <message>
        <source>Overview</source>
        <translation>全体図</translation>
    </message>
    <message>
        <source>Drag the visible range or its edges. The wheel zooms; a double click shows all.</source>
        <translation>表示範囲やその端をドラッグします。ホイールでズーム、ダブルクリックで全体を表示します。</translation>
    </message>
</context>
<context>
    <name>ab::PanTool</name>
    <message>
        <source>&amp;Pan</source>
        <translation>パン</translation>
    </message>
    <message>
        <source>Drag to move the view. The middle button does this with any tool.</source>
        <translation>ドラッグで表示を動かします。中ボタンならどのツールでも動かせます。</translation>
    </message>
</context>
<context>
    <name>ab::PanelStack</name>
    <message>
        <source>&amp;Panels</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>Shows this panel in the side bar.</source>
        <translation>このパネルをサイドバーに表示します。</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修復</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>解析</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>表示</translation>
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
        <translation> 半音</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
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
        <translation>部分音</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>周波数</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>T60</source>
        <translation>T60</translation>
    </message>
    <message>
        <source>Find lists the strongest partials of the selection, or of the whole recording.</source>
        <translation>検索すると、選択範囲または録音全体の強い部分音を一覧表示します。</translation>
    </message>
    <message>
        <source>Part&amp;ials</source>
        <translation>部分音</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Tracks the strongest partials of the selection.</source>
        <translation>選択範囲の強い部分音を追跡します。</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>書き出す…</translation>
    </message>
    <message>
        <source>Writes the table as CSV, or with every track as JSON.</source>
        <translation>表を CSV で、またはすべての軌跡とともに JSON で書き出します。</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Shows and plays the sound that these partials make.</source>
        <translation>これらの部分音から作った音を表示、再生します。</translation>
    </message>
    <message>
        <source>&amp;Resynthesise</source>
        <translation>再合成</translation>
    </message>
    <message>
        <source>Double-click a partial to select it.</source>
        <translation>部分音をダブルクリックすると選択できます。</translation>
    </message>
    <message>
        <source>Tracking partials</source>
        <translation>部分音を追跡中</translation>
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
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Export Partials</source>
        <translation>部分音を書き出す</translation>
    </message>
    <message>
        <source> partials</source>
        <translation> 部分音</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>表 (*.csv)</translation>
    </message>
    <message>
        <source>Tracks (*.json)</source>
        <translation>軌跡 (*.json)</translation>
    </message>
</context>
<context>
    <name>ab::PasteStamp</name>
    <message>
        <source>Paste &amp;with the Stamp</source>
        <translation>スタンプで貼り付け</translation>
    </message>
    <message>
        <source>Lets a click put down what was copied, at any time or frequency.</source>
        <translation>コピーした音を、クリックで任意の時刻や周波数に置けます。</translation>
    </message>
    <message>
        <source>Select a region and copy it (Ctrl+C) first.</source>
        <translation>先に領域を選択してコピー (Ctrl+C) してください。</translation>
    </message>
</context>
<context>
    <name>ab::PencilTool</name>
    <message>
        <source>Pencil: Redraw Samples</source>
        <translation>鉛筆: サンプルの描き直し</translation>
    </message>
    <message>
        <source>Click the waveform to zoom in to its samples, then drag to redraw them.</source>
        <translation>波形をクリックしてサンプルまで拡大し、ドラッグして描き直します。</translation>
    </message>
    <message>
        <source>The pencil works in the waveform, above the spectrogram.</source>
        <translation>鉛筆はスペクトログラムの上の波形で使います。</translation>
    </message>
</context>
<context>
    <name>ab::PluginPanel</name>
    <message>
        <source>Plug-in</source>
        <translation>プラグイン</translation>
    </message>
    <message>
        <source>Choose one, or type part of its name.</source>
        <translation>一覧から選ぶか、名前の一部を入力します。</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Sets the controls as one of the plug-in’s presets has them.</source>
        <translation>プラグインのプリセットに合わせてコントロールを設定します。</translation>
    </message>
    <message>
        <source>Run at</source>
        <translation>動作レート</translation>
    </message>
    <message>
        <source>Choose a plug-in</source>
        <translation>プラグインを選択</translation>
    </message>
    <message>
        <source>Any rate</source>
        <translation>任意のレート</translation>
    </message>
    <message>
        <source>At %1 kHz</source>
        <translation>%1 kHz で</translation>
    </message>
    <message>
        <source>Plu&amp;g-in</source>
        <translation>プラグイン(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>選択(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation>結果を適用せずに表示、再生します。設定の変更に追従します。</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Runs the plug-in on the selection, as one undo step.</source>
        <translation>選択範囲にプラグインを適用します。1 回で元に戻せます。</translation>
    </message>
    <message>
        <source>&amp;Look for New Plug-ins</source>
        <translation>新しいプラグインを探す(&amp;L)</translation>
    </message>
    <message>
        <source>Lists the installed plug-ins again.</source>
        <translation>インストール済みのプラグインを調べ直します。</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>塗る</translation>
    </message>
    <message>
        <source>Looking for plug-ins</source>
        <translation>プラグインを検索中</translation>
    </message>
    <message>
        <source>Usual values</source>
        <translation>標準の値</translation>
    </message>
    <message>
        <source>No LV2 or LADSPA plug-ins are installed.</source>
        <translation>LV2 や LADSPA のプラグインがインストールされていません。</translation>
    </message>
    <message>
        <source>Your own values</source>
        <translation>独自の値</translation>
    </message>
</context>
<context>
    <name>ab::RecordingTabs</name>
    <message>
        <source>Open recordings</source>
        <translation>開いている録音</translation>
    </message>
    <message>
        <source>Next Recording</source>
        <translation>次の録音</translation>
    </message>
    <message>
        <source>Brings the next tab forward.</source>
        <translation>次のタブを手前に出します。</translation>
    </message>
    <message>
        <source>Previous Recording</source>
        <translation>前の録音</translation>
    </message>
    <message>
        <source>Brings the tab before this one forward.</source>
        <translation>前のタブを手前に出します。</translation>
    </message>
    <message>
        <source>Close the recording</source>
        <translation>録音を閉じる</translation>
    </message>
</context>
<context>
    <name>ab::RecoveryDialog</name>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>未保存の作業を復元</translation>
    </message>
    <message>
        <source>Damaged recovery data, %1</source>
        <translation>破損した復元データ、%1</translation>
    </message>
    <message>
        <source>%1, %2 (steps: %3)</source>
        <translation>%1、%2 (ステップ数: %3)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>未保存の作業</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>後ろへ</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Audio Brush stopped before this work was saved.</source>
        <translation>この作業を保存する前に Audio Brush が終了しました。</translation>
    </message>
    <message>
        <source>Recovering brings back every edit with its undo history. Your sound files and saved projects are not touched either way.</source>
        <translation>復元すると、すべての編集が履歴とともに戻ります。どちらを選んでも、音声ファイルや保存済みのプロジェクトは変更されません。</translation>
    </message>
    <message>
        <source>Recover &amp;All</source>
        <translation>すべて復元(&amp;A)</translation>
    </message>
</context>
<context>
    <name>ab::RepairPanel</name>
    <message>
        <source>Repair</source>
        <translation>修復</translation>
    </message>
    <message>
        <source>Remove the &amp;Whistle</source>
        <translation>笛音を除去</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Shows and plays the result without applying it, and follows the controls.</source>
        <translation>結果を適用せずに表示、再生します。設定の変更に追従します。</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Applies the repair as one undo step.</source>
        <translation>修復を、1 回で元に戻せる操作として適用します。</translation>
    </message>
    <message>
        <source>Select the damage, or paint over it with the heal brush (H).</source>
        <translation>傷んだ箇所を選択するか、補修ブラシ (H) で塗ってください。</translation>
    </message>
    <message>
        <source>It works on the whole recording.</source>
        <translation>録音全体が対象です。</translation>
    </message>
    <message>
        <source>It works on the selection.</source>
        <translation>選択範囲が対象です。</translation>
    </message>
    <message>
        <source>Removes the tone that is foreign to the selection’s surroundings, with its overtones and its echo.</source>
        <translation>選択範囲の前後とは異質なトーンを、倍音と残響ごと除去します。</translation>
    </message>
    <message>
        <source>Select the sound loosely, or paint over it with the Lift brush (J).</source>
        <translation>音を大まかに選択するか、抜き取りブラシ (J) で塗ってください。</translation>
    </message>
    <message>
        <source>Lift the Selection</source>
        <translation>選択範囲を抜き取る</translation>
    </message>
    <message>
        <source>Heal the Selection</source>
        <translation>選択範囲を補修</translation>
    </message>
</context>
<context>
    <name>ab::ResolutionControl</name>
    <message>
        <source>Resolution</source>
        <translation>分解能</translation>
    </message>
    <message>
        <source>Resolution (Alt+wheel)
Sharper in time resolves clicks; sharper in frequency resolves tones and hum. The number is the band: the height of the atom at the cursor. In the constant-Q view it is the bins an octave.</source>
        <translation>分解能 (Alt+ホイール)
時間を鮮明にするとクリックを、周波数を鮮明にするとトーンやハムを見分けられます。数値は帯域幅、つまりカーソル位置のアトムの高さです。定 Q ビューでは 1 オクターブあたりのビン数です。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>周波数</translation>
    </message>
    <message>
        <source>%1/oct</source>
        <comment>bins an octave</comment>
        <translation>%1/oct</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Multi</source>
        <comment>resolution</comment>
        <translation>多重</translation>
    </message>
</context>
<context>
    <name>ab::SeamTool</name>
    <message>
        <source>Following the seam</source>
        <translation>シームを追跡中</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1、%2 秒間</translation>
    </message>
    <message>
        <source>Click a tone to remove it, or drag along it. Ctrl+click corrects its path.</source>
        <translation>音をクリックするか、なぞって除去します。Ctrl+クリックで経路を修正します。</translation>
    </message>
    <message>
        <source>Follow a Tone (S&amp;eam)</source>
        <translation>トーンを追跡 (シーム)</translation>
    </message>
</context>
<context>
    <name>ab::SeamView</name>
    <message>
        <source>Seam</source>
        <translation>シーム</translation>
    </message>
    <message>
        <source>Listening for the beats…</source>
        <translation>拍を検出中…</translation>
    </message>
</context>
<context>
    <name>ab::SelectionBar</name>
    <message>
        <source>Selection</source>
        <translation>選択範囲</translation>
    </message>
    <message>
        <source>&amp;Type the Edges</source>
        <translation>範囲を数値で入力</translation>
    </message>
    <message>
        <source>Goes to the selection’s edges. Tab leads on, and Enter ends.</source>
        <translation>選択範囲の入力欄へ移動します。Tab で次へ進み、Enter で終了します。</translation>
    </message>
    <message>
        <source>Samples: %1</source>
        <translation>サンプル数: %1</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No selection</source>
        <translation>選択なし</translation>
    </message>
</context>
<context>
    <name>ab::Session</name>
    <message>
        <source>That would leave nothing of the recording selected.</source>
        <translation>それでは録音のどこも選択されません。</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>Recovering</source>
        <translation>復元中</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>%1 を保存中</translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation>%1 を書き出し中</translation>
    </message>
    <message>
        <source>Redoing the later steps</source>
        <translation>後のステップを再実行中</translation>
    </message>
    <message>
        <source>Record “%1”</source>
        <translation>「%1」を録音</translation>
    </message>
</context>
<context>
    <name>ab::StampTool</name>
    <message>
        <source>Stam&amp;p</source>
        <translation>スタンプ</translation>
    </message>
    <message>
        <source>Click to stamp. To clone, click a source and paint; Ctrl+click picks another.</source>
        <translation>クリックでスタンプします。クローンはコピー元をクリックしてから塗ります。Ctrl か Alt+クリックで選び直せます。</translation>
    </message>
</context>
<context>
    <name>ab::StepList</name>
    <message>
        <source>all</source>
        <translation>全体</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>スキップ</translation>
    </message>
    <message>
        <source>no effect</source>
        <translation>効果なし</translation>
    </message>
    <message>
        <source>compared with</source>
        <translation>比較の対象</translation>
    </message>
    <message>
        <source>A double click changes the step. With Ctrl, a click goes back to it.</source>
        <translation>ダブルクリックでステップを変更、Ctrl+クリックでそこまで戻ります。</translation>
    </message>
</context>
<context>
    <name>ab::StepPanel</name>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Use the Selection</source>
        <translation>選択範囲を使う</translation>
    </message>
    <message>
        <source>Aims the step at what is selected now.</source>
        <translation>ステップの対象を現在の選択範囲にします。</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Changes the step, and redoes the later ones as far as need be.</source>
        <translation>ステップを変更し、後のステップを必要な範囲で再実行します。</translation>
    </message>
    <message>
        <source>Close the step</source>
        <translation>ステップを閉じる</translation>
    </message>
    <message>
        <source>The selected sound was not there yet at this step.</source>
        <translation>選択した音は、このステップの時点ではまだありませんでした。</translation>
    </message>
    <message>
        <source>Looking for plug-ins</source>
        <translation>プラグインを検索中</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>先頭</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>末尾</translation>
    </message>
    <message>
        <source>The bottom</source>
        <translation>下端</translation>
    </message>
    <message>
        <source>The top</source>
        <translation>上端</translation>
    </message>
</context>
<context>
    <name>ab::TagsDialog</name>
    <message>
        <source>Tags and Cover</source>
        <translation>タグとカバー</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Artist</source>
        <translation>アーティスト</translation>
    </message>
    <message>
        <source>Album</source>
        <translation>アルバム</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>トラック</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Genre</source>
        <translation>ジャンル</translation>
    </message>
    <message>
        <source>Copyright</source>
        <translation>著作権</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>コメント</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>カバー</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>元のまま</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Picks a JPEG or PNG picture.</source>
        <translation>JPEG または PNG 画像を選びます。</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png)</source>
        <translation>画像 (*.jpg *.jpeg *.png)</translation>
    </message>
</context>
<context>
    <name>ab::TeachingDock</name>
    <message>
        <source>&amp;Inspector</source>
        <translation>インスペクター</translation>
    </message>
    <message>
        <source>Shows the waveform, spectrum, window and lattice at the cursor.</source>
        <translation>カーソル位置の波形、スペクトル、窓、格子を表示します。</translation>
    </message>
    <message>
        <source>Transform Lab&amp;oratory</source>
        <translation>変換の実験室</translation>
    </message>
    <message>
        <source>Tries other windows and lattices, and lets you see and hear their error.</source>
        <translation>別の窓や格子を試し、その誤差を見たり聞いたりできます。</translation>
    </message>
    <message>
        <source>Signal &amp;Generator</source>
        <translation>信号発生器</translation>
    </message>
    <message>
        <source>Makes tones, clicks, chirps and noise.</source>
        <translation>トーン、クリック、チャープ、ノイズを作ります。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>ab::TemplateModel</name>
    <message>
        <source>Making the template</source>
        <translation>テンプレートを作成中</translation>
    </message>
    <message>
        <source>Sound at %1</source>
        <translation>%1 の音</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>%1 を検索中</translation>
    </message>
</context>
<context>
    <name>ab::TemplateStamp</name>
    <message>
        <source>Mark a sound with the template tool (T) first.</source>
        <translation>先にテンプレートツール (T) で音を囲んでください。</translation>
    </message>
    <message>
        <source>Stamping</source>
        <translation>スタンプ中</translation>
    </message>
</context>
<context>
    <name>ab::TemplateTool</name>
    <message>
        <source>Te&amp;mplate</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>Box a sound to find the others. Shift adds an example; a click ticks a match.</source>
        <translation>音を 1 つ囲むと残りを探します。Shift で例を追加、クリックでチェックします。</translation>
    </message>
</context>
<context>
    <name>ab::ToolBox</name>
    <message>
        <source>Link &amp;Channels</source>
        <translation>チャンネルをリンク</translation>
    </message>
    <message>
        <source>Linked, a tool acts on every channel; otherwise only on the lane that it is used in.</source>
        <translation>リンク中はツールが全チャンネルに作用します。そうでなければ使ったレーンだけです。</translation>
    </message>
    <message>
        <source>Affect T&amp;onal Only</source>
        <translation>トーンのみに作用</translation>
    </message>
    <message>
        <source>Brushes and edits of the selection act only on steady tones.</source>
        <translation>ブラシと選択範囲の編集が、安定したトーンだけに作用します。</translation>
    </message>
    <message>
        <source>Affect &amp;Noisy Only</source>
        <translation>ノイズ成分のみに作用</translation>
    </message>
    <message>
        <source>Brushes and edits of the selection spare steady tones.</source>
        <translation>ブラシと選択範囲の編集が、安定したトーンには作用しません。</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>ブラシを小さく</translation>
    </message>
    <message>
        <source>Makes the brush smaller.</source>
        <translation>ブラシを小さくします。</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>ブラシを大きく</translation>
    </message>
    <message>
        <source>Makes the brush larger.</source>
        <translation>ブラシを大きくします。</translation>
    </message>
</context>
<context>
    <name>ab::Transport</name>
    <message>
        <source>Select a region to hear it alone.</source>
        <translation>領域を選択すると、その音だけを聞けます。</translation>
    </message>
</context>
<context>
    <name>ab::TransportBar</name>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Time, frequency, note and level under the pointer. 0 dB is a full-scale sine.</source>
        <translation>ポインター位置の時刻、周波数、音名、レベル。0 dB はフルスケールの正弦波です。</translation>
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
        <translation>比較  (C 長押し)
押している間、最後の編集の前の音、または履歴で選んだステップを表示、再生します。</translation>
    </message>
    <message>
        <source>Playback level</source>
        <translation>再生レベル</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>The speed of playback. As on a tape, the pitch goes with it.</source>
        <translation>再生の速度です。テープと同じく、音の高さも変わります。</translation>
    </message>
</context>
<context>
    <name>ab::ViewChoice</name>
    <message>
        <source>Preparing the view</source>
        <translation>ビューを準備中</translation>
    </message>
</context>
<context>
    <name>ab::WandTool</name>
    <message>
        <source>Magic &amp;Wand</source>
        <translation>自動選択</translation>
    </message>
    <message>
        <source>Click a sound to select it. Shift adds, Alt subtracts.</source>
        <translation>音をクリックして選択します。Shift で追加、Alt で除外します。</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>選択中</translation>
    </message>
    <message>
        <source>There is only silence there.</source>
        <translation>そこは無音です。</translation>
    </message>
</context>
<context>
    <name>ab::WaveformLane</name>
    <message>
        <source>Drag to make the waveform higher or lower.</source>
        <translation>ドラッグで波形の高さを変えます。</translation>
    </message>
    <message>
        <source>The wheel magnifies the waveform; a double click takes that back.</source>
        <translation>ホイールで波形を拡大、ダブルクリックで元に戻します。</translation>
    </message>
    <message>
        <source>Drag to select time. A click moves the playhead; Shift extends.</source>
        <translation>ドラッグで時間を選択、クリックで再生位置、Shift で拡張します。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Drag inwards to fade. Edit ▸ Fade chooses the curve.</source>
        <translation>内側にドラッグしてフェードします。カーブは 編集 ▸ フェード で選べます。</translation>
    </message>
</context>
<context>
    <name>ab::WelcomeStrip</name>
    <message>
        <source>First &amp;Steps</source>
        <translation>はじめに</translation>
    </message>
    <message>
        <source>Shows the hints of the first start again.</source>
        <translation>初回起動時のヒントをもう一度表示します。</translation>
    </message>
    <message>
        <source>Close the hints</source>
        <translation>ヒントを閉じる</translation>
    </message>
    <message>
        <source>Hold C to compare with the sound before, and press R to see and hear what was removed. Ctrl+Z undoes, and Ctrl+E exports.</source>
        <translation>C を押し続けると編集前の音と比較でき、R で除去した音を確認できます。Ctrl+Z で元に戻し、Ctrl+E で書き出します。</translation>
    </message>
    <message>
        <source>Press Space to listen. Press J, and paint over a sound to lift it out. Check-up finds faults for you, and the demonstration has some to practise on.</source>
        <translation>Space で再生します。J を押して音の上を塗ると抜き取れます。診断は問題を自動で見つけます。デモで練習することもできます。</translation>
    </message>
    <message>
        <source>This is the demonstration. Press Space to listen. Then press J and paint over the wavy whistle, or the two barks at 0:09.5, to lift them out. Or let Check-up find the faults.</source>
        <translation>これはデモです。Space で再生できます。J を押して、波打つ笛音や 0:09.5 の犬の声を塗ると抜き取れます。診断で問題を探すこともできます。</translation>
    </message>
</context>
<context>
    <name>ab::WindowLayout</name>
    <message>
        <source>Side &amp;Bar</source>
        <translation>サイドバー</translation>
    </message>
    <message>
        <source>Shows or hides the panels and the history.</source>
        <translation>パネルと履歴の表示を切り替えます。</translation>
    </message>
    <message>
        <source>R&amp;eset the Layout</source>
        <translation>レイアウトを初期化</translation>
    </message>
    <message>
        <source>Gives the side bar and the history their first sizes.</source>
        <translation>サイドバーと履歴を最初の大きさに戻します。</translation>
    </message>
</context>
<context>
    <name>ab::WindowMarks</name>
    <message>
        <source>The windows are too narrow to show at this zoom.</source>
        <translation>このズームでは窓が細すぎて表示できません。</translation>
    </message>
</context>
<context>
    <name>ab::WriteDialog</name>
    <message>
        <source>Sound, video and projects</source>
        <translation>音声、動画、プロジェクト</translation>
    </message>
    <message>
        <source>Sound, video and templates</source>
        <translation>音声、動画、テンプレート</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>ラベルを書き出す</translation>
    </message>
    <message>
        <source>Audacity labels (*.txt)</source>
        <translation>Audacity ラベル (*.txt)</translation>
    </message>
    <message>
        <source>Raven selection table (*.txt)</source>
        <translation>Raven 選択テーブル (*.txt)</translation>
    </message>
</context>
<context>
    <name>ab::ZoomTool</name>
    <message>
        <source>&amp;Zoom</source>
        <translation>ズーム</translation>
    </message>
    <message>
        <source>Drag a box to zoom to it. A click zooms in; with Alt, out.</source>
        <translation>ドラッグで囲んだ範囲にズームします。クリックで拡大、Alt+クリックで縮小します。</translation>
    </message>
</context>
</TS>
