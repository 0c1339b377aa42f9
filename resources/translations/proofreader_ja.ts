<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>Alike</name>
    <message>
        <source>There is no mark at the cursor. F8 goes to the next one.</source>
        <translation>カーソルの位置に指摘はありません。F8 キーで次の指摘へ移動します。</translation>
    </message>
    <message>
        <source>Accept All Like This</source>
        <translation>同じ指摘をすべて適用</translation>
    </message>
    <message>
        <source>Marks ignored: {count}. Undo brings them back.</source>
        <translation>{count}件の指摘を無視しました。［元に戻す］で取り消せます。</translation>
    </message>
</context>
<context>
    <name>Autosave</name>
    <message>
        <source>This unsaved text was recovered after Proofreader closed unexpectedly. Save it to keep it.</source>
        <translation>前回 Proofreader が予期せず終了したため、未保存の原稿を復元しました。残すには保存してください。</translation>
    </message>
    <message>
        <source>Only the text could be recovered, without the file&apos;s formatting. Save it anew.</source>
        <translation>復元できたのは本文だけで、ファイルの書式は含まれません。新しいファイルとして保存してください。</translation>
    </message>
    <message>
        <source>No recovery copy can be kept, so save often. {cause}</source>
        <translation>復元用のコピーを作成できません。こまめに保存してください。{cause}</translation>
    </message>
</context>
<context>
    <name>BulkEdits</name>
    <message>
        <source>These suggestions do not change the meaning. Quotations are left as they are.</source>
        <translation>意味が変わらない修正だけを集めました。引用部分は変更しません。</translation>
    </message>
    <message>
        <source>Accept All Safe</source>
        <translation>安全な修正を一括適用</translation>
    </message>
    <message>
        <source>No suggestion is left that is safe to accept without reading it.</source>
        <translation>確認せずに適用できる修正は残っていません。</translation>
    </message>
    <message>
        <source>Checking the whole text…</source>
        <translation>原稿全体をチェックしています…</translation>
    </message>
    <message>
        <source>Use This One Everywhere</source>
        <translation>すべてこの表記に統一</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>すべて置換</translation>
    </message>
    <message>
        <source>These places will be changed. Untick any that should stay as they are.</source>
        <translation>次の箇所を変更します。そのまま残す箇所は、チェックを外してください。</translation>
    </message>
    <message>
        <source>Places that are locked, or cannot take the change, are left out: {count}, from line {line}.</source>
        <translation>ロックなどのため変更できない{count}か所は除いてあります（最初は{line}行目）。</translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation>変更する箇所はありません。</translation>
    </message>
    <message>
        <source>The text changed meanwhile, so nothing was applied. Try again.</source>
        <translation>途中で原稿が変更されたため、適用しませんでした。もう一度実行してください。</translation>
    </message>
    <message>
        <source>Changes made: {count}. Undo takes them all back.</source>
        <translation>{count}か所を修正しました。［元に戻す］でまとめて取り消せます。</translation>
    </message>
</context>
<context>
    <name>Card</name>
    <message>
        <source>Occurs {count} times.</source>
        <translation>原稿中に{count}か所あります。</translation>
    </message>
    <message>
        <source>Use this one everywhere:</source>
        <translation>すべてこの表記に統一：</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>add</source>
        <translation>登録</translation>
    </message>
    <message>
        <source>press</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>previous, next</source>
        <translation>前後の指摘</translation>
    </message>
    <message>
        <source>buttons</source>
        <translation>ボタンを選ぶ</translation>
    </message>
    <message>
        <source>next</source>
        <translation>次の指摘</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Save as rule…</source>
        <translation>ルールにする…</translation>
    </message>
    <message>
        <source>Save as a house rule</source>
        <translation>表記ルールとして保存</translation>
    </message>
    <message>
        <source>Leave as a query…</source>
        <translation>疑問出しにする…</translation>
    </message>
    <message>
        <source>Leave as a query to the author</source>
        <translation>著者への疑問として残す</translation>
    </message>
    <message>
        <source>Keeps the meaning</source>
        <translation>意味は変わりません</translation>
    </message>
    <message>
        <source>Characters saved: {count}</source>
        <translation>{count}字短くなります</translation>
    </message>
    <message>
        <source>Other suggestions:</source>
        <translation>ほかの候補：</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Edit ruby…</source>
        <translation>ルビを直す…</translation>
    </message>
    <message>
        <source>Add to dictionary…</source>
        <translation>辞書に登録…</translation>
    </message>
    <message>
        <source>Ignore once</source>
        <translation>ここだけ無視</translation>
    </message>
    <message>
        <source>Ignore always</source>
        <translation>常に無視</translation>
    </message>
</context>
<context>
    <name>ChangeList</name>
    <message>
        <source>Hide those that were made</source>
        <translation>反映済みを隠す</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>変更の一覧</translation>
    </message>
    <message>
        <source>Nothing is left to look at.</source>
        <translation>確認する箇所はありません。</translation>
    </message>
    <message>
        <source>from line {line}</source>
        <translation>元は{line}行目</translation>
    </message>
    <message>
        <source>The proof has “{text}”.</source>
        <translation>校正刷りは「{text}」</translation>
    </message>
</context>
<context>
    <name>Changes</name>
    <message>
        <source>Ruby</source>
        <translation>ルビ</translation>
    </message>
    <message>
        <source>Formatting</source>
        <translation>書式</translation>
    </message>
    <message>
        <source>Moved here</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>Moved away</source>
        <translation>移動元</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>Inserted</source>
        <translation>挿入</translation>
    </message>
    <message>
        <source>Accept change</source>
        <translation>承諾</translation>
    </message>
    <message>
        <source>Reject change</source>
        <translation>却下</translation>
    </message>
    <message>
        <source>Your edit</source>
        <translation>自分の修正</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>このまま</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>取り消す</translation>
    </message>
    <message>
        <source>Enter press     Tab buttons     F7 next     Esc close</source>
        <translation>Enter 実行     Tab ボタン     F7 次へ     Esc 閉じる</translation>
    </message>
    <message>
        <source>This document came with no tracked changes, or none is left.</source>
        <translation>未処理の変更履歴はありません。</translation>
    </message>
    <message>
        <source>Accept Tracked Changes</source>
        <translation>変更履歴をまとめて承諾</translation>
    </message>
    <message>
        <source>Reject Tracked Changes</source>
        <translation>変更履歴をまとめて却下</translation>
    </message>
    <message>
        <source>Accept ({count})</source>
        <translation>承諾（{count}件）</translation>
    </message>
    <message>
        <source>Reject ({count})</source>
        <translation>却下（{count}件）</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>記入者</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更内容</translation>
    </message>
    <message>
        <source>Untick any that should stay undecided.</source>
        <translation>保留にしたいものは、チェックを外してください。</translation>
    </message>
    <message>
        <source>Decided: {count}. Undo takes them all back.</source>
        <translation>{count}件を処理しました。［元に戻す］ですべて取り消せます。</translation>
    </message>
</context>
<context>
    <name>CheckStatus</name>
    <message>
        <source>Progress of the check</source>
        <translation>チェックの進み具合</translation>
    </message>
    <message>
        <source>Preparing the dictionary. This happens only once; you can type.</source>
        <translation>辞書を準備しています（初回のみ）。その間も入力できます。</translation>
    </message>
    <message>
        <source>Deep check done</source>
        <translation>詳細チェック済み</translation>
    </message>
    <message>
        <source>Quick check done</source>
        <translation>簡易チェック済み</translation>
    </message>
    <message>
        <source>Not fully checked</source>
        <translation>未チェックの箇所あり</translation>
    </message>
    <message>
        <source>Preparing the dictionary…</source>
        <translation>辞書を準備中…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>チェック中…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Checking has stopped, so marks are missing. You can still edit and save. {cause}</source>
        <translation>チェックが停止したため、指摘が表示されない箇所があります。編集と保存はできます。{cause}</translation>
    </message>
    <message>
        <source>The shaded lines could not be checked. The first is line {line}: {cause}</source>
        <translation>色の付いた行はチェックできませんでした。最初は{line}行目です：{cause}</translation>
    </message>
</context>
<context>
    <name>Chooser</name>
    <message>
        <source>Look in:</source>
        <translation>場所：</translation>
    </message>
    <message>
        <source>File type:</source>
        <translation>ファイルの種類：</translation>
    </message>
</context>
<context>
    <name>Comments</name>
    <message>
        <source>Your question to the author</source>
        <translation>著者に確認したいこと</translation>
    </message>
    <message>
        <source>The query was added. Undo takes it back.</source>
        <translation>疑問を残しました。［元に戻す］で取り消せます。</translation>
    </message>
    <message>
        <source>Add query</source>
        <translation>疑問を残す</translation>
    </message>
    <message>
        <source>Query to the author</source>
        <translation>著者への疑問</translation>
    </message>
    <message>
        <source>Please check “{text}”. {reason}</source>
        <translation>「{text}」をご確認ください。{reason}</translation>
    </message>
    <message>
        <source>Should “{text}” be “{fix}”?</source>
        <translation>「{text}」は「{fix}」としてよろしいでしょうか。</translation>
    </message>
    <message>
        <source>May “{text}” be deleted?</source>
        <translation>「{text}」は削除してよろしいでしょうか。</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>返信</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>未解決に戻す</translation>
    </message>
    <message>
        <source>Resolve</source>
        <translation>解決</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Its text is no longer there: {text}</source>
        <translation>対象の語句は本文からなくなっています：{text}</translation>
    </message>
    <message>
        <source>Enter reply     Tab buttons     F7 next     Esc close</source>
        <translation>Enter 返信     Tab ボタン     F7 次へ     Esc 閉じる</translation>
    </message>
    <message>
        <source>Resolved</source>
        <translation>解決済み</translation>
    </message>
    <message>
        <source>Save wording</source>
        <translation>書き換える</translation>
    </message>
    <message>
        <source>Your name, which the author will see</source>
        <translation>あなたの名前（著者に表示されます）</translation>
    </message>
    <message>
        <source>Enter confirm     Shift+Enter new line     Tab buttons     Esc cancel</source>
        <translation>Enter 確定     Shift+Enter 改行     Tab ボタン     Esc 取り消し</translation>
    </message>
</context>
<context>
    <name>Contents</name>
    <message>
        <source>Search all articles</source>
        <translation>すべての記事を検索</translation>
    </message>
    <message>
        <source>Article</source>
        <translation>記事</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>字数</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>指摘</translation>
    </message>
    <message>
        <source>Articles</source>
        <translation>記事の一覧</translation>
    </message>
    <message>
        <source>Marks, with the errors among them in brackets. ? means that a part was not checked.</source>
        <translation>指摘の数です。括弧内はそのうちのエラー、? はチェックできなかった部分があることを示します。</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>検索結果</translation>
    </message>
    <message>
        <source>No article has this.</source>
        <translation>どの記事にもありません。</translation>
    </message>
    <message>
        <source>Articles: {articles}. Characters: {characters:,}.</source>
        <translation>{articles}本、{characters:,}字</translation>
    </message>
    <message>
        <source>Matches: {count}. Articles: {articles}.</source>
        <translation>{articles}本の記事に{count}件</translation>
    </message>
</context>
<context>
    <name>Decisions</name>
    <message>
        <source>Ignored. Undo brings it back.</source>
        <translation>無視しました。［元に戻す］で取り消せます。</translation>
    </message>
    <message>
        <source>“{rule}” is switched off. To bring it back, see Review ▸ Rules.</source>
        <translation>「{rule}」をオフにしました。［校正］▸［チェック項目］で戻せます。</translation>
    </message>
    <message>
        <source>There is no mark at the cursor. F8 goes to the next one.</source>
        <translation>カーソルの位置に指摘はありません。F8 キーで次の指摘へ移動します。</translation>
    </message>
</context>
<context>
    <name>DeepCheck</name>
    <message>
        <source>The installer ended unexpectedly.</source>
        <translation>インストーラーが異常終了しました。</translation>
    </message>
    <message>
        <source>Folder with the Deep Check&apos;s Model</source>
        <translation>詳細チェック用モデルのフォルダー</translation>
    </message>
    <message>
        <source>Remove the deep check&apos;s model? To use the deep check again, you will have to install it.</source>
        <translation>詳細チェック用のモデルを削除しますか？&#x3000;また使うときは、インストールし直す必要があります。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>外す</translation>
    </message>
    <message>
        <source>The deep check needs a language model. Download it from huggingface.co?

The download is 1.1 GB, once, and the model then takes 140 MB. You can go on working meanwhile. Your text is never sent anywhere.</source>
        <translation>詳細チェックには言語モデルが必要です。huggingface.co からダウンロードしますか？

ダウンロードは初回のみ 1.1 GB で、インストール後の容量は 140 MB です。その間も作業を続けられます。原稿はどこにも送信しません。</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>ダウンロード</translation>
    </message>
    <message>
        <source>The model was not installed, and the quick check goes on: {cause}</source>
        <translation>モデルをインストールできませんでした。簡易チェックは続けます。{cause}</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>The model was not removed: {cause}</source>
        <translation>モデルを削除できませんでした。{cause}</translation>
    </message>
    <message>
        <source>The model was removed.</source>
        <translation>モデルを削除しました。</translation>
    </message>
    <message>
        <source>The deep check&apos;s model is missing or damaged. The quick check goes on.</source>
        <translation>詳細チェック用のモデルが見つからないか、壊れています。簡易チェックは続けます。</translation>
    </message>
    <message>
        <source>Install It Again</source>
        <translation>入れ直す</translation>
    </message>
    <message>
        <source>The deep check has stopped, and the quick check goes on: {cause}</source>
        <translation>詳細チェックが停止しました。簡易チェックは続けます。{cause}</translation>
    </message>
</context>
<context>
    <name>DeepMenu</name>
    <message>
        <source>Deep Check</source>
        <translation>詳細チェック</translation>
    </message>
    <message>
        <source>Use the Deep Check</source>
        <translation>詳細チェックを使う</translation>
    </message>
    <message>
        <source>Careful Reading (Less Certain Places Too)</source>
        <translation>精読（確度の低い箇所も示す）</translation>
    </message>
    <message>
        <source>Install the Model from a Folder…</source>
        <translation>フォルダーからモデルをインストール…</translation>
    </message>
    <message>
        <source>Remove the Model…</source>
        <translation>モデルを削除…</translation>
    </message>
</context>
<context>
    <name>DependencyView</name>
    <message>
        <source>“{0}” modifies “{1}”.</source>
        <translation>「{0}」は「{1}」に係ります。</translation>
    </message>
    <message>
        <source>“{0}” ends the sentence.</source>
        <translation>「{0}」は文末の文節です。</translation>
    </message>
    <message>
        <source>Modified by: {0}</source>
        <translation>係る文節: {0}</translation>
    </message>
</context>
<context>
    <name>DepthBar</name>
    <message>
        <source>Progress of the deep check</source>
        <translation>詳細チェックの進み具合</translation>
    </message>
    <message>
        <source>Downloading the model… {percent}%</source>
        <translation>モデルをダウンロード中… {percent}%</translation>
    </message>
    <message>
        <source>Preparing the model…</source>
        <translation>モデルを準備中…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Quick check only. It misses many typos.</source>
        <translation>簡易チェックのみです。見逃す誤字も多くあります。</translation>
    </message>
    <message>
        <source>Deep Check</source>
        <translation>詳細チェック</translation>
    </message>
    <message>
        <source>Checking has stopped.</source>
        <translation>チェックが停止しました。</translation>
    </message>
    <message>
        <source>The deep check has stopped.</source>
        <translation>詳細チェックが停止しました。</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Deep check under way…</source>
        <translation>詳細チェック中…</translation>
    </message>
    <message>
        <source>Deep check done, with careful reading</source>
        <translation>詳細チェック済み（精読）</translation>
    </message>
    <message>
        <source>Deep check done</source>
        <translation>詳細チェック済み</translation>
    </message>
</context>
<context>
    <name>DictionaryDialog</name>
    <message>
        <source>Dictionary and Ignore List</source>
        <translation>辞書と無視リスト</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>単語</translation>
    </message>
    <message>
        <source>Word class</source>
        <translation>品詞</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>単語</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>語句</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>Ignored findings</source>
        <translation>無視した指摘</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Stop ignoring</source>
        <translation>無視を解除</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>追加…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>読み込む…</translation>
    </message>
    <message>
        <source>Export list…</source>
        <translation>一覧を書き出す…</translation>
    </message>
    <message>
        <source>Export for MeCab…</source>
        <translation>MeCab 用に書き出す…</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>すべての箇所</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>該当するものはありません。</translation>
    </message>
    <message>
        <source>No words yet. Add one here, or from an unknown word&apos;s card.</source>
        <translation>まだ登録がありません。ここか、未知語のカードから登録できます。</translation>
    </message>
    <message>
        <source>Nothing has been ignored.</source>
        <translation>無視した指摘はありません。</translation>
    </message>
    <message>
        <source>Delete these {count} words?</source>
        <translation>選択した{count}語を削除しますか？</translation>
    </message>
    <message>
        <source>Import Words</source>
        <translation>単語の読み込み</translation>
    </message>
    <message>
        <source>Words imported: {count}</source>
        <translation>{count}語を読み込みました。</translation>
    </message>
    <message>
        <source>Export Words</source>
        <translation>単語の書き出し</translation>
    </message>
    <message>
        <source>Words exported: {count}</source>
        <translation>{count}語を書き出しました。</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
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
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>検索…</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>次を検索</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>前を検索</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>置換…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>設定…</translation>
    </message>
    <message>
        <source>Click in the text first.</source>
        <translation>先に本文をクリックしてください。</translation>
    </message>
</context>
<context>
    <name>Editor</name>
    <message>
        <source>Manuscript</source>
        <translation>原稿</translation>
    </message>
    <message>
        <source>Type or paste Japanese text here, or drop a file.</source>
        <translation>ここに入力するか貼り付けてください。ファイルのドロップでも開けます。</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>marks</source>
        <translation>指摘</translation>
    </message>
    <message>
        <source>sentences</source>
        <translation>一文一行</translation>
    </message>
    <message>
        <source>glossary</source>
        <translation>表現集</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>用語候補</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>書き出しています…</translation>
    </message>
    <message>
        <source>Exported {name}.</source>
        <translation>{name} に書き出しました。</translation>
    </message>
</context>
<context>
    <name>FamilyFilter</name>
    <message>
        <source>Family of findings</source>
        <translation>指摘の分類</translation>
    </message>
    <message>
        <source>List, and step through, only one family of findings</source>
        <translation>一つの分類だけを一覧に出し、順に見ていきます</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分類順</translation>
    </message>
    <message>
        <source>Group the list by family</source>
        <translation>一覧を分類ごとにまとめます</translation>
    </message>
    <message>
        <source>All families</source>
        <translation>すべての分類</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規作成</translation>
    </message>
    <message>
        <source>New Window</source>
        <translation>新しいウィンドウ</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開く…</translation>
    </message>
    <message>
        <source>Open a Folder as an Issue…</source>
        <translation>フォルダーを1号分として開く…</translation>
    </message>
    <message>
        <source>Open Recent</source>
        <translation>最近使ったファイル</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>Reopen With</source>
        <translation>指定して開き直す</translation>
    </message>
    <message>
        <source>Save With</source>
        <translation>指定して保存</translation>
    </message>
    <message>
        <source>Report for the Author…</source>
        <translation>著者向けレポート…</translation>
    </message>
    <message>
        <source>Export the Remaining Marks…</source>
        <translation>残っている指摘を書き出す…</translation>
    </message>
    <message>
        <source>Export One Sentence a Line…</source>
        <translation>一文一行で書き出す…</translation>
    </message>
    <message>
        <source>Export a Glossary of Expressions…</source>
        <translation>表現集を書き出す…</translation>
    </message>
    <message>
        <source>Close Window</source>
        <translation>ウィンドウを閉じる</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>履歴を消去</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Files that could not be read: {count}</source>
        <translation>読み込めなかったファイル：{count}件</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find</source>
        <translation>検索する文字列</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>置換後の文字列</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>大文字と小文字を区別</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>正規表現</translation>
    </message>
    <message>
        <source>In the replacement, $1 stands for the first group (Alt+X)</source>
        <translation>置換後の文字列では、$1 が最初のグループを表します（Alt+X）</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>すべて置換</translation>
    </message>
    <message>
        <source>Matches: {count}</source>
        <translation>{count}件</translation>
    </message>
</context>
<context>
    <name>FindingList</name>
    <message>
        <source>Findings</source>
        <translation>指摘の一覧</translation>
    </message>
</context>
<context>
    <name>FindingsPanel</name>
    <message>
        <source>The remaining findings are hidden.</source>
        <translation>残りの指摘は非表示になっています。</translation>
    </message>
    <message>
        <source>The text has not been fully checked.</source>
        <translation>チェックできていない箇所があります。</translation>
    </message>
    <message>
        <source>The deep check found nothing. It cannot find every error.</source>
        <translation>詳細チェックでの指摘はありません。すべての誤りを見つけられるわけではありません。</translation>
    </message>
    <message>
        <source>The quick check found nothing.</source>
        <translation>簡易チェックでの指摘はありません。</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>チェック中…</translation>
    </message>
</context>
<context>
    <name>Fitting</name>
    <message>
        <source>Checking the whole text…</source>
        <translation>原稿全体をチェックしています…</translation>
    </message>
    <message>
        <source>No concise rewrite would save a line. By hand, start where a last line is short.</source>
        <translation>行を減らせる言い換えはありません。手で削るなら、最終行が短い段落から見てください。</translation>
    </message>
    <message>
        <source>Lines saved: {lines}. Characters saved: {characters}. A line may need several rewrites.</source>
        <translation>すべて適用すると{lines}行（{characters}字）減ります。複数の言い換えを合わせて1行減る段落もあります。</translation>
    </message>
    <message>
        <source>Cut to Fit</source>
        <translation>行を詰める</translation>
    </message>
    <message>
        <source>The target length is not remembered. {cause}</source>
        <translation>目標の分量を記憶できません。{cause}</translation>
    </message>
</context>
<context>
    <name>FoldBar</name>
    <message>
        <source>Accept all…</source>
        <translation>すべて適用…</translation>
    </message>
    <message>
        <source>Ignore all…</source>
        <translation>すべて無視…</translation>
    </message>
    <message>
        <source>{count} alike</source>
        <translation>同じ指摘 {count}件</translation>
    </message>
</context>
<context>
    <name>Frames</name>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>キャプション</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>注</translation>
    </message>
    <message>
        <source>Text box</source>
        <translation>テキストボックス</translation>
    </message>
    <message>
        <source>Footnotes</source>
        <translation>脚注</translation>
    </message>
    <message>
        <source>Endnotes</source>
        <translation>文末脚注</translation>
    </message>
    <message>
        <source>Page header</source>
        <translation>ヘッダー</translation>
    </message>
    <message>
        <source>Page footer</source>
        <translation>フッター</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>図</translation>
    </message>
    <message>
        <source>Chart or object</source>
        <translation>グラフなど</translation>
    </message>
</context>
<context>
    <name>Galley</name>
    <message>
        <source>Layout Preview</source>
        <translation>字詰めプレビュー</translation>
    </message>
</context>
<context>
    <name>GlossaryPanel</name>
    <message>
        <source>Expression</source>
        <translation>表現</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>複合表現</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV に書き出す…</translation>
    </message>
</context>
<context>
    <name>Guide</name>
    <message>
        <source>User Guide</source>
        <translation>使い方</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索する文字列</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
</context>
<context>
    <name>HouseStyleDialog</name>
    <message>
        <source>House Style</source>
        <translation>表記ルール</translation>
    </message>
    <message>
        <source>Built-in styles</source>
        <translation>組み込みのルール</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>書き出す…</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>ルールを追加</translation>
    </message>
    <message>
        <source>Keep my changes in</source>
        <translation>変更の保存先</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>読み込む…</translation>
    </message>
    <message>
        <source>Your own rules come before these. Review ▸ Rules has a switch for each of their parts.</source>
        <translation>自分たちのルールがこれらより優先されます。項目ごとのオン・オフは［校正］▸［チェック項目］で切り替えます。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>No file is loaded.</source>
        <translation>読み込んでいるファイルはありません。</translation>
    </message>
    <message>
        <source>Stop using</source>
        <translation>使用をやめる</translation>
    </message>
    <message>
        <source>These files are read again whenever they change, and never written. One called house-style or 表記ルール (.xlsx, .csv), or prh.yml, in the manuscript&apos;s folder or above it is loaded automatically.</source>
        <translation>これらのファイルは、更新されるたびに読み直します。書き換えることはありません。原稿のフォルダーかその上にある「表記ルール」「house-style」（.xlsx、.csv）と prh.yml は、自動で読み込みます。</translation>
    </message>
    <message>
        <source>Double-click a cell to edit it. With “Do not write” empty, a word is accepted as it is.</source>
        <translation>セルをダブルクリックすると編集できます。「使わない表記」が空の行は、その語をそのまま認めます。</translation>
    </message>
    <message>
        <source>No rule matches.</source>
        <translation>該当するルールはありません。</translation>
    </message>
    <message>
        <source>There are no rules yet. Add one, import your team&apos;s spreadsheet, or pick a built-in style.</source>
        <translation>ルールはまだありません。追加するか、編集部の表記表を読み込むか、組み込みのルールを選んでください。</translation>
    </message>
    <message>
        <source>Delete {count} of your own rules?</source>
        <translation>自分で作ったルール{count}件を削除しますか？</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Exported style</source>
        <translation>表記ルールの書き出し</translation>
    </message>
    <message>
        <source>Export the House Style</source>
        <translation>表記ルールを書き出す</translation>
    </message>
    <message>
        <source>Exported to {name}.</source>
        <translation>{name} に書き出しました。</translation>
    </message>
    <message>
        <source>Rules left out, as they need prh&apos;s options: {count}</source>
        <translation>prh のオプションが必要な{count}件は含まれていません。</translation>
    </message>
    <message>
        <source>Import a House Style</source>
        <translation>表記ルールを読み込む</translation>
    </message>
    <message>
        <source>Rules read: {count}. The file itself is never changed; your edits are kept apart from it.</source>
        <translation>{count}件のルールを読み込みました。元のファイルは書き換えず、ここでの変更は別に保存します。</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>読み込み</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>外す</translation>
    </message>
    <message>
        <source>By you</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>Automatically</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>読み込み不可</translation>
    </message>
</context>
<context>
    <name>IgnoreDialog</name>
    <message>
        <source>Ignore All Like This</source>
        <translation>同じ指摘をすべて無視</translation>
    </message>
    <message>
        <source>Ignore ({count})</source>
        <translation>無視（{count}件）</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>本文</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>These places will no longer be marked. Untick any that should keep their mark.</source>
        <translation>次の箇所を指摘しないようにします。印を残す箇所はチェックを外してください。</translation>
    </message>
</context>
<context>
    <name>IssueWindow</name>
    <message>
        <source>Articles saved: {count}.</source>
        <translation>{count}本の記事を保存しました。</translation>
    </message>
    <message>
        <source>These articles have unsaved changes. Save them?</source>
        <translation>次の記事の変更が保存されていません。保存しますか？</translation>
    </message>
    <message>
        <source>Save All</source>
        <translation>すべて保存</translation>
    </message>
    <message>
        <source>Discard All</source>
        <translation>すべて破棄</translation>
    </message>
    <message>
        <source>&amp;Issue</source>
        <translation>記事(&amp;I)</translation>
    </message>
    <message>
        <source>Next Article</source>
        <translation>次の記事</translation>
    </message>
    <message>
        <source>Previous Article</source>
        <translation>前の記事</translation>
    </message>
    <message>
        <source>Go to the List of Articles</source>
        <translation>記事の一覧へ移動</translation>
    </message>
    <message>
        <source>Search All Articles…</source>
        <translation>すべての記事を検索…</translation>
    </message>
    <message>
        <source>Spellings and Names…</source>
        <translation>表記と固有名詞…</translation>
    </message>
    <message>
        <source>These are not open, and are not checked:</source>
        <translation>次のファイルは開けなかったため、チェックしていません。</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>Wordy</source>
        <translation>冗長</translation>
    </message>
    <message>
        <source>A rule that is no longer used</source>
        <translation>現在は使われていない項目</translation>
    </message>
    <message>
        <source>Found in the dictionary</source>
        <translation>標準の辞書にある語</translation>
    </message>
    <message>
        <source>Found in your dictionary</source>
        <translation>ユーザー辞書にある語</translation>
    </message>
    <message>
        <source>Read as a respelling of “{standard}”</source>
        <translation>「{standard}」のくだけた表記</translation>
    </message>
    <message>
        <source>Not in the base dictionary</source>
        <translation>標準の辞書にない語</translation>
    </message>
    <message>
        <source>Known by its shape</source>
        <translation>数字や記号など、形から判別</translation>
    </message>
    <message>
        <source>noun</source>
        <translation>名詞</translation>
    </message>
    <message>
        <source>verb</source>
        <translation>動詞</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>形容詞</translation>
    </message>
    <message>
        <source>adverb</source>
        <translation>副詞</translation>
    </message>
    <message>
        <source>particle</source>
        <translation>助詞</translation>
    </message>
    <message>
        <source>auxiliary verb</source>
        <translation>助動詞</translation>
    </message>
    <message>
        <source>adnominal</source>
        <translation>連体詞</translation>
    </message>
    <message>
        <source>conjunction</source>
        <translation>接続詞</translation>
    </message>
    <message>
        <source>interjection</source>
        <translation>感動詞</translation>
    </message>
    <message>
        <source>prefix</source>
        <translation>接頭辞</translation>
    </message>
    <message>
        <source>symbol</source>
        <translation>記号</translation>
    </message>
    <message>
        <source>filler</source>
        <translation>フィラー</translation>
    </message>
    <message>
        <source>other</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Compound particle</source>
        <translation>複合助詞</translation>
    </message>
    <message>
        <source>Aspect</source>
        <translation>アスペクト</translation>
    </message>
    <message>
        <source>Idiom</source>
        <translation>慣用表現</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>その他</translation>
    </message>
</context>
<context>
    <name>LayoutPreview</name>
    <message>
        <source>Click to go to the text. Space goes to the next short line, or to the overflow.</source>
        <translation>クリックで本文へ移動します。スペースキーで、次の短い最終行やあふれた行へ進みます。</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>縦書き</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Target…</source>
        <translation>目標…</translation>
    </message>
    <message>
        <source>Cut to fit…</source>
        <translation>行を詰める…</translation>
    </message>
    <message>
        <source>{width} × {lines} lines</source>
        <translation>{width}字×{lines}行</translation>
    </message>
    <message>
        <source>Lines over: {count}</source>
        <translation>あふれ {count}行</translation>
    </message>
    <message>
        <source>Short last lines: {count}</source>
        <translation>短い最終行 {count}か所</translation>
    </message>
</context>
<context>
    <name>LearntStyleDialog</name>
    <message>
        <source>Style of the Back Issues</source>
        <translation>バックナンバーの表記</translation>
    </message>
    <message>
        <source>Add to house style ({count})</source>
        <translation>表記ルールに追加（{count}）</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>使う表記</translation>
    </message>
    <message>
        <source>Do not write</source>
        <translation>使わない表記</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>In context</source>
        <translation>用例</translation>
    </message>
    <message>
        <source>A ticked word is no longer questioned, and its other spellings are marked. Clear habits are ticked already; untick any that is only a repeated mistake.</source>
        <translation>チェックした語は指摘されなくなり、別の表記のほうが指摘されます。傾向がはっきりしたものにはチェックを付けてあります。同じ誤りが繰り返されただけのものは外してください。</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Kinds of mark</source>
        <translation>指摘の種類</translation>
    </message>
    <message>
        <source>Show or hide these marks</source>
        <translation>この種類の指摘の表示を切り替えます</translation>
    </message>
</context>
<context>
    <name>LengthButton</name>
    <message>
        <source>Click to see the text set in lines, and to give it a target length</source>
        <translation>クリックすると字詰めのプレビューが開き、目標の分量を設定できます</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>集計中…</translation>
    </message>
    <message>
        <source>Length unknown</source>
        <translation>分量不明</translation>
    </message>
    <message>
        <source>Selected: {length}</source>
        <translation>選択範囲 {length}</translation>
    </message>
    <message>
        <source>Body: {length}</source>
        <translation>本文 {length}</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>The edit was not made: {cause}</source>
        <translation>この編集はできません：{cause}</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Bunsetsu</source>
        <translation>文節</translation>
    </message>
    <message>
        <source>Shade every other bunsetsu (phrase)</source>
        <translation>文節の区切りを背景の濃淡で示します</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>複合表現</translation>
    </message>
    <message>
        <source>Bracket and list the verbal compound expressions</source>
        <translation>動詞性の複合表現を本文に示し、一覧にします</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>原文と比較</translation>
    </message>
    <message>
        <source>Show the original beside the edited text</source>
        <translation>開いたときの原文を左に並べます</translation>
    </message>
    <message>
        <source>Dependencies</source>
        <translation>係り受け</translation>
    </message>
    <message>
        <source>Show what the bunsetsu at the cursor modifies, and what modifies it</source>
        <translation>カーソル位置の文節の係り先と、それに係る文節を表示します</translation>
    </message>
    <message>
        <source>Layout Preview</source>
        <translation>字詰めプレビュー</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>About This Word</source>
        <translation>この語の情報</translation>
    </message>
    <message>
        <source>Side Panel</source>
        <translation>サイドパネル</translation>
    </message>
    <message>
        <source>Go to the List of Findings</source>
        <translation>指摘の一覧へ移動</translation>
    </message>
    <message>
        <source>Fold the List by Rule</source>
        <translation>一覧をチェック項目ごとにまとめる</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Standard Size</source>
        <translation>標準の大きさ</translation>
    </message>
    <message>
        <source>Compare with an Earlier Version…</source>
        <translation>前の版と比較…</translation>
    </message>
    <message>
        <source>Check a Proof Against the Corrections…</source>
        <translation>再校を赤字と照合…</translation>
    </message>
    <message>
        <source>Next Change</source>
        <translation>次の相違箇所</translation>
    </message>
    <message>
        <source>Previous Change</source>
        <translation>前の相違箇所</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>校正(&amp;R)</translation>
    </message>
    <message>
        <source>Next Finding</source>
        <translation>次の指摘</translation>
    </message>
    <message>
        <source>Previous Finding</source>
        <translation>前の指摘</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Ignore Once</source>
        <translation>ここだけ無視</translation>
    </message>
    <message>
        <source>Ignore Always</source>
        <translation>常に無視</translation>
    </message>
    <message>
        <source>Switch This Rule Off</source>
        <translation>このチェック項目をオフにする</translation>
    </message>
    <message>
        <source>Accept All Like This…</source>
        <translation>同じ指摘をすべて適用…</translation>
    </message>
    <message>
        <source>Ignore All Like This…</source>
        <translation>同じ指摘をすべて無視…</translation>
    </message>
    <message>
        <source>Accept All Safe…</source>
        <translation>安全な修正を一括適用…</translation>
    </message>
    <message>
        <source>Preview and apply every suggestion that cannot change the meaning</source>
        <translation>意味が変わらない修正を、一覧で確かめてから適用します</translation>
    </message>
    <message>
        <source>Clean Up Transcript…</source>
        <translation>文字起こしを整える…</translation>
    </message>
    <message>
        <source>Turn a transcript into copy: fillers, self-repairs, punctuation and paragraphs</source>
        <translation>フィラー・言い直し・句読点・段落を整えて、文字起こしを原稿にします</translation>
    </message>
    <message>
        <source>For Editors</source>
        <translation>編集者向け</translation>
    </message>
    <message>
        <source>For Translators</source>
        <translation>翻訳者向け</translation>
    </message>
    <message>
        <source>Target Length…</source>
        <translation>目標の分量…</translation>
    </message>
    <message>
        <source>Cut to Fit…</source>
        <translation>行を詰める…</translation>
    </message>
    <message>
        <source>Rules…</source>
        <translation>チェック項目…</translation>
    </message>
    <message>
        <source>V&amp;ocabulary</source>
        <translation>用語(&amp;O)</translation>
    </message>
    <message>
        <source>Add to Dictionary…</source>
        <translation>辞書に登録…</translation>
    </message>
    <message>
        <source>Dictionary and Ignore List…</source>
        <translation>辞書と無視リスト…</translation>
    </message>
    <message>
        <source>House Style…</source>
        <translation>表記ルール…</translation>
    </message>
    <message>
        <source>Save as a Rule…</source>
        <translation>ルールとして保存…</translation>
    </message>
    <message>
        <source>Learn the Style from Back Issues…</source>
        <translation>バックナンバーから表記を学ぶ…</translation>
    </message>
    <message>
        <source>Term Lists…</source>
        <translation>用語集…</translation>
    </message>
    <message>
        <source>Export Candidate Terms…</source>
        <translation>用語の候補を書き出す…</translation>
    </message>
    <message>
        <source>Find New Words in This Text…</source>
        <translation>この原稿から新語を探す…</translation>
    </message>
    <message>
        <source>Find New Words in Files…</source>
        <translation>ファイルから新語を探す…</translation>
    </message>
    <message>
        <source>Find New Words in a Folder…</source>
        <translation>フォルダーから新語を探す…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>User Guide</source>
        <translation>使い方</translation>
    </message>
    <message>
        <source>Open the Sample Article</source>
        <translation>サンプル記事を開く</translation>
    </message>
    <message>
        <source>Proofreader {version}
An offline proofreader for Japanese text. Your text never leaves this computer.

Built on Qt (PySide6), janome with IPADIC, and Sudachi.</source>
        <translation>Proofreader {version}
オフラインで動く日本語の校正ツールです。原稿がこのコンピューターの外に送られることはありません。

Qt（PySide6）、janome と IPADIC、Sudachi を使用しています。</translation>
    </message>
    <message>
        <source>About Proofreader</source>
        <translation>Proofreader について</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>編集者向け／翻訳者向け</translation>
    </message>
    <message>
        <source>For editors, a speaker&apos;s voice inside 「」 is left alone. For translators, everything is marked.</source>
        <translation>編集者向けでは「」内の話し言葉をそのままにします。翻訳者向けではすべて指摘します。</translation>
    </message>
</context>
<context>
    <name>MiningDialog</name>
    <message>
        <source>New Words</source>
        <translation>新語の候補</translation>
    </message>
    <message>
        <source>Add to dictionary ({count})</source>
        <translation>{count}語を辞書に登録</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>単語</translation>
    </message>
    <message>
        <source>Word class</source>
        <translation>品詞</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>In context</source>
        <translation>用例</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>These words are in no dictionary. Tick those to add.</source>
        <translation>どの辞書にもない語です。登録する語にチェックを付けてください。</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>There are no findings so far. The check is still under way.</source>
        <translation>今のところ指摘はありません。チェックは続いています。</translation>
    </message>
    <message>
        <source>There are no findings to go to.</source>
        <translation>移動できる指摘がありません。</translation>
    </message>
    <message>
        <source>That is all so far. The deep check is still reading, and may find more.</source>
        <translation>今のところ以上です。詳細チェックが続いているため、指摘が増えることがあります。</translation>
    </message>
    <message>
        <source>That was the last finding. Marks left above: {count}</source>
        <translation>最後の指摘まで来ました。これより前に{count}件残っています。</translation>
    </message>
    <message>
        <source>None of this family is left. Other marks: {count}</source>
        <translation>この分類の指摘はもうありません。ほかの指摘: {count}件</translation>
    </message>
    <message>
        <source>No marks are left, but part of the text was not checked.</source>
        <translation>指摘は残っていませんが、チェックしていない部分があります。</translation>
    </message>
    <message>
        <source>No marks are left.</source>
        <translation>残っている指摘はありません。</translation>
    </message>
</context>
<context>
    <name>Notices</name>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>Opening</name>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Open a Folder as an Issue</source>
        <translation>フォルダーを1号分として開く</translation>
    </message>
    <message>
        <source>The encoding is uncertain; the file was read as {encoding}. If it looks wrong, try another.</source>
        <translation>文字コードを特定できず、{encoding} として開きました。文字化けしている場合は別の文字コードを選んでください。</translation>
    </message>
    <message>
        <source>Sample article</source>
        <translation>サンプル記事</translation>
    </message>
    <message>
        <source>This sample shows every kind of mark. Click one, or press F8, to see why it is there.</source>
        <translation>すべての種類の指摘を含むサンプルです。印をクリックするか F8 キーを押すと、理由が表示されます。</translation>
    </message>
    <message>
        <source>Open your own file…</source>
        <translation>自分の原稿を開く…</translation>
    </message>
    <message>
        <source>This file was deleted or moved. Save to keep the text.</source>
        <translation>このファイルは削除または移動されました。原稿を残すには保存してください。</translation>
    </message>
    <message>
        <source>Another program has changed this file.</source>
        <translation>このファイルはほかのプログラムで変更されました。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>読み込み直す</translation>
    </message>
    <message>
        <source>Choose an Encoding</source>
        <translation>文字コードの選択</translation>
    </message>
</context>
<context>
    <name>OriginalView</name>
    <message>
        <source>Other version</source>
        <translation>比較する版</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Original</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>編集後</translation>
    </message>
    <message>
        <source>Choose the Earlier Version</source>
        <translation>前の版を選択</translation>
    </message>
    <message>
        <source>Earlier: {name}</source>
        <translation>前の版: {name}</translation>
    </message>
    <message>
        <source>This text</source>
        <translation>この原稿</translation>
    </message>
    <message>
        <source>This text has no edits or tracked changes. If it is the corrected version, choose the manuscript as it was before the corrections, and then the proof.</source>
        <translation>この原稿には編集も変更履歴もありません。赤字を入れ終えた版なら、赤字を入れる前の原稿、校正刷りの順に選んでください。</translation>
    </message>
    <message>
        <source>Choose the Manuscript…</source>
        <translation>原稿を選択…</translation>
    </message>
    <message>
        <source>Choose the Manuscript Before the Corrections</source>
        <translation>赤字を入れる前の原稿を選択</translation>
    </message>
    <message>
        <source>Choose the Proof</source>
        <translation>校正刷りを選択</translation>
    </message>
    <message>
        <source>Proof: {name}</source>
        <translation>校正刷り: {name}</translation>
    </message>
    <message>
        <source>With your corrections</source>
        <translation>赤字を入れた原稿</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>比較しています…</translation>
    </message>
    <message>
        <source>The versions were not compared: {cause}</source>
        <translation>比較できませんでした。{cause}</translation>
    </message>
</context>
<context>
    <name>Popup</name>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>PreviewDialog</name>
    <message>
        <source>Apply ({count})</source>
        <translation>{count}件を適用</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更内容</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
</context>
<context>
    <name>Queries</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>RedlineCommands</name>
    <message>
        <source>There are no comments or changes to go to.</source>
        <translation>コメントや変更はありません。</translation>
    </message>
    <message>
        <source>That was the last comment or change.</source>
        <translation>最後のコメント・変更でした。</translation>
    </message>
    <message>
        <source>Esc close</source>
        <translation>Esc 閉じる</translation>
    </message>
</context>
<context>
    <name>RedlineMenu</name>
    <message>
        <source>Red&amp;line</source>
        <translation>赤字(&amp;L)</translation>
    </message>
    <message>
        <source>Query the Author…</source>
        <translation>疑問出し…</translation>
    </message>
    <message>
        <source>Ruby…</source>
        <translation>ルビ…</translation>
    </message>
    <message>
        <source>Next Comment or Change</source>
        <translation>次のコメント・変更</translation>
    </message>
    <message>
        <source>Previous Comment or Change</source>
        <translation>前のコメント・変更</translation>
    </message>
    <message>
        <source>Go to the List of Comments</source>
        <translation>コメントの一覧へ移動</translation>
    </message>
    <message>
        <source>Accept Tracked Changes…</source>
        <translation>変更履歴をまとめて承諾…</translation>
    </message>
    <message>
        <source>Reject Tracked Changes…</source>
        <translation>変更履歴をまとめて却下…</translation>
    </message>
    <message>
        <source>Show My Edits</source>
        <translation>自分の修正を表示</translation>
    </message>
</context>
<context>
    <name>RemarkPanel</name>
    <message>
        <source>Comments and changes</source>
        <translation>コメントと変更履歴</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>記入者</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>{count} open</source>
        <translation>未処理 {count}件</translation>
    </message>
    <message>
        <source>There are no comments or tracked changes.</source>
        <translation>コメントや変更履歴はありません。</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Report for the Author</source>
        <translation>著者向けレポート</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Include other people&apos;s open comments</source>
        <translation>ほかの人の未解決のコメントも載せる</translation>
    </message>
    <message>
        <source>Language of the report</source>
        <translation>レポートの言語</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>印刷…</translation>
    </message>
    <message>
        <source>report</source>
        <translation>校正レポート</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>{name} を保存しました。</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>プリンターに送りました。</translation>
    </message>
</context>
<context>
    <name>Rubies</name>
    <message>
        <source>Reading</source>
        <translation>読み</translation>
    </message>
    <message>
        <source>Set ruby</source>
        <translation>ルビを付ける</translation>
    </message>
    <message>
        <source>Remove ruby</source>
        <translation>ルビを外す</translation>
    </message>
    <message>
        <source>Ruby for “{text}”</source>
        <translation>「{text}」のルビ</translation>
    </message>
    <message>
        <source>Enter confirm     Tab buttons     Esc cancel</source>
        <translation>Enter 確定     Tab ボタン     Esc 取り消し</translation>
    </message>
</context>
<context>
    <name>RuleDialog</name>
    <message>
        <source>Save as a Rule</source>
        <translation>ルールとして保存</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Shown with each mark; may be left empty</source>
        <translation>指摘と一緒に表示します（省略可）</translation>
    </message>
    <message>
        <source>From now on</source>
        <translation>今後の扱い</translation>
    </message>
    <message>
        <source>Do not write</source>
        <translation>使わない表記</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>使う表記</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>例外</translation>
    </message>
    <message>
        <source>Keep it in</source>
        <translation>保存先</translation>
    </message>
    <message>
        <source>A verb or adjective in its dictionary form covers every inflection.</source>
        <translation>動詞・形容詞は、終止形で書くとすべての活用形に当てはまります。</translation>
    </message>
    <message>
        <source>Always mark “{wrong}”</source>
        <translation>「{wrong}」を常に指摘する</translation>
    </message>
    <message>
        <source>Accept “{right}” as it is</source>
        <translation>「{right}」をそのまま認める</translation>
    </message>
    <message>
        <source>Write “{right}” for “{wrong}”</source>
        <translation>「{wrong}」は「{right}」と書く</translation>
    </message>
    <message>
        <source>Delete “{wrong}”</source>
        <translation>「{wrong}」は削除する</translation>
    </message>
</context>
<context>
    <name>RuleStoreChoice</name>
    <message>
        <source>Where rules are kept</source>
        <translation>ルールの保存先</translation>
    </message>
    <message>
        <source>My own rules</source>
        <translation>自分のルール</translation>
    </message>
</context>
<context>
    <name>RulesDialog</name>
    <message>
        <source>Rules</source>
        <translation>チェック項目</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>例</translation>
    </message>
    <message>
        <source>Switch all on</source>
        <translation>すべてオンにする</translation>
    </message>
    <message>
        <source>{title} (for translators)</source>
        <translation>{title}（翻訳者向け）</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>名前を付けて保存</translation>
    </message>
    <message>
        <source>“{name}” has unsaved changes. Save them?</source>
        <translation>「{name}」への変更が保存されていません。保存しますか？</translation>
    </message>
    <message>
        <source>“{name}” was deleted or moved, so this may be the last copy. Save it?</source>
        <translation>「{name}」は削除または移動されました。この画面にしか残っていないおそれがあります。保存しますか？</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>保存しない</translation>
    </message>
    <message>
        <source>Another program has changed “{name}”. Overwriting it loses those changes.</source>
        <translation>「{name}」はほかのプログラムで変更されています。上書きすると、その変更は失われます。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>上書きする</translation>
    </message>
    <message>
        <source>Save as UTF-8</source>
        <translation>UTF-8 で保存</translation>
    </message>
    <message>
        <source>Only the text was written to {name}.</source>
        <translation>{name} に本文だけを書き出しました。</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>{name} を保存しました。</translation>
    </message>
</context>
<context>
    <name>SegmentBar</name>
    <message>
        <source>The other language</source>
        <translation>対訳</translation>
    </message>
    <message>
        <source>The other language has no text here.</source>
        <translation>この箇所には対訳がありません。</translation>
    </message>
</context>
<context>
    <name>SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>標準</translation>
    </message>
    <message>
        <source>Standard: the reading matches exactly</source>
        <translation>標準（読みが完全に一致）</translation>
    </message>
    <message>
        <source>High: three quarters of it matches</source>
        <translation>高（読みの4分の3が一致）</translation>
    </message>
    <message>
        <source>Highest: half of it matches</source>
        <translation>最高（読みの半分が一致）</translation>
    </message>
    <message>
        <source> characters</source>
        <translation> 字</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>A new language applies from the next start.</source>
        <translation>言語の変更は次回の起動から反映されます。</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>外観</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>フォント</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>本文の文字サイズ</translation>
    </message>
    <message>
        <source>Self-repair sensitivity</source>
        <translation>言い直しの感度</translation>
    </message>
    <message>
        <source>Higher finds more false starts, and marks more by mistake.</source>
        <translation>高くすると言いかけを多く拾いますが、誤検出も増えます。</translation>
    </message>
    <message>
        <source>Longest sentence</source>
        <translation>一文の長さの上限</translation>
    </message>
    <message>
        <source>The translator profile offers to split longer ones.</source>
        <translation>［翻訳者向け］では、これより長い文の分割を提案します。</translation>
    </message>
</context>
<context>
    <name>SettingsLoader</name>
    <message>
        <source>Checking goes on without this file: </source>
        <translation>次のファイルを除いてチェックしています：</translation>
    </message>
</context>
<context>
    <name>Settling</name>
    <message>
        <source>Comparing the articles…</source>
        <translation>記事を突き合わせています…</translation>
    </message>
    <message>
        <source>The text changed meanwhile, so it was counted again.</source>
        <translation>途中で文章が変わったため、数え直しました。</translation>
    </message>
    <message>
        <source>Places that are locked, or cannot take the change, are left out: {count}.</source>
        <translation>ロックなどで変更できない{count}か所は除いています。</translation>
    </message>
    <message>
        <source>These places will become “{spelling}”. Untick any that should stay as they are.</source>
        <translation>次の箇所を「{spelling}」にします。そのままにする箇所はチェックを外してください。</translation>
    </message>
    <message>
        <source>Changes made: {count}. Articles: {articles}. Undo in an article takes back its own.</source>
        <translation>{articles}本の記事で{count}か所を変更しました。記事ごとに「元に戻す」で取り消せます。</translation>
    </message>
</context>
<context>
    <name>SettlingDialog</name>
    <message>
        <source>Use This Spelling Everywhere</source>
        <translation>この表記に統一</translation>
    </message>
    <message>
        <source>Apply ({count})</source>
        <translation>適用（{count}件）</translation>
    </message>
    <message>
        <source>Article</source>
        <translation>記事</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>&amp;Keep as a house rule for this folder</source>
        <translation>このフォルダーの表記ルールに登録(&amp;K)</translation>
    </message>
</context>
<context>
    <name>SpellingsDialog</name>
    <message>
        <source>Spellings and Names</source>
        <translation>表記と固有名詞</translation>
    </message>
    <message>
        <source>Use This Spelling Everywhere…</source>
        <translation>この表記に統一…</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>表記</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>No word or name was found in more than one spelling.</source>
        <translation>表記がゆれている語や名前は見つかりませんでした。</translation>
    </message>
    <message>
        <source>&amp;List every proper name</source>
        <translation>固有名詞をすべて表示(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Show the Places</source>
        <translation>使用箇所を表示(&amp;S)</translation>
    </message>
    <message>
        <source>How often each article has each spelling. Choose the one that the issue should use.</source>
        <translation>記事ごとの使用回数です。この号で使う表記を選んでください。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>StoreChoice</name>
    <message>
        <source>Dictionary</source>
        <translation>辞書</translation>
    </message>
    <message>
        <source>My own dictionary</source>
        <translation>自分の辞書</translation>
    </message>
    <message>
        <source>Shared in the folder “{name}”</source>
        <translation>フォルダー「{name}」の共有辞書</translation>
    </message>
</context>
<context>
    <name>StyleRows</name>
    <message>
        <source>Do not write</source>
        <translation>使わない表記</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>使う表記</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>例外</translation>
    </message>
    <message>
        <source>From</source>
        <translation>出どころ</translation>
    </message>
    <message>
        <source>Shared in the folder</source>
        <translation>フォルダーで共有</translation>
    </message>
    <message>
        <source>My own rules</source>
        <translation>自分のルール</translation>
    </message>
    <message>
        <source>Removed: {file}</source>
        <translation>除外中：{file}</translation>
    </message>
    <message>
        <source>Changed: {file}</source>
        <translation>変更済み：{file}</translation>
    </message>
</context>
<context>
    <name>StyleTable</name>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
</context>
<context>
    <name>Styling</name>
    <message>
        <source>There is no mark at the cursor. F8 goes to the next one.</source>
        <translation>カーソルの位置に指摘はありません。F8 で次の指摘に移ります。</translation>
    </message>
    <message>
        <source>Looking the word up…</source>
        <translation>単語を調べています…</translation>
    </message>
    <message>
        <source>The rule was added to the house style. Undo takes it back.</source>
        <translation>表記ルールに追加しました。［元に戻す］で取り消せます。</translation>
    </message>
    <message>
        <source>Choose the Folder of Back Issues</source>
        <translation>バックナンバーのフォルダーを選ぶ</translation>
    </message>
    <message>
        <source>Reading the back issues…</source>
        <translation>バックナンバーを読んでいます…</translation>
    </message>
    <message>
        <source>No habits were found that the house style lacks. It takes several articles.</source>
        <translation>表記ルールに加える候補は見つかりませんでした。複数の記事が必要です。</translation>
    </message>
    <message>
        <source>Rules added to the house style: {count}</source>
        <translation>表記ルールに{count}件を追加しました。</translation>
    </message>
</context>
<context>
    <name>TargetLengthDialog</name>
    <message>
        <source>Target Length</source>
        <translation>目標の分量</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>No target</source>
        <translation>目標なし</translation>
    </message>
    <message>
        <source>Vertical lines (縦書き)</source>
        <translation>縦書き</translation>
    </message>
    <message>
        <source>Let 、 and 。 hang past the end of a line</source>
        <translation>句読点のぶら下げを認める</translation>
    </message>
    <message>
        <source>Body only: no headings, captions, tables, notes or blank lines</source>
        <translation>本文だけを数える（見出し・キャプション・表・注・空行を除く）</translation>
    </message>
    <message>
        <source>Also use this for articles that have no target of their own</source>
        <translation>目標を決めていないほかの原稿にも使う</translation>
    </message>
    <message>
        <source>Give characters × lines (16x120), or a number of characters (2000).</source>
        <translation>字数×行数（16x120）か、総字数（2000）で指定します。</translation>
    </message>
</context>
<context>
    <name>Teaching</name>
    <message>
        <source>Looking the word up…</source>
        <translation>単語を調べています…</translation>
    </message>
    <message>
        <source>“{word}” was added to the dictionary.</source>
        <translation>「{word}」を辞書に登録しました。</translation>
    </message>
    <message>
        <source>Find New Words</source>
        <translation>新語を探す</translation>
    </message>
    <message>
        <source>Looking for new words…</source>
        <translation>新語を探しています…</translation>
    </message>
    <message>
        <source>No new words were found. A word must be used at least twice.</source>
        <translation>新語は見つかりませんでした。候補になるのは2回以上使われている語です。</translation>
    </message>
    <message>
        <source>Words added to the dictionary: {count}</source>
        <translation>{count}語を辞書に登録しました。</translation>
    </message>
</context>
<context>
    <name>TermListsDialog</name>
    <message>
        <source>Term Lists</source>
        <translation>用語集</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>用語数</translation>
    </message>
    <message>
        <source>No term list is loaded.</source>
        <translation>用語集は読み込まれていません。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>外す</translation>
    </message>
    <message>
        <source>Load a table (CSV, TSV, Excel) with the columns 日本語 and English, or a TBX file. Other spellings and forbidden forms of its terms are marked, and pointing at a term shows its English.</source>
        <translation>「日本語」「英語」の列がある表（CSV・TSV・Excel）か、TBX ファイルを読み込みます。用語の表記ゆれと禁止語に印が付き、用語にマウスを重ねると英語が表示されます。</translation>
    </message>
    <message>
        <source>Load a file…</source>
        <translation>ファイルを読み込む…</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>読み込み不可</translation>
    </message>
    <message>
        <source>Load a Term List</source>
        <translation>用語集を読み込む</translation>
    </message>
</context>
<context>
    <name>TickDialog</name>
    <message>
        <source>Tick all</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Untick all</source>
        <translation>すべて解除</translation>
    </message>
</context>
<context>
    <name>TrackedChangesDialog</name>
    <message>
        <source>Save the Word Document</source>
        <translation>Word 文書の保存</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save my edits as tracked changes</source>
        <translation>修正を変更履歴として保存する</translation>
    </message>
    <message>
        <source>Save my edits directly in the text</source>
        <translation>修正を本文に直接反映して保存する</translation>
    </message>
    <message>
        <source>Shown beside each change in Word</source>
        <translation>Word で変更箇所に表示されます</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Add the reason for each accepted suggestion as a comment</source>
        <translation>適用した修正の理由をコメントとして付ける</translation>
    </message>
</context>
<context>
    <name>TranscriptCleanUp</name>
    <message>
        <source>Reading the transcript…</source>
        <translation>文字起こしを読んでいます…</translation>
    </message>
    <message>
        <source>Nothing was found to clean up.</source>
        <translation>整える箇所は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Subtitles cannot hold paragraphs. With that step the result opens as a new text; the file stays.</source>
        <translation>字幕には段落を作れません。［段落にまとめる］を含めると、結果は新しい文書として開きます。字幕ファイルはそのまま残ります。</translation>
    </message>
    <message>
        <source>The text changed meanwhile, so nothing was applied. Try again.</source>
        <translation>途中で原稿が変更されたため、適用しませんでした。もう一度実行してください。</translation>
    </message>
    <message>
        <source>Changes made: {count}. Undo takes them all back.</source>
        <translation>{count}か所を修正しました。［元に戻す］でまとめて取り消せます。</translation>
    </message>
    <message>
        <source>This file cannot take all of the changes. {reason}</source>
        <translation>このファイルには適用できない変更があります。{reason}</translation>
    </message>
    <message>
        <source>Open the Result as a New Text</source>
        <translation>結果を新しい文書で開く</translation>
    </message>
</context>
<context>
    <name>TranscriptDialog</name>
    <message>
        <source>Clean Up Transcript</source>
        <translation>文字起こしを整える</translation>
    </message>
    <message>
        <source>Apply ({count})</source>
        <translation>{count}件を適用</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>変更の一覧</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更内容</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>仕上がり</translation>
    </message>
    <message>
        <source>Sure changes are ticked. Guesses, and the forms that carry a speaker&apos;s voice, are left to you.</source>
        <translation>確かな変更にはチェックが入っています。推測によるものと、話し手らしさに関わる言い方は、確かめてから選んでください。</translation>
    </message>
    <message>
        <source>Remove fillers</source>
        <translation>フィラーを削る</translation>
    </message>
    <message>
        <source>Remove self-repairs</source>
        <translation>言い直しを削る</translation>
    </message>
    <message>
        <source>Remove a listener&apos;s responses</source>
        <translation>相づちを削る</translation>
    </message>
    <message>
        <source>Rewrite spoken forms</source>
        <translation>話し言葉を書き言葉にする</translation>
    </message>
    <message>
        <source>Add punctuation</source>
        <translation>句読点を補う</translation>
    </message>
    <message>
        <source>Make paragraphs</source>
        <translation>段落にまとめる</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>手順</translation>
    </message>
    <message>
        <source>Ticked</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>話し手らしさ</translation>
    </message>
    <message>
        <source>A guess</source>
        <translation>推測</translation>
    </message>
    <message>
        <source>{count} places</source>
        <translation>{count}か所</translation>
    </message>
</context>
<context>
    <name>TryItLine</name>
    <message>
        <source>Type a sentence to see what the style marks</source>
        <translation>文を入力すると、表記ルールの指摘を確かめられます</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>試し書き</translation>
    </message>
    <message>
        <source>The style marks nothing here.</source>
        <translation>表記ルールの指摘はありません。</translation>
    </message>
</context>
<context>
    <name>UnreadNotice</name>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Line {line}: {notice}</source>
        <translation>{line}行目: {notice}</translation>
    </message>
</context>
<context>
    <name>Windows</name>
    <message>
        <source>Proofreader has no plug-in for the input method “{name}”, and tries to reach it as IBus. If you cannot type Japanese, switch on its IBus frontend, or use IBus.</source>
        <translation>入力メソッド「{name}」用のプラグインがないため、IBus として接続します。日本語を入力できないときは、その IBus フロントエンドを有効にするか、IBus を使ってください。</translation>
    </message>
    <message>
        <source>An internal error occurred. Save your work and restart Proofreader. {cause}</source>
        <translation>内部エラーが発生しました。原稿を保存して Proofreader を起動し直してください。{cause}</translation>
    </message>
</context>
<context>
    <name>WordDialog</name>
    <message>
        <source>Dictionary Entry</source>
        <translation>単語の登録</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>登録</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>In kana; may be left empty</source>
        <translation>かなで入力（省略可）</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>Dictionary form</source>
        <translation>見出し語</translation>
    </message>
    <message>
        <source>Word class</source>
        <translation>品詞</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み</translation>
    </message>
    <message>
        <source>Add to</source>
        <translation>登録先</translation>
    </message>
    <message>
        <source>Every inflection of the word will be recognised.</source>
        <translation>活用形もすべて認識されるようになります。</translation>
    </message>
</context>
<context>
    <name>WordTips</name>
    <message>
        <source>Reading</source>
        <translation>読み</translation>
    </message>
    <message>
        <source>Base form</source>
        <translation>基本形</translation>
    </message>
    <message>
        <source>Part of speech</source>
        <translation>品詞</translation>
    </message>
    <message>
        <source>Recognition</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Parts of the name</source>
        <translation>名前の構成</translation>
    </message>
    <message>
        <source>A forbidden form in the term list</source>
        <translation>用語集の禁止語</translation>
    </message>
    <message>
        <source>In the term list</source>
        <translation>用語集</translation>
    </message>
</context>
<context>
    <name>_Row</name>
    <message>
        <source>Line {line}</source>
        <translation>{line}行目</translation>
    </message>
</context>
</TS>
