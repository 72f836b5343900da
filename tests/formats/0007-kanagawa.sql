BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0007');
CREATE TABLE audit (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	incident_id INTEGER, 
	organisation TEXT NOT NULL, 
	person TEXT NOT NULL, 
	account TEXT NOT NULL, 
	action TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	ok BOOLEAN NOT NULL, 
	typed TEXT NOT NULL, 
	detail TEXT NOT NULL, 
	CONSTRAINT pk_audit PRIMARY KEY (id), 
	CONSTRAINT fk_audit_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
INSERT INTO "audit" VALUES(1,'2026-01-16 18:00:00.000000',NULL,'神奈川県','','console:神奈川県','contact','',1,'/contact 毎週月曜 10:00','定期：毎週月曜 10:00（次回 1/19 10:00）
今すぐ行う（県・代表消防機関）：/contact 実施');
INSERT INTO "audit" VALUES(2,'2026-01-16 18:00:00.000000',1,'神奈川県','','console:神奈川県','assess','',1,'/assess 震央 静岡県東部 静岡7 開始','#1 静岡県 地震を実災害として開始しました
23本部に出動可能隊数の報告を求めます
期限 03:30');
INSERT INTO "audit" VALUES(3,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','report','横浜市消防局',1,'/report 指揮1 消火3(1)/15 4:00 備考 ボート','受付 横浜 出動可能 4隊
指揮1 消火3(1)
※( )は統合機動部隊の内数
人員：消火15名 （ほかは未記入）
1/17 04:00出動可 備考：ボート');
INSERT INTO "audit" VALUES(4,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','report','大磯町消防本部',1,'/report 消火1','受付 大磯 出動可能 1隊
消火1');
INSERT INTO "audit" VALUES(5,'2026-01-16 18:00:00.000000',1,'二宮町消防本部','','console:二宮町消防本部','report','二宮町消防本部',1,'/report 救急1','受付 二宮 出動可能 1隊
救急1');
INSERT INTO "audit" VALUES(6,'2026-01-16 18:00:00.000000',1,'二宮町消防本部','','console:二宮町消防本部','report','二宮町消防本部',1,'/report 取消','二宮町消防本部の出動可能隊数の報告を取り消しました
取消前：1隊（救急1）
未報告に戻ります');
INSERT INTO "audit" VALUES(7,'2026-01-16 18:00:00.000000',1,'箱根町消防本部','','console:箱根町消防本部','struck','箱根町消防本部',1,'/struck','箱根町消防本部を被災（出動不可）として登録しました
誤りなら：/struck 箱根 取消');
INSERT INTO "audit" VALUES(8,'2026-01-16 18:00:00.000000',1,'箱根町消防本部','','console:箱根町消防本部','struck','箱根町消防本部',1,'/struck 取消','箱根町消防本部の被災を取り消しました
出動可能隊数をあらためて報告してください');
INSERT INTO "audit" VALUES(9,'2026-01-16 18:00:00.000000',1,'平塚市消防本部','','console:平塚市消防本部','report','平塚市消防本部',0,'消火2 救急1','【要確認・未登録】平塚 出動可能 3隊でよいですか
消火2 救急1
※報告かどうかを確かめています
ボタンを押すまで集計に入りません');
INSERT INTO "audit" VALUES(10,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','report','大磯町消防本部',0,'消火3','【要確認・未登録】大磯 出動可能 3隊でよいですか
消火3
※報告かどうかを確かめています
報告済みの1隊（消火1）と置き換えます
ボタンを押すまで集計に入りません');
INSERT INTO "audit" VALUES(11,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','report','大磯町消防本部',1,'[report 大磯町消防本部 battalion not a report]','大磯の出動可能隊数は変えていません
現在：1隊（消火1）');
INSERT INTO "audit" VALUES(12,'2026-01-16 18:00:00.000000',1,'藤沢市消防局','','console:藤沢市消防局','confirm','湘南地区',1,'/confirm','確定 湘南地区 出動可能隊数 1隊
消火1
⚠未報告 4本部は含みません：藤沢、平塚、茅ヶ崎、二宮');
INSERT INTO "audit" VALUES(13,'2026-01-16 18:00:00.000000',1,'神奈川県','','console:神奈川県','order','',1,'/order 静岡県 進出拠点 静岡IC','【確認・未発令】静岡県へ 5隊
第1号 出動の求め（出動可能な全隊）
指揮1 消火4

・横浜 指揮1 消火3
・大磯 消火1
未報告 21本部：藤沢、平塚、茅ヶ崎、二宮、川崎、横須賀、鎌倉、逗子、葉山、相模原、厚木、大和、秦野、伊勢原、座間、海老名、綾瀬、愛川、小田原、箱根、湯河原

出動先：静岡県
進出拠点：静岡IC
▼第一ブロック
集結場所：横浜市消防訓練センター（横浜市戸塚区深谷町） ※暫定
集結時刻：
・統合機動部隊（該当隊のみ） 1/17 04:00 ※暫定
・県大隊 追って連絡
経路案（大隊長の決定前）：横浜町田IC →東名→ 静岡IC（142km）

発令する：/yes
やめる：/no
割当を直す：/order 本部名 消火1');
INSERT INTO "audit" VALUES(14,'2026-01-16 18:00:00.000000',1,'神奈川県','','console:神奈川県','yes','',1,'/yes','第1号を発令しました
静岡県へ 5隊（指揮1 消火4）
届かない本部があれば知らせます');
INSERT INTO "audit" VALUES(15,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','assemble','神奈川県',1,'/assemble 県大隊 5:00','集結を登録しました 1/17 05:00
対象：県大隊（県内すべて）
▼第一ブロック
集結場所：横浜市消防訓練センター（横浜市戸塚区深谷町）
集結時刻：
・統合機動部隊（該当隊のみ） 1/17 04:00 ※暫定
・県大隊 1/17 05:00
9機関に連絡します');
INSERT INTO "audit" VALUES(16,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','route','',1,'/route 採用','経路を登録しました
経路：横浜町田IC →東名→ 静岡IC（142km）

横浜町田IC
↓ 東名 142km
静岡IC
今出れば 1/17 05:22頃着（時速60km、休憩なし）
※横浜市消防訓練センター〜横浜町田ICは道路網の外で、距離と時間に含みません
地図（通行止は反映されません）：https://www.google.com/maps/dir/?api=1&origin=35.5086%2C139.4845&destination=34.9473%2C138.394
9機関に連絡します');
INSERT INTO "audit" VALUES(17,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','dispatched','大磯町消防本部',1,'/dispatched 消火1','受付 大磯 出動 1隊
消火1
命令どおりです（第1号）');
INSERT INTO "audit" VALUES(18,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','crew','大磯町消防本部',1,'/crew 車両 ポンプ1','【出動報告】大磯町消防本部
1隊（消火1）
車両：ポンプ1');
INSERT INTO "audit" VALUES(19,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','late','大磯町消防本部',1,'/late 10分','【遅延】大磯 1/17 05:10に集結場所へ到着予定
部隊：第一ブロック');
INSERT INTO "audit" VALUES(20,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','convoy','',1,'/convoy 第一 隊長 藤沢','【隊長の指名】第一ブロックの隊長は藤沢市消防局が担当します');
INSERT INTO "audit" VALUES(21,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','assembled','横浜市消防局',1,'/assembled 統合','【集結完了】統合機動部隊 1/17 03:00
消防庁・調整本部へは電話・FAXで報告してください
誤りなら：/assembled 統合機動部隊 取消（または正しい時刻）');
INSERT INTO "audit" VALUES(22,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','assembled','横浜市消防局',1,'/assembled 統合 取消','【報告の取消】統合機動部隊の「集結完了」を取り消しました');
INSERT INTO "audit" VALUES(23,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','departed','',1,'/departed 全隊','【出発】統合機動部隊、第一ブロック 1/17 03:00
■統合機動部隊 1隊（消火1） ※命令の数
経路：横浜町田IC →東名→ 静岡IC（142km）
進出拠点到着の予定 1/17 05:22
■第一ブロック 1隊（消火1）
経路：横浜町田IC →東名→ 静岡IC（142km）
進出拠点到着の予定 1/17 05:22
消防庁・調整本部へは電話・FAXで報告してください
誤りなら：/departed 統合機動部隊 取消（または正しい時刻）');
INSERT INTO "audit" VALUES(24,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','passed','横浜市消防局',1,'/passed 厚木IC','【通過】統合機動部隊 厚木IC 1/17 03:00
残り 126km 約2時間6分
進出拠点到着の予定 1/17 05:06');
INSERT INTO "audit" VALUES(25,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','closure','',1,'/closure 東名 御殿場 沼津','通行止を登録しました（上下線）
東名 御殿場IC〜沼津IC
経路にかかる部隊に連絡します：統合機動部隊、第一ブロック
開通したら：/closure 解除 東名 御殿場IC 沼津IC');
INSERT INTO "audit" VALUES(26,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','route','横浜市消防局',1,'/route 統合 採用','経路を登録しました
経路：
・統合機動部隊：厚木IC →東名→ 御殿場IC →一般道など→ 新御殿場IC →新東名→ 新清水JCT →新東名清水連絡路→ 清水JCT →東名→ 静岡IC（138km）

厚木IC
↓ 東名 48km
御殿場IC
↓ 一般道など 5km
新御殿場IC
↓ 新東名 65km
新清水JCT
↓ 新東名清水連絡路 4km
清水JCT
↓ 東名 16km
静岡IC
今出れば 1/17 05:18頃着（時速60km、休憩なし）
※「一般道など」は道路データのない区間で、距離は直線です
地図（通行止は反映されません）：https://www.google.com/maps/dir/?api=1&origin=35.4237%2C139.363&destination=34.9473%2C138.394&waypoints=35.2947%2C138.9488%7C35.0778%2C138.4627
変更前：横浜町田IC →東名→ 静岡IC
1機関に連絡します');
INSERT INTO "audit" VALUES(27,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','info','横浜市消防局',1,'/info 道路 段差あり','【現地情報】統合機動部隊から
道路：段差あり
通行止なら、/closure で登録すると経路に反映されます');
INSERT INTO "audit" VALUES(28,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','onscene','',1,'/onscene 全隊','【現地到着】統合機動部隊、第一ブロック 1/17 03:00
統合機動部隊は大隊に合流します
消防庁・調整本部へは電話・FAXで報告してください
誤りなら：/onscene 統合機動部隊 取消（または正しい時刻）');
INSERT INTO "audit" VALUES(29,'2026-01-16 18:00:00.000000',1,'横浜市消防局','','console:横浜市消防局','daily','横浜市消防局',1,'/daily 本日 救助2件3人','【日報】大隊 1/17分
救助2件 3人
累計：救助2件 3人');
INSERT INTO "audit" VALUES(30,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','rotate','大磯町消防本部',1,'/rotate','【交替】大磯 第2次派遣に交替 1/17 03:00
出動隊数は変わりません（増隊は /dispatched 追加）');
INSERT INTO "audit" VALUES(31,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','home','大磯町消防本部',1,'/home','【帰署】大磯町消防本部 1/17 03:00
未帰署 1：横浜');
INSERT INTO "audit" VALUES(32,'2026-01-16 18:00:00.000000',1,'大磯町消防本部','','console:大磯町消防本部','form','大磯町消防本部',1,'/form 証明書 追加1 xlsx','公務従事車両証明書（大磯町消防本部）を送ります（xlsx）
報告のない項目は空欄です。内容を確かめてからFAXしてください
帰路などの分を足す：/form 証明書 追加2');
INSERT INTO "audit" VALUES(33,'2026-01-16 18:00:00.000000',1,'神奈川県','','console:神奈川県','status','',1,'/status','神奈川県 出動可能 5隊（速報）
指揮1 消火4(1)
※( )は統合機動部隊の内数
未報告 21本部：藤沢、平塚、茅ヶ崎、二宮、川崎、横須賀、鎌倉、逗子、葉山、相模原、厚木、大和、秦野、伊勢原、座間、海老名、綾瀬、愛川、小田原、箱根、湯河原
命令 5隊 → 出動 1隊
出動の内訳：消火1
了解待ち：横浜
出動報告待ち：横浜
・第一ブロック 5隊 未報告4｜命令5 出動1
・第二ブロック 未報告
・第三ブロック 未報告
報告期限 03:30
※横浜 1/17 04:00出動可 備考：ボート

部隊の現在地：
・統合機動部隊 命令1：大隊に合流
・第一ブロック 命令4 出動1：現地到着 1/17 03:00
未帰署 1：横浜

判定：区分Ⅰ 別表A-1 静岡県
迅速出動：統合機動部隊、県大隊、統括指揮支援隊、指揮支援隊
出動準備：航空小隊
・統合機動部隊の出動期限 1/17 04:00

■第1号 出動の求め
神奈川県：5隊（指揮1 消火4）
出動先：静岡県
進出拠点：静岡IC
▼第一ブロック
集結場所：横浜市消防訓練センター（横浜市戸塚区深谷町）
集結時刻：
・統合機動部隊（該当隊のみ） 1/17 04:00 ※暫定
・県大隊 1/17 05:00
経路：横浜町田IC →東名→ 静岡IC（142km）
⚠経路上に通行止 東名 御殿場IC〜沼津IC');
CREATE TABLE board_links (
	token_hash TEXT NOT NULL, 
	member_id INTEGER NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_board_links PRIMARY KEY (token_hash), 
	CONSTRAINT fk_board_links_member_id FOREIGN KEY(member_id) REFERENCES members (id)
);
CREATE TABLE bulletins (
	id INTEGER NOT NULL, 
	source TEXT NOT NULL, 
	body TEXT NOT NULL, 
	CONSTRAINT pk_bulletins PRIMARY KEY (id)
);
CREATE TABLE buttons (
	token TEXT NOT NULL, 
	incident_id INTEGER, 
	seen INTEGER NOT NULL, 
	commands JSON NOT NULL, 
	CONSTRAINT pk_buttons PRIMARY KEY (token), 
	CONSTRAINT fk_buttons_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
INSERT INTO "buttons" VALUES('fb5d0d505709de52',1,2,'["report 逗子市消防本部 battalion form", "report 逗子市消防本部 battalion none", "struck 逗子市消防本部"]');
INSERT INTO "buttons" VALUES('ffe69bbcda156979',1,2,'["report 愛川町消防本部 battalion form", "report 愛川町消防本部 battalion none", "struck 愛川町消防本部"]');
INSERT INTO "buttons" VALUES('0391dfd884c202c2',1,9,'["report 平塚市消防本部 battalion 消火2隊 救急1隊", "report 平塚市消防本部 battalion form 消火2隊 救急1隊"]');
INSERT INTO "buttons" VALUES('33a900272b846a3b',1,22,'["form 出動報告 大磯町消防本部"]');
CREATE TABLE channels (
	id INTEGER NOT NULL, 
	platform TEXT NOT NULL, 
	chat TEXT NOT NULL, 
	thread TEXT NOT NULL, 
	organisation TEXT NOT NULL, 
	language TEXT NOT NULL, 
	bound_by INTEGER, 
	private BOOLEAN NOT NULL, 
	CONSTRAINT pk_channels PRIMARY KEY (id), 
	CONSTRAINT fk_channels_bound_by FOREIGN KEY(bound_by) REFERENCES members (id), 
	CONSTRAINT uq_channels_platform UNIQUE (platform, chat, thread)
);
INSERT INTO "channels" VALUES(1,'console','神奈川県','','神奈川県','ja',NULL,0);
INSERT INTO "channels" VALUES(2,'console','横浜市消防局','','横浜市消防局','ja',NULL,0);
INSERT INTO "channels" VALUES(3,'console','藤沢市消防局','','藤沢市消防局','ja',NULL,0);
INSERT INTO "channels" VALUES(4,'console','平塚市消防本部','','平塚市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(5,'console','茅ヶ崎市消防本部','','茅ヶ崎市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(6,'console','大磯町消防本部','','大磯町消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(7,'console','二宮町消防本部','','二宮町消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(8,'console','川崎市消防局','','川崎市消防局','ja',NULL,0);
INSERT INTO "channels" VALUES(9,'console','横須賀市消防局','','横須賀市消防局','ja',NULL,0);
INSERT INTO "channels" VALUES(10,'console','鎌倉市消防本部','','鎌倉市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(11,'console','逗子市消防本部','','逗子市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(12,'console','葉山町消防本部','','葉山町消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(13,'console','相模原市消防局','','相模原市消防局','ja',NULL,0);
INSERT INTO "channels" VALUES(14,'console','厚木市消防本部','','厚木市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(15,'console','大和市消防本部','','大和市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(16,'console','秦野市消防本部','','秦野市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(17,'console','伊勢原市消防本部','','伊勢原市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(18,'console','座間市消防本部','','座間市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(19,'console','海老名市消防本部','','海老名市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(20,'console','綾瀬市消防本部','','綾瀬市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(21,'console','愛川町消防本部','','愛川町消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(22,'console','小田原市消防本部','','小田原市消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(23,'console','箱根町消防本部','','箱根町消防本部','ja',NULL,0);
INSERT INTO "channels" VALUES(24,'console','湯河原町消防本部','','湯河原町消防本部','ja',NULL,0);
CREATE TABLE closures (
	id INTEGER NOT NULL, 
	road TEXT NOT NULL, 
	points JSON NOT NULL, 
	CONSTRAINT pk_closures PRIMARY KEY (id)
);
INSERT INTO "closures" VALUES(1,'東名','["御殿場IC", "御殿場JCT", "駒門スマートIC", "裾野IC", "沼津IC"]');
CREATE TABLE contact_answers (
	test_id INTEGER NOT NULL, 
	organisation TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_contact_answers PRIMARY KEY (test_id, organisation), 
	CONSTRAINT fk_contact_answers_test_id FOREIGN KEY(test_id) REFERENCES contact_tests (id)
);
CREATE TABLE contact_schedule (
	next_at DATETIME NOT NULL, 
	rule TEXT NOT NULL, 
	CONSTRAINT pk_contact_schedule PRIMARY KEY (next_at)
);
INSERT INTO "contact_schedule" VALUES('2026-01-19 01:00:00.000000','{"at":"10:00:00","weekday":0,"day":null}');
CREATE TABLE contact_tests (
	id INTEGER NOT NULL, 
	started_at DATETIME NOT NULL, 
	ends_at DATETIME NOT NULL, 
	running BOOLEAN NOT NULL, 
	CONSTRAINT pk_contact_tests PRIMARY KEY (id)
);
CREATE TABLE drafts (
	token TEXT NOT NULL, 
	body TEXT NOT NULL, 
	CONSTRAINT pk_drafts PRIMARY KEY (token)
);
CREATE TABLE events (
	id INTEGER NOT NULL, 
	incident_id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	typed_at DATETIME NOT NULL, 
	organisation TEXT NOT NULL, 
	type TEXT NOT NULL, 
	body TEXT NOT NULL, 
	CONSTRAINT pk_events PRIMARY KEY (id), 
	CONSTRAINT fk_events_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
INSERT INTO "events" VALUES(1,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','神奈川県','Assessed','{"source":"typed","decision":{"facts":{"drill":false,"origin":"2026-01-16T18:00:00Z","epicentre":{"name":"静岡県東部","prefecture":"静岡県"},"magnitude":null,"giant":false,"intensities":{"静岡県":"7"},"wards":null,"cities":null,"unreported":[],"tsunami":[],"volcano":"","eruption":[],"advisory":"","declared":""},"actions":{"task_force":"go","battalion":"go","chief_command_support":"go","command_support":"go","air":"prepare"},"grade":"I","table":"A-1","stricken":["静岡県"],"action_plan":null,"destinations":["静岡県"],"unsure":false,"starts_aid":false},"replaces":null,"place":null}');
INSERT INTO "events" VALUES(2,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','神奈川県','Drafting','{"on":true}');
INSERT INTO "events" VALUES(3,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Reported','{"node":"横浜市消防局","stage":"available","count":{"by_kind":{"command":1,"fire":3},"people":null,"people_by_kind":{"fire":15},"task_force":{"fire":1},"task_force_people":{}},"force":"battalion","time":"2026-01-17T04:00:00+09:00","note":"ボート","added":null,"standard":false,"origin":""}');
INSERT INTO "events" VALUES(4,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','Reported','{"node":"大磯町消防本部","stage":"available","count":{"by_kind":{"fire":1},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"force":"battalion","time":null,"note":"","added":null,"standard":false,"origin":""}');
INSERT INTO "events" VALUES(5,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','二宮町消防本部','Reported','{"node":"二宮町消防本部","stage":"available","count":{"by_kind":{"ambulance":1},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"force":"battalion","time":null,"note":"","added":null,"standard":false,"origin":""}');
INSERT INTO "events" VALUES(6,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','二宮町消防本部','Withdrawn','{"node":"二宮町消防本部","stage":"available","force":"battalion"}');
INSERT INTO "events" VALUES(7,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','箱根町消防本部','Struck','{"node":"箱根町消防本部"}');
INSERT INTO "events" VALUES(8,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','箱根町消防本部','Restored','{"node":"箱根町消防本部"}');
INSERT INTO "events" VALUES(9,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','平塚市消防本部','Offered','{"line":{"node":"平塚市消防本部","stage":"available","force":"battalion"},"count":{"by_kind":{"fire":2,"ambulance":1},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"time":null,"note":"","adds":false,"standard":false}');
INSERT INTO "events" VALUES(10,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','Offered','{"line":{"node":"大磯町消防本部","stage":"available","force":"battalion"},"count":{"by_kind":{"fire":3},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"time":null,"note":"","adds":false,"standard":false}');
INSERT INTO "events" VALUES(11,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','OfferDeclined','{"line":{"node":"大磯町消防本部","stage":"available","force":"battalion"}}');
INSERT INTO "events" VALUES(12,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','藤沢市消防局','Confirmed','{"node":"湘南地区","stage":"available","count":{"by_kind":{"fire":1},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"released":[]}');
INSERT INTO "events" VALUES(13,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','神奈川県','Drafting','{"on":false}');
INSERT INTO "events" VALUES(14,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','神奈川県','Ordered','{"number":1,"terms":{"prefecture":"静岡県","destination":"静岡県","basis":"request","force":"battalion","staging_base":"静岡IC","wanted":null,"adjusted":{},"task_force_only":false,"action_plan":"","via":"","without":[],"contingent":""},"shares":{"横浜市消防局":{"command":1,"fire":3},"大磯町消防本部":{"fire":1}},"shortfall":{},"task_force":{"横浜市消防局":{"fire":1}},"issued_at":"2026-01-16T18:00:00Z","clock_from":"2026-01-16T18:00:00Z"}');
INSERT INTO "events" VALUES(15,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','神奈川県','AckAsked','{"organisations":["横浜市消防局","大磯町消防本部"],"excused":[],"sender":"神奈川県"}');
INSERT INTO "events" VALUES(16,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','AssemblyFixed','{"node":"神奈川県","time":"2026-01-17T05:00:00+09:00","wave":"県大隊","place":null,"force":"battalion"}');
INSERT INTO "events" VALUES(17,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','AckAsked','{"organisations":["大磯町消防本部"],"excused":[],"sender":"横浜市消防局"}');
INSERT INTO "events" VALUES(18,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','RouteSet','{"route":"横浜町田IC →東名→ 静岡IC","force":"battalion","traced":{"start":{"name":"横浜市消防訓練センター","point":"横浜町田IC","off_network":true,"off_km":null},"end":{"name":"静岡IC","point":"静岡IC","off_network":false,"off_km":null},"steps":[{"road":"","point":"横浜町田IC","km":0.0},{"road":"東名","point":"綾瀬スマートIC","km":9.2},{"road":"東名","point":"海老名SA","km":11.6},{"road":"東名","point":"海老名JCT","km":14.2},{"road":"東名","point":"厚木IC","km":15.3},{"road":"東名","point":"伊勢原JCT","km":20.4},{"road":"東名","point":"秦野中井IC","km":30.4},{"road":"東名","point":"中井PA","km":33.9},{"road":"東名","point":"大井松田IC","km":38.2},{"road":"東名","point":"鮎沢PA","km":52.2},{"road":"東名","point":"足柄スマートIC","km":60.7},{"road":"東名","point":"足柄SA","km":60.7},{"road":"東名","point":"御殿場IC","km":63.4},{"road":"東名","point":"御殿場JCT","km":68.5},{"road":"東名","point":"駒門スマートIC","km":69.6},{"road":"東名","point":"裾野IC","km":73.6},{"road":"東名","point":"沼津IC","km":83.0},{"road":"東名","point":"愛鷹スマートIC","km":85.7},{"road":"東名","point":"富士IC","km":101.3},{"road":"東名","point":"富士川スマートIC","km":107.1},{"road":"東名","point":"富士川SA","km":107.2},{"road":"東名","point":"清水JCT","km":126.1},{"road":"東名","point":"清水IC","km":127.6},{"road":"東名","point":"日本平久能山スマートIC","km":138.6},{"road":"東名","point":"静岡IC","km":141.6}]},"start":""}');
INSERT INTO "events" VALUES(19,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','AckAsked','{"organisations":["大磯町消防本部"],"excused":[],"sender":"横浜市消防局"}');
INSERT INTO "events" VALUES(20,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','Reported','{"node":"大磯町消防本部","stage":"dispatched","count":{"by_kind":{"fire":1},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"force":"battalion","time":null,"note":"","added":null,"standard":false,"origin":""}');
INSERT INTO "events" VALUES(21,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','Acknowledged','{"node":"大磯町消防本部"}');
INSERT INTO "events" VALUES(22,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','CrewStated','{"node":"大磯町消防本部","details":{"vehicles":"ポンプ1"},"arrival":null}');
INSERT INTO "events" VALUES(23,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','Delayed','{"name":"大磯町消防本部","until":"2026-01-17T05:10:00+09:00","note":""}');
INSERT INTO "events" VALUES(24,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','LeaderNamed','{"convoy":"第一ブロック","leader":"藤沢市消防局"}');
INSERT INTO "events" VALUES(25,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Reached','{"convoy":{"name":"統合機動部隊","force":"battalion","wave":"統合機動部隊","leader":"横浜市消防局","parts":{"横浜市消防局":{"fire":1}},"start":"横浜市消防訓練センター","deadline":"2026-01-16T19:00:00Z","task_force":true},"milestone":"assembled","time":"2026-01-16T18:00:00Z","way":{"text":"横浜町田IC →東名→ 静岡IC","route":{"start":{"name":"横浜市消防訓練センター","point":"横浜町田IC","off_network":true,"off_km":null},"end":{"name":"静岡IC","point":"静岡IC","off_network":false,"off_km":null},"steps":[{"road":"","point":"横浜町田IC","km":0.0},{"road":"東名","point":"綾瀬スマートIC","km":9.2},{"road":"東名","point":"海老名SA","km":11.6},{"road":"東名","point":"海老名JCT","km":14.2},{"road":"東名","point":"厚木IC","km":15.3},{"road":"東名","point":"伊勢原JCT","km":20.4},{"road":"東名","point":"秦野中井IC","km":30.4},{"road":"東名","point":"中井PA","km":33.9},{"road":"東名","point":"大井松田IC","km":38.2},{"road":"東名","point":"鮎沢PA","km":52.2},{"road":"東名","point":"足柄スマートIC","km":60.7},{"road":"東名","point":"足柄SA","km":60.7},{"road":"東名","point":"御殿場IC","km":63.4},{"road":"東名","point":"御殿場JCT","km":68.5},{"road":"東名","point":"駒門スマートIC","km":69.6},{"road":"東名","point":"裾野IC","km":73.6},{"road":"東名","point":"沼津IC","km":83.0},{"road":"東名","point":"愛鷹スマートIC","km":85.7},{"road":"東名","point":"富士IC","km":101.3},{"road":"東名","point":"富士川スマートIC","km":107.1},{"road":"東名","point":"富士川SA","km":107.2},{"road":"東名","point":"清水JCT","km":126.1},{"road":"東名","point":"清水IC","km":127.6},{"road":"東名","point":"日本平久能山スマートIC","km":138.6},{"road":"東名","point":"静岡IC","km":141.6}]},"proposed":false},"details":{}}');
INSERT INTO "events" VALUES(26,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Unreached','{"convoy":"統合機動部隊","milestone":"assembled"}');
INSERT INTO "events" VALUES(27,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Reached','{"convoy":{"name":"統合機動部隊","force":"battalion","wave":"統合機動部隊","leader":"横浜市消防局","parts":{"横浜市消防局":{"fire":1}},"start":"横浜市消防訓練センター","deadline":"2026-01-16T19:00:00Z","task_force":true},"milestone":"departed","time":"2026-01-16T18:00:00Z","way":{"text":"横浜町田IC →東名→ 静岡IC","route":{"start":{"name":"横浜市消防訓練センター","point":"横浜町田IC","off_network":true,"off_km":null},"end":{"name":"静岡IC","point":"静岡IC","off_network":false,"off_km":null},"steps":[{"road":"","point":"横浜町田IC","km":0.0},{"road":"東名","point":"綾瀬スマートIC","km":9.2},{"road":"東名","point":"海老名SA","km":11.6},{"road":"東名","point":"海老名JCT","km":14.2},{"road":"東名","point":"厚木IC","km":15.3},{"road":"東名","point":"伊勢原JCT","km":20.4},{"road":"東名","point":"秦野中井IC","km":30.4},{"road":"東名","point":"中井PA","km":33.9},{"road":"東名","point":"大井松田IC","km":38.2},{"road":"東名","point":"鮎沢PA","km":52.2},{"road":"東名","point":"足柄スマートIC","km":60.7},{"road":"東名","point":"足柄SA","km":60.7},{"road":"東名","point":"御殿場IC","km":63.4},{"road":"東名","point":"御殿場JCT","km":68.5},{"road":"東名","point":"駒門スマートIC","km":69.6},{"road":"東名","point":"裾野IC","km":73.6},{"road":"東名","point":"沼津IC","km":83.0},{"road":"東名","point":"愛鷹スマートIC","km":85.7},{"road":"東名","point":"富士IC","km":101.3},{"road":"東名","point":"富士川スマートIC","km":107.1},{"road":"東名","point":"富士川SA","km":107.2},{"road":"東名","point":"清水JCT","km":126.1},{"road":"東名","point":"清水IC","km":127.6},{"road":"東名","point":"日本平久能山スマートIC","km":138.6},{"road":"東名","point":"静岡IC","km":141.6}]},"proposed":false},"details":{}}');
INSERT INTO "events" VALUES(28,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Reached','{"convoy":{"name":"第一ブロック","force":"battalion","wave":"県大隊","leader":"藤沢市消防局","parts":{"横浜市消防局":{"command":1,"fire":2},"大磯町消防本部":{"fire":1}},"start":"横浜市消防訓練センター","deadline":"2026-01-17T05:00:00+09:00","task_force":false},"milestone":"departed","time":"2026-01-16T18:00:00Z","way":{"text":"横浜町田IC →東名→ 静岡IC","route":{"start":{"name":"横浜市消防訓練センター","point":"横浜町田IC","off_network":true,"off_km":null},"end":{"name":"静岡IC","point":"静岡IC","off_network":false,"off_km":null},"steps":[{"road":"","point":"横浜町田IC","km":0.0},{"road":"東名","point":"綾瀬スマートIC","km":9.2},{"road":"東名","point":"海老名SA","km":11.6},{"road":"東名","point":"海老名JCT","km":14.2},{"road":"東名","point":"厚木IC","km":15.3},{"road":"東名","point":"伊勢原JCT","km":20.4},{"road":"東名","point":"秦野中井IC","km":30.4},{"road":"東名","point":"中井PA","km":33.9},{"road":"東名","point":"大井松田IC","km":38.2},{"road":"東名","point":"鮎沢PA","km":52.2},{"road":"東名","point":"足柄スマートIC","km":60.7},{"road":"東名","point":"足柄SA","km":60.7},{"road":"東名","point":"御殿場IC","km":63.4},{"road":"東名","point":"御殿場JCT","km":68.5},{"road":"東名","point":"駒門スマートIC","km":69.6},{"road":"東名","point":"裾野IC","km":73.6},{"road":"東名","point":"沼津IC","km":83.0},{"road":"東名","point":"愛鷹スマートIC","km":85.7},{"road":"東名","point":"富士IC","km":101.3},{"road":"東名","point":"富士川スマートIC","km":107.1},{"road":"東名","point":"富士川SA","km":107.2},{"road":"東名","point":"清水JCT","km":126.1},{"road":"東名","point":"清水IC","km":127.6},{"road":"東名","point":"日本平久能山スマートIC","km":138.6},{"road":"東名","point":"静岡IC","km":141.6}]},"proposed":false},"details":{}}');
INSERT INTO "events" VALUES(29,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Passed','{"convoy":"統合機動部隊","point":"厚木IC","time":"2026-01-16T18:00:00Z","sent_on":false}');
INSERT INTO "events" VALUES(30,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','RoadsClosed','{"closures":[{"road":"東名","points":["御殿場IC","御殿場JCT","駒門スマートIC","裾野IC","沼津IC"]}]}');
INSERT INTO "events" VALUES(31,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Rerouted','{"convoy":"統合機動部隊","way":{"text":"厚木IC →東名→ 御殿場IC →一般道など→ 新御殿場IC →新東名→ 新清水JCT →新東名清水連絡路→ 清水JCT →東名→ 静岡IC","route":{"start":{"name":"厚木IC","point":"厚木IC","off_network":false,"off_km":null},"end":{"name":"静岡IC","point":"静岡IC","off_network":false,"off_km":null},"steps":[{"road":"","point":"厚木IC","km":0.0},{"road":"東名","point":"伊勢原JCT","km":5.1},{"road":"東名","point":"秦野中井IC","km":15.1},{"road":"東名","point":"中井PA","km":18.6},{"road":"東名","point":"大井松田IC","km":22.9},{"road":"東名","point":"鮎沢PA","km":36.9},{"road":"東名","point":"足柄スマートIC","km":45.4},{"road":"東名","point":"足柄SA","km":45.4},{"road":"東名","point":"御殿場IC","km":48.1},{"road":"一般道など","point":"新御殿場IC","km":53.1},{"road":"新東名","point":"御殿場JCT","km":60.7},{"road":"新東名","point":"長泉沼津IC","km":73.8},{"road":"新東名","point":"駿河湾沼津SA","km":79.2},{"road":"新東名","point":"駿河湾沼津スマートIC","km":79.3},{"road":"新東名","point":"新富士IC","km":94.1},{"road":"新東名","point":"新清水IC","km":108.6},{"road":"新東名","point":"清水PA","km":110.5},{"road":"新東名","point":"新清水JCT","km":118.1},{"road":"新東名清水連絡路","point":"清水いはらIC","km":119.9},{"road":"新東名清水連絡路","point":"清水JCT","km":122.6},{"road":"東名","point":"清水IC","km":124.1},{"road":"東名","point":"日本平久能山スマートIC","km":135.1},{"road":"東名","point":"静岡IC","km":138.1}]},"proposed":false},"from_point":null}');
INSERT INTO "events" VALUES(32,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','FieldNoted','{"convoy":"統合機動部隊","details":{"road":"段差あり"}}');
INSERT INTO "events" VALUES(33,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Reached','{"convoy":{"name":"統合機動部隊","force":"battalion","wave":"統合機動部隊","leader":"横浜市消防局","parts":{"横浜市消防局":{"fire":1}},"start":"横浜市消防訓練センター","deadline":"2026-01-16T19:00:00Z","task_force":true},"milestone":"onscene","time":"2026-01-16T18:00:00Z","way":null,"details":{}}');
INSERT INTO "events" VALUES(34,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','Reached','{"convoy":{"name":"第一ブロック","force":"battalion","wave":"県大隊","leader":"藤沢市消防局","parts":{"横浜市消防局":{"command":1,"fire":2},"大磯町消防本部":{"fire":1}},"start":"横浜市消防訓練センター","deadline":"2026-01-17T05:00:00+09:00","task_force":false},"milestone":"onscene","time":"2026-01-16T18:00:00Z","way":null,"details":{}}');
INSERT INTO "events" VALUES(35,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','横浜市消防局','DailyReported','{"unit":"大隊","day":"2026-01-17","figures":{"rescues":2,"rescued":3},"details":{},"by_kind":{"fire":4,"command":1},"people_by_kind":{},"people":null}');
INSERT INTO "events" VALUES(36,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','Rotated','{"node":"大磯町消防本部","time":"2026-01-16T18:00:00Z","people":null}');
INSERT INTO "events" VALUES(37,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','CameHome','{"node":"大磯町消防本部","time":"2026-01-16T18:00:00Z"}');
INSERT INTO "events" VALUES(38,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','大磯町消防本部','CertificatesAdded','{"node":"大磯町消防本部","number":1}');
CREATE TABLE feed_links (
	url TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_feed_links PRIMARY KEY (url)
);
CREATE TABLE feed_state (
	since DATETIME NOT NULL, 
	complete_until DATETIME NOT NULL, 
	CONSTRAINT pk_feed_state PRIMARY KEY (since)
);
CREATE TABLE incidents (
	id INTEGER NOT NULL, 
	plan_digest TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	area TEXT NOT NULL, 
	prefecture TEXT NOT NULL, 
	drill BOOLEAN NOT NULL, 
	opened_at DATETIME NOT NULL, 
	closed_at DATETIME, 
	CONSTRAINT pk_incidents PRIMARY KEY (id), 
	CONSTRAINT fk_incidents_plan_digest FOREIGN KEY(plan_digest) REFERENCES plans (digest)
);
INSERT INTO "incidents" VALUES(1,'e8ac50305df4c2635efea3c852be8e55e236a7a8322ba5b2191e38878841d74d','地震','静岡県','静岡県',0,'2026-01-16 18:00:00.000000',NULL);
CREATE TABLE invitations (
	code_hash TEXT NOT NULL, 
	organisation TEXT NOT NULL, 
	invited_by INTEGER, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_invitations PRIMARY KEY (code_hash), 
	CONSTRAINT fk_invitations_invited_by FOREIGN KEY(invited_by) REFERENCES members (id)
);
CREATE TABLE leases (
	name TEXT NOT NULL, 
	holder TEXT NOT NULL, 
	until DATETIME NOT NULL, 
	CONSTRAINT pk_leases PRIMARY KEY (name)
);
CREATE TABLE members (
	id INTEGER NOT NULL, 
	platform TEXT NOT NULL, 
	account TEXT NOT NULL, 
	name TEXT NOT NULL, 
	organisation TEXT NOT NULL, 
	joined_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_members PRIMARY KEY (id), 
	CONSTRAINT uq_members_platform UNIQUE (platform, account)
);
INSERT INTO "members" VALUES(1,'console','神奈川県','','神奈川県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(2,'console','横浜市消防局','','横浜市消防局','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(3,'console','藤沢市消防局','','藤沢市消防局','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(4,'console','平塚市消防本部','','平塚市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(5,'console','茅ヶ崎市消防本部','','茅ヶ崎市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(6,'console','大磯町消防本部','','大磯町消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(7,'console','二宮町消防本部','','二宮町消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(8,'console','川崎市消防局','','川崎市消防局','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(9,'console','横須賀市消防局','','横須賀市消防局','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(10,'console','鎌倉市消防本部','','鎌倉市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(11,'console','逗子市消防本部','','逗子市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(12,'console','葉山町消防本部','','葉山町消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(13,'console','相模原市消防局','','相模原市消防局','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(14,'console','厚木市消防本部','','厚木市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(15,'console','大和市消防本部','','大和市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(16,'console','秦野市消防本部','','秦野市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(17,'console','伊勢原市消防本部','','伊勢原市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(18,'console','座間市消防本部','','座間市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(19,'console','海老名市消防本部','','海老名市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(20,'console','綾瀬市消防本部','','綾瀬市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(21,'console','愛川町消防本部','','愛川町消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(22,'console','小田原市消防本部','','小田原市消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(23,'console','箱根町消防本部','','箱根町消防本部','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(24,'console','湯河原町消防本部','','湯河原町消防本部','2026-01-16 18:00:00.000000',NULL);
CREATE TABLE outbox (
	id INTEGER NOT NULL, 
	platform TEXT NOT NULL, 
	chat TEXT NOT NULL, 
	thread TEXT NOT NULL, 
	organisation TEXT NOT NULL, 
	language TEXT NOT NULL, 
	incident_id INTEGER, 
	kind TEXT NOT NULL, 
	priority INTEGER NOT NULL, 
	topic TEXT NOT NULL, 
	live BOOLEAN NOT NULL, 
	text TEXT NOT NULL, 
	data JSON NOT NULL, 
	sender JSON, 
	state TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	due_at DATETIME NOT NULL, 
	claimed_until DATETIME, 
	attempts INTEGER NOT NULL, 
	revision INTEGER NOT NULL, 
	parts_sent INTEGER NOT NULL, 
	raised BOOLEAN NOT NULL, 
	error TEXT NOT NULL, 
	settled_at DATETIME, keyboard JSON DEFAULT '[]' NOT NULL, in_place BOOLEAN DEFAULT 0 NOT NULL, attachment JSON, 
	CONSTRAINT pk_outbox PRIMARY KEY (id), 
	CONSTRAINT fk_outbox_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
INSERT INTO "outbox" VALUES(10,'console','逗子市消防本部','','逗子市消防本部','ja',1,'request',0,'call',1,'【出動準備】静岡県 地震
迅速出動：統合機動部隊、県大隊、統括指揮支援隊、指揮支援隊
出動準備：航空小隊
・統合機動部隊の出動期限 1/17 04:00
1/17 03:00 震央 静岡県東部
最大震度7：静岡県
出動は県の命令によります。統合機動部隊は 消火2(1) のように内数で報告してください

逗子市消防本部 宛
03:30までに出動可能隊数を報告してください
下のボタンで回答できます
文字で送る例：report 消火2 救助1','{}','{"address": {"platform": "console", "chat": "神奈川県", "thread": ""}, "organisation": "神奈川県", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "隊数を入力", "token": "fb5d0d505709de52.0", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "fb5d0d505709de52.1", "opens_form": false}, {"label": "被災で対応不可", "token": "fb5d0d505709de52.2", "opens_form": false}]]',0,NULL);
INSERT INTO "outbox" VALUES(20,'console','愛川町消防本部','','愛川町消防本部','ja',1,'request',0,'call',1,'【出動準備】静岡県 地震
迅速出動：統合機動部隊、県大隊、統括指揮支援隊、指揮支援隊
出動準備：航空小隊
・統合機動部隊の出動期限 1/17 04:00
1/17 03:00 震央 静岡県東部
最大震度7：静岡県
出動は県の命令によります。統合機動部隊は 消火2(1) のように内数で報告してください

愛川町消防本部 宛
03:30までに出動可能隊数を報告してください
下のボタンで回答できます
文字で送る例：report 消火2 救助1','{}','{"address": {"platform": "console", "chat": "神奈川県", "thread": ""}, "organisation": "神奈川県", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "隊数を入力", "token": "ffe69bbcda156979.0", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "ffe69bbcda156979.1", "opens_form": false}, {"label": "被災で対応不可", "token": "ffe69bbcda156979.2", "opens_form": false}]]',0,NULL);
INSERT INTO "outbox" VALUES(27,'console','横浜市消防局','','横浜市消防局','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(28,'console','神奈川県','','神奈川県','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(29,'console','神奈川県','','神奈川県','ja',1,'notice',3,'draft',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(30,'console','藤沢市消防局','','藤沢市消防局','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(31,'console','小田原市消防本部','','小田原市消防本部','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(32,'console','相模原市消防局','','相模原市消防局','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(40,'console','平塚市消防本部','','平塚市消防本部','ja',1,'notice',0,'',0,'【割当なし】第1号（静岡県）での出動はありません
出動可能隊数が未報告のためです。報告してください','{}','{"address": {"platform": "console", "chat": "神奈川県", "thread": ""}, "organisation": "神奈川県", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
INSERT INTO "outbox" VALUES(50,'console','大和市消防本部','','大和市消防本部','ja',1,'notice',0,'',0,'【割当なし】第1号（静岡県）での出動はありません
出動可能隊数が未報告のためです。報告してください','{}','{"address": {"platform": "console", "chat": "神奈川県", "thread": ""}, "organisation": "神奈川県", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
INSERT INTO "outbox" VALUES(60,'console','神奈川県','','神奈川県','ja',1,'notice',0,'',0,'【写し】第1号 出動の求め
神奈川県 5隊（指揮1 消火4）
・横浜 指揮1 消火3
・大磯 消火1

出動先：静岡県
進出拠点：静岡IC
▼第一ブロック
集結場所：横浜市消防訓練センター（横浜市戸塚区深谷町） ※暫定
集結時刻：
・統合機動部隊（該当隊のみ） 1/17 04:00 ※暫定
・県大隊 追って連絡
経路案（大隊長の決定前）：横浜町田IC →東名→ 静岡IC（142km）','{"order": 1}','{"address": {"platform": "console", "chat": "神奈川県", "thread": ""}, "organisation": "神奈川県", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
INSERT INTO "outbox" VALUES(70,'console','厚木市消防本部','','厚木市消防本部','ja',1,'notice',0,'assembly battalion 県央地区',0,'【集結の決定】県大隊 1/17 05:00 神奈川県消防学校
県央地区 第1号
集結場所：神奈川県消防学校（厚木市下津古久）
集結時刻：
・統合機動部隊（該当隊のみ） 1/17 04:00 ※暫定
・県大隊 1/17 05:00

変更前：
・県大隊 時刻未定 神奈川県消防学校 ※暫定','{"name": "県央地区", "order": 1, "basis": "request", "force": "battalion", "destination": "静岡県", "staging_base": "静岡IC", "wide_area_base": null, "contingent": null, "assembly": [{"for": "県央地区", "wave": "統合機動部隊", "time": "2026-01-17T04:00:00+09:00", "place": "神奈川県消防学校", "provisional": true}, {"for": "県央地区", "wave": "県大隊", "time": "2026-01-17T05:00:00+09:00", "place": "神奈川県消防学校", "provisional": false}], "route": null, "proposed_routes": [{"route": "厚木IC →東名→ 静岡IC", "proposed": true, "km": 126.3, "roads": ["東名"], "turns": [], "off_network": ["神奈川県消防学校"], "map": "https://www.google.com/maps/dir/?api=1&origin=35.4237%2C139.363&destination=34.9473%2C138.394"}]}','{"address": {"platform": "console", "chat": "横浜市消防局", "thread": ""}, "organisation": "横浜市消防局", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
INSERT INTO "outbox" VALUES(80,'console','厚木市消防本部','','厚木市消防本部','ja',1,'notice',0,'route battalion 県央地区',0,'【経路の決定】静岡県へ
経路：横浜町田IC →東名→ 静岡IC（142km）','{"name": "県央地区", "order": 1, "basis": "request", "force": "battalion", "destination": "静岡県", "staging_base": "静岡IC", "wide_area_base": null, "contingent": null, "assembly": [{"for": "県央地区", "wave": "統合機動部隊", "time": "2026-01-17T04:00:00+09:00", "place": "神奈川県消防学校", "provisional": true}, {"for": "県央地区", "wave": "県大隊", "time": "2026-01-17T05:00:00+09:00", "place": "神奈川県消防学校", "provisional": false}], "route": "横浜町田IC →東名→ 静岡IC", "proposed_routes": []}','{"address": {"platform": "console", "chat": "横浜市消防局", "thread": ""}, "organisation": "横浜市消防局", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
INSERT INTO "outbox" VALUES(90,'console','大磯町消防本部','','大磯町消防本部','ja',1,'notice',0,'',0,'【隊長の指名】第一ブロックの隊長は藤沢市消防局が担当します','{}','{"address": {"platform": "console", "chat": "横浜市消防局", "thread": ""}, "organisation": "横浜市消防局", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
INSERT INTO "outbox" VALUES(100,'console','神奈川県','','神奈川県','ja',1,'notice',0,'route 統合機動部隊',0,'【経路の変更】統合機動部隊
経路：厚木IC →東名→ 御殿場IC →一般道など→ 新御殿場IC →新東名→ 新清水JCT →新東名清水連絡路→ 清水JCT →東名→ 静岡IC（138km）
変更前：横浜町田IC →東名→ 静岡IC','{"name": "統合機動部隊", "route": "厚木IC →東名→ 御殿場IC →一般道など→ 新御殿場IC →新東名→ 新清水JCT →新東名清水連絡路→ 清水JCT →東名→ 静岡IC", "proposed": false, "km": 138.1, "roads": ["東名", "一般道など", "新東名", "新東名清水連絡路", "東名"], "turns": ["御殿場IC", "新御殿場IC", "新清水JCT", "清水JCT"], "off_network": [], "map": "https://www.google.com/maps/dir/?api=1&origin=35.4237%2C139.363&destination=34.9473%2C138.394&waypoints=35.2947%2C138.9488%7C35.0778%2C138.4627"}','{"address": {"platform": "console", "chat": "横浜市消防局", "thread": ""}, "organisation": "横浜市消防局", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
INSERT INTO "outbox" VALUES(110,'console','横浜市消防局','','横浜市消防局','ja',1,'notice',0,'',0,'【帰署】大磯町消防本部 1/17 03:00
未帰署 1：横浜','{"name": "大磯町消防本部", "still_out": ["横浜市消防局"]}','{"address": {"platform": "console", "chat": "大磯町消防本部", "thread": ""}, "organisation": "大磯町消防本部", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
CREATE TABLE paces (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	uses JSON NOT NULL, 
	CONSTRAINT pk_paces PRIMARY KEY (id)
);
CREATE TABLE plans (
	digest TEXT NOT NULL, 
	name TEXT NOT NULL, 
	body TEXT NOT NULL, 
	CONSTRAINT pk_plans PRIMARY KEY (digest)
);
INSERT INTO "plans" VALUES('e8ac50305df4c2635efea3c852be8e55e236a7a8322ba5b2191e38878841d74d','神奈川県','{"name":"神奈川県","source":"神奈川県「神奈川県緊急消防援助隊応援等実施計画」(令和5年4月)","representatives":["横浜市消防局","川崎市消防局","相模原市消防局"],"paths":{"counts_through_representative":false,"orders_through_leads":false,"assembly_through_leads":true,"share_total":true},"limits":{"remind":[10,20],"tell_lead":25,"deadline":30,"repeat_order":5,"raise_order":10},"waves":[{"name":"統合機動部隊","aliases":["統合","task force"],"minutes":60,"force":"battalion","task_force":true,"optional":false,"kinds":[],"leader":null},{"name":"県大隊","aliases":["大隊","本隊","battalion"],"minutes":null,"force":"battalion","task_force":false,"optional":false,"kinds":[],"leader":null}],"kinds":[{"key":"command","ja":"指揮","en":"command","aliases":["指揮車","大隊指揮","県大隊指揮"]},{"key":"fire","ja":"消火","en":"fire","aliases":["消化","しょうか","ポンプ","ポンプ車","消防ポンプ車","消防ポンプ自動車","タンク車","pump","pumper","engine","fire engine"]},{"key":"rescue","ja":"救助","en":"rescue","aliases":["きゅうじょ","救助車","救助工作車","レスキュー","特別救助","高度救助","特別高度救助"]},{"key":"ambulance","ja":"救急","en":"ambulance","aliases":["きゅうきゅう","救急車","高規格救急車","救急自動車","ems"]},{"key":"logistics","ja":"後方支援","en":"logistics","aliases":["後方","後支","後方支援車"]},{"key":"communications","ja":"通信支援","en":"communications","aliases":["通信","comms"]},{"key":"hazmat","ja":"特殊災害","en":"hazmat","aliases":["特災"]},{"key":"special_equipment","ja":"特殊装備","en":"special equipment","aliases":["特装"]},{"key":"water","ja":"水上","en":"water","aliases":["消防艇"]},{"key":"air","ja":"航空","en":"air","aliases":["ヘリ","ヘリコプター","helicopter"]},{"key":"chief_command_support","ja":"統括指揮支援","en":"chief command support","aliases":[]},{"key":"command_support","ja":"指揮支援","en":"command support","aliases":[]},{"key":"air_command_support","ja":"航空指揮支援","en":"air command support","aliases":[]},{"key":"air_logistics","ja":"航空後方支援","en":"air logistics","aliases":[]}],"forces":[{"key":"battalion","ja":"大隊","en":"battalion","aliases":[],"assembles":true},{"key":"nbc","ja":"NBC災害即応部隊","en":"NBC force","aliases":["NBC","NBC部隊","NBC災害"],"assembles":false},{"key":"flood","ja":"土砂・風水害機動支援部隊","en":"flood force","aliases":["土砂・風水害","土砂風水害","土砂","風水害","flood"],"assembles":true},{"key":"energy","ja":"エネルギー・産業基盤災害即応部隊","en":"energy force","aliases":["エネルギー・産業基盤","エネルギー","energy"],"assembles":true}],"nodes":[{"name":"神奈川県","short":"神奈川県","parent":null,"holders":["神奈川県"],"post":"","aliases":["神奈川","県","Kanagawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第一ブロック","short":"第一ブロック","parent":"神奈川県","holders":["横浜市消防局","藤沢市消防局"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第二ブロック","short":"第二ブロック","parent":"神奈川県","holders":["川崎市消防局","横須賀市消防局"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第三ブロック","short":"第三ブロック","parent":"神奈川県","holders":["相模原市消防局","厚木市消防本部"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横浜地区","short":"横浜地区","parent":"第一ブロック","holders":["横浜市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"湘南地区","short":"湘南地区","parent":"第一ブロック","holders":["藤沢市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"川崎地区","short":"川崎地区","parent":"第二ブロック","holders":["川崎市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"三浦半島地区","short":"三浦半島地区","parent":"第二ブロック","holders":["横須賀市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"相模原地区","short":"相模原地区","parent":"第三ブロック","holders":["相模原市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"県央地区","short":"県央地区","parent":"第三ブロック","holders":["厚木市消防本部"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"県西地区","short":"県西地区","parent":"第三ブロック","holders":["小田原市消防本部"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横浜市消防局","short":"横浜","parent":"横浜地区","holders":["横浜市消防局"],"post":"","aliases":["Yokohama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"藤沢市消防局","short":"藤沢","parent":"湘南地区","holders":["藤沢市消防局"],"post":"","aliases":["Fujisawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"平塚市消防本部","short":"平塚","parent":"湘南地区","holders":["平塚市消防本部"],"post":"","aliases":["Hiratsuka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"茅ヶ崎市消防本部","short":"茅ヶ崎","parent":"湘南地区","holders":["茅ヶ崎市消防本部"],"post":"","aliases":["Chigasaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大磯町消防本部","short":"大磯","parent":"湘南地区","holders":["大磯町消防本部"],"post":"","aliases":["Oiso"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"二宮町消防本部","short":"二宮","parent":"湘南地区","holders":["二宮町消防本部"],"post":"","aliases":["Ninomiya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"川崎市消防局","short":"川崎","parent":"川崎地区","holders":["川崎市消防局"],"post":"","aliases":["Kawasaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横須賀市消防局","short":"横須賀","parent":"三浦半島地区","holders":["横須賀市消防局"],"post":"","aliases":["Yokosuka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鎌倉市消防本部","short":"鎌倉","parent":"三浦半島地区","holders":["鎌倉市消防本部"],"post":"","aliases":["Kamakura"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"逗子市消防本部","short":"逗子","parent":"三浦半島地区","holders":["逗子市消防本部"],"post":"","aliases":["Zushi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"葉山町消防本部","short":"葉山","parent":"三浦半島地区","holders":["葉山町消防本部"],"post":"","aliases":["Hayama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"相模原市消防局","short":"相模原","parent":"相模原地区","holders":["相模原市消防局"],"post":"","aliases":["Sagamihara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"厚木市消防本部","short":"厚木","parent":"県央地区","holders":["厚木市消防本部"],"post":"","aliases":["Atsugi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大和市消防本部","short":"大和","parent":"県央地区","holders":["大和市消防本部"],"post":"","aliases":["Yamato"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"秦野市消防本部","short":"秦野","parent":"県央地区","holders":["秦野市消防本部"],"post":"","aliases":["Hadano"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"伊勢原市消防本部","short":"伊勢原","parent":"県央地区","holders":["伊勢原市消防本部"],"post":"","aliases":["Isehara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"座間市消防本部","short":"座間","parent":"県央地区","holders":["座間市消防本部"],"post":"","aliases":["Zama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"海老名市消防本部","short":"海老名","parent":"県央地区","holders":["海老名市消防本部"],"post":"","aliases":["Ebina"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"綾瀬市消防本部","short":"綾瀬","parent":"県央地区","holders":["綾瀬市消防本部"],"post":"","aliases":["Ayase"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"愛川町消防本部","short":"愛川","parent":"県央地区","holders":["愛川町消防本部"],"post":"","aliases":["Aikawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"小田原市消防本部","short":"小田原","parent":"県西地区","holders":["小田原市消防本部"],"post":"","aliases":["Odawara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"箱根町消防本部","short":"箱根","parent":"県西地区","holders":["箱根町消防本部"],"post":"","aliases":["Hakone"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"湯河原町消防本部","short":"湯河原","parent":"県西地区","holders":["湯河原町消防本部"],"post":"","aliases":["Yugawara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]}],"places":[{"name":"横浜市消防訓練センター","group":"第一ブロック","destinations":[],"address":"横浜市戸塚区深谷町","host":"横浜市消防局","entrance":"横浜町田IC"},{"name":"神奈川県消防学校","group":"第一ブロック","destinations":[],"address":"厚木市下津古久","host":"厚木市消防本部","entrance":"厚木IC"},{"name":"川崎市消防訓練センター","group":"第二ブロック","destinations":[],"address":"川崎市宮前区","host":"川崎市消防局","entrance":"東名川崎IC"},{"name":"神奈川県消防学校","group":"第三ブロック","destinations":[],"address":"厚木市下津古久","host":"厚木市消防本部","entrance":"厚木IC"}],"formations":[],"convoys":{"km_an_hour":60,"by_block":true,"overdue":15,"raise_overdue":10,"daily_report":"18:00:00","rotation_days":null},"criteria":{"edition":{"name":"pre-2025","source":"消防庁の要請要綱 別表A-1・A-2（神奈川県の令和5年4月の計画が引用する版）","classes":{"I":{"anywhere":"7","wards":null,"cities":null},"II":{"anywhere":"6強","wards":"6弱","cities":null},"III-a":{"anywhere":"6弱","wards":"5強","cities":"5強"}},"cells":[{"table":"A-1","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"command_support","unit":"command_support","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-2","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":false}],"action_plans":[{"key":"nankai","ja":"南海トラフ地震","en":"Nankai Trough earthquake","area":"南海トラフ","destination":"","wards":null,"epicentres":["山梨県中・西部","長野県南部","静岡県東部","静岡県中部","静岡県西部","駿河湾","駿河湾南方沖","新島・神津島近海","愛知県東部","愛知県西部","遠州灘","三河湾","岐阜県美濃東部","三重県北部","三重県中部","三重県南部","伊勢湾","三重県南東沖","和歌山県北部","和歌山県南部","和歌山県南方沖","紀伊水道","奈良県","淡路島付近","播磨灘","徳島県北部","徳島県南部","香川県東部","香川県西部","瀬戸内海中部","愛媛県東予","愛媛県中予","愛媛県南予","伊予灘","豊後水道","高知県東部","高知県中部","高知県西部","土佐湾","四国沖","大分県南部","宮崎県北部平野部","日向灘","九州地方南東沖"],"magnitude":8.0,"intensity":"6強","regions":[["山梨県","長野県","岐阜県","静岡県","愛知県","三重県"],["兵庫県","奈良県","和歌山県"],["徳島県","香川県","愛媛県","高知県","大分県","宮崎県"]],"aliases":["南海トラフ","南海","nankai trough","nankai"],"advisory":"巨大地震警戒","hold_hours":168,"apart":["chief_command_support","command_support","air_command_support","air","air_logistics","water"],"parts":{"北海道":{"role":"at_once","wide_area_base":"","staging_base":"","destinations":{}},"青森県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"静岡県","四国":"静岡県","九州":"静岡県"}},"岩手県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"愛知県","四国":"愛知県","九州":"愛知県"}},"宮城県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"秋田県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"静岡県","四国":"愛知県","九州":"愛知県"}},"山形県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"福島県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"三重県","四国":"和歌山県","九州":"和歌山県"}},"茨城県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"栃木県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"群馬県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"徳島県","四国":"徳島県","九州":"徳島県"}},"埼玉県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"千葉県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"東京都":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"神奈川県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"新潟県":{"role":"at_once","wide_area_base":"養老SA(上り)","staging_base":"","destinations":{"中部":"三重県","近畿":"高知県","四国":"高知県","九州":"高知県"}},"富山県":{"role":"at_once","wide_area_base":"草津PA(下り)","staging_base":"","destinations":{"中部":"和歌山県","近畿":"和歌山県","四国":"和歌山県","九州":"高知県"}},"石川県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"徳島県","近畿":"徳島県","四国":"愛媛県","九州":"愛媛県"}},"福井県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"香川県","近畿":"香川県","四国":"香川県","九州":"香川県"}},"山梨県":{"role":"after_check","wide_area_base":"駿河湾沼津SA(下り)","staging_base":"","destinations":{}},"長野県":{"role":"after_check","wide_area_base":"内津峠PA(下り)","staging_base":"","destinations":{}},"岐阜県":{"role":"after_check","wide_area_base":"川島PA(上り)","staging_base":"","destinations":{}},"静岡県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"三重県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"滋賀県":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"京都府":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"大阪府":{"role":"after_check","wide_area_base":"紀ノ川SA(下り)","staging_base":"","destinations":{}},"兵庫県":{"role":"after_check","wide_area_base":"淡路SA(下り)","staging_base":"","destinations":{}},"奈良県":{"role":"after_check","wide_area_base":"橋本市運動公園","staging_base":"","destinations":{}},"和歌山県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鳥取県":{"role":"at_once","wide_area_base":"高梁SA(上り)","staging_base":"","destinations":{"中部":"愛媛県","近畿":"高知県","四国":"高知県","九州":"大分県"}},"島根県":{"role":"at_once","wide_area_base":"福山SA(上り)","staging_base":"","destinations":{"中部":"高知県","近畿":"愛媛県","四国":"徳島県","九州":"宮崎県"}},"岡山県":{"role":"after_check","wide_area_base":"吉備SA(下り)","staging_base":"","destinations":{}},"広島県":{"role":"after_check","wide_area_base":"小谷SA(上り)","staging_base":"","destinations":{}},"山口県":{"role":"after_check","wide_area_base":"壇之浦PA(下り)","staging_base":"","destinations":{}},"徳島県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"香川県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛媛県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"高知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"福岡県":{"role":"after_check","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{}},"佐賀県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"大分県","近畿":"大分県","四国":"大分県","九州":"大分県"}},"長崎県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"宮崎県","近畿":"宮崎県","四国":"宮崎県","九州":"宮崎県"}},"熊本県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"大分県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"宮崎県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鹿児島県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"沖縄県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}}}},{"key":"capital","ja":"首都直下地震","en":"Tokyo inland earthquake","area":"東京都","destination":"東京都","wards":"6強","epicentres":[],"magnitude":null,"intensity":null,"regions":[],"aliases":["首都直下","capital"],"advisory":"","hold_hours":null,"apart":[],"parts":{"栃木県":{"role":"after_check","wide_area_base":"","staging_base":"蓮田SA(下り)","destinations":{}}}}],"advance_party":{}},"duties":[{"role":"first","prefecture":"東京都","unsure":false},{"role":"first","prefecture":"千葉県","unsure":false},{"role":"first","prefecture":"静岡県","unsure":false},{"role":"first","prefecture":"山梨県","unsure":false},{"role":"standby","prefecture":"北海道","unsure":false},{"role":"standby","prefecture":"青森県","unsure":false},{"role":"standby","prefecture":"岩手県","unsure":false},{"role":"standby","prefecture":"宮城県","unsure":false},{"role":"standby","prefecture":"秋田県","unsure":false},{"role":"standby","prefecture":"山形県","unsure":false},{"role":"standby","prefecture":"福島県","unsure":false},{"role":"standby","prefecture":"茨城県","unsure":false},{"role":"standby","prefecture":"栃木県","unsure":false},{"role":"standby","prefecture":"群馬県","unsure":false},{"role":"standby","prefecture":"埼玉県","unsure":false},{"role":"standby","prefecture":"新潟県","unsure":false},{"role":"standby","prefecture":"長野県","unsure":false},{"role":"standby","prefecture":"富山県","unsure":false},{"role":"standby","prefecture":"岐阜県","unsure":false},{"role":"standby","prefecture":"愛知県","unsure":false},{"role":"standby","prefecture":"石川県","unsure":true},{"role":"standby","prefecture":"福井県","unsure":true},{"role":"chief_command_support","prefecture":"神奈川県","unsure":false},{"role":"chief_command_support","prefecture":"静岡県","unsure":false},{"role":"command_support","prefecture":"山形県","unsure":false},{"role":"command_support","prefecture":"福島県","unsure":false},{"role":"command_support","prefecture":"茨城県","unsure":false},{"role":"command_support","prefecture":"栃木県","unsure":false},{"role":"command_support","prefecture":"群馬県","unsure":false},{"role":"command_support","prefecture":"埼玉県","unsure":false},{"role":"command_support","prefecture":"千葉県","unsure":false},{"role":"command_support","prefecture":"東京都","unsure":false},{"role":"command_support","prefecture":"神奈川県","unsure":false},{"role":"command_support","prefecture":"新潟県","unsure":false},{"role":"command_support","prefecture":"山梨県","unsure":false},{"role":"command_support","prefecture":"長野県","unsure":false},{"role":"command_support","prefecture":"静岡県","unsure":false},{"role":"first_air","prefecture":"茨城県","unsure":false},{"role":"first_air","prefecture":"栃木県","unsure":false},{"role":"first_air","prefecture":"群馬県","unsure":false},{"role":"first_air","prefecture":"埼玉県","unsure":false},{"role":"first_air","prefecture":"千葉県","unsure":false},{"role":"first_air","prefecture":"東京都","unsure":false},{"role":"first_air","prefecture":"山梨県","unsure":false},{"role":"first_air","prefecture":"静岡県","unsure":false},{"role":"standby_air","prefecture":"北海道","unsure":false},{"role":"standby_air","prefecture":"青森県","unsure":false},{"role":"standby_air","prefecture":"岩手県","unsure":false},{"role":"standby_air","prefecture":"宮城県","unsure":false},{"role":"standby_air","prefecture":"秋田県","unsure":false},{"role":"standby_air","prefecture":"山形県","unsure":false},{"role":"standby_air","prefecture":"福島県","unsure":false},{"role":"standby_air","prefecture":"新潟県","unsure":false},{"role":"standby_air","prefecture":"富山県","unsure":false},{"role":"standby_air","prefecture":"福井県","unsure":false},{"role":"standby_air","prefecture":"長野県","unsure":false},{"role":"standby_air","prefecture":"岐阜県","unsure":false},{"role":"standby_air","prefecture":"愛知県","unsure":false},{"role":"standby_air","prefecture":"三重県","unsure":false}],"exceptions":{"stay_from":"6強","hold_from":"5強","phone_first":false}},"national":null,"aid":null,"mounted":[],"superior":""}');
CREATE TABLE previews (
	token TEXT NOT NULL, 
	member_id INTEGER, 
	incident_id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	action TEXT NOT NULL, 
	terms TEXT, 
	fingerprint TEXT NOT NULL, 
	CONSTRAINT pk_previews PRIMARY KEY (token), 
	CONSTRAINT fk_previews_member_id FOREIGN KEY(member_id) REFERENCES members (id), 
	CONSTRAINT fk_previews_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
CREATE TABLE receipts (
	"key" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	reply JSON NOT NULL, 
	CONSTRAINT pk_receipts PRIMARY KEY ("key")
);
CREATE TABLE slots (
	incident_id INTEGER NOT NULL, 
	topic TEXT NOT NULL, 
	platform TEXT NOT NULL, 
	chat TEXT NOT NULL, 
	thread TEXT NOT NULL, 
	handle TEXT NOT NULL, 
	CONSTRAINT pk_slots PRIMARY KEY (incident_id, topic, platform, chat, thread), 
	CONSTRAINT fk_slots_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
CREATE TABLE timers (
	id INTEGER NOT NULL, 
	incident_id INTEGER NOT NULL, 
	due_at DATETIME NOT NULL, 
	step TEXT NOT NULL, subject TEXT DEFAULT '' NOT NULL, 
	CONSTRAINT pk_timers PRIMARY KEY (id), 
	CONSTRAINT fk_timers_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
INSERT INTO "timers" VALUES(1,1,'2026-01-16 18:10:00.000000','remind','');
INSERT INTO "timers" VALUES(2,1,'2026-01-16 18:20:00.000000','remind','');
INSERT INTO "timers" VALUES(3,1,'2026-01-16 18:25:00.000000','tell_lead','');
INSERT INTO "timers" VALUES(4,1,'2026-01-16 18:30:00.000000','deadline','');
INSERT INTO "timers" VALUES(5,1,'2026-01-16 18:05:00.000000','remind_offer','平塚市消防本部 available battalion');
INSERT INTO "timers" VALUES(6,1,'2026-01-16 18:10:00.000000','raise_offer','平塚市消防本部 available battalion');
INSERT INTO "timers" VALUES(7,1,'2026-01-16 18:05:00.000000','remind_offer','大磯町消防本部 available battalion');
INSERT INTO "timers" VALUES(8,1,'2026-01-16 18:10:00.000000','raise_offer','大磯町消防本部 available battalion');
INSERT INTO "timers" VALUES(9,1,'2026-01-16 18:05:00.000000','repeat_order','横浜市消防局');
INSERT INTO "timers" VALUES(10,1,'2026-01-16 18:05:00.000000','repeat_order','大磯町消防本部');
INSERT INTO "timers" VALUES(11,1,'2026-01-17 09:00:00.000000','daily_owed','大隊');
INSERT INTO "timers" VALUES(12,1,'2026-01-17 10:00:00.000000','raise_daily','大隊');
CREATE TABLE watches (
	source TEXT NOT NULL, 
	incident_id INTEGER, 
	decision TEXT NOT NULL, 
	CONSTRAINT pk_watches PRIMARY KEY (source), 
	CONSTRAINT fk_watches_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
CREATE INDEX ix_channels_organisation ON channels (organisation);
CREATE INDEX ix_events_incident ON events (incident_id, id);
CREATE INDEX ix_bulletins_source ON bulletins (source);
CREATE INDEX ix_outbox_state ON outbox (state, organisation, topic);
CREATE INDEX ix_timers_due ON timers (due_at);
COMMIT;
