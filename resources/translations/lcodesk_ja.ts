<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
  <context>
    <name>lcodesk</name>
    <message>
      <location filename="../../lcodesk/base/atomic.py" />
      <source>The disk is full, so “{name}” was not saved. Free some space or save somewhere else.</source>
      <translation>ディスクがいっぱいで「{name}」を保存できませんでした。空き容量を増やすか、別の場所に保存してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/base/atomic.py" />
      <source>You may not write in the folder “{folder}”. Save “{name}” somewhere else.</source>
      <translation>フォルダー「{folder}」に書き込む権限がありません。「{name}」は別の場所に保存してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/base/atomic.py" />
      <source>The folder “{folder}” does not exist. Save “{name}” somewhere else.</source>
      <translation>フォルダー「{folder}」がありません。「{name}」は別の場所に保存してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/base/atomic.py" />
      <source>“{name}” is open in another program, or is read-only. Close it there or choose another name.</source>
      <translation>「{name}」は別のプログラムで開かれているか、読み取り専用です。閉じるか、別の名前を指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/base/atomic.py" />
      <source>Windows keeps the name “{name}” for a device. Choose another name.</source>
      <translation>「{name}」はWindowsがデバイス用に予約している名前です。別の名前にしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/base/atomic.py" />
      <source>“{name}” could not be saved: {reason}. Try another name or folder.</source>
      <translation>「{name}」を保存できませんでした：{reason}。別の名前かフォルダーをお試しください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/base/atomic.py" />
      <source>“{name}” is open in Excel or LibreOffice. Close it there or choose another name. If it is not open, delete the file “{marker}” beside it.</source>
      <translation>「{name}」は Excel か LibreOffice で開かれています。閉じるか、別の名前を指定してください。開いていない場合は、同じフォルダーの「{marker}」を削除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/base/questions.py" />
      <source>Yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <location filename="../../lcodesk/base/questions.py" />
      <source>Are these right?</source>
      <translation>次の内容で合っていますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/breakdown.py" />
      <source>Handover from {vehicle}</source>
      <translation>{vehicle} から積み替え</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>{stop} found no place. {reason}</source>
      <translation>{stop} は割り当てられませんでした。{reason}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>{minutes} min</source>
      <translation>{minutes}分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>{time} h</source>
      <translation>{time}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>{stop} moves from {old} to {vehicle}, as stop {number} at {time}.</source>
      <translation>{stop} を {old} から {vehicle} の{number}番目（{time}）に移しました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>{stop} goes on {vehicle}, as stop {number} at {time}.</source>
      <translation>{stop} を {vehicle} の{number}番目（{time}）に入れました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>{stop} comes off {vehicle} and is unplanned.</source>
      <translation>{stop} を {vehicle} から外し、未割当にしました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>{vehicle} no longer goes out.</source>
      <translation>{vehicle} は稼働しなくなりました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>{vehicle}: {price}.</source>
      <translation>{vehicle}：{price}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>It now goes out, at {time}.</source>
      <translation>新たに稼働し、{time} に出発します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>Its stops are in a new order.</source>
      <translation>配送順が変わりました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>It makes another trip.</source>
      <translation>便が増えました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>It starts at {time} instead of {old}.</source>
      <translation>開始が {old} から {time} に変わりました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/changes.py" />
      <source>Other stops with a new time: {count}, by up to {time}.</source>
      <translation>ほかに{count}件の時刻が最大 {time} 変わりました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/editing/moves.py" />
      <source>What {vehicle} has done, and the stop that it is driving to, cannot be changed.</source>
      <translation>{vehicle} が完了した配送先と、向かっている配送先は変更できません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/bundles.py" />
      <source>In the pair “{pair}”, the one stop's Pickup must equal the other's Delivery.</source>
      <translation>ペア「{pair}」では、一方の集荷量ともう一方の配達量を同じにしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/bundles.py" />
      <source>A pair is two stops, and “{pair}” has {count}. Check the Pair column.</source>
      <translation>ペアは2件の配送先ですが、「{pair}」は{count}件です。「ペア」列を確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/day.py" />
      <source>mi</source>
      <translation>マイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/day.py" />
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>The distance table has no place “{place}”. Add its row and column.</source>
      <translation>距離表に「{place}」がありません。その行と列を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>It has no position. Give its coordinates, or find its address on a map.</source>
      <translation>位置がありません。座標を入力するか、地図で住所を検索してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>{speed} km/h</source>
      <translation>{speed} km/h</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>{speed} an hour</source>
      <translation>時速 {speed}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>{speed} mph</source>
      <translation>{speed} mph</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>Straight lines at {speed}</source>
      <translation>直線距離（{speed}）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>Straight lines × {factor} at {speed}</source>
      <translation>直線距離 × {factor}（{speed}）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>Roads: {source}; closed: {streets}</source>
      <translation>道路: {source}、通行止め: {streets}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>Roads: {source}</source>
      <translation>道路距離：{source}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>Your own distances at {speed}</source>
      <translation>独自の距離表（{speed}）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>Your own driving times, with distances estimated at {speed}</source>
      <translation>独自の所要時間表（距離は {speed} で推定）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>Your own distances and driving times</source>
      <translation>独自の距離表と所要時間表</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>{map}, {vehicle}</source>
      <translation>{map}、{vehicle}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/distances.py" />
      <source>Its road distances are not known. Choose the map to get them.</source>
      <translation>道路距離が不明です。地図を選択して取得してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/goods.py" />
      <source>is on its way to {depot}, and must call there first</source>
      <translation>{depot} へ戻る途中のため、先にそこへ寄る必要があります</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/goods.py" />
      <source>Allow another trip.</source>
      <translation>便の追加を許可してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/goods.py" />
      <source>does not have the goods for {stop}, which are on {other}</source>
      <translation>{stop} の荷物がありません（{other} に積まれています）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/goods.py" />
      <source>does not have the goods for {stop}, which are at the depot</source>
      <translation>{stop} の荷物がありません（拠点にあります）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/goods.py" />
      <source>Allow another trip, or add a vehicle.</source>
      <translation>便の追加を許可するか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>it has broken down</source>
      <translation>故障しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>it is out of service</source>
      <translation>休車中です</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>there is no depot “{depot}”</source>
      <translation>拠点「{depot}」がありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>there is no depot</source>
      <translation>拠点がありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>its depot {depot} cannot be used. {why}</source>
      <translation>拠点 {depot} を使用できません。{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>drives {distance}; its limit is {most}</source>
      <translation>走行距離 {distance} が上限の {most} を超えます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Raise the distance limit or add a nearer vehicle.</source>
      <translation>走行距離の上限を上げるか、近くの車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>has {count} stops; its limit is {most}</source>
      <translation>配送先{count}件が上限の{most}件を超えます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Allow more stops or add a vehicle.</source>
      <translation>件数の上限を上げるか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>makes {count} trips; its limit is {most}</source>
      <translation>{count}便が上限の{most}便を超えます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>carries {load}; it takes {most}</source>
      <translation>積載量 {load} が上限の {most} を超えます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Add a vehicle or allow another trip.</source>
      <translation>車両を追加するか、便数を増やしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>is out for {time} h; its limit is {most} h</source>
      <translation>稼働時間 {time} が上限の {most} を超えます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Allow a longer day or add a vehicle.</source>
      <translation>稼働時間の上限を延ばすか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>is at the wheel for {time} h; its limit is {most} h</source>
      <translation>運転時間が {time} 時間です（上限 {most} 時間）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Allow more driving or add a vehicle.</source>
      <translation>運転時間の上限を延ばすか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>finishes at {time}; it must finish by {latest}</source>
      <translation>終了が {time} となり、期限の {latest} を過ぎます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Allow overtime, lengthen the shift or add a vehicle.</source>
      <translation>残業を許可するか、勤務時間を延ばすか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>gets to {place} at {time}; it may be late until {latest}</source>
      <translation>{place} への到着が {time} です（遅れの許容は {latest} まで）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>gets to {place} at {time}; it closes at {latest}</source>
      <translation>{place} への到着が {time} となり、期限の {latest} を過ぎます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Widen the time window, start earlier or add a vehicle.</source>
      <translation>時間指定を広げるか、出発を早めるか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>cannot start its break by {latest}</source>
      <translation>{latest} までに休憩に入れません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Widen the span of the break.</source>
      <translation>休憩の時間帯を広げてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>{stop} is closed on this day</source>
      <translation>{stop} はこの日は休業です</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>lacks {skills}, which {stop} needs</source>
      <translation>{stop} に必要な {skills} がありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>may not serve {stop}, which needs {named}</source>
      <translation>{stop} は {named} の指定があるため担当できません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>cannot reach {stop}. {why}</source>
      <translation>{stop} に到達できません。{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>no road is known from {origin} to {place}</source>
      <translation>{origin} から {place} への経路が不明です</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/limits.py" />
      <source>Check its position, or fill in the missing distance.</source>
      <translation>位置を確認するか、不足している距離を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/profiles.py" />
      <source>car</source>
      <translation>乗用車</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/profiles.py" />
      <source>truck</source>
      <translation>トラック</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/profiles.py" />
      <source>bicycle</source>
      <translation>自転車</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/profiles.py" />
      <source>truck of {height} m and {weight} t</source>
      <translation>トラック（高さ {height} m・{weight} t）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/readiness.py" />
      <source>{unit}: the orders come to {need} and the fleet takes {room}, so it is {short} short.</source>
      <translation>{unit}：注文の合計 {need} に対して全車両の積載量は {room} で、{short} 不足しています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/readiness.py" />
      <source>The stops take {need} h before any driving and the fleet works {room} h, so it is {short} h short.</source>
      <translation>作業だけで {need} かかるのに対して全車両の稼働時間は {room} で、{short} 不足しています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/readiness.py" />
      <source>There are {need} stops and the fleet may make {room}, so it is {short} short.</source>
      <translation>配送先{need}件に対して全車両の上限は{room}件で、{short}件分不足しています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Add a larger vehicle, or clear Same vehicle.</source>
      <translation>大きい車両を追加するか、「同じ車両」を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Allow more driving, or check its position.</source>
      <translation>運転時間の上限を延ばすか、位置を確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Allow a longer day, or check its position.</source>
      <translation>稼働時間の上限を延ばすか、位置を確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Allow overtime, lengthen the shift or check its position.</source>
      <translation>残業を許可するか、勤務時間を延ばすか、位置を確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Widen the time window or start earlier.</source>
      <translation>時間指定を広げるか、出発を早めてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>{amount} of it is left over. {reason}</source>
      <translation>{amount} が積み残しです。{reason}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>It failed at {time}, on {vehicle}. To try it again, right-click it and choose Fit in.</source>
      <translation>{time} に {vehicle} で配達できませんでした。再配達するには、右クリックして「追加割当」を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>There are no vehicles. Add one.</source>
      <translation>車両がありません。追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>No vehicle can be used. {vehicle}: {why}</source>
      <translation>使用できる車両がありません。{vehicle}：{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Needs {wanted}, which no vehicle in service offers. Add one that does.</source>
      <translation>{wanted} が必要ですが、該当する稼働車両がありません。該当する車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Add a larger one.</source>
      <translation>より大きな車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Add a larger one, or allow orders to be split.</source>
      <translation>より大きな車両を追加するか、注文の分割を許可してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Needs {amount}; the largest vehicle that may serve it takes {most}. {remedy}</source>
      <translation>{amount} が必要ですが、担当できる最大の車両の積載量は {most} です。{remedy}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Needs {amount}; no vehicle takes all of that at once. {remedy}</source>
      <translation>{amount} が必要ですが、一度に積める車両がありません。{remedy}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Not planned yet. {vehicle} is free and could take it: press Plan.</source>
      <translation>まだ計画されていません。{vehicle} が空いています。「配車計画」を押してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Every vehicle that could take it is locked. Unlock one or add a vehicle.</source>
      <translation>担当できる車両がすべて固定されています。固定を解除するか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Even with no other stop, {breach}. {remedy}</source>
      <translation>この配送先だけで走っても制約に違反します。{breach}。{remedy}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>It goes with {stop}.</source>
      <translation>{stop}と同じ車両で運びます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Needs {amount}; the emptiest vehicle that may serve it, {vehicle}, has {room} free. Add a vehicle or allow another trip.</source>
      <translation>荷量 {amount} に対して、最も余裕のある {vehicle} でも空きは {room} です。車両を追加するか、便数を増やしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Not planned yet. It fits on {vehicle}: press Plan.</source>
      <translation>まだ計画されていません。{vehicle} に入ります。「配車計画」を押してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Added to a route nearby, it breaks a limit. {breach}. {remedy}</source>
      <translation>近くのルートに加えると制約に違反します。{breach}。{remedy}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>It goes with {stop}, which cannot be planned. {why}</source>
      <translation>一緒に回る {stop} を計画できません。{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/reasons.py" />
      <source>Closed on this day. To deliver all the same, set Closed to no.</source>
      <translation>この日は休業です。それでも配送する場合は「休業」を「いいえ」にしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/report.py" />
      <source>{stop} is planned more than once. Take the extra visit off its route.</source>
      <translation>{stop} が重複して計画されています。余分な訪問をルートから外してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/report.py" />
      <source>The plan uses {vehicle}, which is not in the fleet.</source>
      <translation>計画にある {vehicle} は車両一覧にありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/report.py" />
      <source>The plan gives {vehicle} more than one route.</source>
      <translation>計画で {vehicle} に複数のルートが割り当てられています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/report.py" />
      <source>The plan visits {place}, which is not in the day.</source>
      <translation>計画にある {place} は当日のデータにありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>Clear First or last, or add a vehicle.</source>
      <translation>「最初・最後」を消すか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>serves {stop} after other stops; it must be first</source>
      <translation>{stop} は最初に回る必要がありますが、ほかの配送先の後です</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>serves {stop} before other stops; it must be last</source>
      <translation>{stop} は最後に回る必要がありますが、ほかの配送先の前です</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>collects at {stop} before its deliveries are made</source>
      <translation>配達が済む前に {stop} で集荷します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>Allow pickups between deliveries, or add a vehicle.</source>
      <translation>配達途中の集荷を許可するか、車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>collects at {stop}, but does not drop at {other} on that trip</source>
      <translation>{stop} で集荷しますが、同じ便で {other} に届けません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>drops at {stop} what it has not collected at {other}</source>
      <translation>{other} で集荷していない荷物を {stop} に届けます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>has {stop} without {other}; they go on one vehicle</source>
      <translation>{stop} と {other} は同じ車両で回る必要があります</translation>
    </message>
    <message>
      <location filename="../../lcodesk/model/sequence.py" />
      <source>Clear Same vehicle, or add a larger one.</source>
      <translation>「同じ車両」を消すか、より大きな車両を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/render/files.py" />
      <source>Writing {name}</source>
      <translation>{name} を書き出しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/render/files.py" />
      <source>Route plan</source>
      <translation>配車計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/render/pages.py" />
      <source>Page {number} of {count}</source>
      <translation>{number} / {count} ページ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/render/pages.py" />
      <source>The printer cannot be used. Check that it is on, or export a PDF.</source>
      <translation>プリンターを使用できません。電源を確認するか、PDF で出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/render/scenery.py" />
      <source>The figures are along the roads, but the routes are drawn as straight lines. {why}</source>
      <translation>数値は道路に沿ったものですが、ルートは直線で描かれています。{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/fleet.py" />
      <source>Node {node} is not in DEPOT_SECTION. Name a depot.</source>
      <translation>ノード {node} は DEPOT_SECTION にありません。拠点を指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/instance.py" />
      <source>{key} is not used in planning.</source>
      <translation>{key} は計画に使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/instance.py" />
      <source>The window “{text}” closes before it opens. Correct it.</source>
      <translation>時間指定「{text}」は終了が開始より前です。修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/solution.py" />
      <source>{file} has no line such as “Route #1: 3 5 2”. Choose a .sol file.</source>
      <translation>{file} に「Route #1: 3 5 2」のような行がありません。.sol ファイルを選択してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/solution.py" />
      <source>“{text}” is not like “Route #1: 3 5 2”. Correct it.</source>
      <translation>「{text}」は「Route #1: 3 5 2」の形式ではありません。修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>“{word}” is not a number from {least} to {most}. Correct it.</source>
      <translation>「{word}」は {least}～{most} の数値ではありません。修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>“{word}” is not a whole number. Correct it.</source>
      <translation>「{word}」は整数ではありません。修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>“{text}” should be {count} numbers. Correct it.</source>
      <translation>「{text}」には数値が{count}個必要です。修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>{file} is larger than the limit of {most} MB.</source>
      <translation>{file} は上限の {most} MB を超えています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>{file} cannot be read: {why}.</source>
      <translation>{file} を読み込めません：{why}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>The file has more than the limit of {most} lines.</source>
      <translation>ファイルの行数が上限の {most} 行を超えています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>The line has more than the limit of {most} characters. Break it up.</source>
      <translation>この行は上限の {most} 文字を超えています。複数の行に分けてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>“{text}” is neither a key nor in a section. Correct it.</source>
      <translation>「{text}」はキーではなく、どのセクションにも属していません。修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>Row {row} is given twice. Remove one.</source>
      <translation>行 {row} が重複しています。一方を削除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>row {row} of {section}</source>
      <translation>{section} の行 {row}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/text.py" />
      <source>{file} lacks {what}. Add it, or get the whole file again.</source>
      <translation>{file} に {what} がありません。追加するか、ファイル全体を取得し直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/weights.py" />
      <source>{file} has a table of more than the limit of {most} places.</source>
      <translation>{file} の表は上限の{most}地点を超えています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/weights.py" />
      <source>{file} has {found} numbers in EDGE_WEIGHT_SECTION, and its size and format call for {count}.</source>
      <translation>{file} の EDGE_WEIGHT_SECTION には数値が{found}個ありますが、サイズと形式からは{count}個必要です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/benchmark_files/weights.py" />
      <source>“{value}” is not supported. Use one of {known}.</source>
      <translation>「{value}」には対応していません。{known} のいずれかを使用してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/building.py" />
      <source>“{value}” is half of a position. Give the other coordinate too.</source>
      <translation>「{value}」だけでは位置が決まりません。もう一方の座標も入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/building.py" />
      <source>The break has no length. Give its minutes.</source>
      <translation>休憩の長さがありません。分単位で入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/building.py" />
      <source>The break has no latest end. Give that time.</source>
      <translation>休憩の終了期限がありません。時刻を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/column.py" />
      <source>min</source>
      <translation>分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/column.py" />
      <source>h:mm</source>
      <translation>時:分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/customers.py" />
      <source>Customer</source>
      <translation>顧客コード</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/customers.py" />
      <source>The number by which orders name this customer.</source>
      <translation>注文でこの顧客を指す番号です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/customers.py" />
      <source>Opening hours</source>
      <translation>営業時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/customers.py" />
      <source>Such as 7-11, or Mo-Fr 8-18, Sa 8-13.</source>
      <translation>例: 7-11、または 月-金 8-18, 土 8-13。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/customers.py" />
      <source>Closed on</source>
      <translation>休業日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/customers.py" />
      <source>Weekdays or dates, such as Mon, 2026-12-31.</source>
      <translation>曜日または日付です。例: 月, 2026-12-31。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Vehicle</source>
      <translation>車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The name of the vehicle or of its driver.</source>
      <translation>車両またはドライバーの名前です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Type</source>
      <translation>車種</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>A stop may ask for a type of vehicle.</source>
      <translation>配送先ごとに車種を指定できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Driver</source>
      <translation>ドライバー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Who drives it today. It is on every sheet and list.</source>
      <translation>今日の運転者です。すべてのシートと一覧に表示されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Plate</source>
      <translation>車両番号</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Its registration number.</source>
      <translation>ナンバープレートの番号です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Count</source>
      <translation>台数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>How many there are of this vehicle. They are numbered.</source>
      <translation>この車両の台数です。連番が付きます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Capacity</source>
      <translation>積載量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Capacity: {load}</source>
      <translation>積載量：{load}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The most on board at one time. Blank is no limit.</source>
      <translation>一度に積める最大の量です。空欄なら制限しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Shift start</source>
      <translation>勤務開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The earliest that it starts work.</source>
      <translation>勤務を始められる最も早い時刻です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Shift end</source>
      <translation>勤務終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The latest that it finishes.</source>
      <translation>この時刻までに勤務を終えます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Longest route</source>
      <translation>最大走行距離</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The most that it drives in the day. Blank is no limit.</source>
      <translation>1日の走行距離の上限です。空欄なら制限しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Longest day</source>
      <translation>最大稼働時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The most time from start to finish. Blank is no limit.</source>
      <translation>開始から終了までの時間の上限です。空欄なら制限しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Overtime</source>
      <translation>残業</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>How far the shift's end and the longest day may be overrun.</source>
      <translation>勤務終了と最長勤務時間を何分まで超えてよいかです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Overtime cost per hour</source>
      <translation>残業の時間コスト</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>What an hour of overtime costs on top.</source>
      <translation>残業1時間あたりの割増コストです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Longest driving</source>
      <translation>最長運転時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The most time at the wheel in the day. Blank is no limit.</source>
      <translation>1日の運転時間の上限です。空欄は無制限です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Break after driving</source>
      <translation>連続運転の上限</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>No more driving than this without a driving break.</source>
      <translation>運転休憩なしに、これを超えて運転しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Driving break</source>
      <translation>運転休憩</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>How long that break is. Blank is 45 minutes.</source>
      <translation>その休憩の長さです。空欄は45分です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Most stops</source>
      <translation>最大件数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The most orders that it serves. Blank is no limit.</source>
      <translation>担当する注文数の上限です。空欄なら制限しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Start depot</source>
      <translation>出発拠点</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Where it starts. Blank is the first depot.</source>
      <translation>出発する拠点です。空欄なら最初の拠点です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>End depot</source>
      <translation>帰着拠点</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Where it finishes. Blank is where it started.</source>
      <translation>帰着する拠点です。空欄なら出発拠点です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Returns</source>
      <translation>帰庫</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>No ends the route at its last stop.</source>
      <translation>「いいえ」にすると、最後の配送先でルートを終えます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Has</source>
      <translation>装備</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>What it has that stops may need, such as: tail lift, cold box.</source>
      <translation>配送先が求める条件に対応する装備です（例：パワーゲート、冷蔵）。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Speed factor</source>
      <translation>速度係数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>0.8 drives at 80% of the usual speed.</source>
      <translation>0.8 なら通常の 80% の速度で走ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Fixed cost</source>
      <translation>固定費</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>What it costs to use it at all.</source>
      <translation>この車両を使うだけでかかる費用です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Cost per mile</source>
      <translation>マイル単価</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Cost per km</source>
      <translation>km 単価</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>What its driving costs. Blank is 1 per km.</source>
      <translation>走行にかかる費用です。空欄なら 1 km あたり 1 です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Cost per hour</source>
      <translation>時間単価</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>What each hour from start to finish costs.</source>
      <translation>開始から終了までの1時間あたりの費用です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Most trips</source>
      <translation>最大便数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>More than 1 lets it return to reload. Blank is 1; “any” is no limit.</source>
      <translation>2 以上なら拠点に戻って再積込できます。空欄は 1、「無制限」は制限なしです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Reload</source>
      <translation>再積込時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Time to load for another trip. Blank takes the depot's loading time.</source>
      <translation>次の便の積込にかかる時間です。空欄なら拠点の積込時間を使います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Available</source>
      <translation>使用可</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>No keeps it out of today's plan.</source>
      <translation>「いいえ」にすると、本日の計画に使いません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Car</source>
      <translation>乗用車</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Truck</source>
      <translation>トラック</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Bicycle</source>
      <translation>自転車</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Road profile</source>
      <translation>道路プロファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Which roads it may use. Blank takes the day's.</source>
      <translation>通行できる道路の種類です。空欄はその日の設定に従います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>A truck keeps off roads that are signed for less.</source>
      <translation>トラックは、これより低い制限のある道路を通りません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Height</source>
      <translation>車高</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Width</source>
      <translation>車幅</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Length</source>
      <translation>車長</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Gross weight</source>
      <translation>車両総重量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Break</source>
      <translation>休憩</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Break {n}</source>
      <translation>休憩{n}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>How long the driver rests. With no times, it is due after six hours of work.</source>
      <translation>ドライバーの休憩の長さです。時刻がなければ、勤務6時間までに取ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Break from</source>
      <translation>休憩 開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Break {n} from</source>
      <translation>休憩{n} 開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The earliest start of the break.</source>
      <translation>休憩を始められる最も早い時刻です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Break to</source>
      <translation>休憩 終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>Break {n} to</source>
      <translation>休憩{n} 終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/fleet.py" />
      <source>The latest end of the break.</source>
      <translation>この時刻までに休憩を終えます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>any</source>
      <translation>無制限</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>a number</source>
      <translation>数値</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>“{value}” is not a whole number. Round it.</source>
      <translation>「{value}」は整数ではありません。整数に丸めてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>a whole number</source>
      <translation>整数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>degrees</source>
      <translation>度数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>“{value}” is not one of: {choices}.</source>
      <translation>「{value}」は選択肢にありません：{choices}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>a choice</source>
      <translation>選択肢のいずれか</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>text</source>
      <translation>文字列</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>names, with commas</source>
      <translation>名前（カンマ区切り）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>yes or no</source>
      <translation>「はい」か「いいえ」</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>no</source>
      <translation>いいえ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>a time of day</source>
      <translation>時刻</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>minutes</source>
      <translation>分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>hours and minutes</source>
      <translation>時間と分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>a date</source>
      <translation>日付</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>hours, such as Mo-Fr 8-18, Sa 8-13</source>
      <translation>営業時間（例: 月-金 8-18, 土 8-13）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>weekdays or dates</source>
      <translation>曜日または日付</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>a whole number, or “any”</source>
      <translation>整数または「無制限」</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/kinds.py" />
      <source>a whole number, or low, normal, high, urgent</source>
      <translation>整数、または 低・通常・高・至急</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/rush.py" />
      <source>“{value}” is no rush hour. Write it as 07:00-09:00=1.5, with a factor from 0.1 to 10.</source>
      <translation>「{value}」は渋滞時間帯として読めません。07:00-09:00=1.5 のように、0.1～10の倍率を付けて入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/rush.py" />
      <source>hours, each with a factor</source>
      <translation>時間帯と倍率</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Planning</source>
      <translation>計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Travel</source>
      <translation>走行</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Roads</source>
      <translation>道路</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Display and sheets</source>
      <translation>表示と帳票</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Lowest cost</source>
      <translation>費用を最小に</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Fewest vehicles</source>
      <translation>台数を最少に</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Even spread of work</source>
      <translation>作業量を均等に</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Exact</source>
      <translation>丸めない</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Nearest whole number</source>
      <translation>整数に四捨五入</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Down to one decimal</source>
      <translation>小数第2位以下を切り捨て</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Date</source>
      <translation>配送日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>The day of the deliveries, printed on the sheets.</source>
      <translation>配送する日です。帳票に印刷されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Goal</source>
      <translation>目標</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>What makes one plan better than another.</source>
      <translation>計画の良し悪しを決める基準です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Split large orders</source>
      <translation>大口注文の分割</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Yes delivers an order that is too large for any vehicle in parts.</source>
      <translation>「はい」にすると、どの車両にも積みきれない注文を分けて配送します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Pickups after deliveries</source>
      <translation>集荷は配達の後</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Yes makes each trip's deliveries before its pickups.</source>
      <translation>「はい」にすると、各便で配達を済ませてから集荷します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Keep usual drivers</source>
      <translation>いつものドライバーを優先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>What it counts to give a stop to another driver. 0 is off; blank follows from the day.</source>
      <translation>配送先を別のドライバーに回すことを何kmとみなすかです。0で無効、空欄はその日の内容から決めます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Cost of a minute late</source>
      <translation>遅れ1分のコスト</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>For stops that may be late.</source>
      <translation>遅れを許容する配送先に適用します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Service per order</source>
      <translation>注文ごとの作業時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>For orders with no service time of their own.</source>
      <translation>作業時間の指定がない注文に使います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Time per visit</source>
      <translation>駐車時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Counted once at each address, for stops with no time of their own.</source>
      <translation>指定がない配送先に、住所ごとに1回だけ数えます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Usual start</source>
      <translation>標準の開始時刻</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>For vehicles with no shift start and no depot opening time.</source>
      <translation>勤務開始も拠点の営業開始も指定がない車両に使います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Currency</source>
      <translation>通貨</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Shown with every cost, such as € or USD.</source>
      <translation>費用に添える通貨です（例: 円、USD）。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Gives driving times where no table or map does.</source>
      <translation>所要時間表も地図もない場合に、走行時間の計算に使います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Detour factor</source>
      <translation>迂回係数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Straight lines are multiplied by this. Roads are often 1.3 times as long.</source>
      <translation>直線距離に掛ける係数です。道路距離は 1.3 倍程度が目安です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Rounding</source>
      <translation>端数処理</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>How the length of each straight line is rounded.</source>
      <translation>各区間の直線距離の丸め方です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Traffic factor</source>
      <translation>渋滞係数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Driving times from a table or a map are multiplied by this.</source>
      <translation>所要時間表や地図の走行時間に掛ける係数です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Rush hours</source>
      <translation>渋滞時間帯</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Driving takes this many times as long in these hours, as in 07:00-09:00=1.5; 16:00-18:00=1.3.</source>
      <translation>この時間帯は運転時間がこの倍率になります。例：07:00-09:00=1.5; 16:00-18:00=1.3</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Map file</source>
      <translation>地図ファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>An OpenStreetMap extract (.osm.pbf) for road distances.</source>
      <translation>道路距離に使う OpenStreetMap の地域データ（.osm.pbf）です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>OSRM server</source>
      <translation>OSRM サーバー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>The address of your own road server, in place of a map file.</source>
      <translation>地図ファイルの代わりに使う自社の経路サーバーのアドレスです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Which roads may be used, and how fast.</source>
      <translation>通行できる道路と速度を決めます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Truck height</source>
      <translation>車高</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Lower bridges are avoided.</source>
      <translation>これより低い高さ制限のある道路を避けます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Truck weight</source>
      <translation>車両総重量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Roads with a lower limit are avoided.</source>
      <translation>これより低い重量制限のある道路を避けます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Closed streets</source>
      <translation>通行止めの道路</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Each is a name, @, a latitude and a longitude. Right-click a street on the map to close it.</source>
      <translation>名前、@、緯度、経度の順に書きます。地図で道路を右クリックすると通行止めにできます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Show miles</source>
      <translation>マイル表示</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Yes shows distances in miles.</source>
      <translation>「はい」にすると、距離をマイルで表示します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Paper</source>
      <translation>用紙</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>A4</source>
      <translation>A4</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Letter</source>
      <translation>レター</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>The size of printed sheets.</source>
      <translation>印刷する用紙のサイズです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Columns for drivers</source>
      <translation>指示書に載せる列</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Your own columns to print on the drivers' sheets.</source>
      <translation>配送指示書に印刷する独自の列です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Language of the sheets</source>
      <translation>配送指示書の言語</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>For drivers' sheets, phone pages and arrival notices. Blank is the window's language.</source>
      <translation>配送指示書、スマートフォン用ページ、到着案内の言語です。空欄なら画面と同じ言語になります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Promised span</source>
      <translation>案内する時間幅</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>How long a span an arrival notice promises.</source>
      <translation>到着案内で伝える時間帯の長さです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>Message of the notices</source>
      <translation>到着案内の文面</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>What an arrival notice says. Blank is the usual message.</source>
      <translation>到着案内の文面です。空欄なら標準の文面になります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/settings.py" />
      <source>{setting}: {problem}</source>
      <translation>{setting}：{problem}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Id</source>
      <translation>ID</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>The order's number or code. Each row needs its own.</source>
      <translation>注文の番号またはコードです。行ごとに別の値にします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>The customer's number in the customer list.</source>
      <translation>顧客マスタでの顧客コード。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Delivery</source>
      <translation>配送量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Delivery: {load}</source>
      <translation>配送量：{load}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>How much is brought to the stop.</source>
      <translation>配送先に届ける量です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Pickup</source>
      <translation>集荷量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Pickup: {load}</source>
      <translation>集荷量：{load}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>How much is taken back to the depot.</source>
      <translation>拠点に持ち帰る量です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Service</source>
      <translation>作業時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Time spent on this order. Blank takes the day's setting.</source>
      <translation>この注文の作業時間です。空欄なら設定の値を使います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Time to park and walk in, counted once for all orders at one address.</source>
      <translation>駐車や入館にかかる時間です。同じ住所の注文にはまとめて1回だけ数えます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Closed</source>
      <translation>休業</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Yes keeps it out of the plan: it is closed on this day.</source>
      <translation>「はい」にすると、この日は休業として計画から外します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>May be late</source>
      <translation>遅れの許容</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>How long after a window closes service may still start, at the day's cost per minute.</source>
      <translation>時間帯の終了後、何分まで作業を始めてよいかです。1分ごとにコストがかかります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Needs</source>
      <translation>車両条件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>What the vehicle must have, such as: tail lift, cold box.</source>
      <translation>車両に必要な装備です（例：パワーゲート、冷蔵）。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Only vehicles</source>
      <translation>指定車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>The only vehicles, or types of vehicle, that may serve it.</source>
      <translation>担当できる車両または車種を限定します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Usual vehicle</source>
      <translation>いつもの車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>The vehicle, or its driver, that serves it unless another saves much.</source>
      <translation>大きな節約にならない限り担当する車両、またはそのドライバーです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Lately served by</source>
      <translation>最近の担当</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>The vehicle, or its driver, that it has had lately: the next best after its usual one.</source>
      <translation>最近この配送先を担当した車両またはドライバーです。いつもの担当の次に優先されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Same vehicle</source>
      <translation>同じ車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Stops with the same text here ride on one vehicle, all or none.</source>
      <translation>ここに同じ文字がある配送先は、すべて1台の車両で回るか、すべて未割当になります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Pair</source>
      <translation>ペア</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Two stops with the same text here: what the one picks up is the other's delivery.</source>
      <translation>ここに同じ文字がある2つの配送先は、一方で集荷したものをもう一方に届けます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>First or last</source>
      <translation>最初・最後</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>First</source>
      <translation>最初</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Last</source>
      <translation>最後</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>It goes before, or after, the other stops of its vehicle's day.</source>
      <translation>その車両の1日で、ほかの配送先より先、または後に回ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Priority</source>
      <translation>優先度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>On a short day, a higher number goes before any lower one.</source>
      <translation>すべてを回れない日は、数値の大きいものを優先します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Optional</source>
      <translation>省略可</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Yes leaves it out before any required stop.</source>
      <translation>「はい」にすると、必須の配送先より先に計画から外します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Ready at depot</source>
      <translation>出荷可能時刻</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>When the order can be loaded.</source>
      <translation>注文を積み込めるようになる時刻です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Phone</source>
      <translation>電話番号</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Printed for the driver.</source>
      <translation>配送指示書に印刷されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>E-mail</source>
      <translation>メール</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Where to tell the customer when to expect the delivery.</source>
      <translation>配送予定時刻を知らせる宛先。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Notes</source>
      <translation>備考</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Depot</source>
      <translation>拠点</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>The depot's code, by which vehicles name it.</source>
      <translation>拠点のコードです。車両はこのコードで拠点を指定します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Opens</source>
      <translation>営業開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>No vehicle starts sooner.</source>
      <translation>車両はこの時刻より前には出発しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Closes</source>
      <translation>営業終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Every vehicle is back by then.</source>
      <translation>すべての車両がこの時刻までに戻ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Loading</source>
      <translation>積込時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Time to load a vehicle before it leaves.</source>
      <translation>出発前の積込にかかる時間です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Name in distance table</source>
      <translation>距離表での名称</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>What your own distance table calls this place, if not its id.</source>
      <translation>独自の距離表での名称が ID と異なる場合に入力します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Shown on the map and on the driver's sheet.</source>
      <translation>地図と配送指示書に表示されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Address</source>
      <translation>住所</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Street, number, postcode and town.</source>
      <translation>郵便番号、市区町村、町名、番地です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Latitude</source>
      <translation>緯度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Degrees north, such as 47.1405. South is negative.</source>
      <translation>北緯の度数です（例：35.6812）。南緯は負の値にします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Longitude</source>
      <translation>経度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Degrees east, such as 9.5215. West is negative.</source>
      <translation>東経の度数です（例：139.7671）。西経は負の値にします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>X</source>
      <translation>X</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>A position on a plane, in place of latitude and longitude.</source>
      <translation>緯度・経度の代わりに使う平面上の位置です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Y</source>
      <translation>Y</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Window from</source>
      <translation>時間指定 開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Window to</source>
      <translation>時間指定 終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Window {n} from</source>
      <translation>時間指定{n} 開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>Window {n} to</source>
      <translation>時間指定{n} 終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>The earliest start of service. Blank is any time.</source>
      <translation>作業を始められる最も早い時刻です。空欄なら指定なしです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/sites.py" />
      <source>The latest start of service. A time before “from” is after midnight.</source>
      <translation>作業を始められる最も遅い時刻です。「開始」より前の時刻は翌日とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/tables.py" />
      <source>Stops</source>
      <translation>配送先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/tables.py" />
      <source>Vehicles</source>
      <translation>車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/columns/tables.py" />
      <source>Depots</source>
      <translation>拠点</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/arrival_notices.py" />
      <source>Hello {name}, we expect to be with you on {date} between {from} and {to}.</source>
      <translation>{name} 様　{date}の {from}～{to} にお伺いする予定です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/arrival_notices.py" />
      <source>Hello {name}, we expect to be with you between {from} and {to}.</source>
      <translation>{name} 様　{from}～{to} にお伺いする予定です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/arrival_notices.py" />
      <source>The notices' message has {unknown}, which cannot be filled in. Use one of: {known}</source>
      <translation>到着案内の文面にある {unknown} は差し込めません。次のいずれかを使ってください：{known}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/arrival_notices.py" />
      <source>The notices' message gives the date, but the day has none. Set the date.</source>
      <translation>到着案内の文面に日付がありますが、配送日が未設定です。配送日を設定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/arrival_notices.py" />
      <source>Unplanned stops, which get no notice: {count}</source>
      <translation>未割当のため案内のない配送先：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/arrival_notices.py" />
      <source>Notices for stops with a broken limit, to check before sending: {count}</source>
      <translation>制約違反のある配送先への案内（送る前に確認してください）：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/figures.py" />
      <source>Window</source>
      <translation>時間指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/figures.py" />
      <source>Deliver</source>
      <translation>配送</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/figures.py" />
      <source>Pick up</source>
      <translation>集荷</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/figures.py" />
      <source>On board</source>
      <translation>車上荷量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/figures.py" />
      <source>Leg</source>
      <translation>区間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/figures.py" />
      <source>So far</source>
      <translation>累計</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/head.py" />
      <source>Date: {blank}</source>
      <translation>配送日：{blank}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/head.py" />
      <source>Map of the route</source>
      <translation>ルートの地図</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/stop_table.py" />
      <source>Arrive</source>
      <translation>到着</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/stop_table.py" />
      <source>Leave</source>
      <translation>出発</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/stop_table.py" />
      <source>Stop</source>
      <translation>配送先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/stop_table.py" />
      <source>Signed</source>
      <translation>受領印</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/driver_sheet/stop_table.py" />
      <source>Tel. {number}</source>
      <translation>TEL {number}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/entries.py" />
      <source>Done</source>
      <translation>完了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/entries.py" />
      <source>Failed</source>
      <translation>配達できず</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/gpx_file.py" />
      <source>GPX needs a latitude and a longitude, and {place} has none. Give them, or export another format.</source>
      <translation>GPX には緯度と経度が必要ですが、{place} にはありません。入力するか、別の形式で出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/handout.py" />
      <source>There are no routes to hand out. Plan the day first.</source>
      <translation>配布できるルートがありません。先に配車計画を作成してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Part {part} of {parts} of an order of {amount}</source>
      <translation>注文 {amount} の分割配送（{part}/{parts}）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Break, {minutes} min</source>
      <translation>休憩 {minutes}分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Reload at {depot} for trip {trip}</source>
      <translation>{depot} で{trip}便目を積込</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Finish at {depot}</source>
      <translation>{depot} に帰着</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Start at {depot}</source>
      <translation>{depot} を出発</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Collect for {stop}</source>
      <translation>{stop} 宛てに集荷</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Drop what was collected at {stop}</source>
      <translation>{stop} で集荷した荷物を降ろす</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Must be first</source>
      <translation>最初に訪問</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Must be last</source>
      <translation>最後に訪問</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>{minutes} min late, which is allowed</source>
      <translation>{minutes}分遅れ（許容範囲内）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Wait until {clock}</source>
      <translation>{clock} まで待機</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Needs: {skills}</source>
      <translation>車両条件：{skills}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/itinerary.py" />
      <source>Ready to load at {clock}</source>
      <translation>{clock} から積込可</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/links.py" />
      <source>To the depot</source>
      <translation>拠点へ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/links.py" />
      <source>Stop {number}</source>
      <translation>配送先 {number}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/links.py" />
      <source>Stops {first}–{last}</source>
      <translation>配送先 {first}～{last}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/loading.py" />
      <source>Picking list for trip {trip}</source>
      <translation>{trip}便目のピッキングリスト</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/loading.py" />
      <source>Picking list</source>
      <translation>ピッキングリスト</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/loading.py" />
      <source>Loading list: the last stop goes in first</source>
      <translation>積込リスト（最後の配送先から積み込みます）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/loading.py" />
      <source>Loading list for trip {trip}: the last stop goes in first</source>
      <translation>{trip}便目の積込リスト（最後の配送先から積み込みます）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/loading.py" />
      <source>Part of order {id}</source>
      <translation>注文 {id} の一部</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/loading.py" />
      <source>Order {id}</source>
      <translation>注文 {id}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/loading.py" />
      <source>The whole order is:</source>
      <translation>注文全体の内容：</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/ownership.py" />
      <source>“{name}” was not saved by LCO Desk, so it is left as it is. Choose another name.</source>
      <translation>「{name}」は LCO Desk で保存されたファイルではないため、上書きしません。別の名前を指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/phone_files.py" />
      <source>These pages are from an earlier plan, so do not send them: {names}</source>
      <translation>次のページは以前の計画のものです。送らないでください：{names}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/phone_page.py" />
      <source>{done} of {count} done</source>
      <translation>{count}件中{done}件完了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/phone_page.py" />
      <source>Call</source>
      <translation>電話</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/phone_page.py" />
      <source>Navigate</source>
      <translation>ナビ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>by {time}</source>
      <translation>{time} まで</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Trips</source>
      <translation>便数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Distance</source>
      <translation>距離</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>h</source>
      <translation>h</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Time</source>
      <translation>時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Driving</source>
      <translation>走行</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Start</source>
      <translation>開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Finish</source>
      <translation>終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Delivered</source>
      <translation>配送合計</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Picked up</source>
      <translation>集荷合計</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/totals.py" />
      <source>Most on board</source>
      <translation>最大積載</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>Monday</source>
      <translation>月曜日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>Tuesday</source>
      <translation>火曜日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>Wednesday</source>
      <translation>水曜日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>Thursday</source>
      <translation>木曜日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>Friday</source>
      <translation>金曜日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>Saturday</source>
      <translation>土曜日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>Sunday</source>
      <translation>日曜日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>from {time}</source>
      <translation>{time} 以降</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>{weekday} {year}-{month}-{day}</source>
      <translation>{year}年{month}月{day}日 {weekday}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/export/wording.py" />
      <source>{label}: {text}</source>
      <translation>{label}：{text}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>Pasted cells</source>
      <translation>貼り付けたセル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>{file} is a folder. Choose the files in it.</source>
      <translation>{file} はフォルダーです。中のファイルを選択してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>There is no file {file}. Check its name and folder.</source>
      <translation>ファイル {file} がありません。名前とフォルダーを確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>{file} cannot be opened: {why}. Close any program that holds it.</source>
      <translation>{file} を開けません：{why}。使用中のプログラムを閉じてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>It is empty. Export or download it again.</source>
      <translation>中身が空です。出力またはダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>There is not enough memory to read it. Export only the day's orders.</source>
      <translation>メモリ不足で読み込めません。当日の注文だけを出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>{file} cannot be read. {why}</source>
      <translation>{file} を読み込めません。{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>It is damaged or cut off, perhaps by an unfinished download. Export or download it again.</source>
      <translation>破損しているか、ダウンロードの中断などで途中で切れています。出力またはダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>It is an archive but not a workbook. Unpack it, or export the orders as .xlsx or .csv.</source>
      <translation>ブックではなく圧縮ファイルです。展開するか、注文を .xlsx か .csv で出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>It is a PDF. Export the orders as .xlsx or .csv.</source>
      <translation>PDF ファイルです。注文を .xlsx か .csv で出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/any_file.py" />
      <source>The text was read as {encoding}. If names look wrong, choose another encoding or save the file as UTF-8.</source>
      <translation>文字コード {encoding} で読み込みました。文字化けしている場合は、別の文字コードを選ぶか、UTF-8 で保存し直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/archive.py" />
      <source>It declares XML entities, which no spreadsheet does. Save it again from a spreadsheet.</source>
      <translation>表計算ソフトでは使われない XML エンティティが宣言されています。表計算ソフトで保存し直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/delimited.py" />
      <source>Tab</source>
      <translation>タブ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/delimited.py" />
      <source>Semicolon</source>
      <translation>セミコロン</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/delimited.py" />
      <source>Bar</source>
      <translation>縦線</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/delimited.py" />
      <source>Comma</source>
      <translation>カンマ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/delimited.py" />
      <source>Spaces</source>
      <translation>スペース</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/delimited.py" />
      <source>Full-width comma</source>
      <translation>全角カンマ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/delimited.py" />
      <source>A quotation mark is not closed, so each line was read as one row. Check the names and addresses.</source>
      <translation>閉じていない引用符があるため、1行を1件として読み込みました。名称と住所を確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/delimited.py" />
      <source>The last row is shorter than the others. Check that the file was not cut off.</source>
      <translation>最後の行がほかの行より短くなっています。ファイルが途中で切れていないか確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/encodings.py" />
      <source>It is not a spreadsheet or a table of text. Export the orders as .xlsx or .csv.</source>
      <translation>表計算ファイルでも表形式のテキストでもありません。注文を .xlsx か .csv で出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/limits.py" />
      <source>It is larger than the limit of {limit} MB. Export only the day's orders.</source>
      <translation>上限の {limit} MB を超えています。当日の注文だけを出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/limits.py" />
      <source>It unpacks to more than the limit of {limit} MB. Export only the day's orders.</source>
      <translation>展開後のサイズが上限の {limit} MB を超えます。当日の注文だけを出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/limits.py" />
      <source>It has more than the limit of {limit} rows on a sheet. Export only the day's orders.</source>
      <translation>シートの行数が上限の{limit}行を超えています。当日の注文だけを出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/limits.py" />
      <source>It has more than the limit of {limit} columns. Delete those that are not needed.</source>
      <translation>列数が上限の{limit}列を超えています。不要な列を削除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/limits.py" />
      <source>It has more than the limit of {limit} cells. Delete the sheets that are not needed.</source>
      <translation>セル数が上限の{limit}個を超えています。不要なシートを削除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/limits.py" />
      <source>A cell has more than the limit of {limit} characters. Shorten it.</source>
      <translation>上限の{limit}文字を超えるセルがあります。短くしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/limits.py" />
      <source>It has more than the limit of {limit} sheets. Delete those that are not needed.</source>
      <translation>シート数が上限の{limit}枚を超えています。不要なシートを削除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/limits.py" />
      <source>The distance table has more than the limit of {limit} places. Keep only today's.</source>
      <translation>距離表が上限の{limit}地点を超えています。当日の地点だけを残してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/markup.py" />
      <source>Table {n}</source>
      <translation>表{n}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/xls.py" />
      <source>It is protected by a password. Open it in a spreadsheet and save a copy without one.</source>
      <translation>パスワードで保護されています。表計算ソフトで開き、パスワードなしのコピーを保存してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/formats/xls.py" />
      <source>This .xls is not as Excel writes it, so only its values were read. Hidden rows are read like the others, errors are blank, and codes may lack their leading zeros. Check the totals, or save it as .xlsx.</source>
      <translation>この .xls は Excel が書き出す形式と異なるため、値だけを読み込みました。非表示の行も他の行と同じように読み込まれ、エラーは空欄になり、コードの先頭の 0 が欠けることがあります。合計を確認するか、.xlsx で保存し直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>{notice} And {count} more like it: {places}.</source>
      <translation>{notice} ほかに同様のものが {count} 件: {places}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>No column of the other tables names its rows, so it adds nothing to them.</source>
      <translation>ほかの表のどの列もこの表の行を参照していないため、何も追加されません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>--answer: nothing is asked about “{key}”.</source>
      <translation>--answer: 「{key}」についての質問はありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>Closed on this day, and not planned: {count} ({names}).</source>
      <translation>この日は休業のため計画しません：{count}件（{names}）。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>There are no orders in these files.</source>
      <translation>これらのファイルに注文がありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>Stops with no position: {count} ({names}). Give their coordinates, or find their addresses on a map.</source>
      <translation>位置のない配送先が{count}件あります（{names}）。座標を入力するか、地図で住所を検索してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>The orders name their customers, but not where they are. Add the file of customers.</source>
      <translation>注文には顧客コードがありますが、場所がありません。顧客のファイルを追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>This sheet is not used in planning. It is kept for the export.</source>
      <translation>このシートは計画に使用しません。出力用に保持します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/advice.py" />
      <source>Not used in planning, and kept for the export: {columns}.</source>
      <translation>計画に使用せず、出力用に保持する列：{columns}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/breaks.py" />
      <source>The shift is split, so {opens} to {closes} is a break.</source>
      <translation>分割勤務のため、{opens}〜{closes} を休憩とします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/breaks.py" />
      <source>The break has no time of day, so it is taken between {opens} and {closes}. Change that if it is wrong.</source>
      <translation>休憩の時間帯がないため、{opens}～{closes} の間に取るものとします。違う場合は変更してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_answers.py" />
      <source>None of them is used</source>
      <translation>どれも使わない</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_answers.py" />
      <source>Not used</source>
      <translation>使用しない</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_answers.py" />
      <source>Look “{header}” up under “{key}” in {table}</source>
      <translation>「{header}」を {table} の「{key}」で参照する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_answers.py" />
      <source>blank</source>
      <translation>空欄</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_answers.py" />
      <source>Leave out the rows where {header} is {value}</source>
      <translation>{header} が {value} の行を除く</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>“{header}” is not understood, and is not used.</source>
      <translation>「{header}」は読み取れないため、使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>The decimal mark is “{mark}”</source>
      <translation>小数点は「{mark}」</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>Leave the cells unread</source>
      <translation>セルを読まないままにする</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>These are not used, though they may matter: {columns}.</source>
      <translation>次の列は計画に関わる可能性がありますが、使用していません: {columns}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>These columns are guessed: {columns}.</source>
      <translation>次の列は推測です: {columns}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>Count the words among them as blank</source>
      <translation>文字だけのセルは空欄として扱う</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>Several cells of “{header}” cannot be read as: {meaning}. What is the column?</source>
      <translation>「{header}」に「{meaning}」として読み取れないセルがいくつかあります。この列は何ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>None</source>
      <translation>なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>One for each order</source>
      <translation>1 件につき 1</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>The vehicles have a capacity, but no column is read as a load. What does an order take?</source>
      <translation>車両に積載量がありますが、荷量として読み取った列がありません。1 件の荷量はいくつですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>All of them</source>
      <translation>すべて</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>All of them, added up</source>
      <translation>すべてを合計する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>No column is read as a load. Is it one of these: {columns}?</source>
      <translation>荷量として読んだ列がありません。次のどれかですか: {columns}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/column_questions.py" />
      <source>No column is read as a position or an address. Which says where they are?</source>
      <translation>位置や住所として読んだ列がありません。場所はどの列ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>Do not use “{header}”</source>
      <translation>「{header}」を使用しない</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>Of the stops and the depots, one has latitudes and longitudes and the other x and y. What holds?</source>
      <translation>配送先と拠点の一方は緯度・経度、もう一方は X・Y です。どう扱いますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>The stops' positions alone</source>
      <translation>配送先の位置だけを使う</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>X is the longitude, and y the latitude</source>
      <translation>X が経度、Y が緯度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>A usual leg is {distance} long. In what unit?</source>
      <translation>区間の長さは通常 {distance} です。単位は何ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>metres</source>
      <translation>メートル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>All {count} stops are at one place.</source>
      <translation>{count}件の配送先がすべて同じ場所です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>Shared out among them</source>
      <translation>各拠点に振り分ける</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>There are {count} depots, and the vehicles name none. Where do they start?</source>
      <translation>拠点が {count} か所ありますが、車両に指定がありません。どこから出発しますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>The orders come to {load}, and the whole fleet takes {room}.</source>
      <translation>注文の合計は {load} で、全車両の積載量は {room} です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>One window closes at {first} and another opens at {last}: a day of {hours} h. Is this a night round?</source>
      <translation>{first} に終わる時間指定と {last} に始まる時間指定があり、1日が {hours} 時間になります。夜間便ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>Yes, the early ones are after midnight</source>
      <translation>はい、早い時刻は翌日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>No, one long day</source>
      <translation>いいえ、長い1日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>The windows of {count} stops lie outside every shift.</source>
      <translation>{count}件の配送先の時間指定が、どの勤務時間にも入りません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>A usual stop takes {hours} h.</source>
      <translation>1件あたり通常 {hours} 時間かかります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/day_questions.py" />
      <source>Nothing says how long a stop takes, so the times would be too good. How long is a usual one?</source>
      <translation>作業時間の指定がないため、時刻が実際より早くなります。1件あたり通常どのくらいかかりますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/depots.py" />
      <source>“{name}” has no load and is taken as the depot, not as a stop.</source>
      <translation>「{name}」は荷量がないため、配送先ではなく拠点とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/depots.py" />
      <source>Is one of these the depot: {names}?</source>
      <translation>次のどれかが拠点ですか: {names}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/depots.py" />
      <source>Is “{name}” the depot?</source>
      <translation>「{name}」は拠点ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/depots.py" />
      <source>“{name}” is taken as the depot.</source>
      <translation>「{name}」を拠点とみなしています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/depots.py" />
      <source>This row is a depot, so its load is not an order.</source>
      <translation>この行は拠点のため、荷量は注文として扱いません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/depots.py" />
      <source>This place is a depot, so its hours limit when the vehicles leave and are back.</source>
      <translation>この場所は拠点のため、その営業時間が車両の出発と帰着を制限します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/document.py" />
      <source>Some hours or closing days depend on the weekday. Which day is planned?</source>
      <translation>曜日によって変わる営業時間や定休日があります。計画するのはどの日ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/document.py" />
      <source>A usual day</source>
      <translation>通常の日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/document.py" />
      <source>The date may be {one} or {other}, so the day has none.</source>
      <translation>日付は {one} とも {other} とも読めるため、設定していません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/document.py" />
      <source>The depot is taken to be open on this day, and without a pause.</source>
      <translation>拠点はこの日、休みなく開いているものとします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/document.py" />
      <source>Depot {number}</source>
      <translation>拠点 {number}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>There is no place 0, so it ends where it starts.</source>
      <translation>場所 0 はないため、出発地に戻ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>There is no depot “{name}”. Add it, or name another.</source>
      <translation>拠点「{name}」がありません。追加するか、別の拠点を指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>Each vehicle is taken to start at the depot under “{header}”.</source>
      <translation>各車両は「{header}」の拠点から出発するものとします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>No</source>
      <translation>いいえ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>There are more than the limit of {limit} vehicles. Lower their count.</source>
      <translation>車両が上限の{limit}台を超えています。台数を減らしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>Van</source>
      <translation>車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>Van {number}</source>
      <translation>車両 {number}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>On a map, “{type}” takes the roads of a {profile}. Change its Road profile if that is wrong.</source>
      <translation>地図上で「{type}」は{profile}の道路を通ります。違う場合は道路プロファイルを変更してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>This vehicle is “{status}”, so it is taken as not available.</source>
      <translation>この車両は「{status}」のため、使用不可として扱います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/fleet.py" />
      <source>A limit of 0 is taken as no limit.</source>
      <translation>上限 0 は制限なしとみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/late_orders.py" />
      <source>No orders were found to add. Include the header row, or rows with a position or address.</source>
      <translation>追加する注文が見つかりません。見出し行か、位置または住所のある行を含めてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/late_orders.py" />
      <source>The day has latitudes and longitudes or x and y, and these orders have the other kind.</source>
      <translation>当日のデータとこれらの注文とで、座標の種類（緯度・経度か X・Y か）が異なります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/late_orders.py" />
      <source>The day already has an order “{id}”. This one is added as “{name}”.</source>
      <translation>注文「{id}」はすでにあります。この注文は「{name}」として追加します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/late_orders.py" />
      <source>The day had no load “{name}”, so no vehicle is limited by it.</source>
      <translation>当日のデータに荷量「{name}」がなかったため、この荷量では車両を制限しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/late_orders.py" />
      <source>The quantity of the late orders is taken as: {name}.</source>
      <translation>追加注文の数量を「{name}」として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/look_ups.py" />
      <source>The orders go to their own places, and not to those of their “{header}”.</source>
      <translation>注文は「{header}」の場所ではなく、注文自身の場所へ届けます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/look_ups.py" />
      <source>They come from there</source>
      <translation>そこから集荷する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/look_ups.py" />
      <source>“{header}” is looked up under “{key}” in {table}.</source>
      <translation>「{header}」を {table} の「{key}」で検索します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/look_ups.py" />
      <source>Orders whose “{header}” is not in {table}: {count} ({values}). Add them there.</source>
      <translation>「{header}」が {table} にない注文: {count} 件（{values}）。そちらに追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix.py" />
      <source>The distances name no unit. By the stops' positions, they are taken as metres.</source>
      <translation>距離に単位がありません。配送先の位置から判断して、メートルとみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix.py" />
      <source>This table is not used, since “{other}” gives the same.</source>
      <translation>この表は「{other}」と同じ項目のため、使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix.py" />
      <source>Each pair of places is given one way only, so the way back is taken to be the same.</source>
      <translation>各区間が片道分しかないため、復路も同じ値とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix.py" />
      <source>Pairs of places that are not in the list: {count}. How does one get between them?</source>
      <translation>一覧にない地点の組が {count} 組あります。その間はどう移動しますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix.py" />
      <source>There is no road</source>
      <translation>道はない</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix.py" />
      <source>By way of other places</source>
      <translation>ほかの地点を経由する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix.py" />
      <source>By way of other places, and every road runs both ways</source>
      <translation>ほかの地点を経由する（どの道も両方向に通れる）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix.py" />
      <source>Pairs of places that are blank count as having no road: {count}.</source>
      <translation>空欄の{count}区間は通行できないものとします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix_gaps.py" />
      <source>Yes, and estimate the rest from the positions</source>
      <translation>はい。足りない分は位置から推定する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix_gaps.py" />
      <source>The table lacks some places. Is it used all the same?</source>
      <translation>この表には一部の地点がありません。それでも使いますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix_gaps.py" />
      <source>The table has no place for: {names}. Add their rows and columns.</source>
      <translation>表に次の地点がありません：{names}。その行と列を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix_places.py" />
      <source>The table's places are taken in the order of the rows of {table}.</source>
      <translation>この表の地点は {table} の行の順とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix_places.py" />
      <source>The table's places do not match the ids, so they are taken in the order of the rows, the depot first.</source>
      <translation>表の地点が ID と一致しないため、拠点を先頭に行の順で対応させます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix_places.py" />
      <source>The table has {places} places and no names, but there are {sites} stops and depots. Put the ids along its edges.</source>
      <translation>表は名称のない{places}地点ですが、配送先と拠点は{sites}件あります。表の上端と左端に ID を入れてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/matrix_places.py" />
      <source>The table's place “{name}” has no order, and is taken as the depot.</source>
      <translation>表の地点「{name}」には注文がないため、拠点とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/order_lines.py" />
      <source>{rows} rows are the lines of {count} orders.</source>
      <translation>{rows}行は{count}件の注文の明細です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/order_lines.py" />
      <source>One order, with the loads added</source>
      <translation>1件の注文（荷量を合計）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/order_lines.py" />
      <source>Separate orders</source>
      <translation>別々の注文</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/order_lines.py" />
      <source>Several rows have the same “{header}”, such as {value}. What are they?</source>
      <translation>「{header}」が同じ行があります（例: {value}）。どう扱いますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/order_lines.py" />
      <source>The whole line</source>
      <translation>明細1行分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/order_lines.py" />
      <source>One piece</source>
      <translation>1個あたり</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/order_lines.py" />
      <source>The whole order</source>
      <translation>注文全体</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/order_lines.py" />
      <source>What is “{header}” given for?</source>
      <translation>「{header}」は何に対する値ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>Orders that are first collected at their origin: {count}.</source>
      <translation>先に出発地で集荷する注文：{count} 件。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>“{header}” is not used, since the goods are taken to be loaded at the depot.</source>
      <translation>荷物は拠点で積むものとするため、「{header}」は使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>“{value}” is no place that the files know. Are these orders collected there?</source>
      <translation>「{value}」はファイルにない場所です。これらの注文はそこで集荷しますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>No, they are loaded at the depot</source>
      <translation>いいえ、拠点で積み込みます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>Yes, it is an address</source>
      <translation>はい、住所です</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>Most orders are picked up at “{place}”. What is that place?</source>
      <translation>ほとんどの注文は「{place}」で積みます。この場所は何ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>A stop, for each of these orders</source>
      <translation>注文ごとの立ち寄り先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>The depot</source>
      <translation>拠点</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>The goods are loaded at the depot, so “{header}” is not used.</source>
      <translation>荷物は拠点で積むため、「{header}」は使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>The origin of the orders is taken as a depot.</source>
      <translation>注文の出荷元を拠点とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/origins.py" />
      <source>{id} pickup</source>
      <translation>{id} 集荷</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/position_questions.py" />
      <source>Leave them</source>
      <translation>そのままにする</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/position_questions.py" />
      <source>Swap them</source>
      <translation>入れ替える</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/position_questions.py" />
      <source>The places are off the map, and would be on it with latitude and longitude swapped. Swap them?</source>
      <translation>場所が地図の外にありますが、緯度と経度を入れ替えると地図に入ります。入れ替えますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/position_questions.py" />
      <source>The stops are far from the depot, and would be near it with latitude and longitude swapped. Swap them?</source>
      <translation>配送先が拠点から遠く、緯度と経度を入れ替えると近くになります。入れ替えますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/position_questions.py" />
      <source>Places that seem to have latitude and longitude swapped: {count}. Swap them?</source>
      <translation>緯度と経度が逆と思われる場所: {count} 件。入れ替えますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/repeated_keys.py" />
      <source>These stand more than once under “{header}”: {values}. Which row holds?</source>
      <translation>「{header}」に重複があります: {values}。どの行を使いますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/repeated_keys.py" />
      <source>The first</source>
      <translation>最初の行</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/repeated_keys.py" />
      <source>The last</source>
      <translation>最後の行</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/repeated_keys.py" />
      <source>All of their windows</source>
      <translation>すべての時間枠を使う</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>The rows where {header} is {value} are pickups</source>
      <translation>{header} が {value} の行は集荷</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>The rows where {header} is {value} are depots</source>
      <translation>{header} が {value} の行は拠点</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>Is “{header}” a further visit, or another window for the same one?</source>
      <translation>「{header}」は別の訪問ですか、それとも同じ訪問の別の時間指定ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>A further visit</source>
      <translation>別の訪問</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>Another window</source>
      <translation>別の時間指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>Marked as no visit</source>
      <translation>訪問なしの指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>Marked as no visit, and not read as a stop: row {rows}.</source>
      <translation>訪問なしと指定された行は配送先にしません：{rows} 行目。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>No column is read as a quantity, so the stops have no load. If one is, choose its meaning.</source>
      <translation>数量として読み込む列がないため、配送先に荷量がありません。該当する列があれば、項目を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>These rows give no quantity, and count as no load: {rows}.</source>
      <translation>次の行は数量がないため、荷量なしとします：{rows}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stops.py" />
      <source>A quantity is merged over several rows. Each of those rows is given all of it.</source>
      <translation>数量のセルが複数行で結合されています。各行にその全量を設定します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stray_positions.py" />
      <source>“{name}” is {km} km from the others. Its latitude and longitude seem to be swapped.</source>
      <translation>「{name}」はほかの地点から {km} km 離れています。緯度と経度が逆のようです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stray_positions.py" />
      <source>“{name}” is {km} km from the others. Check its position.</source>
      <translation>「{name}」はほかの地点から {km} km 離れています。位置を確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/stray_positions.py" />
      <source>The stops are far from the depot, and would be near it with latitude and longitude swapped. Swap them in the import preview.</source>
      <translation>配送先が拠点から遠く離れていますが、緯度と経度を入れ替えると近くになります。取り込みの確認画面で入れ替えてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/table_questions.py" />
      <source>Read it in place of “{other}”</source>
      <translation>「{other}」の代わりに読む</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/table_questions.py" />
      <source>It goes row for row with {other}</source>
      <translation>{other} と行の順で対応する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/table_questions.py" />
      <source>{doubt} What is “{table}”?</source>
      <translation>{doubt} 「{table}」は何の表ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/table_questions.py" />
      <source>Several sheets have the same columns: {sheets}. Which is read?</source>
      <translation>同じ列のシートが複数あります: {sheets}。どれを読みますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/table_questions.py" />
      <source>Of {sheets}, only “{name}” is read.</source>
      <translation>{sheets} のうち「{name}」だけを読みます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/table_questions.py" />
      <source>This table is not understood, and is not used.</source>
      <translation>この表は読み取れないため、使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/todays_plan.py" />
      <source>The vehicles are those that this column names. They have no limits until you give some.</source>
      <translation>この列にある名前を車両とします。上限を入力するまでは制限しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/todays_plan.py" />
      <source>These are not in the fleet, so their stops start unplanned: {names}.</source>
      <translation>次の車両は車両一覧にないため、その配送先は未割当になります：{names}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/todays_plan.py" />
      <source>The orders name several depots. Each may be served from any of them.</source>
      <translation>注文に複数の拠点が指定されています。各注文は、どの拠点から配送されることもあります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/assembly/todays_plan.py" />
      <source>Each order goes with a vehicle from the depot that it names.</source>
      <translation>各注文は、指定された拠点の車両で配送します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/flags.py" />
      <source>--only: no row has “{value}” under “{header}”. There are: {values}.</source>
      <translation>--only：「{header}」が「{value}」の行はありません。ある値：{values}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/flags.py" />
      <source>{flag}: “{value}” is not one of: {choices}.</source>
      <translation>{flag}: 「{value}」は次のどれでもありません: {choices}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/flags.py" />
      <source>--join: no other table has a column “{header}”.</source>
      <translation>--join: 「{header}」という列はほかの表にありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/flags.py" />
      <source>{flag}: there is no column “{header}”. There are: {headers}.</source>
      <translation>{flag}：列「{header}」はありません。ある列：{headers}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/flags.py" />
      <source>--column: “{name}” is not a meaning. Use one of: {meanings}.</source>
      <translation>--column：「{name}」という項目はありません。次から選んでください：{meanings}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/given_depot.py" />
      <source>--depot: “{value}” is not a position, an address or the code of a place. There are: {values}.</source>
      <translation>--depot: 「{value}」は位置でも住所でも場所のコードでもありません。候補: {values}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/mapping.py" />
      <source>Leave them out</source>
      <translation>除外する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/mapping.py" />
      <source>Read them too</source>
      <translation>読み込む</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/mapping.py" />
      <source>Hidden in the file</source>
      <translation>ファイルで非表示</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/overrides.py" />
      <source>{flag}: “{value}” has no “=”. Write it as NAME=VALUE.</source>
      <translation>{flag}：「{value}」に「=」がありません。名前=値 の形で指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/choices/overrides.py" />
      <source>--capacity: {count} capacities are given, but the orders have only: {units}. Give one for each.</source>
      <translation>--capacity：積載量が{count}個指定されていますが、注文の荷量は {units} だけです。それぞれに1つずつ指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/customers.py" />
      <source>the customer list</source>
      <translation>顧客マスタ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/draft.py" />
      <source>Customers to look up</source>
      <translation>顧客マスタ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/draft.py" />
      <source>Breaks</source>
      <translation>休憩</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/draft.py" />
      <source>Table of distances</source>
      <translation>距離表</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/draft.py" />
      <source>Table of driving times</source>
      <translation>所要時間表</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/draft.py" />
      <source>From-to list</source>
      <translation>区間リスト</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/draft.py" />
      <source>Settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/across_columns.py" />
      <source>“{header}” is taken as a load, though it looks like numbers of orders or prices.</source>
      <translation>「{header}」を荷量として読みますが、注文番号や金額のようにも見えます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/across_columns.py" />
      <source>“{header}” is taken as: {meaning}.</source>
      <translation>「{header}」を「{meaning}」として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/across_tables.py" />
      <source>“{header}” is not used, since no vehicle in these files has it.</source>
      <translation>「{header}」は、これらのファイルに該当する車両がないため、使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/column_styles.py" />
      <source>“{value}” may have a decimal mark or a thousands mark. Choose which.</source>
      <translation>「{value}」の記号は小数点とも桁区切りとも読めます。どちらかを選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/column_styles.py" />
      <source>“{value}” is read as {number}, going by the rest of the file.</source>
      <translation>ファイルのほかの値に合わせて、「{value}」を {number} と読み取ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/column_styles.py" />
      <source>“{header}” names no unit. It is taken as {unit}.</source>
      <translation>「{header}」に単位がありません。{unit} とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/column_styles.py" />
      <source>The latitudes and longitudes are taken to have lost their decimal point.</source>
      <translation>緯度と経度は小数点が抜けたものとみなしています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/column_styles.py" />
      <source>A higher number is taken to be more urgent.</source>
      <translation>数字が大きいほど優先とします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/column_styles.py" />
      <source>The cells name several units. Bare numbers are taken as {unit}.</source>
      <translation>セルに複数の単位があります。単位のない数値は {unit} とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/fleet_columns.py" />
      <source>The vehicles are taken from: {columns}.</source>
      <translation>車両は次の列から読み取りました: {columns}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/joins.py" />
      <source>{table} goes row for row with {other}.</source>
      <translation>{table} は {other} と行の順で対応します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/joins.py" />
      <source>“{header}” is looked up under “{key}” in {table}. Found: {count} of {total} rows.</source>
      <translation>「{header}」を {table} の「{key}」で照合します。一致: {total} 行中 {count} 行。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/labelled_values.py" />
      <source>The road server is not taken from a file. Choose it yourself.</source>
      <translation>経路サーバーの指定はファイルからは読み込みません。ご自身で選択してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/labelled_values.py" />
      <source>These settings are not understood, and are not used: {names}. The blank template shows their names.</source>
      <translation>次の設定項目は判別できないため、使用しません：{names}。項目名は空のテンプレートで確認できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/machine_times.py" />
      <source>The times are in several zones. All are converted to {zone}.</source>
      <translation>複数のタイムゾーンの時刻があります。すべて {zone} に換算します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/machine_times.py" />
      <source>The times are in {zone}. Shifts and opening hours are taken to be on that clock too.</source>
      <translation>時刻は {zone} です。勤務時間と営業時間も同じ時刻とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/rival_tables.py" />
      <source>This sheet has one place and no load, so it is taken as the depot.</source>
      <translation>このシートは地点が1つで荷量がないため、拠点とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/rival_tables.py" />
      <source>Its rows are added to the orders of “{other}”, though its columns differ.</source>
      <translation>列は異なりますが、「{other}」の注文に追加します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/rival_tables.py" />
      <source>Its rows name the vehicles of “{other}”, and are taken as their breaks.</source>
      <translation>「{other}」の車両名があるため、その休憩として読みます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/rival_tables.py" />
      <source>This sheet is not read, though it looks like “{other}”, which is.</source>
      <translation>このシートは、読み込んだ「{other}」と似ていますが、読み込みません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/square_tables.py" />
      <source>The column “{one}” and the row “{other}” are taken as one place.</source>
      <translation>列「{one}」と行「{other}」は同じ場所として扱います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/square_tables.py" />
      <source>Column {letter}</source>
      <translation>{letter} 列</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/square_tables.py" />
      <source>From</source>
      <translation>出発地</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/square_tables.py" />
      <source>The table does not say what it holds. It is taken as distances.</source>
      <translation>表の内容が明記されていないため、距離とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/table_bounds.py" />
      <source>The rows above the table, from “{value}” on, are not read as part of it.</source>
      <translation>表より上の行（「{value}」以降）は、表の一部としては読み込みません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/table_roles.py" />
      <source>Its headers run down the first column. Put them in a row, with a row for each order below.</source>
      <translation>見出しが最初の列に縦に並んでいます。見出しを1行に並べ、その下に注文を1行ずつ入れてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/table_roles.py" />
      <source>By its name or its capacities, it is taken as: {role}.</source>
      <translation>名前または積載量から、{role}とみなしています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/time_units.py" />
      <source>“{value}” may be several times of day. Choose how these times are written.</source>
      <translation>「{value}」は複数の時刻に読めます。時刻の表記を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/time_units.py" />
      <source>8.30 is taken as 08:30, not as decimal hours.</source>
      <translation>8.30 は小数の時間ではなく 08:30 とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/time_units.py" />
      <source>“{value}” is taken as minutes and seconds.</source>
      <translation>「{value}」は分と秒とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/time_units.py" />
      <source>The header names no unit, so {value} is taken as {minutes} min.</source>
      <translation>見出しに単位がないため、{value} は{minutes}分とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/unnamed_columns.py" />
      <source>From its values, “{header}” is taken as: {meaning}.</source>
      <translation>値から判断して、「{header}」を「{meaning}」として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/unused_columns.py" />
      <source>“{header}” is not used, since another column gives the same.</source>
      <translation>「{header}」は別の列と同じ項目のため、使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/whole_draft.py" />
      <source>There is no table in {file}. Export the orders again.</source>
      <translation>{file} に表がありません。注文を出力し直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/guessing/whole_draft.py" />
      <source>the file</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>latitude first</source>
      <translation>緯度が先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>longitude first</source>
      <translation>経度が先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>highest number first</source>
      <translation>大きい数値を優先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>1 goes first</source>
      <translation>1 が最優先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>days</source>
      <translation>日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>s</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>“{value}” is not a known kind of row. Type delivery, pickup or depot.</source>
      <translation>「{value}」は行の区分として判別できません。配送、集荷、拠点のいずれかを入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Day or branch</source>
      <translation>日付・営業所</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Latitude and longitude</source>
      <translation>緯度と経度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Street</source>
      <translation>町名・通り</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>House number</source>
      <translation>番地</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Postcode</source>
      <translation>郵便番号</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Town</source>
      <translation>市区町村</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>State or province</source>
      <translation>都道府県・州</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Country</source>
      <translation>国</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Weight</source>
      <translation>重量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Volume</source>
      <translation>容積</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Quantity</source>
      <translation>数量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Added to the load</source>
      <translation>荷量に加算</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Pickup weight</source>
      <translation>集荷重量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Pickup volume</source>
      <translation>集荷容積</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Pickup quantity</source>
      <translation>集荷数量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Window, from-to</source>
      <translation>時間指定（開始～終了）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Address, where no other is given</source>
      <translation>住所（ほかにない場合）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Hours on one weekday</source>
      <translation>曜日ごとの営業時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Closing days</source>
      <translation>定休日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Product</source>
      <translation>商品名</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Product code</source>
      <translation>商品コード</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Unit of the quantity</source>
      <translation>数量の単位</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Today's vehicle</source>
      <translation>現在の担当車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Kind of vehicle, if there is one</source>
      <translation>車両の種類（該当する車両がある場合）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Order on the route</source>
      <translation>配送順</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Held to today's vehicle</source>
      <translation>現在の担当車両に固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Closed from</source>
      <translation>受付不可 開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Closed until</source>
      <translation>受付不可 終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Closed, from-to</source>
      <translation>受付不可（開始～終了）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Kind of row</source>
      <translation>行の区分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Is a depot</source>
      <translation>拠点フラグ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Is a pickup</source>
      <translation>集荷フラグ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>No visit</source>
      <translation>訪問なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Origin's code</source>
      <translation>出荷元コード</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Origin latitude</source>
      <translation>出荷元の緯度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Origin longitude</source>
      <translation>出荷元の経度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Origin X</source>
      <translation>出発地の X</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Origin Y</source>
      <translation>出発地の Y</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Origin position</source>
      <translation>出荷元の位置</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Origin address</source>
      <translation>出荷元の住所</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Origin's name</source>
      <translation>出荷元の名前</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Pickup from</source>
      <translation>集荷 開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Pickup until</source>
      <translation>集荷 終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Pickup, from-to</source>
      <translation>集荷（開始-終了）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Service at the pickup</source>
      <translation>集荷の作業時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Paired order</source>
      <translation>対になる注文</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Capacity: weight</source>
      <translation>積載量：重量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Capacity: volume</source>
      <translation>積載量：容積</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Shift, from-to</source>
      <translation>勤務（開始～終了）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Break, from-to</source>
      <translation>休憩（開始～終了）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Longest driving time</source>
      <translation>最大運転時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Driving time factor</source>
      <translation>走行時間の係数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Start latitude</source>
      <translation>出発地の緯度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Start longitude</source>
      <translation>出発地の経度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Start X</source>
      <translation>出発位置の X</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Start Y</source>
      <translation>出発位置の Y</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Start position</source>
      <translation>出発地の位置</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Start address</source>
      <translation>出発地の住所</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>End latitude</source>
      <translation>帰着地の緯度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>End longitude</source>
      <translation>帰着地の経度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>End address</source>
      <translation>帰着地の住所</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>To</source>
      <translation>到着地</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/headers/meanings.py" />
      <source>Driving time</source>
      <translation>走行時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/read.py" />
      <source>Name a file to read.</source>
      <translation>読み込むファイルを指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/read.py" />
      <source>{flag} is for your own spreadsheets. This file does not need it.</source>
      <translation>{flag} はご自身の表計算ファイル用です。このファイルには不要です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/read.py" />
      <source>Reading the orders…</source>
      <translation>注文を読み込んでいます…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/read.py" />
      <source>{file} holds a whole day, as another of these files does. Open one at a time.</source>
      <translation>{file} もほかのファイルも、それぞれ1日分のデータです。1つずつ開いてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/read.py" />
      <source>Opening {file}…</source>
      <translation>{file} を開いています…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/read.py" />
      <source>Finding the columns…</source>
      <translation>列を判別しています…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/read.py" />
      <source>No stops were found: no table has positions, addresses or quantities. {sheet} has the columns: {headers}. Add the file of orders, or say what the columns mean, as in --column lat=HEADER.</source>
      <translation>配送先が見つかりません。位置、住所、数量のある表がありません。{sheet} の列：{headers}。注文のファイルを追加するか、--column lat=見出し のように列の項目を指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/column_parsers.py" />
      <source>“{value}” may be several times of day. Choose its unit, or type it like 08:30.</source>
      <translation>「{value}」は複数の時刻に読めます。単位を選ぶか、08:30 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/days.py" />
      <source>There are columns for several days: {columns}. Which day is planned?</source>
      <translation>複数の日の列があります: {columns}。計画するのはどの日ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/days.py" />
      <source>No order is for {date}. There are: {values}.</source>
      <translation>{date} の注文はありません。あるのは: {values}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/days.py" />
      <source>{header} is {value}</source>
      <translation>{header} が {value}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/days.py" />
      <source>Rows left out because {reason}: {count}.</source>
      <translation>除外した行（{reason}）: {count}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/findings.py" />
      <source>{question} Assumed: {answer}.</source>
      <translation>{question} 現在の扱い: {answer}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/findings.py" />
      <source>{doubt} Is that right?</source>
      <translation>{doubt} よろしいですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/findings.py" />
      <source>{problem} Until then, there is no road there.</source>
      <translation>{problem}それまで、この区間は通行できないものとします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/findings.py" />
      <source>More cells of this table cannot be read. Only the first are listed.</source>
      <translation>この表には、ほかにも読み取れないセルがあります。最初の分だけを表示しています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/hours.py" />
      <source>It is wanted by {time}, but its customer opens at {opens}. Agree on another time.</source>
      <translation>{time} までの指定ですが、顧客の営業は {opens} からです。別の時刻を調整してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/hours.py" />
      <source>It is wanted from {time}, but its customer closes at {closes}. Agree on another time.</source>
      <translation>{time} 以降の指定ですが、顧客の営業は {closes} までです。別の時刻を調整してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/hours.py" />
      <source>Its window lies outside its customer's opening hours. The order's own window holds.</source>
      <translation>時間指定が顧客の営業時間外です。注文の時間指定を優先します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/hours.py" />
      <source>{opens} to {closes} is taken to run past midnight. Correct the times if it does not.</source>
      <translation>{opens}～{closes} は日をまたぐものとみなします。違う場合は時刻を修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/hours.py" />
      <source>The time when it is closed does not fit its opening hours. Correct one of them.</source>
      <translation>受付不可の時間帯が営業時間と合いません。どちらかを修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/hours.py" />
      <source>A stop may have {count} time windows at most. Delete the others.</source>
      <translation>時間指定は配送先ごとに{count}個までです。それ以外は削除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/legs.py" />
      <source>A from-to list needs a column “From” and a column “To”.</source>
      <translation>区間リストには「出発地」と「到着地」の列が必要です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/legs.py" />
      <source>By its corner cell, the columns are “from” and the rows are “to”.</source>
      <translation>左上のセルに従い、列を「出発」、行を「到着」とします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_columns.py" />
      <source>Pallets</source>
      <translation>パレット</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_columns.py" />
      <source>Boxes</source>
      <translation>ケース</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_columns.py" />
      <source>Pieces</source>
      <translation>個数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_columns.py" />
      <source>Loading metres</source>
      <translation>荷台使用長</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_units.py" />
      <source>No column of the stops gives a load for the capacity “{header}”.</source>
      <translation>積載量「{header}」に対応する荷量の列が配送先にありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_units.py" />
      <source>The vehicles have no capacity for “{header}”, so it does not limit them.</source>
      <translation>車両に「{header}」の積載量がないため、この荷量では制限しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_units.py" />
      <source>“{header}” is taken to count the same as “{other}”.</source>
      <translation>「{header}」は「{other}」と同じものを数えるとみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_units.py" />
      <source>{doubt} What does it count?</source>
      <translation>{doubt} 何を数えていますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/load_units.py" />
      <source>“{header}” is converted from {unit} to {held}.</source>
      <translation>「{header}」を {unit} から {held} に換算します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/parsing.py" />
      <source>“{header}” cannot be read as: {meaning}. Correct its cells, or give the column another meaning.</source>
      <translation>「{header}」を「{meaning}」として読み取れません。セルを修正するか、別の項目を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/parsing.py" />
      <source>Some quantities under “{header}” are negative. What are they?</source>
      <translation>「{header}」に負の数量があります。これは何ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/parsing.py" />
      <source>Goods to pick up</source>
      <translation>集荷する荷物</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/parsing.py" />
      <source>The row has more cells than the header, so its values may be in the wrong columns. Check them, and type this one again.</source>
      <translation>この行は見出しよりセルが多く、値の列がずれている可能性があります。確認して、この値を入力し直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/positions.py" />
      <source>Latitude and longitude were the wrong way round, and have been swapped.</source>
      <translation>緯度と経度が逆だったため、入れ替えました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/positions.py" />
      <source>The position 0, 0 is in the sea, so it is taken as missing. Give the coordinates or an address.</source>
      <translation>位置 0, 0 は海上のため、未入力とみなします。座標か住所を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/record.py" />
      <source>The id “{id}” is used more than once. This row is told apart as “{name}”.</source>
      <translation>ID「{id}」が重複しています。この行は「{name}」として区別します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>{header} is not {value}</source>
      <translation>{header} が {value} 以外</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>All rows ({count})</source>
      <translation>すべての行 ({count})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>“{header}” has several values: {values}. Which rows are for this plan?</source>
      <translation>「{header}」に複数の値があります: {values}。どの行を計画しますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>The rows of every “{header}” are planned together.</source>
      <translation>すべての「{header}」の行をまとめて計画します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>Leave out {values}</source>
      <translation>{values} を除外する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>Plan them all</source>
      <translation>すべて計画する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>“{header}” says {values} in some rows. Are they for this plan?</source>
      <translation>「{header}」が {values} の行があります。計画に含めますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>Hidden or filtered rows are read too: {rows}. Are they for this plan?</source>
      <translation>非表示またはフィルターされた行も読み込みます: {rows}。計画に含めますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>Hidden or filtered rows are read too: {rows}.</source>
      <translation>非表示またはフィルター中の行も読み込みます: {rows}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/selection.py" />
      <source>Hidden or filtered rows are left out: {rows}.</source>
      <translation>非表示またはフィルターされた行を除外します：{rows}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/totals_and_labels.py" />
      <source>It repeats the header.</source>
      <translation>見出しの繰り返しです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/totals_and_labels.py" />
      <source>It is a total.</source>
      <translation>合計行です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/totals_and_labels.py" />
      <source>It is a label or a remark.</source>
      <translation>小見出しか注記です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/totals_and_labels.py" />
      <source>The row with “{value}” is not read. {reason}</source>
      <translation>「{value}」の行は読み込みません。{reason}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/weekdays.py" />
      <source>Is {hour} o'clock in the afternoon or at night?</source>
      <translation>{hour} 時は午後ですか、深夜ですか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/weekdays.py" />
      <source>Hours from 1 to 5 are taken to be in the afternoon.</source>
      <translation>1時から5時は午後とみなします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/weekdays.py" />
      <source>In the afternoon</source>
      <translation>午後</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/importing/rows/weekdays.py" />
      <source>At night</source>
      <translation>深夜</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/cells.py" />
      <source>“{value}” is too long to be a value. Shorten it.</source>
      <translation>「{value}」は値として長すぎます。短くしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/cells.py" />
      <source>“{value}” holds a raised digit. Type it in ordinary digits.</source>
      <translation>「{value}」に上付き数字があります。通常の数字で入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/cells.py" />
      <source>The formula “{value}” has no stored value. Open the file in a spreadsheet and save it, or type the value.</source>
      <translation>数式「{value}」の計算結果が保存されていません。表計算ソフトで開いて保存し直すか、値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/cells.py" />
      <source>The cell shows the error {value}. Mend its formula or type the value.</source>
      <translation>セルがエラー {value} になっています。数式を直すか、値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/choices.py" />
      <source>“{value}” is neither yes nor no. Type one of them.</source>
      <translation>「{value}」は「はい」でも「いいえ」でもありません。どちらかを入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/coordinates.py" />
      <source>“{value}” is not a latitude. Give degrees from -90 to 90.</source>
      <translation>「{value}」は緯度ではありません。-90～90 の度数で入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/coordinates.py" />
      <source>“{value}” is not a longitude. Give degrees from -180 to 180.</source>
      <translation>「{value}」は経度ではありません。-180～180 の度数で入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/coordinates.py" />
      <source>“{value}” is not a coordinate. Type degrees, like 47.1405.</source>
      <translation>「{value}」は座標ではありません。35.6812 のように度数で入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/coordinates.py" />
      <source>“{value}” is not a position. Type it like 47.1405, 9.5215.</source>
      <translation>「{value}」は位置ではありません。35.6812, 139.7671 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/dates.py" />
      <source>“{value}” is not a clear date. Type it like 2026-03-31.</source>
      <translation>「{value}」は日付として判別できません。2026-03-31 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/durations.py" />
      <source>“{value}” is not a length of time. Type it like 15 min or 1:30.</source>
      <translation>「{value}」は時間の長さではありません。15分 や 1:30 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/numbers.py" />
      <source>“{value}” may be {large} or a little over {small}. Choose the decimal mark, or retype it.</source>
      <translation>「{value}」は {large} とも、{small} を少し超える値とも読めます。小数点の記号を選ぶか、入力し直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/numbers.py" />
      <source>“{value}” is out of range. Give a number from {least} to {most}.</source>
      <translation>「{value}」は範囲外です。{least}～{most} の数値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/numbers.py" />
      <source>“{value}” is not a number of {unit}. Type the number.</source>
      <translation>「{value}」は {unit} の数値ではありません。数値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/numbers.py" />
      <source>“{value}” is not a number. Type the number alone.</source>
      <translation>「{value}」は数値ではありません。数値だけを入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/spans.py" />
      <source>“{value}” is not a span of time. Type it like 08:00-12:00.</source>
      <translation>「{value}」は時間帯ではありません。08:00-12:00 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/times.py" />
      <source>830 is 08:30</source>
      <translation>830 は 08:30</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/times.py" />
      <source>minutes: 510 is 08:30</source>
      <translation>分：510 は 08:30</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/times.py" />
      <source>hours: 8.5 is 08:30</source>
      <translation>時間：8.5 は 08:30</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/times.py" />
      <source>8.30 is 08:30</source>
      <translation>8.30 は 08:30</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/times.py" />
      <source>seconds after midnight</source>
      <translation>0時からの秒数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/times.py" />
      <source>days: 0.5 is 12:00</source>
      <translation>日：0.5 は 12:00</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/times.py" />
      <source>“{value}” is not a time of day. Type it like 08:30.</source>
      <translation>「{value}」は時刻ではありません。08:30 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/weeks.py" />
      <source>“{value}” is not a weekday or a date. Type it like Mon, Thu.</source>
      <translation>「{value}」は曜日でも日付でもありません。「月, 木」のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/parse/weeks.py" />
      <source>“{value}” is not clear as opening hours. Type it like Mo-Fr 8-18, Sa 8-13.</source>
      <translation>「{value}」は営業時間として読み取れません。「月-金 8-18, 土 8-13」のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/additions/filters.py" />
      <source>The column “{old}” is now “{new}”. Formulas that name it need the new name.</source>
      <translation>列「{old}」は「{new}」になります。この列名を使う数式は、新しい名前に直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/additions/following.py" />
      <source>A formula on “{sheet}” refers to a row or a sheet that is gone, and will show #REF!.</source>
      <translation>「{sheet}」の数式が、なくなった行またはシートを参照しているため、#REF! と表示されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/additions/following.py" />
      <source>The comment in {cell} goes with its row.</source>
      <translation>{cell} のコメントは、その行とともになくなります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/additions/tables.py" />
      <source>What was typed in {cell} goes with its row.</source>
      <translation>{cell} に入力された内容は、その行とともになくなります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/additions/tables.py" />
      <source>The formula in {cell} gives way to the value that was set here.</source>
      <translation>{cell} の数式は、ここで設定した値に置き換わります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/additions/user_file.py" />
      <source>What was added to “{sheet}” goes, since that sheet is made afresh.</source>
      <translation>シート「{sheet}」は作り直されるため、そこに追加された内容はなくなります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/additions/user_file.py" />
      <source>The macros go, since an .xlsx cannot hold them.</source>
      <translation>.xlsx にはマクロを保存できないため、マクロはなくなります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/drafting.py" />
      <source>Summary</source>
      <translation>概要</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/drafting.py" />
      <source>Plan</source>
      <translation>配車計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/drafting.py" />
      <source>Unplanned</source>
      <translation>未割当</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/drafting.py" />
      <source>A workbook holds a distance table of {most} places at most. Export CSV or PDF.</source>
      <translation>ブックに保存できる距離表は{most}地点までです。CSV か PDF で出力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/input_sheets.py" />
      <source>Setting</source>
      <translation>設定項目</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/input_sheets.py" />
      <source>Value</source>
      <translation>値</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/input_sheets.py" />
      <source>Explanation</source>
      <translation>説明</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/manifest.py" />
      <source>Format version</source>
      <translation>形式のバージョン</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/manifest.py" />
      <source>The hidden sheet “{sheet}” is damaged. Open another copy of this workbook, or copy its Stops, Vehicles and Depots into a new one and open that.</source>
      <translation>非表示のシート「{sheet}」が破損しています。このブックの別のコピーを開くか、配送先・車両・拠点のシートを新しいブックにコピーして開いてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/manifest.py" />
      <source>This workbook was saved by a newer LCO Desk, in format version {version}; this one reads up to version {known}. Update LCO Desk to open it.</source>
      <translation>このブックは新しい LCO Desk で保存されています（形式 {version}、読み込めるのは {known} まで）。LCO Desk を更新してから開いてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/matrix_sheets.py" />
      <source>Distances</source>
      <translation>距離</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/matrix_sheets.py" />
      <source>Durations</source>
      <translation>所要時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/matrix_sheets.py" />
      <source>From \ to ({unit})</source>
      <translation>出発地 \ 到着地 ({unit})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/matrix_sheets.py" />
      <source>From \ to</source>
      <translation>出発地 \ 到着地</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/matrix_sheets.py" />
      <source>“{place}” stands twice, and the first is used. Delete or rename one.</source>
      <translation>「{place}」が重複しているため、最初のものを使用します。一方を削除するか、名前を変えてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/notices_book.py" />
      <source>Arrival notices</source>
      <translation>到着案内</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Type another vehicle to move the stop there, or clear the cell to leave the stop unplanned.</source>
      <translation>別の車両を入力すると配送先が移ります。空欄にすると未割当になります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>The stop's place on its route. Type 2.5 to put it between 2 and 3. Blank is last.</source>
      <translation>ルート内の順番です。2.5 と入力すると 2 と 3 の間に入ります。空欄なら最後です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>The stop's id on the sheet of stops. Add a row to plan one that is unplanned.</source>
      <translation>配送先シートの ID です。未割当の配送先を計画に入れるには、行を追加します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Yes keeps the stop on this vehicle when you plan again.</source>
      <translation>「はい」にすると、再計画してもこの車両のままにします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Yes leaves the whole route as it is when you plan again.</source>
      <translation>「はい」にすると、再計画してもルート全体をそのままにします。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Type done or failed. The stops before it on its route are then done too.</source>
      <translation>「完了」か「配達できず」を入力します。同じルートのそれより前の配送先も完了になります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>When the stop was served. Blank takes the planned time.</source>
      <translation>対応した時刻です。空欄なら計画の時刻になります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Yes means that this visit carries only the amounts in its row.</source>
      <translation>「はい」は、この訪問ではこの行の量だけを運ぶことを表します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>The stop's part of its route's cost: its own time, half of the drives to and from the stops beside it, and an equal part of the rest.</source>
      <translation>ルートの費用のうち、この配送先の負担分です。作業時間、前後の配送先との間の走行の半分、残りの均等割りの合計です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>The depot that the vehicle returns to between two trips.</source>
      <translation>便と便の間に車両が戻る拠点です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Why, and what would help</source>
      <translation>理由と対処</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Every stop is planned.</source>
      <translation>すべての配送先が割り当て済みです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Order</source>
      <translation>順番</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Trip</source>
      <translation>便</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Reload at</source>
      <translation>再積込拠点</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Late</source>
      <translation>遅れ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Status</source>
      <translation>状況</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Done at</source>
      <translation>完了時刻</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Part of an order</source>
      <translation>分割配送</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Share of cost</source>
      <translation>費用の配分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Stop locked</source>
      <translation>配送先固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Route locked</source>
      <translation>ルート固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/plan_sheet.py" />
      <source>Broken limits</source>
      <translation>制約違反</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/products_sheet.py" />
      <source>Products</source>
      <translation>商品</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/products_sheet.py" />
      <source>Unit</source>
      <translation>単位</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/products_sheet.py" />
      <source>For the drivers and the warehouse. The load that is planned is on the sheet of stops.</source>
      <translation>ドライバーと倉庫のための数量です。計画に使う荷量は配送先のシートにあります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/products_sheet.py" />
      <source>“{value}” is no quantity, so it counts as blank. Type a number.</source>
      <translation>「{value}」は数量ではないため、空欄として扱います。数値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/products_sheet.py" />
      <source>There is no stop “{value}”, so its products are left out. Correct the id or delete them.</source>
      <translation>配送先「{value}」がないため、その商品は使いません。IDを直すか、行を削除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read.py" />
      <source>“{name}” holds only some drivers' sheets. Open the workbook of the whole day.</source>
      <translation>「{name}」には一部の配送指示書しかありません。1日分のブックを開いてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read.py" />
      <source>“{name}” holds only arrival notices. Open the workbook of the whole day.</source>
      <translation>「{name}」には到着案内しか入っていません。1日分のブックを開いてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read.py" />
      <source>“{name}” changed while it was being read. Open it again.</source>
      <translation>読み込み中に「{name}」が変更されました。開き直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read.py" />
      <source>“{name}” was not saved by LCO Desk.</source>
      <translation>「{name}」は LCO Desk で保存されたファイルではありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read.py" />
      <source>The sheet “{sheet}” is gone, so the plan is as it was saved.</source>
      <translation>シート「{sheet}」がないため、計画は保存時のままです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read.py" />
      <source>The sheet “{sheet}” is gone, so the stops have no products.</source>
      <translation>シート「{sheet}」がないため、配送先に商品はありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read.py" />
      <source>The sheet “{sheet}” is gone. Put it back under that name, or open another copy.</source>
      <translation>シート「{sheet}」がありません。同じ名前で元に戻すか、別のコピーを開いてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read.py" />
      <source>This added sheet is kept, but is not used in planning.</source>
      <translation>追加されたこのシートは残しますが、計画には使いません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_plan.py" />
      <source>The plan was changed in the workbook, and has been checked again: {vehicles}.</source>
      <translation>ブック上で計画が変更されていたため、再チェックしました：{vehicles}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_plan.py" />
      <source>There is no vehicle “{value}”, so this stop is unplanned. Type a vehicle's name.</source>
      <translation>車両「{value}」がないため、この配送先は未割当になります。車両名を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_plan.py" />
      <source>There is no stop or depot “{value}”, so this row is left out. Correct the id.</source>
      <translation>配送先または拠点「{value}」がないため、この行を除外します。ID を修正してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_plan.py" />
      <source>This row names no stop, so it is left out. Type the stop's id.</source>
      <translation>配送先の指定がないため、この行を除外します。配送先の ID を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_plan.py" />
      <source>{problem} Meanwhile the stop is last on its route.</source>
      <translation>{problem}それまで、この配送先はルートの最後になります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_tables.py" />
      <source>The added column “{header}” is kept, but is not used in planning.</source>
      <translation>追加された列「{header}」は保持しますが、計画には使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_tables.py" />
      <source>This row looks like totals, so it is no stop. If it is one, give it an id and a name.</source>
      <translation>この行は合計行のようなので、配送先にしません。配送先であれば、ID と名称を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_tables.py" />
      <source>The address was changed but its position was not, so it will be looked up again.</source>
      <translation>住所は変更されましたが位置は元のままなので、位置を検索し直します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_tables.py" />
      <source>The id “{old}” stands twice. This row is now “{new}”.</source>
      <translation>ID「{old}」が重複しています。この行は「{new}」にしました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_tables.py" />
      <source>This row has no id, so it is now “{new}”.</source>
      <translation>この行は ID がないため、「{new}」にしました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_tables.py" />
      <source>“{value}” is not a setting, so it is not used.</source>
      <translation>「{value}」は設定項目ではないため、使いません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_tables.py" />
      <source>{problem} Meanwhile it has its default.</source>
      <translation>{problem}それまでは既定値を使用します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/read_tables.py" />
      <source>The setting “{setting}” is gone, so it has its default.</source>
      <translation>設定項目「{setting}」がないため、既定値を使用します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/samples.py" />
      <source>60 stops</source>
      <translation>配送先 60件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/samples.py" />
      <source>A few vans on the streets of an invented town</source>
      <translation>架空の町の道路を数台で回る1日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/samples.py" />
      <source>300 stops</source>
      <translation>配送先 300件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/samples.py" />
      <source>Weight and volume, chilled goods, pickups, breaks and costs</source>
      <translation>重量と容積、冷蔵品、集荷、休憩、費用</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/samples.py" />
      <source>1,000 stops</source>
      <translation>配送先 1,000件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/samples.py" />
      <source>A large day across several towns</source>
      <translation>複数の町にまたがる大規模な1日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/seal.py" />
      <source>{name} (as of {time})</source>
      <translation>{name}（{time} 時点）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/statuses.py" />
      <source>done</source>
      <translation>完了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/statuses.py" />
      <source>failed</source>
      <translation>配達できず</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/statuses.py" />
      <source>“{value}” is no status. Type “{done}” or “{failed}”, or leave it blank.</source>
      <translation>「{value}」は状況として読み取れません。「{done}」か「{failed}」と入力するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/summary_sheet.py" />
      <source>Routes</source>
      <translation>ルート</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/summary_sheet.py" />
      <source>Stops planned</source>
      <translation>割当済の配送先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/summary_sheet.py" />
      <source>Capacity used</source>
      <translation>積載率</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/summary_sheet.py" />
      <source>Cost</source>
      <translation>費用</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/summary_sheet.py" />
      <source>Limit</source>
      <translation>上限</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/summary_sheet.py" />
      <source>These are {count} of the day's {all} routes.</source>
      <translation>当日の全{all}ルートのうち{count}ルートです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/summary_sheet.py" />
      <source>Unused: {vehicles}</source>
      <translation>未使用：{vehicles}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/summary_sheet.py" />
      <source>To change the plan here, edit the sheet “{plan}” and reopen this file in LCO Desk. This sheet and the drivers' sheets are made afresh at each save.</source>
      <translation>計画を変更するには、シート「{plan}」を編集して LCO Desk で開き直してください。このシートと配送指示書は保存のたびに作り直されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/table_finder.py" />
      <source>The sheet “{sheet}” has lost its column “{header}”. Put it back, with that header.</source>
      <translation>シート「{sheet}」の列「{header}」がなくなっています。同じ見出しで元に戻してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/table_finder.py" />
      <source>The column “{header}” is gone, so it counts as blank. If it was renamed, name it back.</source>
      <translation>列「{header}」がないため、空欄として扱います。見出しを変更した場合は元に戻してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/template.py" />
      <source>{help}
Type {kind}.</source>
      <translation>{help}
入力形式：{kind}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/write.py" />
      <source>“{name}” holds a whole day, which a few routes must not replace. Choose another name.</source>
      <translation>「{name}」には1日分のデータがあるため、一部のルートでは上書きできません。別の名前を指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/write.py" />
      <source>And {count} more.</source>
      <translation>ほか{count}件。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/write.py" />
      <source>Not everything that was added to the workbook could be kept.</source>
      <translation>ブックに追加された内容の一部を残せませんでした。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/write.py" />
      <source>The old file had changes of its own, and is kept as “{name}”.</source>
      <translation>元のファイルには独自の変更があったため、「{name}」として残しました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/write.py" />
      <source>The file is laid out in a way that is not known, so formulas, formats and comments go.</source>
      <translation>ファイルの構造を解釈できないため、数式、書式、コメントはなくなります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/workbook/xlsx_file.py" />
      <source>The workbook could not be made in the temporary folder. If that disk is full, free some space.</source>
      <translation>一時フォルダーでブックを作成できませんでした。そのディスクがいっぱいの場合は、空きを作ってください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/write.py" />
      <source>“{name}” has no known ending. Use .xlsx, .pdf, .html, .csv or .gpx.</source>
      <translation>「{name}」の拡張子には対応していません。.xlsx、.pdf、.html、.csv、.gpx のいずれかにしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/write.py" />
      <source>“{name}” cannot hold arrival notices. End its name in .xlsx or .csv.</source>
      <translation>「{name}」には到着案内を出力できません。拡張子を .xlsx か .csv にしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/sheets/write.py" />
      <source>“{name}” holds a whole day, which the notices must not replace. Choose another name.</source>
      <translation>「{name}」は1日分のブックのため、到着案内で上書きできません。別の名前を指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>The paper's method cannot plan this day, which has: {rules}. Use the default method, lco.</source>
      <translation>論文の手法では、次の条件を含む日は計画できません：{rules}。既定の手法（lco）を使用してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>The paper's method plans at most {most} stops. Use the default method, lco.</source>
      <translation>論文の手法で計画できる配送先は{most}件までです。既定の手法（lco）を使用してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>time windows</source>
      <translation>時間指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>pickups</source>
      <translation>集荷</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>skills or named vehicles</source>
      <translation>車両条件や車両の指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>priorities or optional stops</source>
      <translation>優先度や省略可の配送先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>ready times</source>
      <translation>出荷可能時刻</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>pairs or stops on the same vehicle</source>
      <translation>ペアまたは同じ車両の指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>stops that come first or last</source>
      <translation>最初または最後の指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>usual drivers</source>
      <translation>いつものドライバー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>a time per visit</source>
      <translation>駐車時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>a mixed fleet</source>
      <translation>条件の異なる車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>several load units</source>
      <translation>複数の荷量単位</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>fixed or hourly costs</source>
      <translation>固定費や時間単価</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>a limit on stops</source>
      <translation>件数の上限</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>breaks</source>
      <translation>休憩</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>overtime</source>
      <translation>残業</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>driving hours</source>
      <translation>運転時間の制限</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>reloading</source>
      <translation>再積込</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>routes that end at the last stop</source>
      <translation>帰庫しないルート</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>several depots</source>
      <translation>複数の拠点</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>a loading time</source>
      <translation>積込時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>rush hours</source>
      <translation>ラッシュアワー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>a vehicle's own road profile</source>
      <translation>車両ごとの道路プロファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>split orders</source>
      <translation>注文の分割</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>a goal other than the lowest cost</source>
      <translation>費用最小以外の目標</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/paper/rules.py" />
      <source>locks</source>
      <translation>固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/run.py" />
      <source>The day has {count} stops, and a plan can hold {most}. Plan one area or branch at a time.</source>
      <translation>配送先が{count}件ありますが、1つの計画は{most}件までです。エリアや営業所ごとに計画してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/solver/run.py" />
      <source>There is no depot. Give its position.</source>
      <translation>拠点がありません。拠点の位置を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/addresses.py" />
      <source>The address book {file}</source>
      <translation>住所録 {file}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/database.py" />
      <source>The customer list {file}</source>
      <translation>顧客マスタ {file}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/excel.py" />
      <source>“{name}” holds a saved day. Choose another name.</source>
      <translation>「{name}」には保存した計画が入っています。別の名前を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/excel.py" />
      <source>Customers</source>
      <translation>顧客</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/excel.py" />
      <source>{file} has lost its column “{header}”. Put that header back.</source>
      <translation>{file} から列「{header}」がなくなっています。その見出しを戻してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/excel.py" />
      <source>It has no customer number. Give it one.</source>
      <translation>顧客番号がありません。番号を付けてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/excel.py" />
      <source>“{id}” is already in use. Type another name or number.</source>
      <translation>「{id}」はすでに使われています。別の名前か番号を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/excel.py" />
      <source>Row {row} was not taken. {why}</source>
      <translation>{row}行目は取り込んでいません。{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/listing.py" />
      <source>These files give your customers' numbers to others, so your customer list is left out of it.</source>
      <translation>これらのファイルでは同じ顧客番号が別の顧客を指しているため、顧客マスタは使わず、変更もしません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/customers/listing.py" />
      <source>No customers were found. The table needs a column with each one's number or name.</source>
      <translation>顧客が見つかりません。表には顧客の番号または名前の列が必要です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/drivers.py" />
      <source>The usual drivers are from a newer LCO Desk, and are not used.</source>
      <translation>いつもの担当の記録は新しい LCO Desk のものなので、使いません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/drivers.py" />
      <source>The usual drivers in {file} cannot be read. Delete that file to start afresh.</source>
      <translation>{file} のいつもの担当を読み取れません。やり直すには、そのファイルを削除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/fleet.py" />
      <source>A remembered fleet could not be read. Please give it again.</source>
      <translation>記憶していた車両を読み込めませんでした。もう一度入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/leftovers.py" />
      <source>The orders left over from {date} cannot be read. That day's workbook has them.</source>
      <translation>{date} の持ち越し注文を読み取れません。その日のブックに残っています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/mappings.py" />
      <source>The remembered columns were damaged. Confirm this file again.</source>
      <translation>記憶していた列の対応が破損していました。このファイルをもう一度確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/mappings.py" />
      <source>The remembered columns are from a newer LCO Desk, and are not used.</source>
      <translation>記憶している列の対応は新しいバージョンの LCO Desk のものなので、使用しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/recall.py" />
      <source>The depot is the one from last time.</source>
      <translation>拠点は前回と同じものを使用します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/recall.py" />
      <source>The vehicles are the ones from last time.</source>
      <translation>車両は前回と同じものを使用します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/recall.py" />
      <source>The vehicles may go out again, as last time.</source>
      <translation>前回と同じく、車両は再び出発できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/recall.py" />
      <source>The traffic factor is {factor}, as last time.</source>
      <translation>渋滞係数は前回と同じ{factor}です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/recall.py" />
      <source>The rush hours are those of last time.</source>
      <translation>混雑時間帯は前回と同じです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/sqlite_file.py" />
      <source>{name} is from a newer LCO Desk. Update to use it.</source>
      <translation>{name} は新しいバージョンの LCO Desk のものです。使用するには更新してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/sqlite_file.py" />
      <source>{name} cannot be read or written just now ({why}). It is unchanged. Check that the disk has room, that the folder is writable, and that no other program has it open.</source>
      <translation>{name} を現在読み書きできません（{why}）。内容は変わっていません。ディスクに空きがあること、フォルダーに書き込めること、ほかのプログラムで開いていないことを確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/store/sqlite_file.py" />
      <source>{name} cannot be used ({why}). If it is damaged, restore a copy, or rename it to start a new one.</source>
      <translation>{name} を使用できません（{why}）。破損している場合は、コピーから復元するか、名前を変えて新しく作り直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/answers.py" />
      <source>The address server does not know it.</source>
      <translation>住所サーバーにこの住所はありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/answers.py" />
      <source>The server's answer differs from the address.</source>
      <translation>サーバーの回答が住所と異なります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/answers.py" />
      <source>The server's answer lies far from the day's other places.</source>
      <translation>サーバーの回答は、この日のほかの地点から遠く離れています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/answers.py" />
      <source>The server's answer may lie in another state or country.</source>
      <translation>サーバーの回答は別の州・県または国の可能性があります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>The map has this address in several places.</source>
      <translation>この住所は地図上に複数あります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>The address names no town, and several have this street.</source>
      <translation>住所に市区町村がなく、同名の通りが複数の市区町村にあります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>The map has the street, but not this house number.</source>
      <translation>通りは地図にありますが、この番地がありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>The address has no house number.</source>
      <translation>住所に番地がありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>The street's name differs from the one on the map.</source>
      <translation>通りの名前が地図と異なります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>Part of the address was not recognised; it may name another town.</source>
      <translation>住所の一部を判別できませんでした。別の市区町村の可能性があります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>The postcode does not fit the street that was found.</source>
      <translation>郵便番号が、見つかった通りと一致しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>The map has this street only in another town.</source>
      <translation>この通りは、地図では別の市区町村にしかありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>Only part of the street's name was found.</source>
      <translation>通りの名前が一部しか一致しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/doubts.py" />
      <source>The map has the town, but not this street.</source>
      <translation>市区町村は地図にありますが、この通りがありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/match.py" />
      <source>House</source>
      <translation>番地まで一致</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/match.py" />
      <source>Street only</source>
      <translation>通りのみ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/match.py" />
      <source>Town only</source>
      <translation>市区町村のみ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/match.py" />
      <source>Not found</source>
      <translation>該当なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/matching.py" />
      <source>The map has neither this street nor this town.</source>
      <translation>この通りも市区町村も地図にありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/matching.py" />
      <source>It is a large site, with doors up to {metres} m from the position taken.</source>
      <translation>敷地が広く、入口は採用した位置から最大 {metres} m 離れています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/nominatim.py" />
      <source>The address server {name}</source>
      <translation>住所サーバー {name}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/nominatim.py" />
      <source>The address server {name} has had too many requests. Try again later.</source>
      <translation>住所サーバー {name} へのリクエストが多すぎます。後でもう一度お試しください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/nominatim.py" />
      <source>The address server {name} gave no usable answer (HTTP {status}). Check its address and its terms of use.</source>
      <translation>住所サーバー {name} から有効な応答がありません（HTTP {status}）。アドレスと利用規約を確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/positions.py" />
      <source>Your address book</source>
      <translation>住所録</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/positions.py" />
      <source>It is not in the address book, and no map is chosen.</source>
      <translation>住所録になく、地図も選択されていません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/positions.py" />
      <source>{count} addresses have no position. Choose a map to find them.</source>
      <translation>{count}件の住所に位置がありません。地図を選択して検索してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/positions.py" />
      <source>{doubt} Correct it, drop a pin, or give its coordinates.</source>
      <translation>{doubt}住所を修正するか、ピンを置くか、座標を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/positions.py" />
      <source>{doubt} The nearest match is {match} ({grade}). Review the address, or give its coordinates.</source>
      <translation>{doubt}最も近い候補は {match}（{grade}）です。住所を確認するか、座標を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/positions.py" />
      <source>The address names no town that the map has.</source>
      <translation>住所に、地図にある市区町村名がありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/positions.py" />
      <source>Finding addresses</source>
      <translation>住所を検索しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/addresses/positions.py" />
      <source>Asking the address server, one address a second</source>
      <translation>住所サーバーに問い合わせています（毎秒1件）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/choice.py" />
      <source>The remembered map is from a newer LCO Desk. Choose the map again.</source>
      <translation>記憶している地図は新しいバージョンの LCO Desk のものです。地図を選び直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/choice.py" />
      <source>The remembered map could not be read. Choose the map again.</source>
      <translation>記憶している地図を読み込めませんでした。地図を選び直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/download/regions.py" />
      <source>{server} sent no list of maps. Try again later, or download the map in your browser.</source>
      <translation>{server} から地図の一覧を取得できませんでした。後でもう一度試すか、ブラウザーで地図をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/download/transfer.py" />
      <source>{server} gave no checksum for this map. Try again later.</source>
      <translation>{server} からこの地図のチェックサムを取得できませんでした。後でもう一度お試しください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/download/transfer.py" />
      <source>The map {file} was damaged on the way. Download it again.</source>
      <translation>地図 {file} が転送中に破損しました。もう一度ダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/download/transfer.py" />
      <source>Downloading {file}: {done} of {size}</source>
      <translation>{file} をダウンロードしています: {done} / {size}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/download/transfer.py" />
      <source>The download from {server} failed ({why}). Check the connection and try again: it goes on where it stopped. You can also download the map in your browser.</source>
      <translation>{server} からのダウンロードに失敗しました（{why}）。接続を確認してもう一度試すと、中断したところから再開します。ブラウザーで地図をダウンロードすることもできます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/child.py" />
      <source>The road engine cannot be started: {why}. Install LCO Desk again.</source>
      <translation>経路エンジンを起動できません：{why}。LCO Desk を再インストールしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/child.py" />
      <source>The road engine lacks a library of Windows. Install LCO Desk again, or have Microsoft's Visual C++ Redistributable (x64) installed.</source>
      <translation>経路エンジンに必要な Windows のライブラリがありません。LCO Desk を再インストールするか、Microsoft Visual C++ 再頒布可能パッケージ (x64) をインストールしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/graph.py" />
      <source>Preparing the roads of {file} for a {vehicle}. This is done only once.</source>
      <translation>{file} の道路を{vehicle}用に準備しています。これは初回だけです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/graph.py" />
      <source>Closing the streets</source>
      <translation>道路を通行止めにしています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/graph.py" />
      <source>The map {file} has no roads for a {vehicle}. It may be cut off: download it again, or choose another.</source>
      <translation>地図 {file} に{vehicle}で通れる道路がありません。途中で切れている可能性があります。ダウンロードし直すか、別の地図を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/graph.py" />
      <source>The roads of {file} could not be prepared. It may be too large for this computer's memory or disk: choose a smaller region. The engine ended with status {status}: {message}</source>
      <translation>{file} の道路を準備できませんでした。メモリかディスクが足りない可能性があります。より狭い地域を選んでください。エンジンの終了コード {status}：{message}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/install.py" />
      <source>Road distances from a map need Python 3.12 or newer, and this is Python 3.11. Install LCO Desk with a newer Python, use the desktop bundle, or name your company's OSRM server instead.</source>
      <translation>地図による道路距離には Python 3.12 以降が必要ですが、現在は Python 3.11 です。新しい Python で LCO Desk をインストールするか、デスクトップ版を使うか、自社の OSRM サーバーを指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/install.py" />
      <source>The road engine (the package osrm-bindings) is not installed, or does not exist for this computer. Install LCO Desk again, or name your company's OSRM server instead.</source>
      <translation>経路エンジン（osrm-bindings パッケージ）がインストールされていないか、このコンピューターに対応していません。LCO Desk を再インストールするか、自社の OSRM サーバーを指定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/engine/server.py" />
      <source>The road engine does not start with {file}. Close other programs to free memory, or choose a smaller region.</source>
      <translation>{file} で経路エンジンを起動できません。ほかのプログラムを閉じてメモリを空けるか、より狭い地域を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/capacity.py" />
      <source>Preparing the roads of {file} needs about {needed} of memory, and {free} is free. Close other programs, or plan stops that lie far apart as separate days.</source>
      <translation>{file} の道路の準備には約 {needed} のメモリが必要ですが、空きは {free} です。ほかのプログラムを閉じるか、遠く離れた配送先を分けて計画してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/capacity.py" />
      <source>The map needs about {needed} on the disk of {folder}, and {free} is free. Free some space.</source>
      <translation>地図には {folder} のディスクに約 {needed} が必要ですが、空きは {free} です。空き容量を増やしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/capacity.py" />
      <source>{size} GB</source>
      <translation>{size} GB</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/capacity.py" />
      <source>{size} MB</source>
      <translation>{size} MB</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/digest.py" />
      <source>Indexing the addresses</source>
      <translation>住所の索引を作成しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/features.py" />
      <source>Reading the streets and addresses of {file}</source>
      <translation>{file} の道路と住所を読み込んでいます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/features.py" />
      <source>Finding the towns of {file}</source>
      <translation>{file} の市区町村を調べています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/files.py" />
      <source>The map cannot be stored in {folder}: {why}. Free some disk space, or make the folder writable.</source>
      <translation>地図を {folder} に保存できません：{why}。空き容量を増やすか、フォルダーを書き込み可能にしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/files.py" />
      <source>{file} is not an OpenStreetMap extract. Choose a file ending in .osm.pbf.</source>
      <translation>{file} は OpenStreetMap の地域データではありません。.osm.pbf ファイルを選択してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/files.py" />
      <source>The map {file} is cut off or damaged. Download it again.</source>
      <translation>地図 {file} は途中で切れているか、破損しています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/files.py" />
      <source>The map {file} cannot be opened on this computer. Choose it again, or another.</source>
      <translation>地図 {file} をこのコンピューターで開けません。選び直すか、別の地図を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/parts.py" />
      <source>Cutting the area of these stops out of {file}</source>
      <translation>{file} から配送先の周辺を切り出しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/extract/parts.py" />
      <source>None of the day's places is on the map {file}. Choose the map of their region.</source>
      <translation>この日の地点はどれも地図 {file} の範囲にありません。その地域の地図を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>The roads that this vehicle may use end {gap} away, for its size or for a ban on trucks.</source>
      <translation>車両の大きさまたはトラック通行禁止のため、この車両が通れる道路は {gap} 手前までです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>Your own distance table is used, not the roads of the map.</source>
      <translation>地図の道路ではなく、独自の距離表を使用します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>{place} is out of reach for {vehicles}. {why}</source>
      <translation>{vehicles} は {place} に到達できません。{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>The closed street “{text}” is not understood. Close it again on the map.</source>
      <translation>通行止めの道路「{text}」を解釈できません。地図でもう一度通行止めにしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>Your company's server cannot close streets, so routes may use the closed ones.</source>
      <translation>社内サーバーでは通行止めを設定できないため、ルートが通行止めの道路を通ることがあります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>{vehicle} may be a {likely}, but is planned as a {used}. Set its Road profile.</source>
      <translation>{vehicle} は{likely}のようですが、{used}として計画されています。道路プロファイルを設定してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>Your company's server has one road profile, which {vehicles} must share.</source>
      <translation>社内サーバーの道路プロファイルは 1 つだけなので、{vehicles} も同じものを使います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>and {count} more</source>
      <translation>ほか{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>No open road that this vehicle may use leads there from a depot and back. Move it, or reopen a street.</source>
      <translation>この車両が拠点から往復できる道路がありません。位置を移すか、通行止めを解除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>No road that this vehicle may use leads there from a depot and back. Move it to a road that can be reached.</source>
      <translation>この車両で拠点から往復できる道路がありません。到達できる道路沿いに位置を移してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>The road server finds no road near it. Check its position.</source>
      <translation>道路サーバーが近くに道路を見つけられません。位置を確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>It is off the map: the nearest road is {gap} away. Check its position, or choose a larger map.</source>
      <translation>地図の範囲外で、最寄りの道路まで {gap} あります。位置を確認するか、より広い地図を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/obstacles.py" />
      <source>It is {gap} from the nearest road that can be reached. Move it to where the vehicle stops.</source>
      <translation>到達できる最寄りの道路から {gap} 離れています。車両が停まる場所に位置を移してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/osrm.py" />
      <source>The road server {name}</source>
      <translation>経路サーバー {name}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/osrm.py" />
      <source>an incomplete table</source>
      <translation>不完全な表</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/osrm.py" />
      <source>an incomplete route</source>
      <translation>不完全な経路</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/osrm.py" />
      <source>{server} gave no usable answer ({answer}). Check that the address is that of an OSRM server.</source>
      <translation>{server} から有効な応答がありません（{answer}）。OSRM サーバーのアドレスか確認してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/roads.py" />
      <source>Roads need latitudes and longitudes, and this day has x and y. Plan it without a map.</source>
      <translation>道路距離には緯度と経度が必要ですが、このデータは X・Y 座標です。地図を使わずに計画してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/roads.py" />
      <source>The day has {count} different places, and road distances are limited to {most}. Plan it in parts, or with straight lines and a detour factor.</source>
      <translation>地点が{count}か所ありますが、道路距離は{most}か所までです。分けて計画するか、直線距離と迂回係数を使ってください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/shapes.py" />
      <source>The plan was made on the roads of {source}. Choose them again.</source>
      <translation>この計画は {source} の道路で作成されました。同じものを選び直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/shapes.py" />
      <source>Following the roads</source>
      <translation>道路に沿った経路を取得しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/tables.py" />
      <source>Getting road distances</source>
      <translation>道路距離を取得しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/web.py" />
      <source>“{url}” is not a server's address. Write it like http://name:5000.</source>
      <translation>「{url}」はサーバーのアドレスではありません。http://name:5000 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/web.py" />
      <source>Leave the user name and password out of the server's address: it is saved as plain text.</source>
      <translation>サーバーのアドレスは平文で保存されるため、ユーザー名とパスワードは含めないでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/web.py" />
      <source>{server} does not answer ({why}). Check that it is running, then try again.</source>
      <translation>{server} が応答しません（{why}）。稼働しているか確認して、もう一度お試しください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/travel/web.py" />
      <source>{server} has a certificate that this computer does not trust ({why}). Check the address, or ask whoever looks after your network.</source>
      <translation>{server} の証明書はこのコンピューターで信頼されていません（{why}）。アドレスを確認するか、ネットワーク管理者に相談してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/carrying/leftovers.py" />
      <source>Add the orders left over</source>
      <translation>持ち越し注文の追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/carrying/usual_drivers.py" />
      <source>Keep last time's drivers</source>
      <translation>前回の担当にする</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/carrying/usual_drivers.py" />
      <source>Forget the learnt drivers</source>
      <translation>学習した担当を消去</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Customer list</source>
      <translation>顧客マスタ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Import customers…</source>
      <translation>顧客の取り込み…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Export customers…</source>
      <translation>顧客の出力…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Correct a customer</source>
      <translation>顧客の修正</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Import customers</source>
      <translation>顧客の取り込み</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Export customers</source>
      <translation>顧客の出力</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Saved {file}. Drop it here again, and your changes in it become corrections.</source>
      <translation>{file} を保存しました。ここに再びドロップすると、ファイルでの変更が修正として反映されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Saving {file}</source>
      <translation>{file} を保存しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>x, y</source>
      <translation>x, y</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>latitude, longitude</source>
      <translation>緯度, 経度</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Position</source>
      <translation>位置</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Type its address or its position.</source>
      <translation>住所または位置を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>Add a customer</source>
      <translation>顧客を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/controller.py" />
      <source>It needs a number, and an address or a position. The other fields may stay blank.</source>
      <translation>番号と、住所または位置が必要です。ほかの欄は空欄でかまいません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/model.py" />
      <source>Edit {column}</source>
      <translation>{column} の編集</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/model.py" />
      <source>Use the file's value</source>
      <translation>ファイルの値に戻す</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/model.py" />
      <source>The first column cannot be blank. Type a name or a number.</source>
      <translation>最初の列は空欄にできません。名前か番号を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/model.py" />
      <source>Your correction, which a newer file leaves as it is. The file has: {value}</source>
      <translation>手で修正した値です。新しいファイルでも変わりません。ファイルの値: {value}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/model.py" />
      <source>Type both coordinates here, like 49.41, 8.69.</source>
      <translation>ここに両方の座標を入力してください。例: 49.41, 8.69</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/model.py" />
      <source>Your own column. It is kept for the export, and not used in planning.</source>
      <translation>独自の列です。出力用に保持され、計画には使用されません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/page.py" />
      <source>Import…</source>
      <translation>取り込み…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/page.py" />
      <source>To Excel…</source>
      <translation>Excel に出力…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/page.py" />
      <source>What changed</source>
      <translation>変更内容</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/page.py" />
      <source>Delete rows</source>
      <translation>行の削除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/page.py" />
      <source>Add an order for this customer…</source>
      <translation>この顧客の注文を追加…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/page.py" />
      <source>Back</source>
      <translation>戻る</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/page.py" />
      <source>Drop the day's orders here. Each needs only its customer's number.</source>
      <translation>当日の注文をここにドロップしてください。顧客コードだけで足ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/picker.py" />
      <source>Its number, or a few letters of its name</source>
      <translation>顧客コード、または名前の一部</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/picker.py" />
      <source>{count} customers fit: {names}. Type more, or choose one.</source>
      <translation>{count}件の顧客が該当します: {names}。続きを入力するか、1件を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/typed_order.py" />
      <source>No customer fits “{text}”. Type it differently, or give an address.</source>
      <translation>「{text}」に該当する顧客がありません。入力し直すか、住所を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/typed_order.py" />
      <source>{name} is closed on this day.</source>
      <translation>{name} はこの日は休業です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/typed_order.py" />
      <source>Customers that fit: {count}</source>
      <translation>該当する顧客: {count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>What changed in the customer list</source>
      <translation>顧客マスタの変更内容</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>Changes</source>
      <translation>変更内容</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>Close</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>Delete those not in the file ({count})</source>
      <translation>ファイルにない顧客を削除 ({count})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>Undo this update</source>
      <translation>この更新を元に戻す</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>Column</source>
      <translation>列</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>Before</source>
      <translation>変更前</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>Now</source>
      <translation>変更後</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>New</source>
      <translation>新規</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/update_dialog.py" />
      <source>Not in the file. It stays in the list</source>
      <translation>ファイルにありません。マスタには残します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>(blank)</source>
      <translation>(空欄)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>Still the old address's: check it</source>
      <translation>前の住所の位置のままです。確認してください</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>To be looked up again</source>
      <translation>もう一度検索します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>Your correction stays. The file has: {value}</source>
      <translation>修正を残します。ファイルの値: {value}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>Customers kept for other days: {count}.</source>
      <translation>{count}件の顧客を今後のために保存しました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>The customer list is updated. New: {new}. Changed: {changed}.</source>
      <translation>顧客マスタを更新しました。新規: {new}件。変更: {changed}件。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>The file changes nothing in the customer list.</source>
      <translation>このファイルによる顧客マスタの変更はありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>Your corrections that the file contradicts, and that stay: {count}.</source>
      <translation>ファイルと食い違う修正{count}件は、そのまま残します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/customers/wording.py" />
      <source>Rows that were not taken: {count}.</source>
      <translation>取り込まなかった行：{count}行。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Best places…</source>
      <translation>おすすめの移動先…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Move to vehicle…</source>
      <translation>別の車両へ移動…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Move earlier</source>
      <translation>順番を前へ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Move later</source>
      <translation>順番を後ろへ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Move to Unplanned</source>
      <translation>未割当へ移動</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Reload before this stop</source>
      <translation>この配送先の前で再積込</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Reverse route</source>
      <translation>ルートを逆順にする</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Re-order route</source>
      <translation>配送順を最適化</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Swap routes with…</source>
      <translation>ルートを入れ替え…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Fit in</source>
      <translation>追加割当</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Place the unplanned stops with the least change to the routes</source>
      <translation>ルートをできるだけ変えずに、未割当の配送先を割り当てます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Unlock everything</source>
      <translation>すべての固定を解除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Unlock stops</source>
      <translation>配送先の固定を解除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Lock stops to their vehicle</source>
      <translation>配送先を車両に固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Unlock route</source>
      <translation>ルートの固定を解除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Lock route</source>
      <translation>ルートを固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Put vehicle back in service</source>
      <translation>車両を稼働に戻す</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Take vehicle out and share its stops</source>
      <translation>休車にして配送先を振り分ける</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Move to vehicle</source>
      <translation>別の車両へ移動</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/actions.py" />
      <source>Swap routes</source>
      <translation>ルートの入れ替え</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>Export the changes…</source>
      <translation>変更分を出力…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>New sheets for just these drivers, and notices for just these customers</source>
      <translation>該当するドライバーの配送指示書と、該当する顧客への到着案内だけを出力します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>Keep</source>
      <translation>確定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>Copy the list</source>
      <translation>一覧をコピー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>Undo</source>
      <translation>元に戻す</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>Placed: {count}</source>
      <translation>割当：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>Moved: {count}</source>
      <translation>移動：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>Routes changed: {count}</source>
      <translation>変更したルート：{count}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/changes_dialog.py" />
      <source>Still unplanned: {count}</source>
      <translation>未割当のまま：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Done up to here</source>
      <translation>ここまで完了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Not done yet</source>
      <translation>未完了に戻す</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Running late…</source>
      <translation>遅れを入力…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Broken down…</source>
      <translation>故障を入力…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Set the time…</source>
      <translation>時刻を設定…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Start the day…</source>
      <translation>運行を開始…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Set the time</source>
      <translation>時刻の設定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Start the day</source>
      <translation>運行の開始</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Running late</source>
      <translation>遅れ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_actions.py" />
      <source>Limits now at risk: {count}. {first}</source>
      <translation>守れないおそれのある制約：{count}件。{first}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>{time}, and on with the computer's clock</source>
      <translation>{time}（以後はコンピューターの時計に合わせます）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>Stops that were planned before this time are taken as done, and goods stay on the vans that have them.</source>
      <translation>この時刻より前に予定された配送先は完了とみなし、荷物は積んでいる車両に残ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>What time is it?</source>
      <translation>現在の時刻は？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>It is already {time}. Type a later time, or go back with Undo.</source>
      <translation>すでに {time} です。それより後の時刻を入力するか、「元に戻す」で戻ってください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>Minutes</source>
      <translation>分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>How much later than planned does {vehicle} reach its next stop?</source>
      <translation>{vehicle} は次の配送先に予定より何分遅れて着きますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>Broken down</source>
      <translation>故障</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>Other vans collect them where it stands, near {place}</source>
      <translation>ほかの車両が {place} 付近の現場で積み替える</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>Send them again from the depot</source>
      <translation>拠点から改めて発送する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/day_dialogs.py" />
      <source>{vehicle} still has orders on board: {count}. What it has done stays done.</source>
      <translation>{vehicle} に残っている注文：{count}件。完了した分はそのままです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/detail.py" />
      <source>More for this route</source>
      <translation>このルートのその他の操作</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/detail.py" />
      <source>It cannot be planned: {why}</source>
      <translation>計画に使用できません：{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/detail.py" />
      <source>Drag stops here to give it a route.</source>
      <translation>配送先をここにドラッグすると、ルートができます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/detail.py" />
      <source>Pick up {amount}</source>
      <translation>集荷 {amount}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/detail.py" />
      <source>Selected: {what}</source>
      <translation>選択中：{what}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/dragging.py" />
      <source>Drop on a route or on Unplanned</source>
      <translation>ルートか「未割当」にドロップ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/dragging.py" />
      <source>Breaks no limit</source>
      <translation>制約違反なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Planning is running. Press Stop to edit by hand.</source>
      <translation>計画中です。手動で編集するには「停止」を押してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>{vehicle} is locked. Unlock its route to change it.</source>
      <translation>{vehicle} は固定されています。変更するにはルートの固定を解除してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Move stops</source>
      <translation>配送先の移動</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Unplan stops</source>
      <translation>配送先の割当解除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Add a reload</source>
      <translation>再積込の追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Remove a reload</source>
      <translation>再積込の削除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Lock stops</source>
      <translation>配送先の固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Put vehicle back</source>
      <translation>車両の復帰</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>No better order was found for {vehicle}.</source>
      <translation>{vehicle} には、これより良い配送順が見つかりませんでした。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Re-ordering {vehicle}…</source>
      <translation>{vehicle} の配送順を最適化しています…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Take vehicle out</source>
      <translation>休車</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>Finding places for the stops…</source>
      <translation>配送先の割当先を探しています…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>The rest of the day stays as it is.</source>
      <translation>この後の計画に変更はありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/editor.py" />
      <source>The plan changed in the meantime. Try again.</source>
      <translation>処理中に計画が変更されました。もう一度お試しください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/gauges.py" />
      <source>near the limit</source>
      <translation>上限間近</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/gauges.py" />
      <source>over the limit</source>
      <translation>上限超過</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/gauges.py" />
      <source>Load</source>
      <translation>荷量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/calls.py" />
      <source>Stops of the selected route</source>
      <translation>選択したルートの配送先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/calls.py" />
      <source>Leaves with {amount}</source>
      <translation>出発時の荷量 {amount}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/calls.py" />
      <source>Remove this reload</source>
      <translation>この再積込を削除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/cards.py" />
      <source>No vehicles yet</source>
      <translation>車両はまだありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/entries.py" />
      <source>Break, {time}</source>
      <translation>休憩 {time}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/entries.py" />
      <source>Reload at {depot}</source>
      <translation>{depot} で再積込</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/entries.py" />
      <source>{time} late</source>
      <translation>{time} 遅れ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/entries.py" />
      <source>Waits {time}</source>
      <translation>待機 {time}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/entries.py" />
      <source>Part of {amount}</source>
      <translation>{amount} の一部</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/entries.py" />
      <source>Usually {vehicle}</source>
      <translation>いつもは {vehicle}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/entries.py" />
      <source>The route ends here</source>
      <translation>ここでルート終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/entries.py" />
      <source>On the way there</source>
      <translation>向かっています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/fleet_rows.py" />
      <source>Unused</source>
      <translation>未使用</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/fleet_rows.py" />
      <source>Locked</source>
      <translation>固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/lanes.py" />
      <source>Waiting</source>
      <translation>待機</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/lanes.py" />
      <source>Reloading</source>
      <translation>再積込</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/route_list.py" />
      <source>Now {time}</source>
      <translation>現在 {time}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/route_list.py" />
      <source>Closed today ({count})</source>
      <translation>本日休業 ({count})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/route_list.py" />
      <source>Unplanned ({count})</source>
      <translation>未割当 ({count})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/timeline.py" />
      <source>Window of a selected or late stop</source>
      <translation>選択中・遅延の配送先の時間指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/timeline.py" />
      <source>Off shift</source>
      <translation>勤務時間外</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/timeline.py" />
      <source>Time of day</source>
      <translation>時刻</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/timeline.py" />
      <source>Zoom out</source>
      <translation>縮小</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/timeline.py" />
      <source>Zoom in</source>
      <translation>拡大</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/timeline_rows.py" />
      <source>Timeline</source>
      <translation>タイムライン</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/lists/unplanned.py" />
      <source>Unplanned stops</source>
      <translation>未割当の配送先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/load_chart.py" />
      <source>Load on board</source>
      <translation>車上荷量</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/load_chart.py" />
      <source>Peak {amount}</source>
      <translation>最大 {amount}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/load_chart.py" />
      <source>Limit {amount}</source>
      <translation>上限 {amount}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/canvas.py" />
      <source>No stop has a position yet. Give their coordinates, or choose a map to find their addresses.</source>
      <translation>位置のある配送先がまだありません。座標を入力するか、地図を選択して住所を検索してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/canvas.py" />
      <source>No stops yet</source>
      <translation>配送先はまだありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/canvas.py" />
      <source>Schematic: laid out from your distances, not a real map</source>
      <translation>模式図：距離表から配置したもので、実際の地図ではありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/canvas.py" />
      <source>Stops with no position, not shown: {count}</source>
      <translation>位置がなく表示されない配送先：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/controls.py" />
      <source>Show everything</source>
      <translation>全体を表示</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/controls.py" />
      <source>Zoom to the selection</source>
      <translation>選択範囲を拡大</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/controls.py" />
      <source>Lasso stops (or hold Shift)</source>
      <translation>配送先を囲んで選択（Shift キーでも可）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/decorations.py" />
      <source>ft</source>
      <translation>ft</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/decorations.py" />
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/pointer.py" />
      <source>More orders at this address: {count}</source>
      <translation>この住所のほかの注文：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/prompt.py" />
      <source>Coordinates</source>
      <translation>座標</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/prompt.py" />
      <source>Or type latitude, longitude</source>
      <translation>または 緯度, 経度 を入力</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/prompt.py" />
      <source>Or type x, y</source>
      <translation>または x, y を入力</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/map/view.py" />
      <source>Map</source>
      <translation>地図</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/place_menu.py" />
      <source>Best places</source>
      <translation>おすすめの移動先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/place_menu.py" />
      <source>No other place</source>
      <translation>ほかに移動先はありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/place_menu.py" />
      <source>{vehicle}, which is unused</source>
      <translation>{vehicle}（未使用）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/place_menu.py" />
      <source>{vehicle}, on a trip of its own</source>
      <translation>{vehicle} の単独の便</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/place_menu.py" />
      <source>{vehicle}, first</source>
      <translation>{vehicle} の先頭</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/place_menu.py" />
      <source>{vehicle}, after {stop}</source>
      <translation>{vehicle} の {stop} の次</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/rule_menu.py" />
      <source>Rules for these stops</source>
      <translation>この配送先のルール</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/rule_menu.py" />
      <source>First on the route</source>
      <translation>ルートの最初</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/rule_menu.py" />
      <source>Last on the route</source>
      <translation>ルートの最後</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/rule_menu.py" />
      <source>Usually served by…</source>
      <translation>いつもの担当…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/rule_menu.py" />
      <source>Only served by…</source>
      <translation>担当を限定…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/rule_menu.py" />
      <source>Only served by</source>
      <translation>担当を限定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/rule_menu.py" />
      <source>Usually served by</source>
      <translation>いつもの担当</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/vehicle_dialog.py" />
      <source>Type a vehicle's name</source>
      <translation>車両名を入力</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/vehicle_dialog.py" />
      <source>No vehicle matches.</source>
      <translation>該当する車両がありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>1 stop</source>
      <translation>1件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>{count} stops</source>
      <translation>{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Needs correcting</source>
      <translation>要修正</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Out of service</source>
      <translation>休車</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>{count} trips</source>
      <translation>{count}便</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>{time} overtime</source>
      <translation>残業 {time}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Unplanned. {reason}</source>
      <translation>未割当。{reason}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Deliver {amount}</source>
      <translation>配送 {amount}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Open {hours}</source>
      <translation>受付 {hours}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>May be {time} late</source>
      <translation>{time} まで遅れ可</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Drop from {stop}</source>
      <translation>{stop} からの荷物</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Same vehicle: {group}</source>
      <translation>同じ車両：{group}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Needs {skills}</source>
      <translation>車両条件 {skills}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Only {vehicles}</source>
      <translation>指定車両 {vehicles}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Ready at {time}</source>
      <translation>{time} から出荷可</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Priority {level}</source>
      <translation>優先度 {level}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Loading takes {time}</source>
      <translation>積込時間 {time}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>{vehicle}, stop {number}, at {time}</source>
      <translation>{vehicle} の{number}番目、{time}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>This part: {amount}</source>
      <translation>今回の分：{amount}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/desk/wording.py" />
      <source>Locked to this vehicle</source>
      <translation>この車両に固定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/driving_hours.py" />
      <source>{region}: {day} h a day, {rest} min break after {spell} h</source>
      <translation>{region}: 1日{day}時間、{spell}時間運転ごとに{rest}分休憩</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/driving_hours.py" />
      <source>EU</source>
      <translation>EU</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/driving_hours.py" />
      <source>US</source>
      <translation>米国</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/driving_hours.py" />
      <source>Japan</source>
      <translation>日本</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/driving_hours.py" />
      <source>No limit</source>
      <translation>制限なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/driving_hours.py" />
      <source>Driving hours</source>
      <translation>運転時間の規制</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/driving_hours.py" />
      <source>Starting values for trucks. This is no tachograph: it knows nothing of other days, or of exceptions.</source>
      <translation>トラック向けの目安です。運行記録計の代わりにはなりません。ほかの日の運転や例外は考慮しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Limit the distance or the hours</source>
      <translation>距離や時間の上限を設定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Add the fleet</source>
      <translation>車両の追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>A blank field is no limit. Each can be changed later, under Vehicles.</source>
      <translation>空欄の項目は制限しません。あとから「車両」タブで変更できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Which vehicles do you have?</source>
      <translation>使用する車両を教えてください</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Add a vehicle</source>
      <translation>車両を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>For {vehicles}.</source>
      <translation>対象: {vehicles}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>For every vehicle. Select rows first to limit only those.</source>
      <translation>すべての車両が対象です。一部だけにするには、先に行を選択してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Allow second trips</source>
      <translation>複数便を許可</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Type a name that no other load has.</source>
      <translation>ほかの荷量と重複しない名前を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Add a kind of load</source>
      <translation>荷量の種類を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Each stop gets a column for it, and each vehicle a capacity.</source>
      <translation>配送先に荷量の列が、車両に積載量の列が追加されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>Type how many vehicles you have.</source>
      <translation>車両の台数を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/fleet_questions.py" />
      <source>The file’s routes use {count} vehicles. Type that or more.</source>
      <translation>ファイルのルートは{count}台を使用しています。それ以上の台数を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/form.py" />
      <source>hh:mm</source>
      <translation>時:分</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/form.py" />
      <source>yyyy-mm-dd</source>
      <translation>年-月-日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/positions.py" />
      <source>“{value}” is not a position. Type x and y, like 40, 12.5.</source>
      <translation>「{value}」は位置ではありません。40, 12.5 のように x と y を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>More settings</source>
      <translation>その他の設定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>such as {example}</source>
      <translation>例: {example}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>These are saved with the day’s workbook.</source>
      <translation>これらの設定は当日のブックに保存されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Another language takes effect at the next start.</source>
      <translation>言語の変更は次回の起動時に反映されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Display</source>
      <translation>表示</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Most days need none of these changed.</source>
      <translation>通常は変更する必要はありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Advanced</source>
      <translation>詳細</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>The mix needs at least one share above 0.</source>
      <translation>配合比率は、少なくとも1つを 0 より大きくしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Change settings</source>
      <translation>設定の変更</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>As the system</source>
      <translation>システムに合わせる</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Light</source>
      <translation>ライト</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Dark</source>
      <translation>ダーク</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Kilometres</source>
      <translation>キロメートル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Miles</source>
      <translation>マイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Appearance</source>
      <translation>外観</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Language</source>
      <translation>言語</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Extended LCO</source>
      <translation>拡張 LCO</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>LCO as published</source>
      <translation>論文どおりの LCO</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>All cores</source>
      <translation>すべてのコア</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Method</source>
      <translation>手法</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>The published method knows only one depot and like vehicles.</source>
      <translation>論文の手法は、拠点が1つで車両が同一の場合にのみ使えます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Seed</source>
      <translation>乱数シード</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Another seed makes the search take another path.</source>
      <translation>シードを変えると、探索の進み方が変わります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Threads</source>
      <translation>スレッド数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>How many processor cores search at once.</source>
      <translation>同時に探索する CPU コアの数です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Mix</source>
      <translation>配合比率</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>How often each of the paper’s clustering methods is drawn.</source>
      <translation>論文の各クラスタリング手法を選ぶ割合です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Stop after</source>
      <translation>終了条件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>Rounds in a row without a better plan.</source>
      <translation>計画が改善しないまま続けて試行する回数です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/settings_dialog.py" />
      <source>rounds without gain</source>
      <translation>回連続で改善なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Add a depot</source>
      <translation>拠点を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Where do the vehicles start?</source>
      <translation>車両はどこから出発しますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Type the depot’s position, or click it on the map. It is remembered.</source>
      <translation>拠点の位置を入力するか、地図上でクリックしてください。次回も使われます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Type the depot’s address, or click it on the map. It is remembered.</source>
      <translation>拠点の住所を入力するか、地図上でクリックしてください。次回も使われます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Late {number}</source>
      <translation>追加{number}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Add a stop</source>
      <translation>配送先を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Only its position is needed. The other fields may stay blank.</source>
      <translation>必須なのは位置だけです。ほかの項目は空欄でもかまいません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Only its address or its position is needed. The other fields may stay blank.</source>
      <translation>必須なのは住所か位置だけです。ほかは空欄でもかまいません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Name the customer and give the load. The rest comes from the customer list, unless you type it.</source>
      <translation>顧客と荷量を入力してください。そのほかは、入力しなければ顧客マスタから補います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Click the place on the map.</source>
      <translation>地図上で場所をクリックしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>More fields</source>
      <translation>その他の項目</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Give the name that it has in your distance table.</source>
      <translation>距離表での名称を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/site_questions.py" />
      <source>Click on the map</source>
      <translation>地図で指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/typed_rows.py" />
      <source>The distance table has no place “{place}”. Type one that it has.</source>
      <translation>距離表に「{place}」がありません。表にある地点を入力してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/typed_rows.py" />
      <source>Type its address or its position, or click it on the map.</source>
      <translation>住所か位置を入力するか、地図上でクリックしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/typed_rows.py" />
      <source>Type its position, or click it on the map.</source>
      <translation>位置を入力するか、地図上でクリックしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/working_day.py" />
      <source>Unloading at a stop (min)</source>
      <translation>配送先での荷降ろし時間 (分)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/working_day.py" />
      <source>Vehicles may come back to load, and go out again</source>
      <translation>拠点に戻って積み込み、再び出発してもよい</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/forms/working_day.py" />
      <source>Second trips</source>
      <translation>複数便</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/actions.py" />
      <source>Export</source>
      <translation>出力</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/actions.py" />
      <source>Exported a page for each driver to {folder}</source>
      <translation>ドライバーごとのページを {folder} に出力しました</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/actions.py" />
      <source>Exported {file}</source>
      <translation>{file} を出力しました</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/actions.py" />
      <source>The sheets were sent to the printer.</source>
      <translation>配送指示書をプリンターに送信しました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/actions.py" />
      <source>Printing</source>
      <translation>印刷しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/caution.py" />
      <source>Unplanned stops: {count}</source>
      <translation>未割当の配送先：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/caution.py" />
      <source>Broken limits: {count}</source>
      <translation>制約違反：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/choices.py" />
      <source>As the window</source>
      <translation>画面と同じ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/dialog.py" />
      <source>Print</source>
      <translation>印刷</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/dialog.py" />
      <source>Export…</source>
      <translation>出力…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/dialog.py" />
      <source>Print…</source>
      <translation>印刷…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/dialog.py" />
      <source>Change the drivers' sheets</source>
      <translation>配送指示書の変更</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/dialog.py" />
      <source>Format</source>
      <translation>形式</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/dialog.py" />
      <source>All</source>
      <translation>すべて</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/dialog.py" />
      <source>There are no routes yet. The workbook will hold the stops, vehicles and depots.</source>
      <translation>ルートはまだありません。ブックには配送先、車両、拠点が保存されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/dialog.py" />
      <source>{vehicle}  ·  stops: {count}</source>
      <translation>{vehicle}  ·  {count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>Excel workbook</source>
      <translation>Excel ブック</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>A sheet like this for each driver, and the whole day to reopen.</source>
      <translation>ドライバーごとの配送指示書と、あとで開き直せる1日分のデータです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>PDF</source>
      <translation>PDF</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>The drivers' sheets, to print or send.</source>
      <translation>印刷や送付に使う配送指示書です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>Phone pages</source>
      <translation>スマホ用ページ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>A file for each driver, to send by any messenger.</source>
      <translation>ドライバーごとに1ファイルです。メッセージアプリで送れます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>A list for a mail merge, with a message for each customer.</source>
      <translation>顧客ごとの文面が入った、差し込み印刷用の一覧です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>CSV</source>
      <translation>CSV</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>A row for each stop, for other systems.</source>
      <translation>他システム向けに、配送先ごとに1行を出力します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>GPX</source>
      <translation>GPX</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>The routes, for navigators.</source>
      <translation>カーナビ向けのルートです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/file_names.py" />
      <source>{count} routes</source>
      <translation>{count}ルート</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/preview.py" />
      <source>Preview</source>
      <translation>プレビュー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/handout/printing.py" />
      <source>This computer has no printer. Add one in its settings, or use Export to make a PDF.</source>
      <translation>このコンピューターにはプリンターがありません。設定でプリンターを追加するか、「出力」で PDF を作成してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/answers_dialog.py" />
      <source>Remembered answers</source>
      <translation>記憶している回答</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/answers_dialog.py" />
      <source>Files like</source>
      <translation>対象のファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/answers_dialog.py" />
      <source>Question</source>
      <translation>質問</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/answers_dialog.py" />
      <source>Answer</source>
      <translation>回答</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/answers_dialog.py" />
      <source>Ask this again</source>
      <translation>次回また確認する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/answers_dialog.py" />
      <source>These are given again for every file with the same columns. The open day stays as it is.</source>
      <translation>同じ列を持つファイルには、これらの回答を毎回使います。開いている計画は変わりません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/answers_dialog.py" />
      <source>No answers are remembered yet.</source>
      <translation>記憶している回答はまだありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/column_choices.py" />
      <source>Meaning of {header}</source>
      <translation>{header} の項目</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/column_choices.py" />
      <source>Unit of {header}</source>
      <translation>{header} の単位</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/drop_downs.py" />
      <source>1,234.5 (decimal point)</source>
      <translation>1,234.5（小数点がピリオド）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/drop_downs.py" />
      <source>1.234,5 (decimal comma)</source>
      <translation>1.234,5（小数点がカンマ）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/drop_downs.py" />
      <source>Choose…</source>
      <translation>選択…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/drop_downs.py" />
      <source>No unit</source>
      <translation>単位なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/flow.py" />
      <source>Opening</source>
      <translation>開いています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/importer.py" />
      <source>This file holds a whole day, and no list of customers. Choose another.</source>
      <translation>このファイルは1日分の計画で、顧客の一覧ではありません。別のファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/importer.py" />
      <source>New customers</source>
      <translation>新規の顧客</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/importer.py" />
      <source>The columns could not be remembered. {why}</source>
      <translation>列の対応を記憶できませんでした。{why}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/joins.py" />
      <source>Nothing is looked up in {table}.</source>
      <translation>{table} は参照していません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/joins.py" />
      <source>Change…</source>
      <translation>変更…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/joins.py" />
      <source>How are the tables joined?</source>
      <translation>表をどのように対応付けますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/joins.py" />
      <source>Do not look up</source>
      <translation>参照しない</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/joins.py" />
      <source>In {table}</source>
      <translation>{table} の列</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/joins.py" />
      <source>Choose the two columns that hold the same numbers or names.</source>
      <translation>同じ番号または名前が入っている2つの列を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Check the import</source>
      <translation>取り込みの確認</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Tables</source>
      <translation>表</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Keep this table as the customer list</source>
      <translation>この表を顧客マスタにする</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Rows as understood</source>
      <translation>読み取り結果</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>The rows as understood. Change a column's meaning above it, or double-click a cell to edit.</source>
      <translation>読み取り結果です。列の上で項目を変更できます。セルはダブルクリックで編集できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Open</source>
      <translation>開く</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Add</source>
      <translation>追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Keep the customers</source>
      <translation>顧客を保存</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Open such files without asking, and keep their customers for other days</source>
      <translation>同様のファイルは確認せずに開き、顧客を今後のために保存する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Open files with these columns without asking</source>
      <translation>同じ列のファイルは次回から確認せずに開く</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>The rows cannot be read this way. Undo your last choice.</source>
      <translation>この指定では行を読み取れません。直前の選択を元に戻してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Choose how “{header}” is written.</source>
      <translation>「{header}」の表記を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Choose the column with each customer's number.</source>
      <translation>顧客コードの列を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/preview.py" />
      <source>Choose the columns that give each stop's position or address.</source>
      <translation>配送先の位置または住所の列を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/questions.py" />
      <source>Questions</source>
      <translation>確認事項</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/questions.py" />
      <source>{answer} (assumed)</source>
      <translation>{answer} (仮定)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/questions.py" />
      <source>Another answer…</source>
      <translation>ほかの回答…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/sheet_model.py" />
      <source>In the file: {text}</source>
      <translation>ファイルの値：{text}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/sheet_options.py" />
      <source>What this table is</source>
      <translation>この表の種類</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/sheet_options.py" />
      <source>Header row</source>
      <translation>見出し行</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/sheet_options.py" />
      <source>Encoding</source>
      <translation>文字コード</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/sheet_options.py" />
      <source>Separator</source>
      <translation>区切り文字</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/sheet_options.py" />
      <source>This table is</source>
      <translation>表の種類</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/small_map.py" />
      <source>Map of the stops</source>
      <translation>配送先の地図</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/small_map.py" />
      <source>The addresses are found on a map in the next step.</source>
      <translation>住所の位置は、次の手順で地図から探します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/small_map.py" />
      <source>No positions to show</source>
      <translation>表示できる位置がありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/small_map.py" />
      <source>{km} km across, near {position}</source>
      <translation>{position} 付近、範囲 {km} km</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/summary.py" />
      <source>Problems</source>
      <translation>問題</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/summary.py" />
      <source>To check ({count})</source>
      <translation>要確認 ({count})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/summary.py" />
      <source>No problems found</source>
      <translation>問題は見つかりませんでした</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/summary.py" />
      <source>{count} more are marked in the table.</source>
      <translation>ほか{count}件は表に印を付けています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/wording.py" />
      <source>Service (min)</source>
      <translation>作業時間 (分)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/wording.py" />
      <source>With a time window</source>
      <translation>時間指定あり</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/wording.py" />
      <source>With no position</source>
      <translation>位置なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/wording.py" />
      <source>With a bad cell</source>
      <translation>不正なセルあり</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/importing/wording.py" />
      <source>Places in the distance table</source>
      <translation>距離表の地点数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/autosave.py" />
      <source>Untitled</source>
      <translation>無題</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/autosave.py" />
      <source>The autosaved work cannot be recovered. {reason}</source>
      <translation>自動保存した作業を復元できません。{reason}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/autosave.py" />
      <source>Autosave failed. {reason}</source>
      <translation>自動保存に失敗しました。{reason}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>What does “{name}” hold?</source>
      <translation>「{name}」をどちらとして開きますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Late orders join the day that is open. A new day takes its place.</source>
      <translation>「追加注文」は開いている計画に加えます。「新しい日」は開いている計画と置き換えます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Late orders</source>
      <translation>追加注文</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>A new day</source>
      <translation>新しい日</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Add stops from a file</source>
      <translation>ファイルから配送先を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>There is nothing to paste. Copy the rows in Excel first, with their headers.</source>
      <translation>貼り付けるものがありません。先に Excel で見出しごと行をコピーしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Make a blank template</source>
      <translation>空のテンプレートを作成</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Orders</source>
      <translation>注文</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Saved {file}. Fill it in, then drop it here.</source>
      <translation>{file} を保存しました。入力してから、ここにドロップしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Spreadsheets</source>
      <translation>表計算ファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Pasted orders</source>
      <translation>貼り付けた注文</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/opening.py" />
      <source>Add stops</source>
      <translation>配送先を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/preferences.py" />
      <source>The saved preferences were damaged, so the usual ones are used.</source>
      <translation>保存されていた環境設定が破損していたため、既定の設定を使用します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/preferences.py" />
      <source>The saved preferences are from a newer LCO Desk. They are left alone, and the usual ones are used.</source>
      <translation>保存されている環境設定は新しいバージョンの LCO Desk のものです。変更せずに残し、既定の設定を使用します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/recovery.py" />
      <source>Recover your unsaved work on “{name}”?</source>
      <translation>「{name}」の未保存の作業を復元しますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/recovery.py" />
      <source>LCO Desk did not close properly last time.</source>
      <translation>前回、LCO Desk が正常に終了しませんでした。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/recovery.py" />
      <source>Recover</source>
      <translation>復元する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/recovery.py" />
      <source>Discard it</source>
      <translation>破棄する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/recovery.py" />
      <source>Ask next time</source>
      <translation>次回確認する</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/recovery.py" />
      <source>Recovering</source>
      <translation>復元しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>{name} plan</source>
      <translation>{name} 配車計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>「{name}」の変更を保存しますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>They are lost otherwise.</source>
      <translation>保存しないと、変更は失われます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Don’t save</source>
      <translation>保存しない</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Save as</source>
      <translation>名前を付けて保存</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Saved {file}</source>
      <translation>{file} を保存しました</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>A copy of the old file is kept beside it.</source>
      <translation>元のファイルのコピーを同じフォルダーに残します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Not everything that was added in Excel can be kept in “{name}”.</source>
      <translation>Excelで追加された内容の一部は、「{name}」に残せません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>“{name}” has been changed outside this window.</source>
      <translation>「{name}」はこのウィンドウの外で変更されています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Loading it drops what is unsaved here. Replacing it drops the orders, vehicles and plan as they were changed there, and keeps a copy of the file. Save as keeps both.</source>
      <translation>読み込むと、ここでの未保存の変更は失われます。置き換えると、外で変更された注文・車両・計画は反映されず、ファイルのコピーが残ります。名前を付けて保存すると、両方が残ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Save as…</source>
      <translation>名前を付けて保存…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Load it</source>
      <translation>読み込む</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Replace it</source>
      <translation>置き換える</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Not now</source>
      <translation>今はしない</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Loading it drops what is unsaved here. Save as keeps both.</source>
      <translation>読み込むと、ここでの未保存の変更は失われます。名前を付けて保存すると、両方が残ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/keeping/saving.py" />
      <source>Load it to go on with those changes.</source>
      <translation>読み込むと、その変更を引き継いで作業できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/choices.py" />
      <source>Clear the routes</source>
      <translation>ルートのクリア</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/choices.py" />
      <source>What if</source>
      <translation>台数の試算</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/choices.py" />
      <source>What each goal costs</source>
      <translation>目標ごとの比較</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/choices.py" />
      <source>Change the goal</source>
      <translation>目標の変更</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/choices.py" />
      <source>The imported plan</source>
      <translation>取り込んだ計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/choices.py" />
      <source>The previous plan</source>
      <translation>前の計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/choices.py" />
      <source>Compare</source>
      <translation>比較</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/choices.py" />
      <source>This plan</source>
      <translation>現在の計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/cost_plot.py" />
      <source>Cost over time</source>
      <translation>費用の推移</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/cost_plot.py" />
      <source>seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/earlier.py" />
      <source>{share}% shorter than the imported plan</source>
      <translation>取り込んだ計画より {share}% 短縮</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/earlier.py" />
      <source>{share}% longer than the imported plan</source>
      <translation>取り込んだ計画より {share}% 増加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/earlier.py" />
      <source>{share}% shorter than the previous plan</source>
      <translation>前の計画より {share}% 短縮</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/earlier.py" />
      <source>{share}% longer than the previous plan</source>
      <translation>前の計画より {share}% 増加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/figures.py" />
      <source>Vehicles used</source>
      <translation>使用台数</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/figures.py" />
      <source>Working time</source>
      <translation>稼働時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/planner.py" />
      <source>Planning…</source>
      <translation>計画中…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/planner.py" />
      <source>Stopping…</source>
      <translation>停止しています…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/planner.py" />
      <source>Planning… {seconds} s</source>
      <translation>計画中… {seconds}秒</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/planner.py" />
      <source>More time is likely to shorten these routes: this day settles after about {seconds} s. Choose a longer time and press Plan again.</source>
      <translation>時間を延ばすとルートがさらに短くなりそうです。この日の計画は約 {seconds} 秒で落ち着きます。長い時間を選んで、もう一度計画してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>Even spread</source>
      <translation>均等化</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>The plan as it is</source>
      <translation>現在のままの計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>As it is</source>
      <translation>現状</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>One vehicle fewer</source>
      <translation>1台減らす</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>Without {vehicle}</source>
      <translation>{vehicle} なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>One vehicle more</source>
      <translation>1台増やす</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>With {vehicle}</source>
      <translation>{vehicle} を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>With {vehicle}, and the work spread evenly</source>
      <translation>{vehicle} を追加し、作業量を均等化</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/scenarios.py" />
      <source>Extra {number}</source>
      <translation>増車{number}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/search.py" />
      <source>Preparing the planner for this computer. This happens once.</source>
      <translation>このコンピューター用に計画エンジンを準備しています。初回だけの処理です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/side_by_side.py" />
      <source>Keep this plan</source>
      <translation>この計画を採用</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/side_by_side.py" />
      <source>Take the best so far</source>
      <translation>現時点の最良で打ち切る</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/side_by_side.py" />
      <source>Differences are against “{plan}”.</source>
      <translation>差は「{plan}」との比較です。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/planning/side_by_side.py" />
      <source>Planning “{plan}”…</source>
      <translation>「{plan}」を計画中…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Drop a pin</source>
      <translation>ピンを置く</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Click the map where {address} is.</source>
      <translation>地図上で {address} の場所をクリックしてください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Spreadsheets (*.xlsx *.xlsm *.xls *.xlsb *.ods *.csv *.tsv *.txt)</source>
      <translation>表計算ファイル (*.xlsx *.xlsm *.xls *.xlsb *.ods *.csv *.tsv *.txt)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Import address book</source>
      <translation>住所録の取り込み</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Excel workbooks (*.xlsx)</source>
      <translation>Excel ブック (*.xlsx)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Address book.xlsx</source>
      <translation>住所録.xlsx</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Export address book</source>
      <translation>住所録の出力</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Addresses written to {name}: {count}</source>
      <translation>{name} に住所を{count}件書き出しました</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Addresses taken into the book: {count}</source>
      <translation>住所録に{count}件取り込みました</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Addresses taken into the book: {count}. Rows left out: {left}.</source>
      <translation>住所録に{count}件取り込みました。除外した行：{left}。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/addresses.py" />
      <source>Place an address</source>
      <translation>住所の位置の指定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/book_files.py" />
      <source>{row}: it has no address.</source>
      <translation>{row}：住所がありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/book_files.py" />
      <source>{row}: it has no readable latitude and longitude.</source>
      <translation>{row}：緯度と経度を読み取れません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/book_files.py" />
      <source>{row}: an earlier row gives it another position.</source>
      <translation>{row}：前の行で別の位置が指定されています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/book_files.py" />
      <source>“{name}” has no rows with an address, a latitude and a longitude. Add those columns.</source>
      <translation>「{name}」に住所、緯度、経度のそろった行がありません。これらの列を追加してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>Reopen a street</source>
      <translation>通行止めを解除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>Close {street}</source>
      <translation>{street} を通行止め</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>Reopen {street}</source>
      <translation>{street} の通行止めを解除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>this road</source>
      <translation>この道路</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>Close {street} for today</source>
      <translation>{street} を今日だけ通行止めにする</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>Close {street} until reopened</source>
      <translation>{street} を解除するまで通行止めにする</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>{street} (until reopened)</source>
      <translation>{street}（解除するまで）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>{street} (today)</source>
      <translation>{street}（今日だけ）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/closing.py" />
      <source>a road with no name</source>
      <translation>名前のない道路</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/controller.py" />
      <source>Map and roads…</source>
      <translation>地図と道路…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/controller.py" />
      <source>Review addresses…</source>
      <translation>住所の確認…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/controller.py" />
      <source>Drop a pin for the selected stop</source>
      <translation>選択した配送先のピンを置く</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/controller.py" />
      <source>Address book</source>
      <translation>住所録</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/controller.py" />
      <source>Preparing the map</source>
      <translation>地図を準備しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/controller.py" />
      <source>Change the roads</source>
      <translation>道路の変更</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/controller.py" />
      <source>The map is ready.</source>
      <translation>地図の準備ができました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Map and roads</source>
      <translation>地図と道路</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Roads from a map on this computer</source>
      <translation>このコンピューターの地図の道路</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Roads from your company's OSRM server</source>
      <translation>自社の OSRM サーバーの道路</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Straight lines</source>
      <translation>直線距離</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>A file ending in .osm.pbf</source>
      <translation>.osm.pbf ファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Browse…</source>
      <translation>参照…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Get the map for these stops…</source>
      <translation>この配送先の地図を入手…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Get a map…</source>
      <translation>地図を入手…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Car or van</source>
      <translation>乗用車・バン</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source> m high</source>
      <translation> m（高さ）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source> t</source>
      <translation> t</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Ask an address server about addresses that the map lacks</source>
      <translation>地図にない住所を住所サーバーに問い合わせる</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Address server</source>
      <translation>住所サーバー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>More options</source>
      <translation>詳細設定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Choose a map file first.</source>
      <translation>先に地図ファイルを選択してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Maps are free. The button downloads one from {regions}, and sends nothing about your stops. You can also fetch an .osm.pbf file yourself, there or from {cities}.</source>
      <translation>地図は無料です。ボタンを押すと {regions} からダウンロードします。配送先の情報は送信しません。同サイトや {cities} から .osm.pbf ファイルを自分で入手することもできます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>A map finds addresses, and gives real road distances.</source>
      <translation>地図があれば、住所から位置を探し、実際の道路距離で計画できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Or a map that you have</source>
      <translation>手元の地図を使う場合</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Server</source>
      <translation>サーバー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>For vehicles that have no Road profile of their own.</source>
      <translation>道路プロファイルを指定していない車両に使います。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>1.2 makes driving take 20% longer.</source>
      <translation>1.2 なら走行時間が 20% 長くなります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Those addresses will leave this computer. Name a Nominatim-compatible server whose terms allow your daily lists; OpenStreetMap's public one is not meant for them. It is asked at most once a second.</source>
      <translation>該当する住所はこのコンピューターの外に送信されます。日々の一括検索が規約で認められている Nominatim 互換サーバーを指定してください。OpenStreetMap の公開サーバーはこの用途向けではありません。問い合わせは毎秒1回までです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Addresses</source>
      <translation>住所</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Optional: gives the map its streets, and finds addresses</source>
      <translation>任意：地図の道路表示と住所検索に使います</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>Choose a map</source>
      <translation>地図の選択</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/map_dialog.py" />
      <source>OpenStreetMap extracts (*.pbf)</source>
      <translation>OpenStreetMap 地域データ (*.pbf)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>Getting the list of maps</source>
      <translation>地図の一覧を取得しています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>Get a map</source>
      <translation>地図を入手</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>Find a country, state or district</source>
      <translation>国・州・地方を検索（英語名）</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>Region</source>
      <translation>地域</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>Choose the smallest region that holds your stops and the roads between them.</source>
      <translation>配送先とその間の道路を含む、最も小さい地域を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>This is the smallest region that holds the places with a position. If you also deliver beyond it, choose a larger one.</source>
      <translation>位置がわかっている地点を含む最も小さい地域です。この外にも配送する場合は、より大きい地域を選んでください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>Download</source>
      <translation>ダウンロード</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>Downloading the map of {region}</source>
      <translation>{region} の地図をダウンロードしています</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>Known places on this map: {inside} of {count}</source>
      <translation>位置がわかっている地点のうち、この地図に含まれるもの: {inside} / {count}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/region_dialog.py" />
      <source>size not known</source>
      <translation>サイズ不明</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Review addresses</source>
      <translation>住所の確認</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Found</source>
      <translation>検索結果</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Another spelling</source>
      <translation>別の表記</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Search</source>
      <translation>検索</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Candidates</source>
      <translation>候補</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Use this one</source>
      <translation>この候補にする</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>To decide: {count}</source>
      <translation>未確定：{count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Accept all that lack only the house ({count})</source>
      <translation>番地だけが不明なものをすべて確定 ({count})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Your choice is remembered in the address book.</source>
      <translation>選択した内容は住所録に記憶されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/review.py" />
      <source>Found.</source>
      <translation>見つかりました。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/updater.py" />
      <source>Some road distances are not fetched yet. Plan fetches them.</source>
      <translation>未取得の道路距離があります。「配車計画」を押すと取得します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/roads/updater.py" />
      <source>The map {file} is not on this computer. A saved plan keeps its figures; to change it, choose a map.</source>
      <translation>地図 {file} がこのコンピューターにありません。保存した計画の数値はそのままです。変更するには地図を選択してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/session.py" />
      <source>Undo: {step}</source>
      <translation>元に戻す：{step}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/session.py" />
      <source>Redo: {step}</source>
      <translation>やり直す：{step}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/about.py" />
      <source>About LCO Desk</source>
      <translation>LCO Desk について</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/about.py" />
      <source>Version {version}</source>
      <translation>バージョン {version}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/about.py" />
      <source>Free software under the MIT licence. It uses Qt {qt} under the LGPL.</source>
      <translation>MIT ライセンスのフリーソフトウェアです。Qt {qt} を LGPL に基づいて使用しています。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/about.py" />
      <source>Its planner extends Local Clustering Organization (LCO), from this paper:</source>
      <translation>計画エンジンは、次の論文の局所クラスタリング組織化法（LCO）を拡張したものです。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/about.py" />
      <source>Third-party notices</source>
      <translation>サードパーティのライセンス</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>That change is for today's order. Does it hold for {names} on other days too?</source>
      <translation>この変更は本日の注文だけのものです。{names} のほかの日にも適用しますか？</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Keep it in the customer list</source>
      <translation>顧客マスタに残す</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>New stops not yet on a route: {count}. Fit in leaves locked routes as they are.</source>
      <translation>ルートに入っていない新しい配送先が{count}件あります。「追加割当」は固定したルートを変更しません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Orders that were not delivered on {dates}: {count} ({names}).</source>
      <translation>{dates} に配送できなかった注文が{count}件あります ({names})。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Add them, at a higher priority</source>
      <translation>優先度を上げて追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Not needed</source>
      <translation>不要</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Orders with a customer but no address: {count}. Your customer list can place them.</source>
      <translation>顧客はあるが住所のない注文が{count}件あります。顧客マスタがあれば位置が決まります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Orders that cannot be placed: {count}. The customer list does not have {numbers}.</source>
      <translation>位置の決まらない注文が{count}件あります。顧客マスタに {numbers} がありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Add customer {number}…</source>
      <translation>顧客 {number} を追加…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Orders with no address and no position: {count}. They cannot be planned.</source>
      <translation>住所も位置もない注文が{count}件あります。これらは計画できません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Show the first</source>
      <translation>最初の注文を表示</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Stops with an address but no position: {count}. A map can find them.</source>
      <translation>住所はあるものの位置がない配送先が{count}件あります。地図で検索できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Choose a map…</source>
      <translation>地図を選択…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Addresses that need a look: {count}.</source>
      <translation>確認が必要な住所が{count}件あります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>This day has no depot yet.</source>
      <translation>拠点がまだありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>This day has no depot and no vehicles yet.</source>
      <translation>拠点と車両がまだありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Add the depot…</source>
      <translation>拠点を追加…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>This day has no vehicles yet.</source>
      <translation>車両がまだありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Add the vehicles…</source>
      <translation>車両を追加…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>The file names its vehicles, but not their limits.</source>
      <translation>ファイルに車両名はありますが、積載量などの上限がありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Add the limits…</source>
      <translation>上限を入力…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Orders that did not fit: {count}.</source>
      <translation>割り当てられなかった注文が{count}件あります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Try what would help…</source>
      <translation>対策を試す…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>The fleet is too small. {shortage}</source>
      <translation>車両が足りません。{shortage}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Rows with a cell that cannot be read: {count}. The others can be planned.</source>
      <translation>読み取れないセルのある行が{count}行あります。ほかの行は計画できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/advice.py" />
      <source>Show problems</source>
      <translation>問題を表示</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/banner.py" />
      <source>Dismiss</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Open…</source>
      <translation>開く…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Open orders, or a saved plan</source>
      <translation>注文または保存した計画を開きます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Review the import…</source>
      <translation>取り込みを見直す…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Remembered answers…</source>
      <translation>記憶している回答…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Make a blank template…</source>
      <translation>空のテンプレートを作成…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Save everything as one workbook</source>
      <translation>すべてを1つのブックに保存します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Route sheets, in the same format and folder each day</source>
      <translation>ルート表を、毎日同じ形式で同じフォルダーに出力します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Export as…</source>
      <translation>形式を選んで出力…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Open the folder of the export</source>
      <translation>出力先のフォルダーを開く</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Print a sheet for each driver</source>
      <translation>ドライバーごとの配送指示書を印刷します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Quit</source>
      <translation>終了</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Redo</source>
      <translation>やり直す</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Add a stop…</source>
      <translation>配送先を追加…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Paste stops from Excel</source>
      <translation>Excel から配送先を貼り付け</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Add stops from a file…</source>
      <translation>ファイルから配送先を追加…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Find a stop</source>
      <translation>配送先を検索</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Settings…</source>
      <translation>設定…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Make the routes, or go on improving them</source>
      <translation>ルートを作成するか、続けて改善します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Stop planning</source>
      <translation>計画を停止</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Stop, and keep the best plan so far</source>
      <translation>停止して、現時点で最良の計画を残します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>&amp;Stop</source>
      <translation>停止</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Clear all unlocked routes</source>
      <translation>固定していないルートをすべてクリア</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>What if…</source>
      <translation>台数の試算…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Try one vehicle fewer and one more</source>
      <translation>1台減らした場合と増やした場合を試します</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Compare the goals…</source>
      <translation>目標を比較…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Compare with the earlier plan…</source>
      <translation>以前の計画と比較…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Show or hide the tables</source>
      <translation>表の表示／非表示</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Help on what is shown</source>
      <translation>表示中の画面のヘルプ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>A dispatcher's guide</source>
      <translation>配車担当者ガイド</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/commands.py" />
      <source>Plan again</source>
      <translation>再計画</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/drawer.py" />
      <source>Tables and timeline</source>
      <translation>表とタイムライン</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/find.py" />
      <source>No stop has “{text}”.</source>
      <translation>「{text}」を含む配送先はありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/find.py" />
      <source>Match {number} of {count}</source>
      <translation>{count}件中 {number}件目</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/main_window.py" />
      <source>What would help</source>
      <translation>対策の比較</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>Opening your own files</source>
      <translation>お手持ちのファイルを開く</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>The customer list</source>
      <translation>顧客マスタ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>Adjusting a plan</source>
      <translation>計画の調整</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>The day under way</source>
      <translation>運行中の対応</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>Planning rules</source>
      <translation>計画のルール</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>Roads and addresses</source>
      <translation>道路と住所</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>Handing out</source>
      <translation>配布</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>The workbook</source>
      <translation>ブック</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>Columns and settings</source>
      <translation>列と設定</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>Help</source>
      <translation>ヘルプ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/manual.py" />
      <source>Contents</source>
      <translation>目次</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>Open recent</source>
      <translation>最近使ったファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>Try a sample</source>
      <translation>サンプルを試す</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>&amp;File</source>
      <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>&amp;Edit</source>
      <translation>編集(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>&amp;Plan</source>
      <translation>計画(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>&amp;Adjust</source>
      <translation>調整(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>&amp;Roads</source>
      <translation>道路(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>&amp;View</source>
      <translation>表示(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>&amp;Help</source>
      <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/menus.py" />
      <source>None yet</source>
      <translation>まだありません</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/mishaps.py" />
      <source>Something went wrong in LCO Desk, and the last step may not have been done. Your plan is still here.

If it happens again, save your work and report it with this file:
{log}</source>
      <translation>LCO Desk で問題が発生し、直前の操作が完了していない可能性があります。計画は失われていません。

再び発生する場合は、作業を保存し、次のファイルを添えて報告してください。
{log}</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/overview.py" />
      <source>Press Plan, and the routes appear on the map as they improve.</source>
      <translation>「配車計画」を押すと、改善されていくルートが地図に表示されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/overview.py" />
      <source>Plan on real roads…</source>
      <translation>実際の道路で計画…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/overview.py" />
      <source>The whole plan</source>
      <translation>計画全体</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/overview.py" />
      <source>Click a route or a stop to see it here.</source>
      <translation>ルートや配送先をクリックすると、ここに表示されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/overview.py" />
      <source>Drag a stop to move it. Right-click it for its best places.</source>
      <translation>配送先はドラッグで移動できます。右クリックでおすすめの移動先を表示します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/overview.py" />
      <source>Hold Shift and drag on the map to lasso several.</source>
      <translation>Shift キーを押しながら地図をドラッグすると、まとめて選択できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/remedies.py" />
      <source>Each may work up to {minutes} min longer</source>
      <translation>各車両が最大{minutes}分長く働けます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/remedies.py" />
      <source>{count} vehicles more</source>
      <translation>{count}台増やす</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/remedies.py" />
      <source>Like {vehicle}</source>
      <translation>{vehicle} と同じ車両</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>Progress</source>
      <translation>進行状況</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>{count} to check</source>
      <translation>要確認 {count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>route</source>
      <translation>ルート</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>routes</source>
      <translation>ルート</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>stop</source>
      <translation>件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>stops</source>
      <translation>件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>distance</source>
      <translation>距離</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>hours</source>
      <translation>時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>cost</source>
      <translation>費用</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>full</source>
      <translation>積載</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>vehicle</source>
      <translation>台</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>vehicles</source>
      <translation>台</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>to deliver</source>
      <translation>配送</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>to pick up</source>
      <translation>集荷</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>units</source>
      <translation>個</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>{count} unplanned</source>
      <translation>未割当 {count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>1 limit broken</source>
      <translation>制約違反 1件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>{count} limits broken</source>
      <translation>制約違反 {count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>All planned</source>
      <translation>全件割当済</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>{count} closed</source>
      <translation>休業 {count}件</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/summary.py" />
      <source>All planned within limits</source>
      <translation>全件割当済・違反なし</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/toolbar.py" />
      <source>Toolbar</source>
      <translation>ツールバー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/toolbar.py" />
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/toolbar.py" />
      <source>Planning time</source>
      <translation>計算時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/toolbar.py" />
      <source>How long to search. Automatic ends once the plan has settled.</source>
      <translation>探索する時間です。「自動」は計画が改善しなくなると終了します。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/toolbar.py" />
      <source>{seconds} s</source>
      <translation>{seconds}秒</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>The stops that keep their usual driver, or their last, and what that costs. Click to change.</source>
      <translation>いつもの担当または最近の担当のままの配送先の割合と、そのために増える費用です。クリックで変更できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>Usual drivers…</source>
      <translation>いつもの担当…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>{share}% usual drivers</source>
      <translation>いつもの担当 {share}%</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>{kept}, +{share}% cost</source>
      <translation>{kept}、費用 +{share}%</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>Usual drivers</source>
      <translation>いつもの担当</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>Orders with a usual driver: {count}. The Stops table shows each, under Usual vehicle.</source>
      <translation>いつもの担当がある注文は{count}件です。配送先の表で確認できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>Those from earlier plans. What you gave by hand, or in a file, stays.</source>
      <translation>過去の計画から学習したものです。手で指定したものやファイルの値は残ります。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>Shortest</source>
      <translation>最短</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>Keep the usual drivers</source>
      <translation>いつもの担当を守る</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/usual_control.py" />
      <source>Orders whose customer had another driver last time than the one named: {count}.</source>
      <translation>指定とは別のドライバーが前回担当した注文：{count}件。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/welcome.py" />
      <source>Your spreadsheet in, route sheets out. Nothing leaves this computer.</source>
      <translation>いつもの表から配送指示書へ。データはこのコンピューターの外に出ません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/welcome.py" />
      <source>Customers ({count})</source>
      <translation>顧客 ({count})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/welcome.py" />
      <source>Open a file…</source>
      <translation>ファイルを開く…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/welcome.py" />
      <source>Drop today’s orders here</source>
      <translation>本日の注文をここにドロップ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/welcome.py" />
      <source>Excel, OpenDocument or CSV, just as your order system exports it</source>
      <translation>受注システムが出力した Excel、OpenDocument、CSV をそのまま使えます</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/welcome.py" />
      <source>Paste from Excel</source>
      <translation>Excel から貼り付け</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/welcome.py" />
      <source>The files that you open will be listed here.</source>
      <translation>開いたファイルがここに表示されます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/welcome.py" />
      <source>Recent files</source>
      <translation>最近使ったファイル</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/workspace.py" />
      <source>No order has a position yet, so there is nothing to plan.</source>
      <translation>位置の決まった注文がまだないため、計画できません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/workspace.py" />
      <source>The depot has no position yet, so no route can start.</source>
      <translation>拠点の位置が決まっていないため、ルートを作れません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/shell/workspace.py" />
      <source>Problems ({count})</source>
      <translation>問題 ({count})</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/column_menu.py" />
      <source>Breaks and working hours</source>
      <translation>休憩と勤務時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/column_menu.py" />
      <source>Times</source>
      <translation>時間</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/column_menu.py" />
      <source>Which vehicle, and when</source>
      <translation>車両と順番</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/column_menu.py" />
      <source>Customer and contact</source>
      <translation>顧客と連絡先</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/column_menu.py" />
      <source>Costs</source>
      <translation>費用</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/column_menu.py" />
      <source>Depots and trips</source>
      <translation>拠点と便</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/column_menu.py" />
      <source>Roads and size</source>
      <translation>道路と車両の大きさ</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/edits.py" />
      <source>Its address has changed and its position has not. Correct the position, or type it again.</source>
      <translation>住所が変わりましたが、位置はそのままです。位置を修正するか、入力し直してください。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/fields.py" />
      <source>From the plan. Right-click a stop to move it.</source>
      <translation>計画の結果です。配送先を右クリックすると移動できます。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/fields.py" />
      <source>Route</source>
      <translation>ルート</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/fields.py" />
      <source>Arrival</source>
      <translation>到着</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/grid_page.py" />
      <source>Delete</source>
      <translation>削除</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/grid_page.py" />
      <source>Add a column</source>
      <translation>列を追加</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/grid_page.py" />
      <source>Filter rows</source>
      <translation>行を絞り込む</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/grid_page.py" />
      <source>Copy</source>
      <translation>コピー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/grid_page.py" />
      <source>Paste</source>
      <translation>貼り付け</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/grid_page.py" />
      <source>Fill down</source>
      <translation>下方向へコピー</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/grid_page.py" />
      <source>{shown} of {total} rows</source>
      <translation>{total}行中 {shown}行</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/page.py" />
      <source>Another kind of load…</source>
      <translation>別の種類の荷量…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/page.py" />
      <source>Driving hours of the EU, the US or Japan…</source>
      <translation>EU・米国・日本の運転時間の規制…</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/problem_list.py" />
      <source>Nothing is wrong.</source>
      <translation>問題はありません。</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/problems.py" />
      <source>{count} like this. Click to list them</source>
      <translation>同様の問題が{count}件。クリックで一覧表示</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/problems.py" />
      <source>Limit broken</source>
      <translation>制約違反</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/problems.py" />
      <source>The whole day</source>
      <translation>全体</translation>
    </message>
    <message>
      <location filename="../../lcodesk/ui/tables/rows_view.py" />
      <source>The copied cells do not fit here. Add rows first, or paste further up or left.</source>
      <translation>コピーしたセルがここには収まりません。先に行を追加するか、もっと上か左に貼り付けてください。</translation>
    </message>
  </context>
</TS>
