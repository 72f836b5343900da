BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0007');
CREATE TABLE answer_links (
	token_hash TEXT NOT NULL, 
	organisation TEXT NOT NULL, 
	mailbox TEXT NOT NULL, 
	letter_id INTEGER NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_answer_links PRIMARY KEY (token_hash)
);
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
INSERT INTO "audit" VALUES(1,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','open','',1,'/open 南海トラフ','#1 南海トラフ 地震を実災害として開始しました
47都道府県に連絡し、出動可能隊数の報告を求めます
栃木県内の12本部へも連絡します（県内の番号は #2）
神奈川県内の23本部へも連絡します（県内の番号は #3）
応援編成計画を選ぶ：/pattern 中部｜近畿｜四国｜九州
期限 03:30
☐ 被害状況と被害推計から、重点受援県のほかに応援の要る県がないか確認（あれば /need 県名 100隊） [第3章 1]
☐ 緊急輸送ルートの通行可否と迂回路を緊急災害対策本部などから集め、通行止を登録（/closure） [第5章 1-5]');
INSERT INTO "audit" VALUES(2,'2026-01-16 18:00:00.000000',1,'北海道','','console:北海道','report','北海道',1,'/report 登録どおり 航空2','受付 北海道 出動可能 382隊
指揮8 消火167 救助27 救急91 後方支援39 航空2 その他48
☐ 大隊は、倒壊・津波浸水の救助と市街地火災に備えた編成に [第3章 3-3]
☐ エネルギー・産業基盤災害即応部隊を組める県は、別枠で報告し、大隊とともに出動 [第3章 3-3]
☐ 航空小隊は、なるべく救助・救急・輸送のどれもできる装備に [第3章 6-3]');
INSERT INTO "audit" VALUES(3,'2026-01-16 18:00:00.000000',2,'宇都宮市消防局','','console:宇都宮市消防局','report','宇都宮市消防局',1,'/report 消火3','受付 宇都宮 出動可能 3隊
消火3');
INSERT INTO "audit" VALUES(4,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','confirm','消防庁',1,'/confirm','確定 消防庁 出動可能隊数 385隊
指揮8 消火170 救助27 救急91 後方支援39 航空2 その他48
⚠未報告 68機関は含みません：青森県、岩手県、宮城県、秋田県、山形県、福島県、茨城県、小山市消防本部、石橋地区消防組合消防本部、芳賀地区広域行政事務組合消防本部、那須地区消防本部、塩谷広域行政組合消防本部、南那須地区広域行政事務組合消防本部、足利市消防本部、佐野市消防本部、栃木市消防本部、日光市消防本部、鹿沼市消防本部、群馬県、埼玉県、千葉県、東京都、横浜市消防局、藤沢市消防局、平塚市消防本部、茅ヶ崎市消防本部、大磯町消防本部、二宮町消防本部、川崎市消防局、横須賀市消防局、鎌倉市消防本部、逗子市消防本部、葉山町消防本部、相模原市消防局、厚木市消防本部、大和市消防本部、秦野市消防本部、伊勢原市消防本部、座間市消防本部、海老名市消防本部、綾瀬市消防本部、愛川町消防本部、小田原市消防本部、箱根町消防本部、湯河原町消防本部、新潟県、富山県、石川県、福井県、山梨県、長野県、岐阜県、滋賀県、京都府、大阪府、兵庫県、奈良県、鳥取県、島根県、岡山県、広島県、山口県、福岡県、佐賀県、長崎県、熊本県、鹿児島県、沖縄県');
INSERT INTO "audit" VALUES(5,'2026-01-16 18:00:00.000000',2,'宇都宮市消防局','','console:宇都宮市消防局','report','宇都宮市消防局',1,'/report 消火4','訂正 宇都宮 出動可能 4隊
消火4
前回からの変更：
・消火 3→4');
INSERT INTO "audit" VALUES(6,'2026-01-16 18:00:00.000000',1,'高知県','','console:高知県','need','高知県',1,'/need 300隊','【応援の必要数】高知県 300隊
割当済み 0隊');
INSERT INTO "audit" VALUES(7,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','retain','北海道',1,'/retain 北海道 1','【残留ヘリコプター】北海道 1隊を残します。応援には割り当てません');
INSERT INTO "audit" VALUES(8,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','assign','',1,'/assign 北海道 栃木 高知','【確認・未発令】第1号 2都道府県
▼高知県 計384隊（必要300）
・北海道 大隊 380隊 フェリー
・栃木県 大隊 4隊 918km
※優先順位の高い航空小隊が未割当：北海道

発令する：/yes
やめる：/no');
INSERT INTO "audit" VALUES(9,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','yes','',1,'/yes','第1号を発令しました（2都道府県）
応援先別：
・高知県 384隊 必要300隊
未割当 1隊：北海道1
届かない県があれば知らせます
☐ 調整本部と進出拠点を決めて連絡（/assign 県 応援先 進出拠点 名称） [第5章 1-3]
☐ 陸路で間に合わなければ、緊急災害対策本部の調整で航空機・フェリー・艦艇を確保（指示は /assign に「空路」を付ける。フェリーは /ferry） [第5章 3-3・3-4]');
INSERT INTO "audit" VALUES(10,'2026-01-16 18:00:00.000000',1,'北海道','','console:北海道','ferry','北海道',1,'/ferry 苫小牧 大洗','【海路】北海道 フェリー 苫小牧西港→大洗港（約19時間）
経路案（大隊長の決定前）：水戸南IC →北関東道→ 友部JCT →常磐道→ つくばJCT →圏央道→ 海老名JCT →東名→ 御殿場JCT →新東名→ 豊田東JCT →伊勢湾岸道→ 四日市JCT →新名神→ 草津JCT →名神→ 吹田JCT →中国道→ 神戸JCT →山陽道→ 神戸西IC →神戸淡路鳴門道→ 鳴門IC →高松道→ 鳴門JCT →徳島道→ 川之江東JCT →高知道→ 高知IC（945km）
※高知ICから高知県の庁舎まで、残り直線 約5km
※大洗港〜水戸南ICは距離と時間に含みません');
INSERT INTO "audit" VALUES(11,'2026-01-16 18:00:00.000000',1,'北海道','','console:北海道','ferry','北海道',1,'/ferry 取消','【海路】北海道 フェリーの登録を取り消しました');
INSERT INTO "audit" VALUES(12,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','ambulance','',1,'/ambulance 花巻空港 5','【確認・未発令】第2号 1都道府県
▼花巻空港
・岩手県 救急隊 5隊

発令する：/yes
やめる：/no');
INSERT INTO "audit" VALUES(13,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','yes','',1,'/yes','第2号を発令しました（1都道府県）
応援先別：
・高知県 384隊 必要300隊
未割当 1隊：北海道1
届かない県があれば知らせます');
INSERT INTO "audit" VALUES(14,'2026-01-16 18:00:00.000000',1,'岩手県','','console:岩手県','ambulance','岩手県',1,'/ambulance 花巻空港 4','【搬送拠点】花巻空港へ 岩手県の救急隊 4隊（依頼 5隊）
⚠1隊 不足');
INSERT INTO "audit" VALUES(15,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','hold','',1,'/hold','【巨大地震警戒】重点受援県の陸上隊は 1/24 03:00まで県内で活動します
地震（1/17 03:00）から168時間後の正時までです
航空小隊は応援に出動できます
地震の時刻が違えば：/hold 時刻（消防庁）');
INSERT INTO "audit" VALUES(16,'2026-01-16 18:00:00.000000',1,'消防庁','','console:消防庁','status','',1,'/status','全国 出動可能 386隊（速報）
指揮8 消火171 救助27 救急91 後方支援39 航空2 その他48
未報告 36：青森県、岩手県、宮城県、秋田県、山形県、福島県、茨城県、栃木県（11本部）、群馬県、埼玉県、千葉県、東京都、神奈川県（23本部）、新潟県、富山県、石川県、福井県、山梨県、長野県、岐阜県、滋賀県、京都府、大阪府、兵庫県、奈良県、鳥取県、島根県、岡山県、広島県、山口県、福岡県、佐賀県、長崎県、熊本県、鹿児島県、沖縄県

応援先別：
・高知県 384隊 必要300隊
未割当 1隊：北海道1
⚠栃木県 消防庁の指示：高知県／県の命令：なし
残留ヘリ：北海道1
搬送拠点 花巻空港：依頼5隊、出動4隊
重点受援県の陸上隊の待機：1/24 03:00まで
了解待ち：北海道、岩手県、栃木県
報告期限 03:30');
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
	commands JSON NOT NULL, at DATETIME, 
	CONSTRAINT pk_buttons PRIMARY KEY (token), 
	CONSTRAINT fk_buttons_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
INSERT INTO "buttons" VALUES('2486df0a0bf278b7',1,10,'["report 埼玉県 battalion as planned", "report 埼玉県 battalion form", "report 埼玉県 battalion none", "struck 埼玉県"]','2026-01-16 18:00:00.000000');
INSERT INTO "buttons" VALUES('0760193f665daff7',1,10,'["need 静岡県 none"]','2026-01-16 18:00:00.000000');
INSERT INTO "buttons" VALUES('aa4887440d9e1e51',1,10,'["report 島根県 battalion as planned", "report 島根県 battalion form", "report 島根県 battalion none", "struck 島根県"]','2026-01-16 18:00:00.000000');
INSERT INTO "buttons" VALUES('c765fd6bc0c4436b',1,10,'["report 長崎県 battalion as planned", "report 長崎県 battalion form", "report 長崎県 battalion none", "struck 長崎県"]','2026-01-16 18:00:00.000000');
INSERT INTO "buttons" VALUES('35e9398399cc1079',2,10,'["report 那須地区消防本部 battalion form", "report 那須地区消防本部 battalion none", "struck 那須地区消防本部"]','2026-01-16 18:00:00.000000');
INSERT INTO "buttons" VALUES('9bb5e83480f0337b',3,10,'["report 平塚市消防本部 battalion form", "report 平塚市消防本部 battalion none", "struck 平塚市消防本部"]','2026-01-16 18:00:00.000000');
INSERT INTO "buttons" VALUES('a2ffe7509ac11c04',3,10,'["report 厚木市消防本部 battalion form", "report 厚木市消防本部 battalion none", "struck 厚木市消防本部"]','2026-01-16 18:00:00.000000');
INSERT INTO "buttons" VALUES('607a2bdffdeddf7b',3,10,'["report 湯河原町消防本部 battalion form", "report 湯河原町消防本部 battalion none", "struck 湯河原町消防本部"]','2026-01-16 18:00:00.000000');
CREATE TABLE channels (
	id INTEGER NOT NULL, 
	platform TEXT NOT NULL, 
	chat TEXT NOT NULL, 
	thread TEXT NOT NULL, 
	organisation TEXT NOT NULL, 
	language TEXT NOT NULL, 
	bound_by INTEGER, 
	private BOOLEAN NOT NULL, shared BOOLEAN DEFAULT 0 NOT NULL, always BOOLEAN DEFAULT 0 NOT NULL, trusted BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_channels PRIMARY KEY (id), 
	CONSTRAINT fk_channels_bound_by FOREIGN KEY(bound_by) REFERENCES members (id), 
	CONSTRAINT uq_channels_platform UNIQUE (platform, chat, thread)
);
INSERT INTO "channels" VALUES(1,'console','消防庁','','消防庁','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(2,'console','北海道','','北海道','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(3,'console','青森県','','青森県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(4,'console','岩手県','','岩手県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(5,'console','宮城県','','宮城県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(6,'console','秋田県','','秋田県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(7,'console','山形県','','山形県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(8,'console','福島県','','福島県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(9,'console','茨城県','','茨城県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(10,'console','栃木県','','栃木県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(11,'console','宇都宮市消防局','','宇都宮市消防局','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(12,'console','小山市消防本部','','小山市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(13,'console','石橋地区消防組合消防本部','','石橋地区消防組合消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(14,'console','芳賀地区広域行政事務組合消防本部','','芳賀地区広域行政事務組合消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(15,'console','那須地区消防本部','','那須地区消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(16,'console','塩谷広域行政組合消防本部','','塩谷広域行政組合消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(17,'console','南那須地区広域行政事務組合消防本部','','南那須地区広域行政事務組合消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(18,'console','足利市消防本部','','足利市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(19,'console','佐野市消防本部','','佐野市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(20,'console','栃木市消防本部','','栃木市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(21,'console','日光市消防本部','','日光市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(22,'console','鹿沼市消防本部','','鹿沼市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(23,'console','群馬県','','群馬県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(24,'console','埼玉県','','埼玉県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(25,'console','千葉県','','千葉県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(26,'console','東京都','','東京都','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(27,'console','神奈川県','','神奈川県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(28,'console','横浜市消防局','','横浜市消防局','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(29,'console','藤沢市消防局','','藤沢市消防局','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(30,'console','平塚市消防本部','','平塚市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(31,'console','茅ヶ崎市消防本部','','茅ヶ崎市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(32,'console','大磯町消防本部','','大磯町消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(33,'console','二宮町消防本部','','二宮町消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(34,'console','川崎市消防局','','川崎市消防局','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(35,'console','横須賀市消防局','','横須賀市消防局','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(36,'console','鎌倉市消防本部','','鎌倉市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(37,'console','逗子市消防本部','','逗子市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(38,'console','葉山町消防本部','','葉山町消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(39,'console','相模原市消防局','','相模原市消防局','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(40,'console','厚木市消防本部','','厚木市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(41,'console','大和市消防本部','','大和市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(42,'console','秦野市消防本部','','秦野市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(43,'console','伊勢原市消防本部','','伊勢原市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(44,'console','座間市消防本部','','座間市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(45,'console','海老名市消防本部','','海老名市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(46,'console','綾瀬市消防本部','','綾瀬市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(47,'console','愛川町消防本部','','愛川町消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(48,'console','小田原市消防本部','','小田原市消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(49,'console','箱根町消防本部','','箱根町消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(50,'console','湯河原町消防本部','','湯河原町消防本部','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(51,'console','新潟県','','新潟県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(52,'console','富山県','','富山県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(53,'console','石川県','','石川県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(54,'console','福井県','','福井県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(55,'console','山梨県','','山梨県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(56,'console','長野県','','長野県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(57,'console','岐阜県','','岐阜県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(58,'console','静岡県','','静岡県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(59,'console','愛知県','','愛知県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(60,'console','三重県','','三重県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(61,'console','滋賀県','','滋賀県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(62,'console','京都府','','京都府','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(63,'console','大阪府','','大阪府','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(64,'console','兵庫県','','兵庫県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(65,'console','奈良県','','奈良県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(66,'console','和歌山県','','和歌山県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(67,'console','鳥取県','','鳥取県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(68,'console','島根県','','島根県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(69,'console','岡山県','','岡山県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(70,'console','広島県','','広島県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(71,'console','山口県','','山口県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(72,'console','徳島県','','徳島県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(73,'console','香川県','','香川県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(74,'console','愛媛県','','愛媛県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(75,'console','高知県','','高知県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(76,'console','福岡県','','福岡県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(77,'console','佐賀県','','佐賀県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(78,'console','長崎県','','長崎県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(79,'console','熊本県','','熊本県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(80,'console','大分県','','大分県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(81,'console','宮崎県','','宮崎県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(82,'console','鹿児島県','','鹿児島県','ja',NULL,0,0,0,0);
INSERT INTO "channels" VALUES(83,'console','沖縄県','','沖縄県','ja',NULL,0,0,0,0);
CREATE TABLE closures (
	id INTEGER NOT NULL, 
	road TEXT NOT NULL, 
	points JSON NOT NULL, 
	CONSTRAINT pk_closures PRIMARY KEY (id)
);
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
INSERT INTO "events" VALUES(1,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Mounted','{"member":"栃木県","above":1,"below":2}');
INSERT INTO "events" VALUES(2,2,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Mounted','{"member":"栃木県","above":1,"below":2}');
INSERT INTO "events" VALUES(3,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Mounted','{"member":"神奈川県","above":1,"below":3}');
INSERT INTO "events" VALUES(4,3,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Mounted','{"member":"神奈川県","above":1,"below":3}');
INSERT INTO "events" VALUES(5,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Assessed','{"source":"declared","decision":{"facts":{"drill":false,"origin":null,"epicentre":null,"magnitude":null,"giant":false,"intensities":{},"wards":null,"cities":null,"unreported":[],"tsunami":[],"volcano":"","eruption":[],"advisory":"","declared":"nankai"},"actions":{"task_force":"prepare","battalion":"prepare","chief_command_support":"prepare","command_support":"prepare","air":"prepare"},"grade":null,"table":null,"stricken":[],"action_plan":"nankai","destinations":[],"unsure":false,"starts_aid":false},"replaces":null,"place":null}');
INSERT INTO "events" VALUES(6,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Prompted','{"marks":["0 消防庁 1 ","1 消防庁 1 "]}');
INSERT INTO "events" VALUES(7,2,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Assessed','{"source":"declared","decision":{"facts":{"drill":false,"origin":null,"epicentre":null,"magnitude":null,"giant":false,"intensities":{},"wards":null,"cities":null,"unreported":[],"tsunami":[],"volcano":"","eruption":[],"advisory":"","declared":"nankai"},"actions":{"task_force":"prepare","battalion":"prepare","chief_command_support":"prepare","command_support":"prepare","air":"prepare"},"grade":null,"table":null,"stricken":[],"action_plan":"nankai","destinations":[],"unsure":false,"starts_aid":false},"replaces":null,"place":null}');
INSERT INTO "events" VALUES(8,3,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Assessed','{"source":"declared","decision":{"facts":{"drill":false,"origin":null,"epicentre":null,"magnitude":null,"giant":false,"intensities":{},"wards":null,"cities":null,"unreported":[],"tsunami":[],"volcano":"","eruption":[],"advisory":"","declared":"nankai"},"actions":{"task_force":"prepare","battalion":"prepare","chief_command_support":"prepare","command_support":"prepare","air":"prepare"},"grade":null,"table":null,"stricken":[],"action_plan":"nankai","destinations":[],"unsure":false,"starts_aid":false},"replaces":null,"place":null}');
INSERT INTO "events" VALUES(9,2,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Drafting','{"on":true}');
INSERT INTO "events" VALUES(10,3,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Drafting','{"on":true}');
INSERT INTO "events" VALUES(11,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','北海道','Reported','{"node":"北海道","stage":"available","count":{"by_kind":{"air":2,"command":8,"fire":167,"rescue":27,"ambulance":91,"logistics":39,"other":48},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"force":"battalion","time":null,"note":"","added":null,"standard":false,"origin":"","relief":null}');
INSERT INTO "events" VALUES(12,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','北海道','Prompted','{"marks":["3 北海道 1 ","4 北海道 1 ","5 北海道 1 ","8 消防庁 1 "]}');
INSERT INTO "events" VALUES(13,2,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','宇都宮市消防局','Reported','{"node":"宇都宮市消防局","stage":"available","count":{"by_kind":{"fire":3},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"force":"battalion","time":null,"note":"","added":null,"standard":false,"origin":"","relief":null}');
INSERT INTO "events" VALUES(14,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','宇都宮市消防局','Prompted','{"marks":["2 栃木県 1 ","3 栃木県 1 ","4 栃木県 1 "]}');
INSERT INTO "events" VALUES(15,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Confirmed','{"node":"消防庁","stage":"available","count":{"by_kind":{"air":2,"command":8,"fire":170,"rescue":27,"ambulance":91,"logistics":39,"other":48},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"released":[]}');
INSERT INTO "events" VALUES(16,2,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','宇都宮市消防局','Reported','{"node":"宇都宮市消防局","stage":"available","count":{"by_kind":{"fire":4},"people":null,"people_by_kind":{},"task_force":{},"task_force_people":{}},"force":"battalion","time":null,"note":"","added":null,"standard":false,"origin":"","relief":null}');
INSERT INTO "events" VALUES(17,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','宇都宮市消防局','Reopened','{"node":"栃木県","stage":"available"}');
INSERT INTO "events" VALUES(18,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','高知県','NeedStated','{"prefecture":"高知県","units":300}');
INSERT INTO "events" VALUES(19,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Retained','{"prefecture":"北海道","helicopters":1}');
INSERT INTO "events" VALUES(20,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Prompted','{"marks":["10 消防庁 1 ","11 消防庁 1 ","14 高知県 1 "]}');
INSERT INTO "events" VALUES(21,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Assigned','{"number":1,"standing":{"北海道":[{"sender":"北海道","contingent":"battalion","destination":"高知県","units":null,"staging_base":"","basis":"instruction","number":1,"issued_at":"2026-01-16T18:00:00Z","town":"","camp":"","note":"","to_assembly":false,"by_air":false}],"栃木県":[{"sender":"栃木県","contingent":"battalion","destination":"高知県","units":null,"staging_base":"","basis":"instruction","number":1,"issued_at":"2026-01-16T18:00:00Z","town":"","camp":"","note":"","to_assembly":false,"by_air":false}]},"pattern":"","note":""}');
INSERT INTO "events" VALUES(22,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','AckAsked','{"organisations":["北海道","栃木県"],"excused":[],"sender":"消防庁"}');
INSERT INTO "events" VALUES(23,2,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Directed','{"terms":{"prefecture":"高知県","destination":"高知県","basis":"instruction","force":"battalion","staging_base":"","wanted":null,"adjusted":{},"task_force_only":false,"action_plan":"nankai","via":"足柄SA(下り)","without":["chief_command_support","air","command_support","air_command_support","air_logistics","water"],"contingent":"","camp":"","keeps_shares":false,"note":"","by_air":false}}');
INSERT INTO "events" VALUES(24,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','北海道','Crossing','{"sender":"北海道","start":"苫小牧西港","end":"大洗港","entrance":"水戸南IC","minutes":1140,"sails_at":null}');
INSERT INTO "events" VALUES(25,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','北海道','CrossingDropped','{"sender":"北海道"}');
INSERT INTO "events" VALUES(26,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Assigned','{"number":2,"standing":{"岩手県":[{"sender":"岩手県","contingent":"hub","destination":"花巻空港","units":5,"staging_base":"","basis":"instruction","number":2,"issued_at":"2026-01-16T18:00:00Z","town":"","camp":"","note":"","to_assembly":false,"by_air":false}]},"pattern":"","note":""}');
INSERT INTO "events" VALUES(27,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','AckAsked','{"organisations":["岩手県"],"excused":[],"sender":"消防庁"}');
INSERT INTO "events" VALUES(28,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','岩手県','HubStaffed','{"prefecture":"岩手県","hub":"花巻空港","ambulances":4}');
INSERT INTO "events" VALUES(29,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','消防庁','Held','{"until":"2026-01-23T18:00:00Z"}');
CREATE TABLE faults (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	incident_id INTEGER, 
	what TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	names TEXT NOT NULL, 
	raised BOOLEAN NOT NULL, 
	CONSTRAINT pk_faults PRIMARY KEY (id), 
	CONSTRAINT fk_faults_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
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
	closed_at DATETIME, road_table TEXT, 
	CONSTRAINT pk_incidents PRIMARY KEY (id), 
	CONSTRAINT fk_incidents_plan_digest FOREIGN KEY(plan_digest) REFERENCES plans (digest)
);
INSERT INTO "incidents" VALUES(1,'157f022053972747f785e42db9560e6f36afd4da60da2e623563560f778f7b7c','地震','南海トラフ','',0,'2026-01-16 18:00:00.000000',NULL,'f9da46f70954ca91b56a4b22d7c22e5e3b238cf3d93658063bc47c2e7226d1f4');
INSERT INTO "incidents" VALUES(2,'68eb81ae450339b9994c625f3151e79a8551d831b4ccb392cc48a565b2e65958','地震','南海トラフ','',0,'2026-01-16 18:00:00.000000',NULL,'f9da46f70954ca91b56a4b22d7c22e5e3b238cf3d93658063bc47c2e7226d1f4');
INSERT INTO "incidents" VALUES(3,'9af51fa04799510b6837453f5083aa003eaf606927910df9d2fa69780ab14319','地震','南海トラフ','',0,'2026-01-16 18:00:00.000000',NULL,'f9da46f70954ca91b56a4b22d7c22e5e3b238cf3d93658063bc47c2e7226d1f4');
CREATE TABLE invitations (
	code_hash TEXT NOT NULL, 
	organisation TEXT NOT NULL, 
	invited_by INTEGER, 
	expires_at DATETIME NOT NULL, uses INTEGER DEFAULT '1' NOT NULL, 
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
	revoked_at DATETIME, chat TEXT DEFAULT '' NOT NULL, 
	CONSTRAINT pk_members PRIMARY KEY (id), 
	CONSTRAINT uq_members_platform UNIQUE (platform, account)
);
INSERT INTO "members" VALUES(1,'console','消防庁','','消防庁','2026-01-16 18:00:00.000000',NULL,'@消防庁');
INSERT INTO "members" VALUES(2,'console','北海道','','北海道','2026-01-16 18:00:00.000000',NULL,'@北海道');
INSERT INTO "members" VALUES(3,'console','青森県','','青森県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(4,'console','岩手県','','岩手県','2026-01-16 18:00:00.000000',NULL,'@岩手県');
INSERT INTO "members" VALUES(5,'console','宮城県','','宮城県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(6,'console','秋田県','','秋田県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(7,'console','山形県','','山形県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(8,'console','福島県','','福島県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(9,'console','茨城県','','茨城県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(10,'console','栃木県','','栃木県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(11,'console','宇都宮市消防局','','宇都宮市消防局','2026-01-16 18:00:00.000000',NULL,'@宇都宮市消防局');
INSERT INTO "members" VALUES(12,'console','小山市消防本部','','小山市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(13,'console','石橋地区消防組合消防本部','','石橋地区消防組合消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(14,'console','芳賀地区広域行政事務組合消防本部','','芳賀地区広域行政事務組合消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(15,'console','那須地区消防本部','','那須地区消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(16,'console','塩谷広域行政組合消防本部','','塩谷広域行政組合消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(17,'console','南那須地区広域行政事務組合消防本部','','南那須地区広域行政事務組合消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(18,'console','足利市消防本部','','足利市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(19,'console','佐野市消防本部','','佐野市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(20,'console','栃木市消防本部','','栃木市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(21,'console','日光市消防本部','','日光市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(22,'console','鹿沼市消防本部','','鹿沼市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(23,'console','群馬県','','群馬県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(24,'console','埼玉県','','埼玉県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(25,'console','千葉県','','千葉県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(26,'console','東京都','','東京都','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(27,'console','神奈川県','','神奈川県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(28,'console','横浜市消防局','','横浜市消防局','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(29,'console','藤沢市消防局','','藤沢市消防局','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(30,'console','平塚市消防本部','','平塚市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(31,'console','茅ヶ崎市消防本部','','茅ヶ崎市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(32,'console','大磯町消防本部','','大磯町消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(33,'console','二宮町消防本部','','二宮町消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(34,'console','川崎市消防局','','川崎市消防局','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(35,'console','横須賀市消防局','','横須賀市消防局','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(36,'console','鎌倉市消防本部','','鎌倉市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(37,'console','逗子市消防本部','','逗子市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(38,'console','葉山町消防本部','','葉山町消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(39,'console','相模原市消防局','','相模原市消防局','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(40,'console','厚木市消防本部','','厚木市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(41,'console','大和市消防本部','','大和市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(42,'console','秦野市消防本部','','秦野市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(43,'console','伊勢原市消防本部','','伊勢原市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(44,'console','座間市消防本部','','座間市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(45,'console','海老名市消防本部','','海老名市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(46,'console','綾瀬市消防本部','','綾瀬市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(47,'console','愛川町消防本部','','愛川町消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(48,'console','小田原市消防本部','','小田原市消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(49,'console','箱根町消防本部','','箱根町消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(50,'console','湯河原町消防本部','','湯河原町消防本部','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(51,'console','新潟県','','新潟県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(52,'console','富山県','','富山県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(53,'console','石川県','','石川県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(54,'console','福井県','','福井県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(55,'console','山梨県','','山梨県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(56,'console','長野県','','長野県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(57,'console','岐阜県','','岐阜県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(58,'console','静岡県','','静岡県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(59,'console','愛知県','','愛知県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(60,'console','三重県','','三重県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(61,'console','滋賀県','','滋賀県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(62,'console','京都府','','京都府','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(63,'console','大阪府','','大阪府','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(64,'console','兵庫県','','兵庫県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(65,'console','奈良県','','奈良県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(66,'console','和歌山県','','和歌山県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(67,'console','鳥取県','','鳥取県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(68,'console','島根県','','島根県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(69,'console','岡山県','','岡山県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(70,'console','広島県','','広島県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(71,'console','山口県','','山口県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(72,'console','徳島県','','徳島県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(73,'console','香川県','','香川県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(74,'console','愛媛県','','愛媛県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(75,'console','高知県','','高知県','2026-01-16 18:00:00.000000',NULL,'@高知県');
INSERT INTO "members" VALUES(76,'console','福岡県','','福岡県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(77,'console','佐賀県','','佐賀県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(78,'console','長崎県','','長崎県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(79,'console','熊本県','','熊本県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(80,'console','大分県','','大分県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(81,'console','宮崎県','','宮崎県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(82,'console','鹿児島県','','鹿児島県','2026-01-16 18:00:00.000000',NULL,'');
INSERT INTO "members" VALUES(83,'console','沖縄県','','沖縄県','2026-01-16 18:00:00.000000',NULL,'');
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
	settled_at DATETIME, keyboard JSON DEFAULT '[]' NOT NULL, in_place BOOLEAN DEFAULT 0 NOT NULL, attachment JSON, readers JSON, 
	CONSTRAINT pk_outbox PRIMARY KEY (id), 
	CONSTRAINT fk_outbox_incident_id FOREIGN KEY(incident_id) REFERENCES incidents (id)
);
INSERT INTO "outbox" VALUES(10,'console','群馬県','','群馬県','ja',1,'request',0,'call',1,'【出動準備】南海トラフ地震アクションプランを適用
群馬県 宛
群馬県は即時応援都道府県です
応援先は、消防庁が選ぶ応援編成計画で決まります
広域進出拠点：足柄SA(下り)

03:30までに：統括指揮支援隊・指揮支援隊・航空小隊
そのほかの隊は、その後すみやかに

登録隊数（指揮支援・航空・水上を除く）：96隊
・指揮 4隊
・消火 40隊
・救助 8隊
・救急 23隊
・後方支援 16隊
・その他 5隊

例：report 指揮支援1 航空1
続けて：report 追加 消火40 救助8','{}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "登録どおり 96隊", "token": "46720b4dc5b76776.0", "opens_form": false}], [{"label": "隊数を入力", "token": "46720b4dc5b76776.1", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "46720b4dc5b76776.2", "opens_form": false}, {"label": "被災で対応不可", "token": "46720b4dc5b76776.3", "opens_form": false}]]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(20,'console','長野県','','長野県','ja',1,'request',0,'call',1,'【出動準備】南海トラフ地震アクションプランを適用
長野県 宛
長野県は被害確認後応援都道府県です
応援先は、隊数の報告を受けて消防庁が決めます
広域進出拠点：内津峠PA(下り)

管内の被害を確認のうえ報告してください
03:30までに：統括指揮支援隊・指揮支援隊・航空小隊
そのほかの隊は、その後すみやかに

登録隊数（指揮支援・航空・水上を除く）：141隊
・指揮 3隊
・消火 53隊
・救助 14隊
・救急 37隊
・後方支援 17隊
・その他 17隊

例：report 指揮支援1 航空1
続けて：report 追加 消火40 救助8','{}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "登録どおり 141隊", "token": "d7042cd3c5bb0f29.0", "opens_form": false}], [{"label": "隊数を入力", "token": "d7042cd3c5bb0f29.1", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "d7042cd3c5bb0f29.2", "opens_form": false}, {"label": "被災で対応不可", "token": "d7042cd3c5bb0f29.3", "opens_form": false}]]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(30,'console','和歌山県','','和歌山県','ja',1,'request',0,'call',1,'【受援準備】南海トラフ地震アクションプランを適用
和歌山県 宛
和歌山県は重点受援県です

□ 消防応援活動調整本部を設置、県内の消防本部へ連絡
□ 統括指揮支援隊のヘリの離着陸場を確保
□ 進出拠点へ職員を派遣
拠点の候補：base 和歌山県
必要な隊数：need 300隊
応援が要らなければ下のボタン','{}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "応援は不要", "token": "6374c22a8efa3bc0.0", "opens_form": false}]]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(40,'console','福岡県','','福岡県','ja',1,'request',0,'call',1,'【出動準備】南海トラフ地震アクションプランを適用
福岡県 宛
福岡県は被害確認後応援都道府県です
応援先は、隊数の報告を受けて消防庁が決めます
広域進出拠点：別府湾SA(下り)

管内の被害を確認のうえ報告してください
03:30までに：統括指揮支援隊・指揮支援隊・航空小隊
そのほかの隊は、その後すみやかに

登録隊数（指揮支援・航空・水上を除く）：172隊
・指揮 7隊
・消火 53隊
・救助 15隊
・救急 40隊
・後方支援 28隊
・その他 29隊

例：report 指揮支援1 航空1
続けて：report 追加 消火40 救助8','{}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "登録どおり 172隊", "token": "f896258269cf8be4.0", "opens_form": false}], [{"label": "隊数を入力", "token": "f896258269cf8be4.1", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "f896258269cf8be4.2", "opens_form": false}, {"label": "被災で対応不可", "token": "f896258269cf8be4.3", "opens_form": false}]]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(50,'console','石橋地区消防組合消防本部','','石橋地区消防組合消防本部','ja',2,'request',0,'call',1,'【出動準備】南海トラフ 地震
南海トラフ地震アクションプランを適用
栃木県は即時応援都道府県です
応援先は、消防庁が選ぶ応援編成計画で決まります
広域進出拠点：足柄SA(下り)
出動準備：統合機動部隊、県大隊、統括指揮支援隊、指揮支援隊、航空小隊

石橋地区消防組合消防本部 宛
03:30までに出動可能隊数を報告してください
下のボタンで回答できます
文字で送る例：report 消火2 救助1','{}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "隊数を入力", "token": "4defb8cb100c11ee.0", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "4defb8cb100c11ee.1", "opens_form": false}, {"label": "被災で対応不可", "token": "4defb8cb100c11ee.2", "opens_form": false}]]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(60,'console','横浜市消防局','','横浜市消防局','ja',3,'request',0,'call',1,'【出動準備】南海トラフ 地震
南海トラフ地震アクションプランを適用
神奈川県は被害確認後応援都道府県です
応援先は、隊数の報告を受けて消防庁が決めます
広域進出拠点：足柄SA(下り)
出動準備：統合機動部隊、県大隊、統括指揮支援隊、指揮支援隊、航空小隊

横浜市消防局 宛
03:30までに出動可能隊数を報告してください
下のボタンで回答できます
文字で送る例：report 消火2 救助1
取りまとめ担当：第一ブロック（各本部へは連絡済み）','{}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "隊数を入力", "token": "71609ddc7cee98b2.0", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "71609ddc7cee98b2.1", "opens_form": false}, {"label": "被災で対応不可", "token": "71609ddc7cee98b2.2", "opens_form": false}]]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(70,'console','葉山町消防本部','','葉山町消防本部','ja',3,'request',0,'call',1,'【出動準備】南海トラフ 地震
南海トラフ地震アクションプランを適用
神奈川県は被害確認後応援都道府県です
応援先は、隊数の報告を受けて消防庁が決めます
広域進出拠点：足柄SA(下り)
出動準備：統合機動部隊、県大隊、統括指揮支援隊、指揮支援隊、航空小隊

葉山町消防本部 宛
03:30までに出動可能隊数を報告してください
下のボタンで回答できます
文字で送る例：report 消火2 救助1','{}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "隊数を入力", "token": "da2155a7fa72f7f4.0", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "da2155a7fa72f7f4.1", "opens_form": false}, {"label": "被災で対応不可", "token": "da2155a7fa72f7f4.2", "opens_form": false}]]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(80,'console','小田原市消防本部','','小田原市消防本部','ja',3,'request',0,'call',1,'【出動準備】南海トラフ 地震
南海トラフ地震アクションプランを適用
神奈川県は被害確認後応援都道府県です
応援先は、隊数の報告を受けて消防庁が決めます
広域進出拠点：足柄SA(下り)
出動準備：統合機動部隊、県大隊、統括指揮支援隊、指揮支援隊、航空小隊

小田原市消防本部 宛
03:30までに出動可能隊数を報告してください
下のボタンで回答できます
文字で送る例：report 消火2 救助1
取りまとめ担当：県西地区（各本部へは連絡済み）','{}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[[{"label": "隊数を入力", "token": "606cd5e46c0c3395.0", "opens_form": true}], [{"label": "出動なし（0隊）", "token": "606cd5e46c0c3395.1", "opens_form": false}, {"label": "被災で対応不可", "token": "606cd5e46c0c3395.2", "opens_form": false}]]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(87,'console','消防庁','','消防庁','ja',1,'notice',2,'to_assign',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(88,'console','消防庁','','消防庁','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL,NULL);
INSERT INTO "outbox" VALUES(90,'console','宇都宮市消防局','','宇都宮市消防局','ja',2,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL,NULL);
INSERT INTO "outbox" VALUES(91,'console','栃木県','','栃木県','ja',2,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL,NULL);
INSERT INTO "outbox" VALUES(93,'console','消防庁','','消防庁','ja',1,'notice',2,'to_confirm',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(100,'console','高知県','','高知県','ja',1,'notice',0,'',0,'【海路】北海道 フェリー 苫小牧西港→大洗港（約19時間）
経路案（大隊長の決定前）：水戸南IC →北関東道→ 友部JCT →常磐道→ つくばJCT →圏央道→ 海老名JCT →東名→ 御殿場JCT →新東名→ 豊田東JCT →伊勢湾岸道→ 四日市JCT →新名神→ 草津JCT →名神→ 吹田JCT →中国道→ 神戸JCT →山陽道→ 神戸西IC →神戸淡路鳴門道→ 鳴門IC →高松道→ 鳴門JCT →徳島道→ 川之江東JCT →高知道→ 高知IC（945km）
※高知ICから高知県の庁舎まで、残り直線 約5km
※大洗港〜水戸南ICは距離と時間に含みません','{"name": "北海道", "lands": null, "route": "水戸南IC →北関東道→ 友部JCT →常磐道→ つくばJCT →圏央道→ 海老名JCT →東名→ 御殿場JCT →新東名→ 豊田東JCT →伊勢湾岸道→ 四日市JCT →新名神→ 草津JCT →名神→ 吹田JCT →中国道→ 神戸JCT →山陽道→ 神戸西IC →神戸淡路鳴門道→ 鳴門IC →高松道→ 鳴門JCT →徳島道→ 川之江東JCT →高知道→ 高知IC", "proposed": true, "by": "road", "km": 945.2, "km_left": 5, "roads": ["北関東道", "常磐道", "圏央道", "東名", "新東名", "伊勢湾岸道", "新名神", "名神", "中国道", "山陽道", "神戸淡路鳴門道", "高松道", "徳島道", "高知道"], "turns": ["友部JCT", "つくばJCT", "海老名JCT", "御殿場JCT", "豊田東JCT", "四日市JCT", "草津JCT", "吹田JCT", "神戸JCT", "神戸西IC", "鳴門IC", "鳴門JCT", "川之江東JCT"], "off_network": ["高知県"], "map": "https://www.google.com/maps/dir/?api=1&origin=36.3297%2C140.4885&destination=33.5896%2C133.5655&waypoints=36.3196%2C140.3453%7C35.0381%2C136.6281%7C34.1731%2C134.5734"}','{"address": {"platform": "console", "chat": "北海道", "thread": ""}, "organisation": "北海道", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL,NULL);
INSERT INTO "outbox" VALUES(101,'console','高知県','','高知県','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL,NULL);
INSERT INTO "outbox" VALUES(110,'console','徳島県','','徳島県','ja',1,'notice',0,'hold',0,'【巨大地震警戒】重点受援県の陸上隊は 1/24 03:00まで県内で活動します
地震（1/17 03:00）から168時間後の正時までです
航空小隊は応援に出動できます
地震の時刻が違えば：hold 時刻（消防庁）','{"held_until": "2026-01-24T03:00:00+09:00"}','{"address": {"platform": "console", "chat": "消防庁", "thread": ""}, "organisation": "消防庁", "language": "ja", "shared": false, "always": false, "trusted": false}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL,NULL);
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
INSERT INTO "plans" VALUES('e584dddf7a9fed87e8e55b1cfb26169e5c54fd291108435c2961d5bffe00f0e5','消防庁','{"name":"消防庁","source":"消防庁「南海トラフ地震における緊急消防援助隊アクションプラン」(令和2年7月)","representatives":[],"paths":{"counts_through_representative":false,"orders_through_leads":false,"assembly_through_leads":true,"share_total":false},"limits":{"remind":[10,20],"tell_lead":25,"deadline":30,"repeat_order":5,"raise_order":10},"waves":[],"kinds":[{"key":"command","ja":"指揮","en":"command","aliases":["指揮車","大隊指揮","県大隊指揮"]},{"key":"fire","ja":"消火","en":"fire","aliases":["消化","しょうか","ポンプ","ポンプ車","消防ポンプ車","消防ポンプ自動車","タンク車","pump","pumper","engine","fire engine"]},{"key":"rescue","ja":"救助","en":"rescue","aliases":["きゅうじょ","救助車","救助工作車","レスキュー","特別救助","高度救助","特別高度救助"]},{"key":"ambulance","ja":"救急","en":"ambulance","aliases":["きゅうきゅう","救急車","高規格救急車","救急自動車","ems"]},{"key":"logistics","ja":"後方支援","en":"logistics","aliases":["後方","後支","後方支援車"]},{"key":"communications","ja":"通信支援","en":"communications","aliases":["通信","comms"]},{"key":"hazmat","ja":"特殊災害","en":"hazmat","aliases":["特災"]},{"key":"special_equipment","ja":"特殊装備","en":"special equipment","aliases":["特装"]},{"key":"water","ja":"水上","en":"water","aliases":["消防艇"]},{"key":"air","ja":"航空","en":"air","aliases":["ヘリ","ヘリコプター","helicopter"]},{"key":"chief_command_support","ja":"統括指揮支援","en":"chief command support","aliases":[]},{"key":"command_support","ja":"指揮支援","en":"command support","aliases":[]},{"key":"air_command_support","ja":"航空指揮支援","en":"air command support","aliases":[]},{"key":"air_logistics","ja":"航空後方支援","en":"air logistics","aliases":[]},{"key":"information_support","ja":"情報統括支援","en":"information support","aliases":["情報統括"]},{"key":"safety","ja":"安全管理","en":"safety management","aliases":[]},{"key":"special_ambulance","ja":"救急特別編成","en":"special ambulance","aliases":[]},{"key":"other","ja":"その他","en":"other","aliases":[]}],"forces":[{"key":"battalion","ja":"大隊","en":"battalion","aliases":[],"assembles":false},{"key":"nbc","ja":"NBC災害即応部隊","en":"NBC force","aliases":["NBC","NBC部隊","NBC災害"],"assembles":false},{"key":"flood","ja":"土砂・風水害機動支援部隊","en":"flood force","aliases":["土砂・風水害","土砂風水害","土砂","風水害","flood"],"assembles":false},{"key":"energy","ja":"エネルギー・産業基盤災害即応部隊","en":"energy force","aliases":["エネルギー・産業基盤","エネルギー","energy"],"assembles":false}],"nodes":[{"name":"消防庁","short":"消防庁","parent":null,"holders":["消防庁"],"post":"","aliases":["全国","FDMA"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"北海道","short":"北海道","parent":"消防庁","holders":["北海道"],"post":"","aliases":["Hokkaido"],"planned":{"command":8,"fire":167,"rescue":27,"ambulance":91,"logistics":39,"other":48},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"青森県","short":"青森県","parent":"消防庁","holders":["青森県"],"post":"","aliases":["青森","Aomori"],"planned":{"command":4,"fire":44,"rescue":7,"ambulance":23,"logistics":18,"other":15},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"岩手県","short":"岩手県","parent":"消防庁","holders":["岩手県"],"post":"","aliases":["岩手","Iwate"],"planned":{"command":3,"fire":42,"rescue":7,"ambulance":23,"logistics":17,"other":6},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"宮城県","short":"宮城県","parent":"消防庁","holders":["宮城県"],"post":"","aliases":["宮城","Miyagi"],"planned":{"command":4,"fire":52,"rescue":10,"ambulance":24,"logistics":18,"other":16},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"秋田県","short":"秋田県","parent":"消防庁","holders":["秋田県"],"post":"","aliases":["秋田","Akita"],"planned":{"command":3,"fire":40,"rescue":7,"ambulance":19,"logistics":11,"other":8},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"山形県","short":"山形県","parent":"消防庁","holders":["山形県"],"post":"","aliases":["山形","Yamagata"],"planned":{"command":3,"fire":28,"rescue":7,"ambulance":18,"logistics":15,"other":3},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"福島県","short":"福島県","parent":"消防庁","holders":["福島県"],"post":"","aliases":["福島","Fukushima"],"planned":{"command":5,"fire":52,"rescue":8,"ambulance":36,"logistics":19,"other":11},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"茨城県","short":"茨城県","parent":"消防庁","holders":["茨城県"],"post":"","aliases":["茨城","Ibaraki"],"planned":{"command":3,"fire":61,"rescue":14,"ambulance":49,"logistics":30,"other":22},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"栃木県","short":"栃木県","parent":"消防庁","holders":["栃木県"],"post":"","aliases":[],"planned":{"command":3,"fire":39,"rescue":11,"ambulance":27,"logistics":17,"other":8},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"群馬県","short":"群馬県","parent":"消防庁","holders":["群馬県"],"post":"","aliases":["群馬","Gunma"],"planned":{"command":4,"fire":40,"rescue":8,"ambulance":23,"logistics":16,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"埼玉県","short":"埼玉県","parent":"消防庁","holders":["埼玉県"],"post":"","aliases":["埼玉","Saitama"],"planned":{"command":5,"fire":108,"rescue":26,"ambulance":59,"logistics":44,"other":23},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"千葉県","short":"千葉県","parent":"消防庁","holders":["千葉県"],"post":"","aliases":["千葉","Chiba"],"planned":{"command":4,"fire":100,"rescue":24,"ambulance":64,"logistics":49,"other":34},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"東京都","short":"東京都","parent":"消防庁","holders":["東京都"],"post":"","aliases":["東京","Tokyo"],"planned":{"command":3,"fire":175,"rescue":14,"ambulance":59,"logistics":35,"other":39},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"神奈川県","short":"神奈川県","parent":"消防庁","holders":["神奈川県"],"post":"","aliases":["神奈川","Kanagawa"],"planned":{"command":4,"fire":97,"rescue":22,"ambulance":71,"logistics":34,"other":56},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"新潟県","short":"新潟県","parent":"消防庁","holders":["新潟県"],"post":"","aliases":["新潟","Niigata"],"planned":{"command":4,"fire":62,"rescue":16,"ambulance":37,"logistics":22,"other":19},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"富山県","short":"富山県","parent":"消防庁","holders":["富山県"],"post":"","aliases":["富山","Toyama"],"planned":{"command":3,"fire":30,"rescue":7,"ambulance":20,"logistics":14,"other":11},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"石川県","short":"石川県","parent":"消防庁","holders":["石川県"],"post":"","aliases":["石川","Ishikawa"],"planned":{"command":3,"fire":29,"rescue":5,"ambulance":15,"logistics":16,"other":12},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"福井県","short":"福井県","parent":"消防庁","holders":["福井県"],"post":"","aliases":["福井","Fukui"],"planned":{"command":3,"fire":29,"rescue":5,"ambulance":12,"logistics":11,"other":6},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"山梨県","short":"山梨県","parent":"消防庁","holders":["山梨県"],"post":"","aliases":["山梨","Yamanashi"],"planned":{"command":3,"fire":21,"rescue":5,"ambulance":14,"logistics":14,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"長野県","short":"長野県","parent":"消防庁","holders":["長野県"],"post":"","aliases":["長野","Nagano"],"planned":{"command":3,"fire":53,"rescue":14,"ambulance":37,"logistics":17,"other":17},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"岐阜県","short":"岐阜県","parent":"消防庁","holders":["岐阜県"],"post":"","aliases":["岐阜","Gifu"],"planned":{"command":4,"fire":55,"rescue":14,"ambulance":38,"logistics":16,"other":7},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"静岡県","short":"静岡県","parent":"消防庁","holders":["静岡県"],"post":"","aliases":["静岡","Shizuoka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"愛知県","short":"愛知県","parent":"消防庁","holders":["愛知県"],"post":"","aliases":["愛知","Aichi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"三重県","short":"三重県","parent":"消防庁","holders":["三重県"],"post":"","aliases":["三重","Mie"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"滋賀県","short":"滋賀県","parent":"消防庁","holders":["滋賀県"],"post":"","aliases":["滋賀","Shiga"],"planned":{"command":3,"fire":25,"rescue":6,"ambulance":14,"logistics":12,"other":6},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"京都府","short":"京都府","parent":"消防庁","holders":["京都府"],"post":"","aliases":["京都","Kyoto"],"planned":{"command":4,"fire":46,"rescue":10,"ambulance":21,"logistics":13,"other":16},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大阪府","short":"大阪府","parent":"消防庁","holders":["大阪府"],"post":"","aliases":["大阪","Osaka"],"planned":{"command":6,"fire":133,"rescue":22,"ambulance":58,"logistics":29,"other":42},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"兵庫県","short":"兵庫県","parent":"消防庁","holders":["兵庫県"],"post":"","aliases":["兵庫","Hyogo"],"planned":{"command":5,"fire":95,"rescue":19,"ambulance":68,"logistics":31,"other":27},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"奈良県","short":"奈良県","parent":"消防庁","holders":["奈良県"],"post":"","aliases":["奈良","Nara"],"planned":{"command":3,"fire":24,"rescue":7,"ambulance":20,"logistics":12,"other":7},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"和歌山県","short":"和歌山県","parent":"消防庁","holders":["和歌山県"],"post":"","aliases":["和歌山","Wakayama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鳥取県","short":"鳥取県","parent":"消防庁","holders":["鳥取県"],"post":"","aliases":["鳥取","Tottori"],"planned":{"command":3,"fire":19,"rescue":3,"ambulance":7,"logistics":7,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"島根県","short":"島根県","parent":"消防庁","holders":["島根県"],"post":"","aliases":["島根","Shimane"],"planned":{"command":2,"fire":23,"rescue":6,"ambulance":21,"logistics":8,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"岡山県","short":"岡山県","parent":"消防庁","holders":["岡山県"],"post":"","aliases":["岡山","Okayama"],"planned":{"command":4,"fire":44,"rescue":13,"ambulance":28,"logistics":13,"other":17},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"広島県","short":"広島県","parent":"消防庁","holders":["広島県"],"post":"","aliases":["広島","Hiroshima"],"planned":{"command":3,"fire":61,"rescue":12,"ambulance":39,"logistics":22,"other":20},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"山口県","short":"山口県","parent":"消防庁","holders":["山口県"],"post":"","aliases":["山口","Yamaguchi"],"planned":{"command":3,"fire":33,"rescue":9,"ambulance":24,"logistics":16,"other":9},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"徳島県","short":"徳島県","parent":"消防庁","holders":["徳島県"],"post":"","aliases":["徳島","Tokushima"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"香川県","short":"香川県","parent":"消防庁","holders":["香川県"],"post":"","aliases":["香川","Kagawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"愛媛県","short":"愛媛県","parent":"消防庁","holders":["愛媛県"],"post":"","aliases":["愛媛","Ehime"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"高知県","short":"高知県","parent":"消防庁","holders":["高知県"],"post":"","aliases":["高知","Kochi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"福岡県","short":"福岡県","parent":"消防庁","holders":["福岡県"],"post":"","aliases":["福岡","Fukuoka"],"planned":{"command":7,"fire":53,"rescue":15,"ambulance":40,"logistics":28,"other":29},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"佐賀県","short":"佐賀県","parent":"消防庁","holders":["佐賀県"],"post":"","aliases":["佐賀","Saga"],"planned":{"command":2,"fire":16,"rescue":4,"ambulance":11,"logistics":9,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"長崎県","short":"長崎県","parent":"消防庁","holders":["長崎県"],"post":"","aliases":["長崎","Nagasaki"],"planned":{"command":3,"fire":33,"rescue":7,"ambulance":21,"logistics":10,"other":4},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"熊本県","short":"熊本県","parent":"消防庁","holders":["熊本県"],"post":"","aliases":["熊本","Kumamoto"],"planned":{"command":4,"fire":34,"rescue":12,"ambulance":27,"logistics":15,"other":16},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大分県","short":"大分県","parent":"消防庁","holders":["大分県"],"post":"","aliases":["大分","Oita"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"宮崎県","short":"宮崎県","parent":"消防庁","holders":["宮崎県"],"post":"","aliases":["宮崎","Miyazaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鹿児島県","short":"鹿児島県","parent":"消防庁","holders":["鹿児島県"],"post":"","aliases":["鹿児島","Kagoshima"],"planned":{"command":3,"fire":35,"rescue":12,"ambulance":28,"logistics":14,"other":14},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"沖縄県","short":"沖縄県","parent":"消防庁","holders":["沖縄県"],"post":"","aliases":["沖縄","Okinawa"],"planned":{"command":3,"fire":21,"rescue":6,"ambulance":21,"logistics":9,"other":3},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"中央ブロック","short":"中央ブロック","parent":"栃木県","holders":["宇都宮市消防局"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南東ブロック","short":"南東ブロック","parent":"栃木県","holders":["小山市消防本部","石橋地区消防組合消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"北東ブロック","short":"北東ブロック","parent":"栃木県","holders":["那須地区消防本部","塩谷広域行政組合消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南西ブロック","short":"南西ブロック","parent":"栃木県","holders":["足利市消防本部","佐野市消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"北西ブロック","short":"北西ブロック","parent":"栃木県","holders":["日光市消防本部","鹿沼市消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"宇都宮市消防局","short":"宇都宮","parent":"中央ブロック","holders":["宇都宮市消防局"],"post":"","aliases":["Utsunomiya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"小山市消防本部","short":"小山","parent":"南東ブロック","holders":["小山市消防本部"],"post":"","aliases":["Oyama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"石橋地区消防組合消防本部","short":"石橋","parent":"南東ブロック","holders":["石橋地区消防組合消防本部"],"post":"","aliases":["石橋地区","Ishibashi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"芳賀地区広域行政事務組合消防本部","short":"芳賀","parent":"南東ブロック","holders":["芳賀地区広域行政事務組合消防本部"],"post":"","aliases":["芳賀地区","Haga"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"那須地区消防本部","short":"那須","parent":"北東ブロック","holders":["那須地区消防本部"],"post":"","aliases":["Nasu"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"塩谷広域行政組合消防本部","short":"塩谷","parent":"北東ブロック","holders":["塩谷広域行政組合消防本部"],"post":"","aliases":["塩谷広域","Shioya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南那須地区広域行政事務組合消防本部","short":"南那須","parent":"北東ブロック","holders":["南那須地区広域行政事務組合消防本部"],"post":"","aliases":["南那須地区","Minaminasu"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"足利市消防本部","short":"足利","parent":"南西ブロック","holders":["足利市消防本部"],"post":"","aliases":["Ashikaga"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"佐野市消防本部","short":"佐野","parent":"南西ブロック","holders":["佐野市消防本部"],"post":"","aliases":["Sano"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"栃木市消防本部","short":"栃木市","parent":"南西ブロック","holders":["栃木市消防本部"],"post":"","aliases":["栃木","Tochigi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"日光市消防本部","short":"日光","parent":"北西ブロック","holders":["日光市消防本部"],"post":"","aliases":["Nikko"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鹿沼市消防本部","short":"鹿沼","parent":"北西ブロック","holders":["鹿沼市消防本部"],"post":"","aliases":["Kanuma"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第一ブロック","short":"第一ブロック","parent":"神奈川県","holders":["横浜市消防局","藤沢市消防局"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第二ブロック","short":"第二ブロック","parent":"神奈川県","holders":["川崎市消防局","横須賀市消防局"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第三ブロック","short":"第三ブロック","parent":"神奈川県","holders":["相模原市消防局","厚木市消防本部"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横浜地区","short":"横浜地区","parent":"第一ブロック","holders":["横浜市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"湘南地区","short":"湘南地区","parent":"第一ブロック","holders":["藤沢市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"川崎地区","short":"川崎地区","parent":"第二ブロック","holders":["川崎市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"三浦半島地区","short":"三浦半島地区","parent":"第二ブロック","holders":["横須賀市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"相模原地区","short":"相模原地区","parent":"第三ブロック","holders":["相模原市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"県央地区","short":"県央地区","parent":"第三ブロック","holders":["厚木市消防本部"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"県西地区","short":"県西地区","parent":"第三ブロック","holders":["小田原市消防本部"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横浜市消防局","short":"横浜","parent":"横浜地区","holders":["横浜市消防局"],"post":"","aliases":["Yokohama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"藤沢市消防局","short":"藤沢","parent":"湘南地区","holders":["藤沢市消防局"],"post":"","aliases":["Fujisawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"平塚市消防本部","short":"平塚","parent":"湘南地区","holders":["平塚市消防本部"],"post":"","aliases":["Hiratsuka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"茅ヶ崎市消防本部","short":"茅ヶ崎","parent":"湘南地区","holders":["茅ヶ崎市消防本部"],"post":"","aliases":["Chigasaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大磯町消防本部","short":"大磯","parent":"湘南地区","holders":["大磯町消防本部"],"post":"","aliases":["Oiso"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"二宮町消防本部","short":"二宮","parent":"湘南地区","holders":["二宮町消防本部"],"post":"","aliases":["Ninomiya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"川崎市消防局","short":"川崎","parent":"川崎地区","holders":["川崎市消防局"],"post":"","aliases":["Kawasaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横須賀市消防局","short":"横須賀","parent":"三浦半島地区","holders":["横須賀市消防局"],"post":"","aliases":["Yokosuka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鎌倉市消防本部","short":"鎌倉","parent":"三浦半島地区","holders":["鎌倉市消防本部"],"post":"","aliases":["Kamakura"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"逗子市消防本部","short":"逗子","parent":"三浦半島地区","holders":["逗子市消防本部"],"post":"","aliases":["Zushi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"葉山町消防本部","short":"葉山","parent":"三浦半島地区","holders":["葉山町消防本部"],"post":"","aliases":["Hayama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"相模原市消防局","short":"相模原","parent":"相模原地区","holders":["相模原市消防局"],"post":"","aliases":["Sagamihara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"厚木市消防本部","short":"厚木","parent":"県央地区","holders":["厚木市消防本部"],"post":"","aliases":["Atsugi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大和市消防本部","short":"大和","parent":"県央地区","holders":["大和市消防本部"],"post":"","aliases":["Yamato"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"秦野市消防本部","short":"秦野","parent":"県央地区","holders":["秦野市消防本部"],"post":"","aliases":["Hadano"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"伊勢原市消防本部","short":"伊勢原","parent":"県央地区","holders":["伊勢原市消防本部"],"post":"","aliases":["Isehara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"座間市消防本部","short":"座間","parent":"県央地区","holders":["座間市消防本部"],"post":"","aliases":["Zama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"海老名市消防本部","short":"海老名","parent":"県央地区","holders":["海老名市消防本部"],"post":"","aliases":["Ebina"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"綾瀬市消防本部","short":"綾瀬","parent":"県央地区","holders":["綾瀬市消防本部"],"post":"","aliases":["Ayase"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"愛川町消防本部","short":"愛川","parent":"県央地区","holders":["愛川町消防本部"],"post":"","aliases":["Aikawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"小田原市消防本部","short":"小田原","parent":"県西地区","holders":["小田原市消防本部"],"post":"","aliases":["Odawara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"箱根町消防本部","short":"箱根","parent":"県西地区","holders":["箱根町消防本部"],"post":"","aliases":["Hakone"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"湯河原町消防本部","short":"湯河原","parent":"県西地区","holders":["湯河原町消防本部"],"post":"","aliases":["Yugawara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]}],"places":[],"formations":[],"convoys":{"km_an_hour":60,"by_block":false,"overdue":15,"raise_overdue":10,"daily_report":"18:00:00","digest":30,"rotation_days":null,"command_units":0},"criteria":{"edition":{"name":"pre-2025","source":"消防庁の要請要綱 別表A-1・A-2（神奈川県の令和5年4月の計画が引用する版）","classes":{"I":{"anywhere":"7","wards":null,"cities":null},"II":{"anywhere":"6強","wards":"6弱","cities":null},"III-a":{"anywhere":"6弱","wards":"5強","cities":"5強"}},"cells":[{"table":"A-1","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"command_support","unit":"command_support","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-2","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":false}],"action_plans":[{"key":"nankai","ja":"南海トラフ地震","en":"Nankai Trough earthquake","area":"南海トラフ","destination":"","wards":null,"epicentres":["山梨県中・西部","長野県南部","静岡県東部","静岡県中部","静岡県西部","駿河湾","駿河湾南方沖","新島・神津島近海","愛知県東部","愛知県西部","遠州灘","三河湾","岐阜県美濃東部","三重県北部","三重県中部","三重県南部","伊勢湾","三重県南東沖","和歌山県北部","和歌山県南部","和歌山県南方沖","紀伊水道","奈良県","淡路島付近","播磨灘","徳島県北部","徳島県南部","香川県東部","香川県西部","瀬戸内海中部","愛媛県東予","愛媛県中予","愛媛県南予","伊予灘","豊後水道","高知県東部","高知県中部","高知県西部","土佐湾","四国沖","大分県南部","宮崎県北部平野部","日向灘","九州地方南東沖"],"magnitude":8.0,"intensity":"6強","regions":[["山梨県","長野県","岐阜県","静岡県","愛知県","三重県"],["兵庫県","奈良県","和歌山県"],["徳島県","香川県","愛媛県","高知県","大分県","宮崎県"]],"aliases":["南海トラフ","南海","nankai trough","nankai"],"advisory":"巨大地震警戒","hold_hours":168,"apart":["chief_command_support","command_support","air_command_support","air","air_logistics","water"],"parts":{"北海道":{"role":"at_once","wide_area_base":"","staging_base":"","destinations":{}},"青森県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"静岡県","四国":"静岡県","九州":"静岡県"}},"岩手県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"愛知県","四国":"愛知県","九州":"愛知県"}},"宮城県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"秋田県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"静岡県","四国":"愛知県","九州":"愛知県"}},"山形県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"福島県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"三重県","四国":"和歌山県","九州":"和歌山県"}},"茨城県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"栃木県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"群馬県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"徳島県","四国":"徳島県","九州":"徳島県"}},"埼玉県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"千葉県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"東京都":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"神奈川県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"新潟県":{"role":"at_once","wide_area_base":"養老SA(上り)","staging_base":"","destinations":{"中部":"三重県","近畿":"高知県","四国":"高知県","九州":"高知県"}},"富山県":{"role":"at_once","wide_area_base":"草津PA(下り)","staging_base":"","destinations":{"中部":"和歌山県","近畿":"和歌山県","四国":"和歌山県","九州":"高知県"}},"石川県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"徳島県","近畿":"徳島県","四国":"愛媛県","九州":"愛媛県"}},"福井県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"香川県","近畿":"香川県","四国":"香川県","九州":"香川県"}},"山梨県":{"role":"after_check","wide_area_base":"駿河湾沼津SA(下り)","staging_base":"","destinations":{}},"長野県":{"role":"after_check","wide_area_base":"内津峠PA(下り)","staging_base":"","destinations":{}},"岐阜県":{"role":"after_check","wide_area_base":"川島PA(上り)","staging_base":"","destinations":{}},"静岡県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"三重県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"滋賀県":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"京都府":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"大阪府":{"role":"after_check","wide_area_base":"紀ノ川SA(下り)","staging_base":"","destinations":{}},"兵庫県":{"role":"after_check","wide_area_base":"淡路SA(下り)","staging_base":"","destinations":{}},"奈良県":{"role":"after_check","wide_area_base":"橋本市運動公園","staging_base":"","destinations":{}},"和歌山県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鳥取県":{"role":"at_once","wide_area_base":"高梁SA(上り)","staging_base":"","destinations":{"中部":"愛媛県","近畿":"高知県","四国":"高知県","九州":"大分県"}},"島根県":{"role":"at_once","wide_area_base":"福山SA(上り)","staging_base":"","destinations":{"中部":"高知県","近畿":"愛媛県","四国":"徳島県","九州":"宮崎県"}},"岡山県":{"role":"after_check","wide_area_base":"吉備SA(下り)","staging_base":"","destinations":{}},"広島県":{"role":"after_check","wide_area_base":"小谷SA(上り)","staging_base":"","destinations":{}},"山口県":{"role":"after_check","wide_area_base":"壇之浦PA(下り)","staging_base":"","destinations":{}},"徳島県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"香川県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛媛県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"高知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"福岡県":{"role":"after_check","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{}},"佐賀県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"大分県","近畿":"大分県","四国":"大分県","九州":"大分県"}},"長崎県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"宮崎県","近畿":"宮崎県","四国":"宮崎県","九州":"宮崎県"}},"熊本県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"大分県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"宮崎県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鹿児島県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"沖縄県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}}},"report_minutes":30},{"key":"capital","ja":"首都直下地震","en":"Tokyo inland earthquake","area":"東京都","destination":"東京都","wards":"6強","epicentres":[],"magnitude":null,"intensity":null,"regions":[],"aliases":["首都直下","capital"],"advisory":"","hold_hours":null,"apart":[],"parts":{"栃木県":{"role":"after_check","wide_area_base":"","staging_base":"蓮田SA(下り)","destinations":{}}},"report_minutes":null}],"advance_party":{},"unclear_at_sea":false,"prompts":[]},"duties":[],"exceptions":{"stay_from":null,"hold_from":null,"phone_first":false}},"national":{"priority":[["chief_command_support","air"],["command_support","air_command_support"],["battalion"],["air_logistics","water"]],"only_if_needed":["air_logistics","water"],"with_battalion":["energy"],"command_support_flies_from":["北海道"]},"aid":null,"mounted":[{"name":"栃木県","source":"栃木県「栃木県緊急消防援助隊応援等実施計画」(令和4年)","representatives":["宇都宮市消防局","小山市消防本部","那須地区消防本部"],"paths":{"counts_through_representative":true,"orders_through_leads":true,"assembly_through_leads":true,"share_total":false},"limits":{"remind":[10,20],"tell_lead":25,"deadline":30,"repeat_order":5,"raise_order":10},"waves":[{"name":"統合機動部隊","aliases":["統合","task force"],"minutes":60,"force":"battalion","task_force":true,"optional":false,"kinds":[],"leader":null,"from_quake":false},{"name":"第一次編成陸上隊","aliases":["第一次","一次","第一次編成","first wave"],"minutes":120,"force":"battalion","task_force":false,"optional":false,"kinds":[],"leader":null,"from_quake":false},{"name":"第二次編成陸上隊","aliases":["第二次","二次","第二次編成","second wave"],"minutes":180,"force":"battalion","task_force":false,"optional":false,"kinds":["logistics"],"leader":null,"from_quake":false},{"name":"特別編成陸上隊","aliases":["特別","特別編成","special wave"],"minutes":1440,"force":"battalion","task_force":false,"optional":true,"kinds":[],"leader":"小山市消防本部","from_quake":true},{"name":"NBC災害即応部隊","aliases":[],"minutes":30,"force":"nbc","task_force":false,"optional":false,"kinds":[],"leader":null,"from_quake":false}],"kinds":[{"key":"command","ja":"指揮","en":"command","aliases":["指揮車","大隊指揮","県大隊指揮"]},{"key":"fire","ja":"消火","en":"fire","aliases":["消化","しょうか","ポンプ","ポンプ車","消防ポンプ車","消防ポンプ自動車","タンク車","pump","pumper","engine","fire engine"]},{"key":"rescue","ja":"救助","en":"rescue","aliases":["きゅうじょ","救助車","救助工作車","レスキュー","特別救助","高度救助","特別高度救助"]},{"key":"ambulance","ja":"救急","en":"ambulance","aliases":["きゅうきゅう","救急車","高規格救急車","救急自動車","ems"]},{"key":"logistics","ja":"後方支援","en":"logistics","aliases":["後方","後支","後方支援車"]},{"key":"communications","ja":"通信支援","en":"communications","aliases":["通信","comms"]},{"key":"hazmat","ja":"特殊災害","en":"hazmat","aliases":["特災"]},{"key":"special_equipment","ja":"特殊装備","en":"special equipment","aliases":["特装"]},{"key":"water","ja":"水上","en":"water","aliases":["消防艇"]},{"key":"air","ja":"航空","en":"air","aliases":["ヘリ","ヘリコプター","helicopter"]},{"key":"chief_command_support","ja":"統括指揮支援","en":"chief command support","aliases":[]},{"key":"command_support","ja":"指揮支援","en":"command support","aliases":[]},{"key":"air_command_support","ja":"航空指揮支援","en":"air command support","aliases":[]},{"key":"air_logistics","ja":"航空後方支援","en":"air logistics","aliases":[]},{"key":"information_support","ja":"情報統括支援","en":"information support","aliases":["情報統括"]},{"key":"safety","ja":"安全管理","en":"safety management","aliases":[]},{"key":"special_ambulance","ja":"救急特別編成","en":"special ambulance","aliases":[]},{"key":"other","ja":"その他","en":"other","aliases":[]}],"forces":[{"key":"battalion","ja":"大隊","en":"battalion","aliases":[],"assembles":true},{"key":"nbc","ja":"NBC災害即応部隊","en":"NBC force","aliases":["NBC","NBC部隊","NBC災害"],"assembles":false},{"key":"flood","ja":"土砂・風水害機動支援部隊","en":"flood force","aliases":["土砂・風水害","土砂風水害","土砂","風水害","flood"],"assembles":true},{"key":"energy","ja":"エネルギー・産業基盤災害即応部隊","en":"energy force","aliases":["エネルギー・産業基盤","エネルギー","energy"],"assembles":true}],"nodes":[{"name":"栃木県","short":"栃木県","parent":null,"holders":["栃木県"],"post":"","aliases":["県","Tochigi prefecture"],"planned":{"command":3,"fire":39,"rescue":11,"ambulance":27,"logistics":17,"other":8},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"中央ブロック","short":"中央ブロック","parent":"栃木県","holders":["宇都宮市消防局"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南東ブロック","short":"南東ブロック","parent":"栃木県","holders":["小山市消防本部","石橋地区消防組合消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"北東ブロック","short":"北東ブロック","parent":"栃木県","holders":["那須地区消防本部","塩谷広域行政組合消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南西ブロック","short":"南西ブロック","parent":"栃木県","holders":["足利市消防本部","佐野市消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"北西ブロック","short":"北西ブロック","parent":"栃木県","holders":["日光市消防本部","鹿沼市消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"宇都宮市消防局","short":"宇都宮","parent":"中央ブロック","holders":["宇都宮市消防局"],"post":"","aliases":["Utsunomiya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"小山市消防本部","short":"小山","parent":"南東ブロック","holders":["小山市消防本部"],"post":"","aliases":["Oyama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"石橋地区消防組合消防本部","short":"石橋","parent":"南東ブロック","holders":["石橋地区消防組合消防本部"],"post":"","aliases":["石橋地区","Ishibashi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"芳賀地区広域行政事務組合消防本部","short":"芳賀","parent":"南東ブロック","holders":["芳賀地区広域行政事務組合消防本部"],"post":"","aliases":["芳賀地区","Haga"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"那須地区消防本部","short":"那須","parent":"北東ブロック","holders":["那須地区消防本部"],"post":"","aliases":["Nasu"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"塩谷広域行政組合消防本部","short":"塩谷","parent":"北東ブロック","holders":["塩谷広域行政組合消防本部"],"post":"","aliases":["塩谷広域","Shioya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南那須地区広域行政事務組合消防本部","short":"南那須","parent":"北東ブロック","holders":["南那須地区広域行政事務組合消防本部"],"post":"","aliases":["南那須地区","Minaminasu"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"足利市消防本部","short":"足利","parent":"南西ブロック","holders":["足利市消防本部"],"post":"","aliases":["Ashikaga"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"佐野市消防本部","short":"佐野","parent":"南西ブロック","holders":["佐野市消防本部"],"post":"","aliases":["Sano"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"栃木市消防本部","short":"栃木市","parent":"南西ブロック","holders":["栃木市消防本部"],"post":"","aliases":["栃木","Tochigi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"日光市消防本部","short":"日光","parent":"北西ブロック","holders":["日光市消防本部"],"post":"","aliases":["Nikko"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鹿沼市消防本部","short":"鹿沼","parent":"北西ブロック","holders":["鹿沼市消防本部"],"post":"","aliases":["Kanuma"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]}],"places":[{"name":"那須高原SA","group":null,"destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"address":"","host":"那須地区消防本部","entrance":null},{"name":"西那須野消防署","group":null,"destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"address":"","host":"那須地区消防本部","entrance":"西那須野塩原IC"},{"name":"真岡消防署","group":null,"destinations":["茨城県"],"address":"","host":"芳賀地区広域行政事務組合消防本部","entrance":"真岡IC"},{"name":"河南消防署","group":null,"destinations":["群馬県"],"address":"","host":"足利市消防本部","entrance":"足利IC"},{"name":"太田強戸PA","group":null,"destinations":["群馬県"],"address":"","host":null,"entrance":null},{"name":"佐野SA","group":null,"destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"address":"","host":"佐野市消防本部","entrance":null},{"name":"小山総合公園駐車場","group":null,"destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"address":"","host":"小山市消防本部","entrance":"佐野藤岡IC"},{"name":"道の駅みかも","group":null,"destinations":["アクションプラン"],"address":"県営みかも山公園 南口駐車場","host":"栃木市消防本部","entrance":"佐野藤岡IC"}],"formations":[{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"command":1,"fire":3,"rescue":4,"ambulance":3,"logistics":4},"departments":[],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"command":1,"fire":10,"rescue":5,"ambulance":7,"special_equipment":1},"departments":[],"force":"battalion","doubt":""},{"disaster":"土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"command":1,"fire":10,"rescue":6,"ambulance":7,"special_equipment":1},"departments":[],"force":"battalion","doubt":"別表第6のこの表は、第一次編成陸上隊の内訳の合計が25隊、小計が24隊で一致しません。内訳のとおり登録したので、原本で確認してください"},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"command":1,"fire":9,"rescue":6,"ambulance":7,"special_equipment":1},"departments":[],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第二次編成陸上隊","by_kind":{"logistics":11},"departments":[],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"特別編成陸上隊","by_kind":{"command":1,"fire":6,"rescue":2,"ambulance":3,"logistics":2,"special_equipment":1},"departments":[],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"特別編成陸上隊","by_kind":{"command":1,"fire":7,"rescue":1,"ambulance":3,"logistics":2,"special_equipment":1},"departments":[],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"command":1,"fire":1,"rescue":2,"ambulance":1,"logistics":4},"departments":["宇都宮市消防局"],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"統合機動部隊","by_kind":{"fire":1,"ambulance":1},"departments":["那須地区消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"統合機動部隊","by_kind":{"fire":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"統合機動部隊","by_kind":{"rescue":1},"departments":["塩谷広域行政組合消防本部","南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"統合機動部隊","by_kind":{"ambulance":1},"departments":["日光市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["茨城県"],"wave":"統合機動部隊","by_kind":{"fire":1},"departments":["芳賀地区広域行政事務組合消防本部","南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["茨城県"],"wave":"統合機動部隊","by_kind":{"rescue":1,"ambulance":1},"departments":["小山市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["茨城県"],"wave":"統合機動部隊","by_kind":{"rescue":1},"departments":["栃木市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["茨城県"],"wave":"統合機動部隊","by_kind":{"ambulance":1},"departments":["石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["群馬県"],"wave":"統合機動部隊","by_kind":{"fire":1},"departments":["足利市消防本部","佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["群馬県"],"wave":"統合機動部隊","by_kind":{"rescue":1},"departments":["栃木市消防本部","鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["群馬県"],"wave":"統合機動部隊","by_kind":{"ambulance":1},"departments":["小山市消防本部","石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"fire":1},"departments":["芳賀地区広域行政事務組合消防本部","足利市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"rescue":1},"departments":["栃木市消防本部","鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"ambulance":1},"departments":["小山市消防本部","石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{},"departments":["小山市消防本部","那須地区消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1,"special_equipment":1},"departments":["石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["芳賀地区広域行政事務組合消防本部","足利市消防本部","佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":2},"departments":["日光市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1},"departments":["塩谷広域行政組合消防本部","栃木市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1},"departments":["南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["塩谷広域行政組合消防本部"],"force":"battalion","doubt":""},{"disaster":"土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{},"departments":["南那須地区広域行政事務組合消防本部","栃木市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"special_equipment":1},"departments":["石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["塩谷広域行政組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1},"departments":["栃木市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":2,"ambulance":1},"departments":["日光市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1,"ambulance":1},"departments":["芳賀地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1},"departments":["南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1},"departments":["足利市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["芳賀地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1},"departments":["南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1,"ambulance":1},"departments":["足利市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"ambulance":1},"departments":["佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1,"ambulance":1},"departments":["芳賀地区広域行政事務組合消防本部","足利市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1},"departments":["南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1},"departments":["佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第二次編成陸上隊","by_kind":{"logistics":1},"departments":["小山市消防本部","石橋地区消防組合消防本部","芳賀地区広域行政事務組合消防本部","那須地区消防本部","塩谷広域行政組合消防本部","南那須地区広域行政事務組合消防本部","足利市消防本部","佐野市消防本部","栃木市消防本部","日光市消防本部","鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"NBC","destinations":[],"wave":"NBC災害即応部隊","by_kind":{},"departments":["宇都宮市消防局"],"force":"nbc","doubt":""},{"disaster":"土砂・風水害","destinations":[],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["宇都宮市消防局","石橋地区消防組合消防本部","南那須地区広域行政事務組合消防本部"],"force":"flood","doubt":""},{"disaster":"土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["塩谷広域行政組合消防本部"],"force":"flood","doubt":""},{"disaster":"土砂・風水害","destinations":["茨城県"],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["芳賀地区広域行政事務組合消防本部"],"force":"flood","doubt":""},{"disaster":"土砂・風水害","destinations":["群馬県"],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["足利市消防本部"],"force":"flood","doubt":""},{"disaster":"土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["栃木市消防本部"],"force":"flood","doubt":""}],"convoys":{"km_an_hour":60,"by_block":false,"overdue":15,"raise_overdue":10,"daily_report":"18:00:00","digest":30,"rotation_days":3,"command_units":2},"criteria":{"edition":{"name":"pre-2025","source":"消防庁の要請要綱 別表A-1・A-2（神奈川県の令和5年4月の計画が引用する版）","classes":{"I":{"anywhere":"7","wards":null,"cities":null},"II":{"anywhere":"6強","wards":"6弱","cities":null},"III-a":{"anywhere":"6弱","wards":"5強","cities":"5強"}},"cells":[{"table":"A-1","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":true},{"table":"A-1","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"command_support","unit":"command_support","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-2","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":true},{"table":"A-2","grade":"III-a","role":"standby","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":false}],"action_plans":[{"key":"nankai","ja":"南海トラフ地震","en":"Nankai Trough earthquake","area":"南海トラフ","destination":"","wards":null,"epicentres":["山梨県中・西部","長野県南部","静岡県東部","静岡県中部","静岡県西部","駿河湾","駿河湾南方沖","新島・神津島近海","愛知県東部","愛知県西部","遠州灘","三河湾","岐阜県美濃東部","三重県北部","三重県中部","三重県南部","伊勢湾","三重県南東沖","和歌山県北部","和歌山県南部","和歌山県南方沖","紀伊水道","奈良県","淡路島付近","播磨灘","徳島県北部","徳島県南部","香川県東部","香川県西部","瀬戸内海中部","愛媛県東予","愛媛県中予","愛媛県南予","伊予灘","豊後水道","高知県東部","高知県中部","高知県西部","土佐湾","四国沖","大分県南部","宮崎県北部平野部","日向灘","九州地方南東沖"],"magnitude":8.0,"intensity":"6強","regions":[["山梨県","長野県","岐阜県","静岡県","愛知県","三重県"],["兵庫県","奈良県","和歌山県"],["徳島県","香川県","愛媛県","高知県","大分県","宮崎県"]],"aliases":["南海トラフ","南海","nankai trough","nankai"],"advisory":"巨大地震警戒","hold_hours":168,"apart":["chief_command_support","command_support","air_command_support","air","air_logistics","water"],"parts":{"北海道":{"role":"at_once","wide_area_base":"","staging_base":"","destinations":{}},"青森県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"静岡県","四国":"静岡県","九州":"静岡県"}},"岩手県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"愛知県","四国":"愛知県","九州":"愛知県"}},"宮城県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"秋田県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"静岡県","四国":"愛知県","九州":"愛知県"}},"山形県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"福島県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"三重県","四国":"和歌山県","九州":"和歌山県"}},"茨城県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"栃木県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"群馬県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"徳島県","四国":"徳島県","九州":"徳島県"}},"埼玉県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"千葉県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"東京都":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"神奈川県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"新潟県":{"role":"at_once","wide_area_base":"養老SA(上り)","staging_base":"","destinations":{"中部":"三重県","近畿":"高知県","四国":"高知県","九州":"高知県"}},"富山県":{"role":"at_once","wide_area_base":"草津PA(下り)","staging_base":"","destinations":{"中部":"和歌山県","近畿":"和歌山県","四国":"和歌山県","九州":"高知県"}},"石川県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"徳島県","近畿":"徳島県","四国":"愛媛県","九州":"愛媛県"}},"福井県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"香川県","近畿":"香川県","四国":"香川県","九州":"香川県"}},"山梨県":{"role":"after_check","wide_area_base":"駿河湾沼津SA(下り)","staging_base":"","destinations":{}},"長野県":{"role":"after_check","wide_area_base":"内津峠PA(下り)","staging_base":"","destinations":{}},"岐阜県":{"role":"after_check","wide_area_base":"川島PA(上り)","staging_base":"","destinations":{}},"静岡県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"三重県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"滋賀県":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"京都府":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"大阪府":{"role":"after_check","wide_area_base":"紀ノ川SA(下り)","staging_base":"","destinations":{}},"兵庫県":{"role":"after_check","wide_area_base":"淡路SA(下り)","staging_base":"","destinations":{}},"奈良県":{"role":"after_check","wide_area_base":"橋本市運動公園","staging_base":"","destinations":{}},"和歌山県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鳥取県":{"role":"at_once","wide_area_base":"高梁SA(上り)","staging_base":"","destinations":{"中部":"愛媛県","近畿":"高知県","四国":"高知県","九州":"大分県"}},"島根県":{"role":"at_once","wide_area_base":"福山SA(上り)","staging_base":"","destinations":{"中部":"高知県","近畿":"愛媛県","四国":"徳島県","九州":"宮崎県"}},"岡山県":{"role":"after_check","wide_area_base":"吉備SA(下り)","staging_base":"","destinations":{}},"広島県":{"role":"after_check","wide_area_base":"小谷SA(上り)","staging_base":"","destinations":{}},"山口県":{"role":"after_check","wide_area_base":"壇之浦PA(下り)","staging_base":"","destinations":{}},"徳島県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"香川県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛媛県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"高知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"福岡県":{"role":"after_check","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{}},"佐賀県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"大分県","近畿":"大分県","四国":"大分県","九州":"大分県"}},"長崎県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"宮崎県","近畿":"宮崎県","四国":"宮崎県","九州":"宮崎県"}},"熊本県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"大分県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"宮崎県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鹿児島県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"沖縄県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}}},"report_minutes":30},{"key":"capital","ja":"首都直下地震","en":"Tokyo inland earthquake","area":"東京都","destination":"東京都","wards":"6強","epicentres":[],"magnitude":null,"intensity":null,"regions":[],"aliases":["首都直下","capital"],"advisory":"","hold_hours":null,"apart":[],"parts":{"栃木県":{"role":"after_check","wide_area_base":"","staging_base":"蓮田SA(下り)","destinations":{}}},"report_minutes":null}],"advance_party":{},"unclear_at_sea":false,"prompts":[]},"duties":[{"role":"first","prefecture":"福島県","unsure":false},{"role":"first","prefecture":"茨城県","unsure":false},{"role":"first","prefecture":"群馬県","unsure":false},{"role":"standby","prefecture":"北海道","unsure":false},{"role":"standby","prefecture":"青森県","unsure":false},{"role":"standby","prefecture":"岩手県","unsure":false},{"role":"standby","prefecture":"宮城県","unsure":false},{"role":"standby","prefecture":"秋田県","unsure":false},{"role":"standby","prefecture":"山形県","unsure":false},{"role":"standby","prefecture":"埼玉県","unsure":false},{"role":"standby","prefecture":"千葉県","unsure":false},{"role":"standby","prefecture":"東京都","unsure":false},{"role":"standby","prefecture":"神奈川県","unsure":false},{"role":"standby","prefecture":"新潟県","unsure":false},{"role":"standby","prefecture":"山梨県","unsure":false},{"role":"standby","prefecture":"長野県","unsure":false},{"role":"standby","prefecture":"静岡県","unsure":false}],"exceptions":{"stay_from":null,"hold_from":null,"phone_first":true}},"national":null,"aid":null,"mounted":[],"superior":"消防庁","prompts":[{"moment":"opened","to":"top","text":"出動可能隊数を消防庁へ報告（/form 2-2）","en":"Report the available units to 消防庁 (/form 2-2)","article":"第10","only":[],"every_time":false},{"moment":"ordered","to":"top","text":"出動隊数がそろったら消防庁へ報告（/form 2-2）","en":"Once the dispatched counts are in, report them to 消防庁 (/form 2-2)","article":"第15-2","only":[],"every_time":false},{"moment":"ordered","to":"representative","text":"後方支援本部を設置","en":"Set up the rear headquarters","article":"第27","only":["ground","first_wave"],"every_time":false},{"moment":"departed","to":"leader","text":"統合機動部隊は道路・給油・被災状況・任務・通信・宿営の情報を後続へ（/info）","en":"The task force sends back news of roads, fuel, damage, tasks, communications and camps (/info)","article":"第12-4","only":["task_force"],"every_time":false},{"moment":"ordered","to":"宇都宮市消防局","text":"救助・後方支援・特殊災害の各中隊長を指定","en":"Name the leaders of the rescue, logistics and hazmat companies","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"ordered","to":"小山市消防本部","text":"任務別の編成では、救急中隊長を指定","en":"For companies by task, name the ambulance company''s leader","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"ordered","to":"日光市消防本部","text":"任務別の編成では、救急中隊の副中隊長を指定","en":"For companies by task, name the ambulance company''s second","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"ordered","to":"那須地区消防本部","text":"任務別の編成では、消火中隊長を指定","en":"For companies by task, name the fire company''s leader","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"ordered","to":"足利市消防本部","text":"任務別の編成では、特殊装備中隊長と消火中隊の副中隊長を指定","en":"For companies by task, name the special equipment company''s leader and the fire company''s second","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"hosting","to":"host","text":"集結場所責任者を派遣し、駐車場所を確保","en":"Send someone to take charge of the place, and make room to park","article":"第17-4","only":[],"every_time":false},{"moment":"assembly_fixed","to":"representative","text":"高速道路上の集結をネクスコへ連絡","en":"Tell NEXCO of the assembly on its expressway","article":"別表第7","only":["expressway"],"every_time":false},{"moment":"assembly_fixed","to":"representative","text":"県と幹事へ電話と集結連絡（/form 集結連絡）でも連絡","en":"Also tell the prefecture and the leads by phone and by the assembly notice (/form assembly)","article":"第17-1","only":[],"every_time":false},{"moment":"acknowledged","to":"sender","text":"車両に緊急消防援助隊の表示を掲出","en":"Put the 緊急消防援助隊 sign on each vehicle","article":"第16","only":["ground"],"every_time":false},{"moment":"dispatched","to":"sender","text":"代表者・車両・到着予定・ルートを報告（/crew）","en":"Report the leader, vehicles, arrival and route (/crew)","article":"第15-3","only":["ground"],"every_time":false},{"moment":"route_set","to":"leader","text":"経路を消防庁と調整本部へ報告","en":"Report the route to 消防庁 and the coordination headquarters (調整本部)","article":"第18-1","only":["ground"],"every_time":true},{"moment":"route_changed","to":"leader","text":"経路の変更を消防庁と調整本部へ報告","en":"Report the change of route to 消防庁 and the coordination headquarters (調整本部)","article":"第18-3","only":["ground"],"every_time":true},{"moment":"assembled","to":"leader","text":"各小隊で確認：大隊長・中隊長名／編成・車両・資機材／ルート","en":"Each unit confirms its commanders, the formation, vehicles and equipment, and the route","article":"第17-8","only":["ground"],"every_time":false},{"moment":"assembled","to":"leader","text":"各小隊へ周知：被害の概要／活動地域と任務／進出拠点とルート","en":"Brief each unit on the damage, the area and task, and the staging base and route","article":"第18-4","only":["ground"],"every_time":false},{"moment":"departed","to":"representative","text":"集結完了と出発の時刻を消防庁へ報告","en":"Report the times of assembly and departure to 消防庁","article":"第17-6","only":["assembles"],"every_time":true},{"moment":"departed","to":"leader","text":"料金所は一般レーンで申告。緊急走行でなければ証明書（/form 証明書）を提出","en":"At toll gates use a staffed lane, and hand in a certificate (/form toll) unless on an emergency run","article":"第19","only":["ground"],"every_time":false},{"moment":"atbase","to":"leader","text":"調整本部へ隊名・規模・資機材を報告し、応援先と任務を確認","en":"Give the coordination headquarters (調整本部) your name, size and equipment, and confirm the town and the task","article":"第20","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"指揮者と指揮支援本部長へ隊名・規模・資機材を報告","en":"Give the local commander (指揮者) and the head of command support (指揮支援本部長) your name, size and equipment","article":"第21-1","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"確認：被害状況／活動方針／活動地域と任務／安全管理／大隊本部の位置／無線系統／地理・水利","en":"Confirm: the damage, the policy, area and task, safety, the site of the battalion''s headquarters, radio, terrain and water","article":"第21-1","only":["ground"],"every_time":false},{"moment":"onscene","to":"leader","text":"確認した事項を中隊長・小隊長と後方支援本部（/info）へ連絡","en":"Pass what you confirmed to the company and unit leaders, and to the rear headquarters (/info)","article":"第21-2","only":["ground"],"every_time":false},{"moment":"onscene","to":"leader","text":"救急のプロトコルと指示要請は、受援側の指定があるまで本県のメディカルコントロールによる","en":"Until the receiving side says otherwise, ambulances follow Tochigi''s own medical control","article":"第36","only":["battalion"],"every_time":false},{"moment":"started","to":"commander","text":"大隊本部を設置し、記録の要員と、必要なら連絡員・安全管理の要員を配置","en":"Set up the battalion''s headquarters, with someone to keep the record and, if needed, liaison and safety officers","article":"第22","only":["battalion"],"every_time":false},{"moment":"daily","to":"leader","text":"日報（/form 日報）を指揮支援本部長へ提出","en":"Hand the daily report (/form daily) to the head of command support (指揮支援本部長)","article":"第26","only":["ground"],"every_time":true},{"moment":"ended","to":"commander","text":"指揮支援本部長へ活動概要・異常・負傷・損傷を報告し、引揚げの了承を得る","en":"Report the work, any mishap, injuries and damage to the head of command support (指揮支援本部長), and get consent to withdraw","article":"第31-2","only":["ground"],"every_time":false},{"moment":"withdraw","to":"leader","text":"引揚げには指揮支援本部長の了承が必要。まだなら活動概要・異常・負傷・損傷を報告して得る","en":"Withdrawal needs the consent of the head of command support (指揮支援本部長). If you lack it, report the work, any mishap, injuries and damage first","article":"第31-2","only":["ground"],"every_time":true},{"moment":"home","to":"sender","text":"活動報告書（/form 5）を県と代表消防機関へ提出","en":"Send your final report (/form 5) to the prefecture and the representative","article":"第33-1","only":[],"every_time":false},{"moment":"all_home","to":"top","text":"消防庁へ全隊の帰署を報告","en":"Tell 消防庁 that all are home","article":"第32-2","only":[],"every_time":true},{"moment":"all_home","to":"top","text":"活動報告書（/form 5）を消防庁と受援都道府県へ提出","en":"Send the final report (/form 5) to 消防庁 and the prefecture that was helped","article":"第33-2","only":[],"every_time":false}],"forms":{"toll_statement":"","departure_to_host":false,"assembly":{"number":"別記様式1","title":"栃木県緊急消防援助隊集結連絡"},"taskforce":{"number":"別記様式2","title":"被災地被害状況等の報告"},"departure":{"number":"別記様式3","title":"栃木県緊急消防援助隊の出動報告"},"toll":{"number":"別紙第2","title":null},"passage":{"number":"別紙第3","title":"緊急消防援助隊の出動に伴う高速自動車国道等の通行に係る報告"},"files":{}},"radio":{"own":"主運用波1","command":"統制波1"},"branches":[{"key":"command_support","ja":"指揮支援部隊","en":"command support","aliases":["指揮支援","指揮支援隊","統括指揮支援","統括指揮支援隊"],"kinds":["chief_command_support","command_support","air_command_support"],"off_road":[]},{"key":"air","ja":"航空部隊","en":"air units","aliases":["航空","航空隊","航空小隊","ヘリ"],"kinds":["air","air_logistics"],"off_road":["air"]},{"key":"water","ja":"水上小隊","en":"boats","aliases":["水上","水上隊","消防艇"],"kinds":["water"],"off_road":["water"]}],"disasters":{"地震":["震災","quake"],"土砂・風水害":["土砂","水害","豪雨","大雨","台風","洪水","浸水","氾濫","高潮","土石流","地すべり","地滑り","崩れ","flood","landslide","typhoon"],"NBC":["nbc","化学剤","生物剤","放射","毒ガス","サリン"],"コンビナート":["石油","化学プラント","製油所"]},"own_forms":[]},{"name":"神奈川県","source":"神奈川県「神奈川県緊急消防援助隊応援等実施計画」(令和5年4月)","representatives":["横浜市消防局","川崎市消防局","相模原市消防局"],"paths":{"counts_through_representative":false,"orders_through_leads":false,"assembly_through_leads":true,"share_total":true},"limits":{"remind":[10,20],"tell_lead":25,"deadline":30,"repeat_order":5,"raise_order":10},"waves":[{"name":"統合機動部隊","aliases":["統合","task force"],"minutes":60,"force":"battalion","task_force":true,"optional":false,"kinds":[],"leader":null,"from_quake":false},{"name":"県大隊","aliases":["大隊","本隊","battalion"],"minutes":null,"force":"battalion","task_force":false,"optional":false,"kinds":[],"leader":null,"from_quake":false},{"name":"特別編成陸上隊","aliases":["特別","特別編成","special wave"],"minutes":null,"force":"battalion","task_force":false,"optional":true,"kinds":[],"leader":null,"from_quake":false}],"kinds":[{"key":"command","ja":"指揮","en":"command","aliases":["指揮車","大隊指揮","県大隊指揮"]},{"key":"fire","ja":"消火","en":"fire","aliases":["消化","しょうか","ポンプ","ポンプ車","消防ポンプ車","消防ポンプ自動車","タンク車","pump","pumper","engine","fire engine"]},{"key":"rescue","ja":"救助","en":"rescue","aliases":["きゅうじょ","救助車","救助工作車","レスキュー","特別救助","高度救助","特別高度救助"]},{"key":"ambulance","ja":"救急","en":"ambulance","aliases":["きゅうきゅう","救急車","高規格救急車","救急自動車","ems"]},{"key":"logistics","ja":"後方支援","en":"logistics","aliases":["後方","後支","後方支援車"]},{"key":"communications","ja":"通信支援","en":"communications","aliases":["通信","comms"]},{"key":"hazmat","ja":"特殊災害","en":"hazmat","aliases":["特災"]},{"key":"special_equipment","ja":"特殊装備","en":"special equipment","aliases":["特装"]},{"key":"water","ja":"水上","en":"water","aliases":["消防艇"]},{"key":"air","ja":"航空","en":"air","aliases":["ヘリ","ヘリコプター","helicopter"]},{"key":"chief_command_support","ja":"統括指揮支援","en":"chief command support","aliases":[]},{"key":"command_support","ja":"指揮支援","en":"command support","aliases":[]},{"key":"air_command_support","ja":"航空指揮支援","en":"air command support","aliases":[]},{"key":"air_logistics","ja":"航空後方支援","en":"air logistics","aliases":[]},{"key":"information_support","ja":"情報統括支援","en":"information support","aliases":["情報統括"]},{"key":"safety","ja":"安全管理","en":"safety management","aliases":[]},{"key":"special_ambulance","ja":"救急特別編成","en":"special ambulance","aliases":[]},{"key":"other","ja":"その他","en":"other","aliases":[]}],"forces":[{"key":"battalion","ja":"大隊","en":"battalion","aliases":[],"assembles":true},{"key":"nbc","ja":"NBC災害即応部隊","en":"NBC force","aliases":["NBC","NBC部隊","NBC災害"],"assembles":false},{"key":"flood","ja":"土砂・風水害機動支援部隊","en":"flood force","aliases":["土砂・風水害","土砂風水害","土砂","風水害","flood"],"assembles":true},{"key":"energy","ja":"エネルギー・産業基盤災害即応部隊","en":"energy force","aliases":["エネルギー・産業基盤","エネルギー","energy"],"assembles":true}],"nodes":[{"name":"神奈川県","short":"神奈川県","parent":null,"holders":["神奈川県"],"post":"","aliases":["神奈川","県","Kanagawa"],"planned":{"command":4,"fire":97,"rescue":22,"ambulance":71,"logistics":34,"other":56},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第一ブロック","short":"第一ブロック","parent":"神奈川県","holders":["横浜市消防局","藤沢市消防局"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第二ブロック","short":"第二ブロック","parent":"神奈川県","holders":["川崎市消防局","横須賀市消防局"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第三ブロック","short":"第三ブロック","parent":"神奈川県","holders":["相模原市消防局","厚木市消防本部"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横浜地区","short":"横浜地区","parent":"第一ブロック","holders":["横浜市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"湘南地区","short":"湘南地区","parent":"第一ブロック","holders":["藤沢市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"川崎地区","short":"川崎地区","parent":"第二ブロック","holders":["川崎市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"三浦半島地区","short":"三浦半島地区","parent":"第二ブロック","holders":["横須賀市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"相模原地区","short":"相模原地区","parent":"第三ブロック","holders":["相模原市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"県央地区","short":"県央地区","parent":"第三ブロック","holders":["厚木市消防本部"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"県西地区","short":"県西地区","parent":"第三ブロック","holders":["小田原市消防本部"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横浜市消防局","short":"横浜","parent":"横浜地区","holders":["横浜市消防局"],"post":"","aliases":["Yokohama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"藤沢市消防局","short":"藤沢","parent":"湘南地区","holders":["藤沢市消防局"],"post":"","aliases":["Fujisawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"平塚市消防本部","short":"平塚","parent":"湘南地区","holders":["平塚市消防本部"],"post":"","aliases":["Hiratsuka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"茅ヶ崎市消防本部","short":"茅ヶ崎","parent":"湘南地区","holders":["茅ヶ崎市消防本部"],"post":"","aliases":["Chigasaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大磯町消防本部","short":"大磯","parent":"湘南地区","holders":["大磯町消防本部"],"post":"","aliases":["Oiso"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"二宮町消防本部","short":"二宮","parent":"湘南地区","holders":["二宮町消防本部"],"post":"","aliases":["Ninomiya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"川崎市消防局","short":"川崎","parent":"川崎地区","holders":["川崎市消防局"],"post":"","aliases":["Kawasaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横須賀市消防局","short":"横須賀","parent":"三浦半島地区","holders":["横須賀市消防局"],"post":"","aliases":["Yokosuka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鎌倉市消防本部","short":"鎌倉","parent":"三浦半島地区","holders":["鎌倉市消防本部"],"post":"","aliases":["Kamakura"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"逗子市消防本部","short":"逗子","parent":"三浦半島地区","holders":["逗子市消防本部"],"post":"","aliases":["Zushi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"葉山町消防本部","short":"葉山","parent":"三浦半島地区","holders":["葉山町消防本部"],"post":"","aliases":["Hayama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"相模原市消防局","short":"相模原","parent":"相模原地区","holders":["相模原市消防局"],"post":"","aliases":["Sagamihara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"厚木市消防本部","short":"厚木","parent":"県央地区","holders":["厚木市消防本部"],"post":"","aliases":["Atsugi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大和市消防本部","short":"大和","parent":"県央地区","holders":["大和市消防本部"],"post":"","aliases":["Yamato"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"秦野市消防本部","short":"秦野","parent":"県央地区","holders":["秦野市消防本部"],"post":"","aliases":["Hadano"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"伊勢原市消防本部","short":"伊勢原","parent":"県央地区","holders":["伊勢原市消防本部"],"post":"","aliases":["Isehara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"座間市消防本部","short":"座間","parent":"県央地区","holders":["座間市消防本部"],"post":"","aliases":["Zama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"海老名市消防本部","short":"海老名","parent":"県央地区","holders":["海老名市消防本部"],"post":"","aliases":["Ebina"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"綾瀬市消防本部","short":"綾瀬","parent":"県央地区","holders":["綾瀬市消防本部"],"post":"","aliases":["Ayase"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"愛川町消防本部","short":"愛川","parent":"県央地区","holders":["愛川町消防本部"],"post":"","aliases":["Aikawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"小田原市消防本部","short":"小田原","parent":"県西地区","holders":["小田原市消防本部"],"post":"","aliases":["Odawara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"箱根町消防本部","short":"箱根","parent":"県西地区","holders":["箱根町消防本部"],"post":"","aliases":["Hakone"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"湯河原町消防本部","short":"湯河原","parent":"県西地区","holders":["湯河原町消防本部"],"post":"","aliases":["Yugawara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]}],"places":[{"name":"横浜市消防訓練センター","group":"第一ブロック","destinations":[],"address":"横浜市戸塚区深谷町","host":"横浜市消防局","entrance":"横浜町田IC"},{"name":"神奈川県消防学校","group":"第一ブロック","destinations":[],"address":"厚木市下津古久","host":"厚木市消防本部","entrance":"厚木IC"},{"name":"川崎市消防訓練センター","group":"第二ブロック","destinations":[],"address":"川崎市宮前区","host":"川崎市消防局","entrance":"東名川崎IC"},{"name":"神奈川県消防学校","group":"第三ブロック","destinations":[],"address":"厚木市下津古久","host":"厚木市消防本部","entrance":"厚木IC"}],"formations":[{"disaster":"コンビナート","destinations":[],"wave":"エネルギー・産業基盤災害即応部隊","by_kind":{},"departments":["横浜市消防局"],"force":"energy","doubt":""},{"disaster":"NBC","destinations":[],"wave":"NBC災害即応部隊","by_kind":{},"departments":["横浜市消防局","川崎市消防局","相模原市消防局"],"force":"nbc","doubt":""},{"disaster":"土砂・風水害","destinations":[],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["横浜市消防局","川崎市消防局","相模原市消防局","横須賀市消防局","平塚市消防本部","藤沢市消防局","厚木市消防本部"],"force":"flood","doubt":""}],"convoys":{"km_an_hour":60,"by_block":true,"overdue":15,"raise_overdue":10,"daily_report":"18:00:00","digest":30,"rotation_days":null,"command_units":0},"criteria":{"edition":{"name":"pre-2025","source":"消防庁の要請要綱 別表A-1・A-2（神奈川県の令和5年4月の計画が引用する版）","classes":{"I":{"anywhere":"7","wards":null,"cities":null},"II":{"anywhere":"6強","wards":"6弱","cities":null},"III-a":{"anywhere":"6弱","wards":"5強","cities":"5強"}},"cells":[{"table":"A-1","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"command_support","unit":"command_support","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-2","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":false}],"action_plans":[{"key":"nankai","ja":"南海トラフ地震","en":"Nankai Trough earthquake","area":"南海トラフ","destination":"","wards":null,"epicentres":["山梨県中・西部","長野県南部","静岡県東部","静岡県中部","静岡県西部","駿河湾","駿河湾南方沖","新島・神津島近海","愛知県東部","愛知県西部","遠州灘","三河湾","岐阜県美濃東部","三重県北部","三重県中部","三重県南部","伊勢湾","三重県南東沖","和歌山県北部","和歌山県南部","和歌山県南方沖","紀伊水道","奈良県","淡路島付近","播磨灘","徳島県北部","徳島県南部","香川県東部","香川県西部","瀬戸内海中部","愛媛県東予","愛媛県中予","愛媛県南予","伊予灘","豊後水道","高知県東部","高知県中部","高知県西部","土佐湾","四国沖","大分県南部","宮崎県北部平野部","日向灘","九州地方南東沖"],"magnitude":8.0,"intensity":"6強","regions":[["山梨県","長野県","岐阜県","静岡県","愛知県","三重県"],["兵庫県","奈良県","和歌山県"],["徳島県","香川県","愛媛県","高知県","大分県","宮崎県"]],"aliases":["南海トラフ","南海","nankai trough","nankai"],"advisory":"巨大地震警戒","hold_hours":168,"apart":["chief_command_support","command_support","air_command_support","air","air_logistics","water"],"parts":{"北海道":{"role":"at_once","wide_area_base":"","staging_base":"","destinations":{}},"青森県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"静岡県","四国":"静岡県","九州":"静岡県"}},"岩手県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"愛知県","四国":"愛知県","九州":"愛知県"}},"宮城県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"秋田県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"静岡県","四国":"愛知県","九州":"愛知県"}},"山形県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"福島県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"三重県","四国":"和歌山県","九州":"和歌山県"}},"茨城県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"栃木県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"群馬県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"徳島県","四国":"徳島県","九州":"徳島県"}},"埼玉県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"千葉県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"東京都":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"神奈川県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"新潟県":{"role":"at_once","wide_area_base":"養老SA(上り)","staging_base":"","destinations":{"中部":"三重県","近畿":"高知県","四国":"高知県","九州":"高知県"}},"富山県":{"role":"at_once","wide_area_base":"草津PA(下り)","staging_base":"","destinations":{"中部":"和歌山県","近畿":"和歌山県","四国":"和歌山県","九州":"高知県"}},"石川県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"徳島県","近畿":"徳島県","四国":"愛媛県","九州":"愛媛県"}},"福井県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"香川県","近畿":"香川県","四国":"香川県","九州":"香川県"}},"山梨県":{"role":"after_check","wide_area_base":"駿河湾沼津SA(下り)","staging_base":"","destinations":{}},"長野県":{"role":"after_check","wide_area_base":"内津峠PA(下り)","staging_base":"","destinations":{}},"岐阜県":{"role":"after_check","wide_area_base":"川島PA(上り)","staging_base":"","destinations":{}},"静岡県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"三重県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"滋賀県":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"京都府":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"大阪府":{"role":"after_check","wide_area_base":"紀ノ川SA(下り)","staging_base":"","destinations":{}},"兵庫県":{"role":"after_check","wide_area_base":"淡路SA(下り)","staging_base":"","destinations":{}},"奈良県":{"role":"after_check","wide_area_base":"橋本市運動公園","staging_base":"","destinations":{}},"和歌山県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鳥取県":{"role":"at_once","wide_area_base":"高梁SA(上り)","staging_base":"","destinations":{"中部":"愛媛県","近畿":"高知県","四国":"高知県","九州":"大分県"}},"島根県":{"role":"at_once","wide_area_base":"福山SA(上り)","staging_base":"","destinations":{"中部":"高知県","近畿":"愛媛県","四国":"徳島県","九州":"宮崎県"}},"岡山県":{"role":"after_check","wide_area_base":"吉備SA(下り)","staging_base":"","destinations":{}},"広島県":{"role":"after_check","wide_area_base":"小谷SA(上り)","staging_base":"","destinations":{}},"山口県":{"role":"after_check","wide_area_base":"壇之浦PA(下り)","staging_base":"","destinations":{}},"徳島県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"香川県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛媛県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"高知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"福岡県":{"role":"after_check","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{}},"佐賀県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"大分県","近畿":"大分県","四国":"大分県","九州":"大分県"}},"長崎県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"宮崎県","近畿":"宮崎県","四国":"宮崎県","九州":"宮崎県"}},"熊本県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"大分県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"宮崎県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鹿児島県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"沖縄県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}}},"report_minutes":30},{"key":"capital","ja":"首都直下地震","en":"Tokyo inland earthquake","area":"東京都","destination":"東京都","wards":"6強","epicentres":[],"magnitude":null,"intensity":null,"regions":[],"aliases":["首都直下","capital"],"advisory":"","hold_hours":null,"apart":[],"parts":{"栃木県":{"role":"after_check","wide_area_base":"","staging_base":"蓮田SA(下り)","destinations":{}}},"report_minutes":null}],"advance_party":{},"unclear_at_sea":false,"prompts":[]},"duties":[{"role":"first","prefecture":"東京都","unsure":false},{"role":"first","prefecture":"千葉県","unsure":false},{"role":"first","prefecture":"静岡県","unsure":false},{"role":"first","prefecture":"山梨県","unsure":false},{"role":"standby","prefecture":"北海道","unsure":false},{"role":"standby","prefecture":"青森県","unsure":false},{"role":"standby","prefecture":"岩手県","unsure":false},{"role":"standby","prefecture":"宮城県","unsure":false},{"role":"standby","prefecture":"秋田県","unsure":false},{"role":"standby","prefecture":"山形県","unsure":false},{"role":"standby","prefecture":"福島県","unsure":false},{"role":"standby","prefecture":"茨城県","unsure":false},{"role":"standby","prefecture":"栃木県","unsure":false},{"role":"standby","prefecture":"群馬県","unsure":false},{"role":"standby","prefecture":"埼玉県","unsure":false},{"role":"standby","prefecture":"新潟県","unsure":false},{"role":"standby","prefecture":"長野県","unsure":false},{"role":"standby","prefecture":"富山県","unsure":false},{"role":"standby","prefecture":"岐阜県","unsure":false},{"role":"standby","prefecture":"愛知県","unsure":false},{"role":"standby","prefecture":"石川県","unsure":true},{"role":"standby","prefecture":"福井県","unsure":true},{"role":"chief_command_support","prefecture":"神奈川県","unsure":false},{"role":"chief_command_support","prefecture":"静岡県","unsure":false},{"role":"command_support","prefecture":"山形県","unsure":false},{"role":"command_support","prefecture":"福島県","unsure":false},{"role":"command_support","prefecture":"茨城県","unsure":false},{"role":"command_support","prefecture":"栃木県","unsure":false},{"role":"command_support","prefecture":"群馬県","unsure":false},{"role":"command_support","prefecture":"埼玉県","unsure":false},{"role":"command_support","prefecture":"千葉県","unsure":false},{"role":"command_support","prefecture":"東京都","unsure":false},{"role":"command_support","prefecture":"神奈川県","unsure":false},{"role":"command_support","prefecture":"新潟県","unsure":false},{"role":"command_support","prefecture":"山梨県","unsure":false},{"role":"command_support","prefecture":"長野県","unsure":false},{"role":"command_support","prefecture":"静岡県","unsure":false},{"role":"first_air","prefecture":"茨城県","unsure":false},{"role":"first_air","prefecture":"栃木県","unsure":false},{"role":"first_air","prefecture":"群馬県","unsure":false},{"role":"first_air","prefecture":"埼玉県","unsure":false},{"role":"first_air","prefecture":"千葉県","unsure":false},{"role":"first_air","prefecture":"東京都","unsure":false},{"role":"first_air","prefecture":"山梨県","unsure":false},{"role":"first_air","prefecture":"静岡県","unsure":false},{"role":"standby_air","prefecture":"北海道","unsure":false},{"role":"standby_air","prefecture":"青森県","unsure":false},{"role":"standby_air","prefecture":"岩手県","unsure":false},{"role":"standby_air","prefecture":"宮城県","unsure":false},{"role":"standby_air","prefecture":"秋田県","unsure":false},{"role":"standby_air","prefecture":"山形県","unsure":false},{"role":"standby_air","prefecture":"福島県","unsure":false},{"role":"standby_air","prefecture":"新潟県","unsure":false},{"role":"standby_air","prefecture":"富山県","unsure":false},{"role":"standby_air","prefecture":"福井県","unsure":false},{"role":"standby_air","prefecture":"長野県","unsure":false},{"role":"standby_air","prefecture":"岐阜県","unsure":false},{"role":"standby_air","prefecture":"愛知県","unsure":false},{"role":"standby_air","prefecture":"三重県","unsure":false}],"exceptions":{"stay_from":"6強","hold_from":"5強","phone_first":false}},"national":null,"aid":null,"mounted":[],"superior":"消防庁","prompts":[{"moment":"opened","to":"top","text":"出動可能隊数を消防庁へ報告（/form 2-2）","en":"Report the available units to 消防庁 (/form 2-2)","article":"第8","only":[],"every_time":false},{"moment":"opened","to":"top","text":"消防庁から情報を集め、各本部と共有（/open 備考 …）","en":"Gather news from 消防庁 and share it with the departments (/open note ...)","article":"第11-5","only":["rapid"],"every_time":false},{"moment":"ordered","to":"top","text":"出動隊数がそろったら消防庁へ報告（/form 2-2）","en":"Once the dispatched counts are in, report them to 消防庁 (/form 2-2)","article":"第10-3","only":[],"every_time":false},{"moment":"ordered","to":"representative","text":"後方支援本部を設置","en":"Set up the rear headquarters","article":"第23","only":["ground","first_wave"],"every_time":false},{"moment":"departed","to":"leader","text":"統合機動部隊は道路・給油・被災状況・任務・通信・宿営の情報を後続へ（/info）","en":"The task force sends back news of roads, fuel, damage, tasks, communications and camps (/info)","article":"第10-5","only":["task_force"],"every_time":false},{"moment":"hosting","to":"host","text":"各本部の出動部隊連絡票を受け取り、大隊長へ提出","en":"Collect each department''s unit sheet, and hand them to the commander","article":"第13-4","only":[],"every_time":false},{"moment":"acknowledged","to":"sender","text":"車両に緊急消防援助隊の表示を掲出","en":"Put the 緊急消防援助隊 sign on each vehicle","article":"第12","only":["ground"],"every_time":false},{"moment":"dispatched","to":"sender","text":"出動部隊連絡票（/crew、/form 出動報告）を県と代表消防機関へFAX","en":"Fax the unit sheet (/crew, /form departure) to the prefecture and the representative","article":"第10-7","only":["ground"],"every_time":false},{"moment":"dispatched","to":"sender","text":"隊の代表者は、連絡票を集結場所の管轄本部へも提出","en":"The crew''s leader also hands that sheet to the department that hosts the assembly","article":"第13-3","only":["assembles"],"every_time":false},{"moment":"route_set","to":"leader","text":"経路を消防庁と調整本部へ報告","en":"Report the route to 消防庁 and the coordination headquarters (調整本部)","article":"第14-1","only":["ground"],"every_time":true},{"moment":"route_changed","to":"leader","text":"経路の変更を消防庁と調整本部へ報告","en":"Report the change of route to 消防庁 and the coordination headquarters (調整本部)","article":"第14-2","only":["ground"],"every_time":true},{"moment":"assembled","to":"leader","text":"各小隊へ周知：被害の概要／活動地域と任務／進出拠点とルート","en":"Brief each unit on the damage, the area and task, and the staging base and route","article":"第14-3","only":["ground"],"every_time":false},{"moment":"departed","to":"representative","text":"集結完了と出発の時刻を消防庁へ報告","en":"Report the times of assembly and departure to 消防庁","article":"第13-2","only":["assembles"],"every_time":true},{"moment":"departed","to":"leader","text":"料金所は一般レーンで申告。緊急走行でなければ証明書（/form 証明書）を提出","en":"At toll gates use a staffed lane, and hand in a certificate (/form toll) unless on an emergency run","article":"第15","only":["ground"],"every_time":false},{"moment":"atbase","to":"leader","text":"調整本部へ隊名・規模・資機材を報告し、応援先と任務を確認","en":"Give the coordination headquarters (調整本部) your name, size and equipment, and confirm the town and the task","article":"第17","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"指揮者と指揮支援本部長へ隊名・規模・資機材を報告","en":"Give the local commander (指揮者) and the head of command support (指揮支援本部長) your name, size and equipment","article":"第18-1","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"確認：災害状況／活動方針／活動地域と任務／安全管理／大隊本部の位置／無線系統／地理・水利／燃料補給場所","en":"Confirm: the situation, the policy, area and task, safety, the site of the battalion''s headquarters, radio, terrain and water, and where to refuel","article":"第18-1","only":["ground"],"every_time":false},{"moment":"joined","to":"leader","text":"統合機動部隊長が大隊長に就いたら、指揮者と指揮支援本部長へ報告","en":"If the task force''s leader now commands the battalion, tell the local commander (指揮者) and the head of command support (指揮支援本部長)","article":"第18-2","only":[],"every_time":false},{"moment":"started","to":"commander","text":"大隊本部を設置し、記録の要員と、必要なら連絡員・安全管理の要員を配置","en":"Set up the battalion''s headquarters, with someone to keep the record and, if needed, liaison and safety officers","article":"第19","only":["battalion"],"every_time":false},{"moment":"daily","to":"leader","text":"日報（/form 日報）を指揮支援本部長へ提出","en":"Hand the daily report (/form daily) to the head of command support (指揮支援本部長)","article":"第22","only":["ground"],"every_time":true},{"moment":"ended","to":"commander","text":"指揮支援本部長へ活動概要・異常・負傷・損傷を報告し、引揚げの了承を得る","en":"Report the work, any mishap, injuries and damage to the head of command support (指揮支援本部長), and get consent to withdraw","article":"第26-2","only":["ground"],"every_time":false},{"moment":"withdraw","to":"leader","text":"引揚げには指揮支援本部長の了承が必要。まだなら活動概要・異常・負傷・損傷を報告して得る","en":"Withdrawal needs the consent of the head of command support (指揮支援本部長). If you lack it, report the work, any mishap, injuries and damage first","article":"第26-2","only":["ground"],"every_time":true},{"moment":"home","to":"sender","text":"活動報告書（/form 5）を県と代表消防機関へ提出","en":"Send your final report (/form 5) to the prefecture and the representative","article":"第28-1","only":[],"every_time":false},{"moment":"all_home","to":"top","text":"消防庁へ全隊の帰署を報告","en":"Tell 消防庁 that all are home","article":"第27-2","only":[],"every_time":true},{"moment":"all_home","to":"top","text":"活動報告書（/form 5）を消防庁と受援都道府県へ提出","en":"Send the final report (/form 5) to 消防庁 and the prefecture that was helped","article":"第28-2","only":[],"every_time":false}],"forms":{"toll_statement":"","departure_to_host":true,"assembly":{"number":null,"title":null},"taskforce":{"number":null,"title":null},"departure":{"number":"別紙第3","title":"緊急消防援助隊出動部隊連絡票"},"toll":{"number":"別紙第4","title":null},"passage":{"number":null,"title":null},"files":{}},"radio":{"own":"主運用波6","command":"統制波1"},"branches":[{"key":"command_support","ja":"指揮支援部隊","en":"command support","aliases":["指揮支援","指揮支援隊","統括指揮支援","統括指揮支援隊"],"kinds":["chief_command_support","command_support","air_command_support"],"off_road":[]},{"key":"air","ja":"航空部隊","en":"air units","aliases":["航空","航空隊","航空小隊","ヘリ"],"kinds":["air","air_logistics"],"off_road":["air"]},{"key":"water","ja":"水上小隊","en":"boats","aliases":["水上","水上隊","消防艇"],"kinds":["water"],"off_road":["water"]}],"disasters":{"地震":["震災","quake"],"土砂・風水害":["土砂","水害","豪雨","大雨","台風","洪水","浸水","氾濫","高潮","土石流","地すべり","地滑り","崩れ","flood","landslide","typhoon"],"NBC":["nbc","化学剤","生物剤","放射","毒ガス","サリン"],"コンビナート":["石油","化学プラント","製油所"]},"own_forms":[]}],"superior":"","prompts":[{"moment":"opened","to":"top","text":"被害状況と被害推計から、重点受援県のほかに応援の要る県がないか確認（あれば /need 県名 100隊）","en":"From the damage and the estimates, check whether any prefecture beyond the ten needs help (/need PREFECTURE 100)","article":"第3章 1","only":["action_plan"],"every_time":false},{"moment":"opened","to":"top","text":"緊急輸送ルートの通行可否と迂回路を緊急災害対策本部などから集め、通行止を登録（/closure）","en":"Get the state of the emergency routes, and any detours, from the government''s headquarters, and enter closures (/closure)","article":"第5章 1-5","only":["action_plan"],"every_time":false},{"moment":"reported","to":"sender","text":"ヘリが運休中なら、航空指揮支援・航空後方支援で出せる隊も報告","en":"If a helicopter is grounded, also report its crew as air command support or air logistics","article":"第4章 1-4","only":["action_plan","no_air"],"every_time":false},{"moment":"reported","to":"sender","text":"大隊は、倒壊・津波浸水の救助と市街地火災に備えた編成に","en":"Form the battalion for rescue from collapse and flooding, and for urban fires","article":"第3章 3-3","only":["action_plan"],"every_time":false},{"moment":"reported","to":"sender","text":"エネルギー・産業基盤災害即応部隊を組める県は、別枠で報告し、大隊とともに出動","en":"If you can form the energy force, report it apart and send it with the battalion","article":"第3章 3-3","only":["action_plan"],"every_time":false},{"moment":"reported","to":"sender","text":"航空小隊は、なるべく救助・救急・輸送のどれもできる装備に","en":"Equip helicopters for rescue, medical flights and transport alike, if you can","article":"第3章 6-3","only":["action_plan","air"],"every_time":false},{"moment":"reported","to":"sender","text":"水上小隊は、照会があれば、船体と航路の海象から航行の可否を消防庁へ回答","en":"When asked, tell 消防庁 whether your boats can sail, given their hulls and the state of the sea","article":"第3章 4-2","only":["action_plan","water"],"every_time":false},{"moment":"reported","to":"top","text":"統括指揮支援隊と札幌の指揮支援隊には、同じ所属か同じ県のヘリを付ける","en":"Give chief command support, and Sapporo''s command support, a helicopter of their own department or prefecture","article":"第3章 6-2","only":["action_plan","command_support"],"every_time":false},{"moment":"reported","to":"top","text":"ヘリは、情報収集なら映像伝送、消火ならタンクかバケットを積める隊を優先","en":"For reconnaissance prefer helicopters that can send video, and for fires those with a tank or bucket","article":"第3章 6-2","only":["action_plan","air"],"every_time":false},{"moment":"reported","to":"top","text":"水上小隊を出すなら、先に県を通じて航行できるかを確認","en":"Before sending boats, ask through their prefecture whether they can sail","article":"第3章 4-2","only":["action_plan","water"],"every_time":false},{"moment":"ordered","to":"top","text":"調整本部と進出拠点を決めて連絡（/assign 県 応援先 進出拠点 名称）","en":"Agree a staging base with the coordination headquarters, and pass it on (/assign SENDER DESTINATION base NAME)","article":"第5章 1-3","only":["action_plan","battalion","no_base"],"every_time":false},{"moment":"ordered","to":"top","text":"陸路で間に合わなければ、緊急災害対策本部の調整で航空機・フェリー・艦艇を確保（指示は /assign に「空路」を付ける。フェリーは /ferry）","en":"If the roads are too slow, secure aircraft, ferries or ships through the government''s headquarters (add airlift to /assign, or use /ferry)","article":"第5章 3-3・3-4","only":["action_plan","battalion"],"every_time":false},{"moment":"ordered","to":"top","text":"調整本部とヘリの離着陸場・活動拠点を決めて連絡（/assign 県 応援先 航空 離着陸場 名称）","en":"Agree the landing site or air base with the coordination headquarters, and pass it on (/assign SENDER DESTINATION air heliport NAME)","article":"第5章 1-1・1-4","only":["action_plan","air","no_base"],"every_time":false},{"moment":"ordered","to":"top","text":"平水区域・限定沿海の船が沿海区域を通るなら、県を通じて臨時変更の手続きを連絡","en":"If a boat certified for sheltered waters must use coastal ones, have its prefecture arrange the temporary change","article":"第3章 4-2","only":["action_plan","water"],"every_time":false},{"moment":"ordered","to":"stricken","text":"孤立地域へは、海路・空路の輸送と現地の移動手段・後方支援を確保して、向かう隊へ連絡","en":"For a place that is cut off, secure a passage by sea or air, with transport and logistics there, and tell the units","article":"第5章 3-4","only":["action_plan","battalion"],"every_time":false},{"moment":"acknowledged","to":"sender","text":"県内の市町村長へ、直ちに出動を指示","en":"Instruct your mayors at once to send their units","article":"第4章 1-6・2-4","only":["action_plan","battalion"],"every_time":false},{"moment":"atbase","to":"leader","text":"調整本部へ隊名・規模・資機材を報告し、応援先と任務を確認","en":"Give the coordination headquarters (調整本部) your name, size and equipment, and confirm the town and the task","article":"","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"指揮者と指揮支援本部長へ隊名・規模・資機材を報告","en":"Give the local commander (指揮者) and the head of command support (指揮支援本部長) your name, size and equipment","article":"","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"確認：被害状況／活動方針／活動地域と任務／安全管理／大隊本部の位置／無線系統／地理・水利","en":"Confirm: the damage, the policy, area and task, safety, the site of the battalion''s headquarters, radio, terrain and water","article":"","only":["ground"],"every_time":false},{"moment":"daily","to":"leader","text":"日報（/form 日報）を指揮支援本部長へ提出","en":"Hand the daily report (/form daily) to the head of command support (指揮支援本部長)","article":"","only":["ground"],"every_time":true},{"moment":"withdraw","to":"leader","text":"引揚げには指揮支援本部長の了承が必要。まだなら活動概要・異常・負傷・損傷を報告して得る","en":"Withdrawal needs the consent of the head of command support (指揮支援本部長). If you lack it, report the work, any mishap, injuries and damage first","article":"","only":["ground"],"every_time":true}],"forms":{"toll_statement":"","departure_to_host":false,"assembly":{"number":null,"title":null},"taskforce":{"number":null,"title":null},"departure":{"number":null,"title":null},"toll":{"number":null,"title":null},"passage":{"number":null,"title":null},"files":{}},"radio":{"own":null,"command":null},"branches":[],"disasters":{"地震":["震災","quake"],"土砂・風水害":["土砂","水害","豪雨","大雨","台風","洪水","浸水","氾濫","高潮","土石流","地すべり","地滑り","崩れ","flood","landslide","typhoon"],"NBC":["nbc","化学剤","生物剤","放射","毒ガス","サリン"],"コンビナート":["石油","化学プラント","製油所"]},"own_forms":[]}');
INSERT INTO "plans" VALUES('157f022053972747f785e42db9560e6f36afd4da60da2e623563560f778f7b7c','消防庁','{"name":"消防庁","source":"消防庁「南海トラフ地震における緊急消防援助隊アクションプラン」(令和2年7月)","representatives":[],"paths":{"counts_through_representative":false,"orders_through_leads":false,"assembly_through_leads":true,"share_total":false},"limits":{"remind":[10,20],"tell_lead":25,"deadline":30,"repeat_order":5,"raise_order":10},"waves":[],"kinds":[{"key":"command","ja":"指揮","en":"command","aliases":["指揮車","大隊指揮","県大隊指揮"]},{"key":"fire","ja":"消火","en":"fire","aliases":["消化","しょうか","ポンプ","ポンプ車","消防ポンプ車","消防ポンプ自動車","タンク車","pump","pumper","engine","fire engine"]},{"key":"rescue","ja":"救助","en":"rescue","aliases":["きゅうじょ","救助車","救助工作車","レスキュー","特別救助","高度救助","特別高度救助"]},{"key":"ambulance","ja":"救急","en":"ambulance","aliases":["きゅうきゅう","救急車","高規格救急車","救急自動車","ems"]},{"key":"logistics","ja":"後方支援","en":"logistics","aliases":["後方","後支","後方支援車"]},{"key":"communications","ja":"通信支援","en":"communications","aliases":["通信","comms"]},{"key":"hazmat","ja":"特殊災害","en":"hazmat","aliases":["特災"]},{"key":"special_equipment","ja":"特殊装備","en":"special equipment","aliases":["特装"]},{"key":"water","ja":"水上","en":"water","aliases":["消防艇"]},{"key":"air","ja":"航空","en":"air","aliases":["ヘリ","ヘリコプター","helicopter"]},{"key":"chief_command_support","ja":"統括指揮支援","en":"chief command support","aliases":[]},{"key":"command_support","ja":"指揮支援","en":"command support","aliases":[]},{"key":"air_command_support","ja":"航空指揮支援","en":"air command support","aliases":[]},{"key":"air_logistics","ja":"航空後方支援","en":"air logistics","aliases":[]},{"key":"information_support","ja":"情報統括支援","en":"information support","aliases":["情報統括"]},{"key":"safety","ja":"安全管理","en":"safety management","aliases":[]},{"key":"special_ambulance","ja":"救急特別編成","en":"special ambulance","aliases":[]},{"key":"other","ja":"その他","en":"other","aliases":[]}],"forces":[{"key":"battalion","ja":"大隊","en":"battalion","aliases":[],"assembles":false},{"key":"nbc","ja":"NBC災害即応部隊","en":"NBC force","aliases":["NBC","NBC部隊","NBC災害"],"assembles":false},{"key":"flood","ja":"土砂・風水害機動支援部隊","en":"flood force","aliases":["土砂・風水害","土砂風水害","土砂","風水害","flood"],"assembles":false},{"key":"energy","ja":"エネルギー・産業基盤災害即応部隊","en":"energy force","aliases":["エネルギー・産業基盤","エネルギー","energy"],"assembles":false}],"nodes":[{"name":"消防庁","short":"消防庁","parent":null,"holders":["消防庁"],"post":"","aliases":["全国","FDMA"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"北海道","short":"北海道","parent":"消防庁","holders":["北海道"],"post":"","aliases":["Hokkaido"],"planned":{"command":8,"fire":167,"rescue":27,"ambulance":91,"logistics":39,"other":48},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"青森県","short":"青森県","parent":"消防庁","holders":["青森県"],"post":"","aliases":["青森","Aomori"],"planned":{"command":4,"fire":44,"rescue":7,"ambulance":23,"logistics":18,"other":15},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"岩手県","short":"岩手県","parent":"消防庁","holders":["岩手県"],"post":"","aliases":["岩手","Iwate"],"planned":{"command":3,"fire":42,"rescue":7,"ambulance":23,"logistics":17,"other":6},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"宮城県","short":"宮城県","parent":"消防庁","holders":["宮城県"],"post":"","aliases":["宮城","Miyagi"],"planned":{"command":4,"fire":52,"rescue":10,"ambulance":24,"logistics":18,"other":16},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"秋田県","short":"秋田県","parent":"消防庁","holders":["秋田県"],"post":"","aliases":["秋田","Akita"],"planned":{"command":3,"fire":40,"rescue":7,"ambulance":19,"logistics":11,"other":8},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"山形県","short":"山形県","parent":"消防庁","holders":["山形県"],"post":"","aliases":["山形","Yamagata"],"planned":{"command":3,"fire":28,"rescue":7,"ambulance":18,"logistics":15,"other":3},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"福島県","short":"福島県","parent":"消防庁","holders":["福島県"],"post":"","aliases":["福島","Fukushima"],"planned":{"command":5,"fire":52,"rescue":8,"ambulance":36,"logistics":19,"other":11},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"茨城県","short":"茨城県","parent":"消防庁","holders":["茨城県"],"post":"","aliases":["茨城","Ibaraki"],"planned":{"command":3,"fire":61,"rescue":14,"ambulance":49,"logistics":30,"other":22},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"栃木県","short":"栃木県","parent":"消防庁","holders":["栃木県"],"post":"","aliases":[],"planned":{"command":3,"fire":39,"rescue":11,"ambulance":27,"logistics":17,"other":8},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"群馬県","short":"群馬県","parent":"消防庁","holders":["群馬県"],"post":"","aliases":["群馬","Gunma"],"planned":{"command":4,"fire":40,"rescue":8,"ambulance":23,"logistics":16,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"埼玉県","short":"埼玉県","parent":"消防庁","holders":["埼玉県"],"post":"","aliases":["埼玉","Saitama"],"planned":{"command":5,"fire":108,"rescue":26,"ambulance":59,"logistics":44,"other":23},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"千葉県","short":"千葉県","parent":"消防庁","holders":["千葉県"],"post":"","aliases":["千葉","Chiba"],"planned":{"command":4,"fire":100,"rescue":24,"ambulance":64,"logistics":49,"other":34},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"東京都","short":"東京都","parent":"消防庁","holders":["東京都"],"post":"","aliases":["東京","Tokyo"],"planned":{"command":3,"fire":175,"rescue":14,"ambulance":59,"logistics":35,"other":39},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"神奈川県","short":"神奈川県","parent":"消防庁","holders":["神奈川県"],"post":"","aliases":["神奈川","Kanagawa"],"planned":{"command":4,"fire":97,"rescue":22,"ambulance":71,"logistics":34,"other":56},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"新潟県","short":"新潟県","parent":"消防庁","holders":["新潟県"],"post":"","aliases":["新潟","Niigata"],"planned":{"command":4,"fire":62,"rescue":16,"ambulance":37,"logistics":22,"other":19},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"富山県","short":"富山県","parent":"消防庁","holders":["富山県"],"post":"","aliases":["富山","Toyama"],"planned":{"command":3,"fire":30,"rescue":7,"ambulance":20,"logistics":14,"other":11},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"石川県","short":"石川県","parent":"消防庁","holders":["石川県"],"post":"","aliases":["石川","Ishikawa"],"planned":{"command":3,"fire":29,"rescue":5,"ambulance":15,"logistics":16,"other":12},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"福井県","short":"福井県","parent":"消防庁","holders":["福井県"],"post":"","aliases":["福井","Fukui"],"planned":{"command":3,"fire":29,"rescue":5,"ambulance":12,"logistics":11,"other":6},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"山梨県","short":"山梨県","parent":"消防庁","holders":["山梨県"],"post":"","aliases":["山梨","Yamanashi"],"planned":{"command":3,"fire":21,"rescue":5,"ambulance":14,"logistics":14,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"長野県","short":"長野県","parent":"消防庁","holders":["長野県"],"post":"","aliases":["長野","Nagano"],"planned":{"command":3,"fire":53,"rescue":14,"ambulance":37,"logistics":17,"other":17},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"岐阜県","short":"岐阜県","parent":"消防庁","holders":["岐阜県"],"post":"","aliases":["岐阜","Gifu"],"planned":{"command":4,"fire":55,"rescue":14,"ambulance":38,"logistics":16,"other":7},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"静岡県","short":"静岡県","parent":"消防庁","holders":["静岡県"],"post":"","aliases":["静岡","Shizuoka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"愛知県","short":"愛知県","parent":"消防庁","holders":["愛知県"],"post":"","aliases":["愛知","Aichi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"三重県","short":"三重県","parent":"消防庁","holders":["三重県"],"post":"","aliases":["三重","Mie"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"滋賀県","short":"滋賀県","parent":"消防庁","holders":["滋賀県"],"post":"","aliases":["滋賀","Shiga"],"planned":{"command":3,"fire":25,"rescue":6,"ambulance":14,"logistics":12,"other":6},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"京都府","short":"京都府","parent":"消防庁","holders":["京都府"],"post":"","aliases":["京都","Kyoto"],"planned":{"command":4,"fire":46,"rescue":10,"ambulance":21,"logistics":13,"other":16},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大阪府","short":"大阪府","parent":"消防庁","holders":["大阪府"],"post":"","aliases":["大阪","Osaka"],"planned":{"command":6,"fire":133,"rescue":22,"ambulance":58,"logistics":29,"other":42},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"兵庫県","short":"兵庫県","parent":"消防庁","holders":["兵庫県"],"post":"","aliases":["兵庫","Hyogo"],"planned":{"command":5,"fire":95,"rescue":19,"ambulance":68,"logistics":31,"other":27},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"奈良県","short":"奈良県","parent":"消防庁","holders":["奈良県"],"post":"","aliases":["奈良","Nara"],"planned":{"command":3,"fire":24,"rescue":7,"ambulance":20,"logistics":12,"other":7},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"和歌山県","short":"和歌山県","parent":"消防庁","holders":["和歌山県"],"post":"","aliases":["和歌山","Wakayama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鳥取県","short":"鳥取県","parent":"消防庁","holders":["鳥取県"],"post":"","aliases":["鳥取","Tottori"],"planned":{"command":3,"fire":19,"rescue":3,"ambulance":7,"logistics":7,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"島根県","short":"島根県","parent":"消防庁","holders":["島根県"],"post":"","aliases":["島根","Shimane"],"planned":{"command":2,"fire":23,"rescue":6,"ambulance":21,"logistics":8,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"岡山県","short":"岡山県","parent":"消防庁","holders":["岡山県"],"post":"","aliases":["岡山","Okayama"],"planned":{"command":4,"fire":44,"rescue":13,"ambulance":28,"logistics":13,"other":17},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"広島県","short":"広島県","parent":"消防庁","holders":["広島県"],"post":"","aliases":["広島","Hiroshima"],"planned":{"command":3,"fire":61,"rescue":12,"ambulance":39,"logistics":22,"other":20},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"山口県","short":"山口県","parent":"消防庁","holders":["山口県"],"post":"","aliases":["山口","Yamaguchi"],"planned":{"command":3,"fire":33,"rescue":9,"ambulance":24,"logistics":16,"other":9},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"徳島県","short":"徳島県","parent":"消防庁","holders":["徳島県"],"post":"","aliases":["徳島","Tokushima"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"香川県","short":"香川県","parent":"消防庁","holders":["香川県"],"post":"","aliases":["香川","Kagawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"愛媛県","short":"愛媛県","parent":"消防庁","holders":["愛媛県"],"post":"","aliases":["愛媛","Ehime"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"高知県","short":"高知県","parent":"消防庁","holders":["高知県"],"post":"","aliases":["高知","Kochi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"福岡県","short":"福岡県","parent":"消防庁","holders":["福岡県"],"post":"","aliases":["福岡","Fukuoka"],"planned":{"command":7,"fire":53,"rescue":15,"ambulance":40,"logistics":28,"other":29},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"佐賀県","short":"佐賀県","parent":"消防庁","holders":["佐賀県"],"post":"","aliases":["佐賀","Saga"],"planned":{"command":2,"fire":16,"rescue":4,"ambulance":11,"logistics":9,"other":5},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"長崎県","short":"長崎県","parent":"消防庁","holders":["長崎県"],"post":"","aliases":["長崎","Nagasaki"],"planned":{"command":3,"fire":33,"rescue":7,"ambulance":21,"logistics":10,"other":4},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"熊本県","short":"熊本県","parent":"消防庁","holders":["熊本県"],"post":"","aliases":["熊本","Kumamoto"],"planned":{"command":4,"fire":34,"rescue":12,"ambulance":27,"logistics":15,"other":16},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大分県","short":"大分県","parent":"消防庁","holders":["大分県"],"post":"","aliases":["大分","Oita"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"宮崎県","short":"宮崎県","parent":"消防庁","holders":["宮崎県"],"post":"","aliases":["宮崎","Miyazaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鹿児島県","short":"鹿児島県","parent":"消防庁","holders":["鹿児島県"],"post":"","aliases":["鹿児島","Kagoshima"],"planned":{"command":3,"fire":35,"rescue":12,"ambulance":28,"logistics":14,"other":14},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"沖縄県","short":"沖縄県","parent":"消防庁","holders":["沖縄県"],"post":"","aliases":["沖縄","Okinawa"],"planned":{"command":3,"fire":21,"rescue":6,"ambulance":21,"logistics":9,"other":3},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]}],"places":[],"formations":[],"convoys":{"km_an_hour":60,"by_block":false,"overdue":15,"raise_overdue":10,"daily_report":"18:00:00","digest":30,"rotation_days":null,"command_units":0},"criteria":{"edition":{"name":"pre-2025","source":"消防庁の要請要綱 別表A-1・A-2（神奈川県の令和5年4月の計画が引用する版）","classes":{"I":{"anywhere":"7","wards":null,"cities":null},"II":{"anywhere":"6強","wards":"6弱","cities":null},"III-a":{"anywhere":"6弱","wards":"5強","cities":"5強"}},"cells":[{"table":"A-1","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"command_support","unit":"command_support","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-2","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":false}],"action_plans":[{"key":"nankai","ja":"南海トラフ地震","en":"Nankai Trough earthquake","area":"南海トラフ","destination":"","wards":null,"epicentres":["山梨県中・西部","長野県南部","静岡県東部","静岡県中部","静岡県西部","駿河湾","駿河湾南方沖","新島・神津島近海","愛知県東部","愛知県西部","遠州灘","三河湾","岐阜県美濃東部","三重県北部","三重県中部","三重県南部","伊勢湾","三重県南東沖","和歌山県北部","和歌山県南部","和歌山県南方沖","紀伊水道","奈良県","淡路島付近","播磨灘","徳島県北部","徳島県南部","香川県東部","香川県西部","瀬戸内海中部","愛媛県東予","愛媛県中予","愛媛県南予","伊予灘","豊後水道","高知県東部","高知県中部","高知県西部","土佐湾","四国沖","大分県南部","宮崎県北部平野部","日向灘","九州地方南東沖"],"magnitude":8.0,"intensity":"6強","regions":[["山梨県","長野県","岐阜県","静岡県","愛知県","三重県"],["兵庫県","奈良県","和歌山県"],["徳島県","香川県","愛媛県","高知県","大分県","宮崎県"]],"aliases":["南海トラフ","南海","nankai trough","nankai"],"advisory":"巨大地震警戒","hold_hours":168,"apart":["chief_command_support","command_support","air_command_support","air","air_logistics","water"],"parts":{"北海道":{"role":"at_once","wide_area_base":"","staging_base":"","destinations":{}},"青森県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"静岡県","四国":"静岡県","九州":"静岡県"}},"岩手県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"愛知県","四国":"愛知県","九州":"愛知県"}},"宮城県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"秋田県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"静岡県","四国":"愛知県","九州":"愛知県"}},"山形県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"福島県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"三重県","四国":"和歌山県","九州":"和歌山県"}},"茨城県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"栃木県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"群馬県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"徳島県","四国":"徳島県","九州":"徳島県"}},"埼玉県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"千葉県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"東京都":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"神奈川県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"新潟県":{"role":"at_once","wide_area_base":"養老SA(上り)","staging_base":"","destinations":{"中部":"三重県","近畿":"高知県","四国":"高知県","九州":"高知県"}},"富山県":{"role":"at_once","wide_area_base":"草津PA(下り)","staging_base":"","destinations":{"中部":"和歌山県","近畿":"和歌山県","四国":"和歌山県","九州":"高知県"}},"石川県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"徳島県","近畿":"徳島県","四国":"愛媛県","九州":"愛媛県"}},"福井県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"香川県","近畿":"香川県","四国":"香川県","九州":"香川県"}},"山梨県":{"role":"after_check","wide_area_base":"駿河湾沼津SA(下り)","staging_base":"","destinations":{}},"長野県":{"role":"after_check","wide_area_base":"内津峠PA(下り)","staging_base":"","destinations":{}},"岐阜県":{"role":"after_check","wide_area_base":"川島PA(上り)","staging_base":"","destinations":{}},"静岡県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"三重県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"滋賀県":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"京都府":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"大阪府":{"role":"after_check","wide_area_base":"紀ノ川SA(下り)","staging_base":"","destinations":{}},"兵庫県":{"role":"after_check","wide_area_base":"淡路SA(下り)","staging_base":"","destinations":{}},"奈良県":{"role":"after_check","wide_area_base":"橋本市運動公園","staging_base":"","destinations":{}},"和歌山県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鳥取県":{"role":"at_once","wide_area_base":"高梁SA(上り)","staging_base":"","destinations":{"中部":"愛媛県","近畿":"高知県","四国":"高知県","九州":"大分県"}},"島根県":{"role":"at_once","wide_area_base":"福山SA(上り)","staging_base":"","destinations":{"中部":"高知県","近畿":"愛媛県","四国":"徳島県","九州":"宮崎県"}},"岡山県":{"role":"after_check","wide_area_base":"吉備SA(下り)","staging_base":"","destinations":{}},"広島県":{"role":"after_check","wide_area_base":"小谷SA(上り)","staging_base":"","destinations":{}},"山口県":{"role":"after_check","wide_area_base":"壇之浦PA(下り)","staging_base":"","destinations":{}},"徳島県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"香川県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛媛県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"高知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"福岡県":{"role":"after_check","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{}},"佐賀県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"大分県","近畿":"大分県","四国":"大分県","九州":"大分県"}},"長崎県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"宮崎県","近畿":"宮崎県","四国":"宮崎県","九州":"宮崎県"}},"熊本県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"大分県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"宮崎県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鹿児島県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"沖縄県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}}},"report_minutes":30},{"key":"capital","ja":"首都直下地震","en":"Tokyo inland earthquake","area":"東京都","destination":"東京都","wards":"6強","epicentres":[],"magnitude":null,"intensity":null,"regions":[],"aliases":["首都直下","capital"],"advisory":"","hold_hours":null,"apart":[],"parts":{"栃木県":{"role":"after_check","wide_area_base":"","staging_base":"蓮田SA(下り)","destinations":{}}},"report_minutes":null}],"advance_party":{},"unclear_at_sea":false,"prompts":[]},"duties":[],"exceptions":{"stay_from":null,"hold_from":null,"phone_first":false}},"national":{"priority":[["chief_command_support","air"],["command_support","air_command_support"],["battalion"],["air_logistics","water"]],"only_if_needed":["air_logistics","water"],"with_battalion":["energy"],"command_support_flies_from":["北海道"]},"aid":null,"mounted":[],"superior":"","prompts":[{"moment":"opened","to":"top","text":"被害状況と被害推計から、重点受援県のほかに応援の要る県がないか確認（あれば /need 県名 100隊）","en":"From the damage and the estimates, check whether any prefecture beyond the ten needs help (/need PREFECTURE 100)","article":"第3章 1","only":["action_plan"],"every_time":false},{"moment":"opened","to":"top","text":"緊急輸送ルートの通行可否と迂回路を緊急災害対策本部などから集め、通行止を登録（/closure）","en":"Get the state of the emergency routes, and any detours, from the government''s headquarters, and enter closures (/closure)","article":"第5章 1-5","only":["action_plan"],"every_time":false},{"moment":"reported","to":"sender","text":"ヘリが運休中なら、航空指揮支援・航空後方支援で出せる隊も報告","en":"If a helicopter is grounded, also report its crew as air command support or air logistics","article":"第4章 1-4","only":["action_plan","no_air"],"every_time":false},{"moment":"reported","to":"sender","text":"大隊は、倒壊・津波浸水の救助と市街地火災に備えた編成に","en":"Form the battalion for rescue from collapse and flooding, and for urban fires","article":"第3章 3-3","only":["action_plan"],"every_time":false},{"moment":"reported","to":"sender","text":"エネルギー・産業基盤災害即応部隊を組める県は、別枠で報告し、大隊とともに出動","en":"If you can form the energy force, report it apart and send it with the battalion","article":"第3章 3-3","only":["action_plan"],"every_time":false},{"moment":"reported","to":"sender","text":"航空小隊は、なるべく救助・救急・輸送のどれもできる装備に","en":"Equip helicopters for rescue, medical flights and transport alike, if you can","article":"第3章 6-3","only":["action_plan","air"],"every_time":false},{"moment":"reported","to":"sender","text":"水上小隊は、照会があれば、船体と航路の海象から航行の可否を消防庁へ回答","en":"When asked, tell 消防庁 whether your boats can sail, given their hulls and the state of the sea","article":"第3章 4-2","only":["action_plan","water"],"every_time":false},{"moment":"reported","to":"top","text":"統括指揮支援隊と札幌の指揮支援隊には、同じ所属か同じ県のヘリを付ける","en":"Give chief command support, and Sapporo''s command support, a helicopter of their own department or prefecture","article":"第3章 6-2","only":["action_plan","command_support"],"every_time":false},{"moment":"reported","to":"top","text":"ヘリは、情報収集なら映像伝送、消火ならタンクかバケットを積める隊を優先","en":"For reconnaissance prefer helicopters that can send video, and for fires those with a tank or bucket","article":"第3章 6-2","only":["action_plan","air"],"every_time":false},{"moment":"reported","to":"top","text":"水上小隊を出すなら、先に県を通じて航行できるかを確認","en":"Before sending boats, ask through their prefecture whether they can sail","article":"第3章 4-2","only":["action_plan","water"],"every_time":false},{"moment":"ordered","to":"top","text":"調整本部と進出拠点を決めて連絡（/assign 県 応援先 進出拠点 名称）","en":"Agree a staging base with the coordination headquarters, and pass it on (/assign SENDER DESTINATION base NAME)","article":"第5章 1-3","only":["action_plan","battalion","no_base"],"every_time":false},{"moment":"ordered","to":"top","text":"陸路で間に合わなければ、緊急災害対策本部の調整で航空機・フェリー・艦艇を確保（指示は /assign に「空路」を付ける。フェリーは /ferry）","en":"If the roads are too slow, secure aircraft, ferries or ships through the government''s headquarters (add airlift to /assign, or use /ferry)","article":"第5章 3-3・3-4","only":["action_plan","battalion"],"every_time":false},{"moment":"ordered","to":"top","text":"調整本部とヘリの離着陸場・活動拠点を決めて連絡（/assign 県 応援先 航空 離着陸場 名称）","en":"Agree the landing site or air base with the coordination headquarters, and pass it on (/assign SENDER DESTINATION air heliport NAME)","article":"第5章 1-1・1-4","only":["action_plan","air","no_base"],"every_time":false},{"moment":"ordered","to":"top","text":"平水区域・限定沿海の船が沿海区域を通るなら、県を通じて臨時変更の手続きを連絡","en":"If a boat certified for sheltered waters must use coastal ones, have its prefecture arrange the temporary change","article":"第3章 4-2","only":["action_plan","water"],"every_time":false},{"moment":"ordered","to":"stricken","text":"孤立地域へは、海路・空路の輸送と現地の移動手段・後方支援を確保して、向かう隊へ連絡","en":"For a place that is cut off, secure a passage by sea or air, with transport and logistics there, and tell the units","article":"第5章 3-4","only":["action_plan","battalion"],"every_time":false},{"moment":"acknowledged","to":"sender","text":"県内の市町村長へ、直ちに出動を指示","en":"Instruct your mayors at once to send their units","article":"第4章 1-6・2-4","only":["action_plan","battalion"],"every_time":false},{"moment":"atbase","to":"leader","text":"調整本部へ隊名・規模・資機材を報告し、応援先と任務を確認","en":"Give the coordination headquarters (調整本部) your name, size and equipment, and confirm the town and the task","article":"","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"指揮者と指揮支援本部長へ隊名・規模・資機材を報告","en":"Give the local commander (指揮者) and the head of command support (指揮支援本部長) your name, size and equipment","article":"","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"確認：被害状況／活動方針／活動地域と任務／安全管理／大隊本部の位置／無線系統／地理・水利","en":"Confirm: the damage, the policy, area and task, safety, the site of the battalion''s headquarters, radio, terrain and water","article":"","only":["ground"],"every_time":false},{"moment":"daily","to":"leader","text":"日報（/form 日報）を指揮支援本部長へ提出","en":"Hand the daily report (/form daily) to the head of command support (指揮支援本部長)","article":"","only":["ground"],"every_time":true},{"moment":"withdraw","to":"leader","text":"引揚げには指揮支援本部長の了承が必要。まだなら活動概要・異常・負傷・損傷を報告して得る","en":"Withdrawal needs the consent of the head of command support (指揮支援本部長). If you lack it, report the work, any mishap, injuries and damage first","article":"","only":["ground"],"every_time":true}],"forms":{"toll_statement":"","departure_to_host":false,"assembly":{"number":null,"title":null},"taskforce":{"number":null,"title":null},"departure":{"number":null,"title":null},"toll":{"number":null,"title":null},"passage":{"number":null,"title":null},"files":{}},"radio":{"own":null,"command":null},"branches":[],"disasters":{"地震":["震災","quake"],"土砂・風水害":["土砂","水害","豪雨","大雨","台風","洪水","浸水","氾濫","高潮","土石流","地すべり","地滑り","崩れ","flood","landslide","typhoon"],"NBC":["nbc","化学剤","生物剤","放射","毒ガス","サリン"],"コンビナート":["石油","化学プラント","製油所"]},"own_forms":[]}');
INSERT INTO "plans" VALUES('68eb81ae450339b9994c625f3151e79a8551d831b4ccb392cc48a565b2e65958','栃木県','{"name":"栃木県","source":"栃木県「栃木県緊急消防援助隊応援等実施計画」(令和4年)","representatives":["宇都宮市消防局","小山市消防本部","那須地区消防本部"],"paths":{"counts_through_representative":true,"orders_through_leads":true,"assembly_through_leads":true,"share_total":false},"limits":{"remind":[10,20],"tell_lead":25,"deadline":30,"repeat_order":5,"raise_order":10},"waves":[{"name":"統合機動部隊","aliases":["統合","task force"],"minutes":60,"force":"battalion","task_force":true,"optional":false,"kinds":[],"leader":null,"from_quake":false},{"name":"第一次編成陸上隊","aliases":["第一次","一次","第一次編成","first wave"],"minutes":120,"force":"battalion","task_force":false,"optional":false,"kinds":[],"leader":null,"from_quake":false},{"name":"第二次編成陸上隊","aliases":["第二次","二次","第二次編成","second wave"],"minutes":180,"force":"battalion","task_force":false,"optional":false,"kinds":["logistics"],"leader":null,"from_quake":false},{"name":"特別編成陸上隊","aliases":["特別","特別編成","special wave"],"minutes":1440,"force":"battalion","task_force":false,"optional":true,"kinds":[],"leader":"小山市消防本部","from_quake":true},{"name":"NBC災害即応部隊","aliases":[],"minutes":30,"force":"nbc","task_force":false,"optional":false,"kinds":[],"leader":null,"from_quake":false}],"kinds":[{"key":"command","ja":"指揮","en":"command","aliases":["指揮車","大隊指揮","県大隊指揮"]},{"key":"fire","ja":"消火","en":"fire","aliases":["消化","しょうか","ポンプ","ポンプ車","消防ポンプ車","消防ポンプ自動車","タンク車","pump","pumper","engine","fire engine"]},{"key":"rescue","ja":"救助","en":"rescue","aliases":["きゅうじょ","救助車","救助工作車","レスキュー","特別救助","高度救助","特別高度救助"]},{"key":"ambulance","ja":"救急","en":"ambulance","aliases":["きゅうきゅう","救急車","高規格救急車","救急自動車","ems"]},{"key":"logistics","ja":"後方支援","en":"logistics","aliases":["後方","後支","後方支援車"]},{"key":"communications","ja":"通信支援","en":"communications","aliases":["通信","comms"]},{"key":"hazmat","ja":"特殊災害","en":"hazmat","aliases":["特災"]},{"key":"special_equipment","ja":"特殊装備","en":"special equipment","aliases":["特装"]},{"key":"water","ja":"水上","en":"water","aliases":["消防艇"]},{"key":"air","ja":"航空","en":"air","aliases":["ヘリ","ヘリコプター","helicopter"]},{"key":"chief_command_support","ja":"統括指揮支援","en":"chief command support","aliases":[]},{"key":"command_support","ja":"指揮支援","en":"command support","aliases":[]},{"key":"air_command_support","ja":"航空指揮支援","en":"air command support","aliases":[]},{"key":"air_logistics","ja":"航空後方支援","en":"air logistics","aliases":[]},{"key":"information_support","ja":"情報統括支援","en":"information support","aliases":["情報統括"]},{"key":"safety","ja":"安全管理","en":"safety management","aliases":[]},{"key":"special_ambulance","ja":"救急特別編成","en":"special ambulance","aliases":[]},{"key":"other","ja":"その他","en":"other","aliases":[]}],"forces":[{"key":"battalion","ja":"大隊","en":"battalion","aliases":[],"assembles":true},{"key":"nbc","ja":"NBC災害即応部隊","en":"NBC force","aliases":["NBC","NBC部隊","NBC災害"],"assembles":false},{"key":"flood","ja":"土砂・風水害機動支援部隊","en":"flood force","aliases":["土砂・風水害","土砂風水害","土砂","風水害","flood"],"assembles":true},{"key":"energy","ja":"エネルギー・産業基盤災害即応部隊","en":"energy force","aliases":["エネルギー・産業基盤","エネルギー","energy"],"assembles":true}],"nodes":[{"name":"栃木県","short":"栃木県","parent":null,"holders":["栃木県"],"post":"","aliases":["県","Tochigi prefecture"],"planned":{"command":3,"fire":39,"rescue":11,"ambulance":27,"logistics":17,"other":8},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"中央ブロック","short":"中央ブロック","parent":"栃木県","holders":["宇都宮市消防局"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南東ブロック","short":"南東ブロック","parent":"栃木県","holders":["小山市消防本部","石橋地区消防組合消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"北東ブロック","short":"北東ブロック","parent":"栃木県","holders":["那須地区消防本部","塩谷広域行政組合消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南西ブロック","short":"南西ブロック","parent":"栃木県","holders":["足利市消防本部","佐野市消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"北西ブロック","short":"北西ブロック","parent":"栃木県","holders":["日光市消防本部","鹿沼市消防本部"],"post":"幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"宇都宮市消防局","short":"宇都宮","parent":"中央ブロック","holders":["宇都宮市消防局"],"post":"","aliases":["Utsunomiya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"小山市消防本部","short":"小山","parent":"南東ブロック","holders":["小山市消防本部"],"post":"","aliases":["Oyama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"石橋地区消防組合消防本部","short":"石橋","parent":"南東ブロック","holders":["石橋地区消防組合消防本部"],"post":"","aliases":["石橋地区","Ishibashi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"芳賀地区広域行政事務組合消防本部","short":"芳賀","parent":"南東ブロック","holders":["芳賀地区広域行政事務組合消防本部"],"post":"","aliases":["芳賀地区","Haga"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"那須地区消防本部","short":"那須","parent":"北東ブロック","holders":["那須地区消防本部"],"post":"","aliases":["Nasu"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"塩谷広域行政組合消防本部","short":"塩谷","parent":"北東ブロック","holders":["塩谷広域行政組合消防本部"],"post":"","aliases":["塩谷広域","Shioya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"南那須地区広域行政事務組合消防本部","short":"南那須","parent":"北東ブロック","holders":["南那須地区広域行政事務組合消防本部"],"post":"","aliases":["南那須地区","Minaminasu"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"足利市消防本部","short":"足利","parent":"南西ブロック","holders":["足利市消防本部"],"post":"","aliases":["Ashikaga"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"佐野市消防本部","short":"佐野","parent":"南西ブロック","holders":["佐野市消防本部"],"post":"","aliases":["Sano"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"栃木市消防本部","short":"栃木市","parent":"南西ブロック","holders":["栃木市消防本部"],"post":"","aliases":["栃木","Tochigi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"日光市消防本部","short":"日光","parent":"北西ブロック","holders":["日光市消防本部"],"post":"","aliases":["Nikko"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鹿沼市消防本部","short":"鹿沼","parent":"北西ブロック","holders":["鹿沼市消防本部"],"post":"","aliases":["Kanuma"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]}],"places":[{"name":"那須高原SA","group":null,"destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"address":"","host":"那須地区消防本部","entrance":null},{"name":"西那須野消防署","group":null,"destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"address":"","host":"那須地区消防本部","entrance":"西那須野塩原IC"},{"name":"真岡消防署","group":null,"destinations":["茨城県"],"address":"","host":"芳賀地区広域行政事務組合消防本部","entrance":"真岡IC"},{"name":"河南消防署","group":null,"destinations":["群馬県"],"address":"","host":"足利市消防本部","entrance":"足利IC"},{"name":"太田強戸PA","group":null,"destinations":["群馬県"],"address":"","host":null,"entrance":null},{"name":"佐野SA","group":null,"destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"address":"","host":"佐野市消防本部","entrance":null},{"name":"小山総合公園駐車場","group":null,"destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"address":"","host":"小山市消防本部","entrance":"佐野藤岡IC"},{"name":"道の駅みかも","group":null,"destinations":["アクションプラン"],"address":"県営みかも山公園 南口駐車場","host":"栃木市消防本部","entrance":"佐野藤岡IC"}],"formations":[{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"command":1,"fire":3,"rescue":4,"ambulance":3,"logistics":4},"departments":[],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"command":1,"fire":10,"rescue":5,"ambulance":7,"special_equipment":1},"departments":[],"force":"battalion","doubt":""},{"disaster":"土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"command":1,"fire":10,"rescue":6,"ambulance":7,"special_equipment":1},"departments":[],"force":"battalion","doubt":"別表第6のこの表は、第一次編成陸上隊の内訳の合計が25隊、小計が24隊で一致しません。内訳のとおり登録したので、原本で確認してください"},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"command":1,"fire":9,"rescue":6,"ambulance":7,"special_equipment":1},"departments":[],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第二次編成陸上隊","by_kind":{"logistics":11},"departments":[],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"特別編成陸上隊","by_kind":{"command":1,"fire":6,"rescue":2,"ambulance":3,"logistics":2,"special_equipment":1},"departments":[],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"特別編成陸上隊","by_kind":{"command":1,"fire":7,"rescue":1,"ambulance":3,"logistics":2,"special_equipment":1},"departments":[],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"command":1,"fire":1,"rescue":2,"ambulance":1,"logistics":4},"departments":["宇都宮市消防局"],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"統合機動部隊","by_kind":{"fire":1,"ambulance":1},"departments":["那須地区消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"統合機動部隊","by_kind":{"fire":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"統合機動部隊","by_kind":{"rescue":1},"departments":["塩谷広域行政組合消防本部","南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"統合機動部隊","by_kind":{"ambulance":1},"departments":["日光市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["茨城県"],"wave":"統合機動部隊","by_kind":{"fire":1},"departments":["芳賀地区広域行政事務組合消防本部","南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["茨城県"],"wave":"統合機動部隊","by_kind":{"rescue":1,"ambulance":1},"departments":["小山市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["茨城県"],"wave":"統合機動部隊","by_kind":{"rescue":1},"departments":["栃木市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["茨城県"],"wave":"統合機動部隊","by_kind":{"ambulance":1},"departments":["石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["群馬県"],"wave":"統合機動部隊","by_kind":{"fire":1},"departments":["足利市消防本部","佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["群馬県"],"wave":"統合機動部隊","by_kind":{"rescue":1},"departments":["栃木市消防本部","鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["群馬県"],"wave":"統合機動部隊","by_kind":{"ambulance":1},"departments":["小山市消防本部","石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"fire":1},"departments":["芳賀地区広域行政事務組合消防本部","足利市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"rescue":1},"departments":["栃木市消防本部","鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"統合機動部隊","by_kind":{"ambulance":1},"departments":["小山市消防本部","石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{},"departments":["小山市消防本部","那須地区消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1,"special_equipment":1},"departments":["石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["芳賀地区広域行政事務組合消防本部","足利市消防本部","佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":2},"departments":["日光市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1},"departments":["塩谷広域行政組合消防本部","栃木市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1},"departments":["南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["塩谷広域行政組合消防本部"],"force":"battalion","doubt":""},{"disaster":"土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"第一次編成陸上隊","by_kind":{},"departments":["南那須地区広域行政事務組合消防本部","栃木市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"special_equipment":1},"departments":["石橋地区消防組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["塩谷広域行政組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1},"departments":["栃木市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":2,"ambulance":1},"departments":["日光市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1,"ambulance":1},"departments":["芳賀地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1},"departments":["南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1},"departments":["足利市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["茨城県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1,"ambulance":1},"departments":["芳賀地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1},"departments":["南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1,"ambulance":1},"departments":["足利市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"ambulance":1},"departments":["佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["群馬県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"rescue":1,"ambulance":1},"departments":["芳賀地区広域行政事務組合消防本部","足利市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"rescue":1},"departments":["南那須地区広域行政事務組合消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1,"ambulance":1},"departments":["佐野市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第一次編成陸上隊","by_kind":{"fire":1},"departments":["鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"地震 土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県","茨城県","群馬県","埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"第二次編成陸上隊","by_kind":{"logistics":1},"departments":["小山市消防本部","石橋地区消防組合消防本部","芳賀地区広域行政事務組合消防本部","那須地区消防本部","塩谷広域行政組合消防本部","南那須地区広域行政事務組合消防本部","足利市消防本部","佐野市消防本部","栃木市消防本部","日光市消防本部","鹿沼市消防本部"],"force":"battalion","doubt":""},{"disaster":"NBC","destinations":[],"wave":"NBC災害即応部隊","by_kind":{},"departments":["宇都宮市消防局"],"force":"nbc","doubt":""},{"disaster":"土砂・風水害","destinations":[],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["宇都宮市消防局","石橋地区消防組合消防本部","南那須地区広域行政事務組合消防本部"],"force":"flood","doubt":""},{"disaster":"土砂・風水害","destinations":["北海道","青森県","岩手県","宮城県","秋田県","山形県","福島県","新潟県"],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["塩谷広域行政組合消防本部"],"force":"flood","doubt":""},{"disaster":"土砂・風水害","destinations":["茨城県"],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["芳賀地区広域行政事務組合消防本部"],"force":"flood","doubt":""},{"disaster":"土砂・風水害","destinations":["群馬県"],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["足利市消防本部"],"force":"flood","doubt":""},{"disaster":"土砂・風水害","destinations":["埼玉県","千葉県","東京都","神奈川県","山梨県","静岡県","長野県"],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["栃木市消防本部"],"force":"flood","doubt":""}],"convoys":{"km_an_hour":60,"by_block":false,"overdue":15,"raise_overdue":10,"daily_report":"18:00:00","digest":30,"rotation_days":3,"command_units":2},"criteria":{"edition":{"name":"pre-2025","source":"消防庁の要請要綱 別表A-1・A-2（神奈川県の令和5年4月の計画が引用する版）","classes":{"I":{"anywhere":"7","wards":null,"cities":null},"II":{"anywhere":"6強","wards":"6弱","cities":null},"III-a":{"anywhere":"6弱","wards":"5強","cities":"5強"}},"cells":[{"table":"A-1","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":true},{"table":"A-1","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"command_support","unit":"command_support","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-2","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":true},{"table":"A-2","grade":"III-a","role":"standby","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":false}],"action_plans":[{"key":"nankai","ja":"南海トラフ地震","en":"Nankai Trough earthquake","area":"南海トラフ","destination":"","wards":null,"epicentres":["山梨県中・西部","長野県南部","静岡県東部","静岡県中部","静岡県西部","駿河湾","駿河湾南方沖","新島・神津島近海","愛知県東部","愛知県西部","遠州灘","三河湾","岐阜県美濃東部","三重県北部","三重県中部","三重県南部","伊勢湾","三重県南東沖","和歌山県北部","和歌山県南部","和歌山県南方沖","紀伊水道","奈良県","淡路島付近","播磨灘","徳島県北部","徳島県南部","香川県東部","香川県西部","瀬戸内海中部","愛媛県東予","愛媛県中予","愛媛県南予","伊予灘","豊後水道","高知県東部","高知県中部","高知県西部","土佐湾","四国沖","大分県南部","宮崎県北部平野部","日向灘","九州地方南東沖"],"magnitude":8.0,"intensity":"6強","regions":[["山梨県","長野県","岐阜県","静岡県","愛知県","三重県"],["兵庫県","奈良県","和歌山県"],["徳島県","香川県","愛媛県","高知県","大分県","宮崎県"]],"aliases":["南海トラフ","南海","nankai trough","nankai"],"advisory":"巨大地震警戒","hold_hours":168,"apart":["chief_command_support","command_support","air_command_support","air","air_logistics","water"],"parts":{"北海道":{"role":"at_once","wide_area_base":"","staging_base":"","destinations":{}},"青森県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"静岡県","四国":"静岡県","九州":"静岡県"}},"岩手県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"愛知県","四国":"愛知県","九州":"愛知県"}},"宮城県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"秋田県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"静岡県","四国":"愛知県","九州":"愛知県"}},"山形県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"福島県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"三重県","四国":"和歌山県","九州":"和歌山県"}},"茨城県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"栃木県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"群馬県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"徳島県","四国":"徳島県","九州":"徳島県"}},"埼玉県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"千葉県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"東京都":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"神奈川県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"新潟県":{"role":"at_once","wide_area_base":"養老SA(上り)","staging_base":"","destinations":{"中部":"三重県","近畿":"高知県","四国":"高知県","九州":"高知県"}},"富山県":{"role":"at_once","wide_area_base":"草津PA(下り)","staging_base":"","destinations":{"中部":"和歌山県","近畿":"和歌山県","四国":"和歌山県","九州":"高知県"}},"石川県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"徳島県","近畿":"徳島県","四国":"愛媛県","九州":"愛媛県"}},"福井県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"香川県","近畿":"香川県","四国":"香川県","九州":"香川県"}},"山梨県":{"role":"after_check","wide_area_base":"駿河湾沼津SA(下り)","staging_base":"","destinations":{}},"長野県":{"role":"after_check","wide_area_base":"内津峠PA(下り)","staging_base":"","destinations":{}},"岐阜県":{"role":"after_check","wide_area_base":"川島PA(上り)","staging_base":"","destinations":{}},"静岡県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"三重県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"滋賀県":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"京都府":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"大阪府":{"role":"after_check","wide_area_base":"紀ノ川SA(下り)","staging_base":"","destinations":{}},"兵庫県":{"role":"after_check","wide_area_base":"淡路SA(下り)","staging_base":"","destinations":{}},"奈良県":{"role":"after_check","wide_area_base":"橋本市運動公園","staging_base":"","destinations":{}},"和歌山県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鳥取県":{"role":"at_once","wide_area_base":"高梁SA(上り)","staging_base":"","destinations":{"中部":"愛媛県","近畿":"高知県","四国":"高知県","九州":"大分県"}},"島根県":{"role":"at_once","wide_area_base":"福山SA(上り)","staging_base":"","destinations":{"中部":"高知県","近畿":"愛媛県","四国":"徳島県","九州":"宮崎県"}},"岡山県":{"role":"after_check","wide_area_base":"吉備SA(下り)","staging_base":"","destinations":{}},"広島県":{"role":"after_check","wide_area_base":"小谷SA(上り)","staging_base":"","destinations":{}},"山口県":{"role":"after_check","wide_area_base":"壇之浦PA(下り)","staging_base":"","destinations":{}},"徳島県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"香川県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛媛県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"高知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"福岡県":{"role":"after_check","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{}},"佐賀県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"大分県","近畿":"大分県","四国":"大分県","九州":"大分県"}},"長崎県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"宮崎県","近畿":"宮崎県","四国":"宮崎県","九州":"宮崎県"}},"熊本県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"大分県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"宮崎県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鹿児島県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"沖縄県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}}},"report_minutes":30},{"key":"capital","ja":"首都直下地震","en":"Tokyo inland earthquake","area":"東京都","destination":"東京都","wards":"6強","epicentres":[],"magnitude":null,"intensity":null,"regions":[],"aliases":["首都直下","capital"],"advisory":"","hold_hours":null,"apart":[],"parts":{"栃木県":{"role":"after_check","wide_area_base":"","staging_base":"蓮田SA(下り)","destinations":{}}},"report_minutes":null}],"advance_party":{},"unclear_at_sea":false,"prompts":[]},"duties":[{"role":"first","prefecture":"福島県","unsure":false},{"role":"first","prefecture":"茨城県","unsure":false},{"role":"first","prefecture":"群馬県","unsure":false},{"role":"standby","prefecture":"北海道","unsure":false},{"role":"standby","prefecture":"青森県","unsure":false},{"role":"standby","prefecture":"岩手県","unsure":false},{"role":"standby","prefecture":"宮城県","unsure":false},{"role":"standby","prefecture":"秋田県","unsure":false},{"role":"standby","prefecture":"山形県","unsure":false},{"role":"standby","prefecture":"埼玉県","unsure":false},{"role":"standby","prefecture":"千葉県","unsure":false},{"role":"standby","prefecture":"東京都","unsure":false},{"role":"standby","prefecture":"神奈川県","unsure":false},{"role":"standby","prefecture":"新潟県","unsure":false},{"role":"standby","prefecture":"山梨県","unsure":false},{"role":"standby","prefecture":"長野県","unsure":false},{"role":"standby","prefecture":"静岡県","unsure":false}],"exceptions":{"stay_from":null,"hold_from":null,"phone_first":true}},"national":null,"aid":null,"mounted":[],"superior":"消防庁","prompts":[{"moment":"opened","to":"top","text":"出動可能隊数を消防庁へ報告（/form 2-2）","en":"Report the available units to 消防庁 (/form 2-2)","article":"第10","only":[],"every_time":false},{"moment":"ordered","to":"top","text":"出動隊数がそろったら消防庁へ報告（/form 2-2）","en":"Once the dispatched counts are in, report them to 消防庁 (/form 2-2)","article":"第15-2","only":[],"every_time":false},{"moment":"ordered","to":"representative","text":"後方支援本部を設置","en":"Set up the rear headquarters","article":"第27","only":["ground","first_wave"],"every_time":false},{"moment":"departed","to":"leader","text":"統合機動部隊は道路・給油・被災状況・任務・通信・宿営の情報を後続へ（/info）","en":"The task force sends back news of roads, fuel, damage, tasks, communications and camps (/info)","article":"第12-4","only":["task_force"],"every_time":false},{"moment":"ordered","to":"宇都宮市消防局","text":"救助・後方支援・特殊災害の各中隊長を指定","en":"Name the leaders of the rescue, logistics and hazmat companies","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"ordered","to":"小山市消防本部","text":"任務別の編成では、救急中隊長を指定","en":"For companies by task, name the ambulance company''s leader","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"ordered","to":"日光市消防本部","text":"任務別の編成では、救急中隊の副中隊長を指定","en":"For companies by task, name the ambulance company''s second","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"ordered","to":"那須地区消防本部","text":"任務別の編成では、消火中隊長を指定","en":"For companies by task, name the fire company''s leader","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"ordered","to":"足利市消防本部","text":"任務別の編成では、特殊装備中隊長と消火中隊の副中隊長を指定","en":"For companies by task, name the special equipment company''s leader and the fire company''s second","article":"第6-7","only":["battalion","first_wave"],"every_time":false},{"moment":"hosting","to":"host","text":"集結場所責任者を派遣し、駐車場所を確保","en":"Send someone to take charge of the place, and make room to park","article":"第17-4","only":[],"every_time":false},{"moment":"assembly_fixed","to":"representative","text":"高速道路上の集結をネクスコへ連絡","en":"Tell NEXCO of the assembly on its expressway","article":"別表第7","only":["expressway"],"every_time":false},{"moment":"assembly_fixed","to":"representative","text":"県と幹事へ電話と集結連絡（/form 集結連絡）でも連絡","en":"Also tell the prefecture and the leads by phone and by the assembly notice (/form assembly)","article":"第17-1","only":[],"every_time":false},{"moment":"acknowledged","to":"sender","text":"車両に緊急消防援助隊の表示を掲出","en":"Put the 緊急消防援助隊 sign on each vehicle","article":"第16","only":["ground"],"every_time":false},{"moment":"dispatched","to":"sender","text":"代表者・車両・到着予定・ルートを報告（/crew）","en":"Report the leader, vehicles, arrival and route (/crew)","article":"第15-3","only":["ground"],"every_time":false},{"moment":"route_set","to":"leader","text":"経路を消防庁と調整本部へ報告","en":"Report the route to 消防庁 and the coordination headquarters (調整本部)","article":"第18-1","only":["ground"],"every_time":true},{"moment":"route_changed","to":"leader","text":"経路の変更を消防庁と調整本部へ報告","en":"Report the change of route to 消防庁 and the coordination headquarters (調整本部)","article":"第18-3","only":["ground"],"every_time":true},{"moment":"assembled","to":"leader","text":"各小隊で確認：大隊長・中隊長名／編成・車両・資機材／ルート","en":"Each unit confirms its commanders, the formation, vehicles and equipment, and the route","article":"第17-8","only":["ground"],"every_time":false},{"moment":"assembled","to":"leader","text":"各小隊へ周知：被害の概要／活動地域と任務／進出拠点とルート","en":"Brief each unit on the damage, the area and task, and the staging base and route","article":"第18-4","only":["ground"],"every_time":false},{"moment":"departed","to":"representative","text":"集結完了と出発の時刻を消防庁へ報告","en":"Report the times of assembly and departure to 消防庁","article":"第17-6","only":["assembles"],"every_time":true},{"moment":"departed","to":"leader","text":"料金所は一般レーンで申告。緊急走行でなければ証明書（/form 証明書）を提出","en":"At toll gates use a staffed lane, and hand in a certificate (/form toll) unless on an emergency run","article":"第19","only":["ground"],"every_time":false},{"moment":"atbase","to":"leader","text":"調整本部へ隊名・規模・資機材を報告し、応援先と任務を確認","en":"Give the coordination headquarters (調整本部) your name, size and equipment, and confirm the town and the task","article":"第20","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"指揮者と指揮支援本部長へ隊名・規模・資機材を報告","en":"Give the local commander (指揮者) and the head of command support (指揮支援本部長) your name, size and equipment","article":"第21-1","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"確認：被害状況／活動方針／活動地域と任務／安全管理／大隊本部の位置／無線系統／地理・水利","en":"Confirm: the damage, the policy, area and task, safety, the site of the battalion''s headquarters, radio, terrain and water","article":"第21-1","only":["ground"],"every_time":false},{"moment":"onscene","to":"leader","text":"確認した事項を中隊長・小隊長と後方支援本部（/info）へ連絡","en":"Pass what you confirmed to the company and unit leaders, and to the rear headquarters (/info)","article":"第21-2","only":["ground"],"every_time":false},{"moment":"onscene","to":"leader","text":"救急のプロトコルと指示要請は、受援側の指定があるまで本県のメディカルコントロールによる","en":"Until the receiving side says otherwise, ambulances follow Tochigi''s own medical control","article":"第36","only":["battalion"],"every_time":false},{"moment":"started","to":"commander","text":"大隊本部を設置し、記録の要員と、必要なら連絡員・安全管理の要員を配置","en":"Set up the battalion''s headquarters, with someone to keep the record and, if needed, liaison and safety officers","article":"第22","only":["battalion"],"every_time":false},{"moment":"daily","to":"leader","text":"日報（/form 日報）を指揮支援本部長へ提出","en":"Hand the daily report (/form daily) to the head of command support (指揮支援本部長)","article":"第26","only":["ground"],"every_time":true},{"moment":"ended","to":"commander","text":"指揮支援本部長へ活動概要・異常・負傷・損傷を報告し、引揚げの了承を得る","en":"Report the work, any mishap, injuries and damage to the head of command support (指揮支援本部長), and get consent to withdraw","article":"第31-2","only":["ground"],"every_time":false},{"moment":"withdraw","to":"leader","text":"引揚げには指揮支援本部長の了承が必要。まだなら活動概要・異常・負傷・損傷を報告して得る","en":"Withdrawal needs the consent of the head of command support (指揮支援本部長). If you lack it, report the work, any mishap, injuries and damage first","article":"第31-2","only":["ground"],"every_time":true},{"moment":"home","to":"sender","text":"活動報告書（/form 5）を県と代表消防機関へ提出","en":"Send your final report (/form 5) to the prefecture and the representative","article":"第33-1","only":[],"every_time":false},{"moment":"all_home","to":"top","text":"消防庁へ全隊の帰署を報告","en":"Tell 消防庁 that all are home","article":"第32-2","only":[],"every_time":true},{"moment":"all_home","to":"top","text":"活動報告書（/form 5）を消防庁と受援都道府県へ提出","en":"Send the final report (/form 5) to 消防庁 and the prefecture that was helped","article":"第33-2","only":[],"every_time":false}],"forms":{"toll_statement":"","departure_to_host":false,"assembly":{"number":"別記様式1","title":"栃木県緊急消防援助隊集結連絡"},"taskforce":{"number":"別記様式2","title":"被災地被害状況等の報告"},"departure":{"number":"別記様式3","title":"栃木県緊急消防援助隊の出動報告"},"toll":{"number":"別紙第2","title":null},"passage":{"number":"別紙第3","title":"緊急消防援助隊の出動に伴う高速自動車国道等の通行に係る報告"},"files":{}},"radio":{"own":"主運用波1","command":"統制波1"},"branches":[{"key":"command_support","ja":"指揮支援部隊","en":"command support","aliases":["指揮支援","指揮支援隊","統括指揮支援","統括指揮支援隊"],"kinds":["chief_command_support","command_support","air_command_support"],"off_road":[]},{"key":"air","ja":"航空部隊","en":"air units","aliases":["航空","航空隊","航空小隊","ヘリ"],"kinds":["air","air_logistics"],"off_road":["air"]},{"key":"water","ja":"水上小隊","en":"boats","aliases":["水上","水上隊","消防艇"],"kinds":["water"],"off_road":["water"]}],"disasters":{"地震":["震災","quake"],"土砂・風水害":["土砂","水害","豪雨","大雨","台風","洪水","浸水","氾濫","高潮","土石流","地すべり","地滑り","崩れ","flood","landslide","typhoon"],"NBC":["nbc","化学剤","生物剤","放射","毒ガス","サリン"],"コンビナート":["石油","化学プラント","製油所"]},"own_forms":[]}');
INSERT INTO "plans" VALUES('9af51fa04799510b6837453f5083aa003eaf606927910df9d2fa69780ab14319','神奈川県','{"name":"神奈川県","source":"神奈川県「神奈川県緊急消防援助隊応援等実施計画」(令和5年4月)","representatives":["横浜市消防局","川崎市消防局","相模原市消防局"],"paths":{"counts_through_representative":false,"orders_through_leads":false,"assembly_through_leads":true,"share_total":true},"limits":{"remind":[10,20],"tell_lead":25,"deadline":30,"repeat_order":5,"raise_order":10},"waves":[{"name":"統合機動部隊","aliases":["統合","task force"],"minutes":60,"force":"battalion","task_force":true,"optional":false,"kinds":[],"leader":null,"from_quake":false},{"name":"県大隊","aliases":["大隊","本隊","battalion"],"minutes":null,"force":"battalion","task_force":false,"optional":false,"kinds":[],"leader":null,"from_quake":false},{"name":"特別編成陸上隊","aliases":["特別","特別編成","special wave"],"minutes":null,"force":"battalion","task_force":false,"optional":true,"kinds":[],"leader":null,"from_quake":false}],"kinds":[{"key":"command","ja":"指揮","en":"command","aliases":["指揮車","大隊指揮","県大隊指揮"]},{"key":"fire","ja":"消火","en":"fire","aliases":["消化","しょうか","ポンプ","ポンプ車","消防ポンプ車","消防ポンプ自動車","タンク車","pump","pumper","engine","fire engine"]},{"key":"rescue","ja":"救助","en":"rescue","aliases":["きゅうじょ","救助車","救助工作車","レスキュー","特別救助","高度救助","特別高度救助"]},{"key":"ambulance","ja":"救急","en":"ambulance","aliases":["きゅうきゅう","救急車","高規格救急車","救急自動車","ems"]},{"key":"logistics","ja":"後方支援","en":"logistics","aliases":["後方","後支","後方支援車"]},{"key":"communications","ja":"通信支援","en":"communications","aliases":["通信","comms"]},{"key":"hazmat","ja":"特殊災害","en":"hazmat","aliases":["特災"]},{"key":"special_equipment","ja":"特殊装備","en":"special equipment","aliases":["特装"]},{"key":"water","ja":"水上","en":"water","aliases":["消防艇"]},{"key":"air","ja":"航空","en":"air","aliases":["ヘリ","ヘリコプター","helicopter"]},{"key":"chief_command_support","ja":"統括指揮支援","en":"chief command support","aliases":[]},{"key":"command_support","ja":"指揮支援","en":"command support","aliases":[]},{"key":"air_command_support","ja":"航空指揮支援","en":"air command support","aliases":[]},{"key":"air_logistics","ja":"航空後方支援","en":"air logistics","aliases":[]},{"key":"information_support","ja":"情報統括支援","en":"information support","aliases":["情報統括"]},{"key":"safety","ja":"安全管理","en":"safety management","aliases":[]},{"key":"special_ambulance","ja":"救急特別編成","en":"special ambulance","aliases":[]},{"key":"other","ja":"その他","en":"other","aliases":[]}],"forces":[{"key":"battalion","ja":"大隊","en":"battalion","aliases":[],"assembles":true},{"key":"nbc","ja":"NBC災害即応部隊","en":"NBC force","aliases":["NBC","NBC部隊","NBC災害"],"assembles":false},{"key":"flood","ja":"土砂・風水害機動支援部隊","en":"flood force","aliases":["土砂・風水害","土砂風水害","土砂","風水害","flood"],"assembles":true},{"key":"energy","ja":"エネルギー・産業基盤災害即応部隊","en":"energy force","aliases":["エネルギー・産業基盤","エネルギー","energy"],"assembles":true}],"nodes":[{"name":"神奈川県","short":"神奈川県","parent":null,"holders":["神奈川県"],"post":"","aliases":["神奈川","県","Kanagawa"],"planned":{"command":4,"fire":97,"rescue":22,"ambulance":71,"logistics":34,"other":56},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第一ブロック","short":"第一ブロック","parent":"神奈川県","holders":["横浜市消防局","藤沢市消防局"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第二ブロック","short":"第二ブロック","parent":"神奈川県","holders":["川崎市消防局","横須賀市消防局"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"第三ブロック","short":"第三ブロック","parent":"神奈川県","holders":["相模原市消防局","厚木市消防本部"],"post":"ブロック長","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横浜地区","short":"横浜地区","parent":"第一ブロック","holders":["横浜市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"湘南地区","short":"湘南地区","parent":"第一ブロック","holders":["藤沢市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"川崎地区","short":"川崎地区","parent":"第二ブロック","holders":["川崎市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"三浦半島地区","short":"三浦半島地区","parent":"第二ブロック","holders":["横須賀市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"相模原地区","short":"相模原地区","parent":"第三ブロック","holders":["相模原市消防局"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"県央地区","short":"県央地区","parent":"第三ブロック","holders":["厚木市消防本部"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"県西地区","short":"県西地区","parent":"第三ブロック","holders":["小田原市消防本部"],"post":"地区幹事","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横浜市消防局","short":"横浜","parent":"横浜地区","holders":["横浜市消防局"],"post":"","aliases":["Yokohama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"藤沢市消防局","short":"藤沢","parent":"湘南地区","holders":["藤沢市消防局"],"post":"","aliases":["Fujisawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"平塚市消防本部","short":"平塚","parent":"湘南地区","holders":["平塚市消防本部"],"post":"","aliases":["Hiratsuka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"茅ヶ崎市消防本部","short":"茅ヶ崎","parent":"湘南地区","holders":["茅ヶ崎市消防本部"],"post":"","aliases":["Chigasaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大磯町消防本部","short":"大磯","parent":"湘南地区","holders":["大磯町消防本部"],"post":"","aliases":["Oiso"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"二宮町消防本部","short":"二宮","parent":"湘南地区","holders":["二宮町消防本部"],"post":"","aliases":["Ninomiya"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"川崎市消防局","short":"川崎","parent":"川崎地区","holders":["川崎市消防局"],"post":"","aliases":["Kawasaki"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"横須賀市消防局","short":"横須賀","parent":"三浦半島地区","holders":["横須賀市消防局"],"post":"","aliases":["Yokosuka"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鎌倉市消防本部","short":"鎌倉","parent":"三浦半島地区","holders":["鎌倉市消防本部"],"post":"","aliases":["Kamakura"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"逗子市消防本部","short":"逗子","parent":"三浦半島地区","holders":["逗子市消防本部"],"post":"","aliases":["Zushi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"葉山町消防本部","short":"葉山","parent":"三浦半島地区","holders":["葉山町消防本部"],"post":"","aliases":["Hayama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"相模原市消防局","short":"相模原","parent":"相模原地区","holders":["相模原市消防局"],"post":"","aliases":["Sagamihara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"厚木市消防本部","short":"厚木","parent":"県央地区","holders":["厚木市消防本部"],"post":"","aliases":["Atsugi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"大和市消防本部","short":"大和","parent":"県央地区","holders":["大和市消防本部"],"post":"","aliases":["Yamato"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"秦野市消防本部","short":"秦野","parent":"県央地区","holders":["秦野市消防本部"],"post":"","aliases":["Hadano"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"伊勢原市消防本部","short":"伊勢原","parent":"県央地区","holders":["伊勢原市消防本部"],"post":"","aliases":["Isehara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"座間市消防本部","short":"座間","parent":"県央地区","holders":["座間市消防本部"],"post":"","aliases":["Zama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"海老名市消防本部","short":"海老名","parent":"県央地区","holders":["海老名市消防本部"],"post":"","aliases":["Ebina"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"綾瀬市消防本部","short":"綾瀬","parent":"県央地区","holders":["綾瀬市消防本部"],"post":"","aliases":["Ayase"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"愛川町消防本部","short":"愛川","parent":"県央地区","holders":["愛川町消防本部"],"post":"","aliases":["Aikawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"小田原市消防本部","short":"小田原","parent":"県西地区","holders":["小田原市消防本部"],"post":"","aliases":["Odawara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"箱根町消防本部","short":"箱根","parent":"県西地区","holders":["箱根町消防本部"],"post":"","aliases":["Hakone"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"湯河原町消防本部","short":"湯河原","parent":"県西地区","holders":["湯河原町消防本部"],"post":"","aliases":["Yugawara"],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]}],"places":[{"name":"横浜市消防訓練センター","group":"第一ブロック","destinations":[],"address":"横浜市戸塚区深谷町","host":"横浜市消防局","entrance":"横浜町田IC"},{"name":"神奈川県消防学校","group":"第一ブロック","destinations":[],"address":"厚木市下津古久","host":"厚木市消防本部","entrance":"厚木IC"},{"name":"川崎市消防訓練センター","group":"第二ブロック","destinations":[],"address":"川崎市宮前区","host":"川崎市消防局","entrance":"東名川崎IC"},{"name":"神奈川県消防学校","group":"第三ブロック","destinations":[],"address":"厚木市下津古久","host":"厚木市消防本部","entrance":"厚木IC"}],"formations":[{"disaster":"コンビナート","destinations":[],"wave":"エネルギー・産業基盤災害即応部隊","by_kind":{},"departments":["横浜市消防局"],"force":"energy","doubt":""},{"disaster":"NBC","destinations":[],"wave":"NBC災害即応部隊","by_kind":{},"departments":["横浜市消防局","川崎市消防局","相模原市消防局"],"force":"nbc","doubt":""},{"disaster":"土砂・風水害","destinations":[],"wave":"土砂・風水害機動支援部隊","by_kind":{},"departments":["横浜市消防局","川崎市消防局","相模原市消防局","横須賀市消防局","平塚市消防本部","藤沢市消防局","厚木市消防本部"],"force":"flood","doubt":""}],"convoys":{"km_an_hour":60,"by_block":true,"overdue":15,"raise_overdue":10,"daily_report":"18:00:00","digest":30,"rotation_days":null,"command_units":0},"criteria":{"edition":{"name":"pre-2025","source":"消防庁の要請要綱 別表A-1・A-2（神奈川県の令和5年4月の計画が引用する版）","classes":{"I":{"anywhere":"7","wards":null,"cities":null},"II":{"anywhere":"6強","wards":"6弱","cities":null},"III-a":{"anywhere":"6弱","wards":"5強","cities":"5強"}},"cells":[{"table":"A-1","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"command_support","unit":"command_support","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-2","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":false}],"action_plans":[{"key":"nankai","ja":"南海トラフ地震","en":"Nankai Trough earthquake","area":"南海トラフ","destination":"","wards":null,"epicentres":["山梨県中・西部","長野県南部","静岡県東部","静岡県中部","静岡県西部","駿河湾","駿河湾南方沖","新島・神津島近海","愛知県東部","愛知県西部","遠州灘","三河湾","岐阜県美濃東部","三重県北部","三重県中部","三重県南部","伊勢湾","三重県南東沖","和歌山県北部","和歌山県南部","和歌山県南方沖","紀伊水道","奈良県","淡路島付近","播磨灘","徳島県北部","徳島県南部","香川県東部","香川県西部","瀬戸内海中部","愛媛県東予","愛媛県中予","愛媛県南予","伊予灘","豊後水道","高知県東部","高知県中部","高知県西部","土佐湾","四国沖","大分県南部","宮崎県北部平野部","日向灘","九州地方南東沖"],"magnitude":8.0,"intensity":"6強","regions":[["山梨県","長野県","岐阜県","静岡県","愛知県","三重県"],["兵庫県","奈良県","和歌山県"],["徳島県","香川県","愛媛県","高知県","大分県","宮崎県"]],"aliases":["南海トラフ","南海","nankai trough","nankai"],"advisory":"巨大地震警戒","hold_hours":168,"apart":["chief_command_support","command_support","air_command_support","air","air_logistics","water"],"parts":{"北海道":{"role":"at_once","wide_area_base":"","staging_base":"","destinations":{}},"青森県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"静岡県","四国":"静岡県","九州":"静岡県"}},"岩手県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"愛知県","四国":"愛知県","九州":"愛知県"}},"宮城県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"秋田県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"静岡県","四国":"愛知県","九州":"愛知県"}},"山形県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"福島県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"三重県","四国":"和歌山県","九州":"和歌山県"}},"茨城県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"栃木県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"群馬県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"徳島県","四国":"徳島県","九州":"徳島県"}},"埼玉県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"千葉県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"東京都":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"神奈川県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"新潟県":{"role":"at_once","wide_area_base":"養老SA(上り)","staging_base":"","destinations":{"中部":"三重県","近畿":"高知県","四国":"高知県","九州":"高知県"}},"富山県":{"role":"at_once","wide_area_base":"草津PA(下り)","staging_base":"","destinations":{"中部":"和歌山県","近畿":"和歌山県","四国":"和歌山県","九州":"高知県"}},"石川県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"徳島県","近畿":"徳島県","四国":"愛媛県","九州":"愛媛県"}},"福井県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"香川県","近畿":"香川県","四国":"香川県","九州":"香川県"}},"山梨県":{"role":"after_check","wide_area_base":"駿河湾沼津SA(下り)","staging_base":"","destinations":{}},"長野県":{"role":"after_check","wide_area_base":"内津峠PA(下り)","staging_base":"","destinations":{}},"岐阜県":{"role":"after_check","wide_area_base":"川島PA(上り)","staging_base":"","destinations":{}},"静岡県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"三重県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"滋賀県":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"京都府":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"大阪府":{"role":"after_check","wide_area_base":"紀ノ川SA(下り)","staging_base":"","destinations":{}},"兵庫県":{"role":"after_check","wide_area_base":"淡路SA(下り)","staging_base":"","destinations":{}},"奈良県":{"role":"after_check","wide_area_base":"橋本市運動公園","staging_base":"","destinations":{}},"和歌山県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鳥取県":{"role":"at_once","wide_area_base":"高梁SA(上り)","staging_base":"","destinations":{"中部":"愛媛県","近畿":"高知県","四国":"高知県","九州":"大分県"}},"島根県":{"role":"at_once","wide_area_base":"福山SA(上り)","staging_base":"","destinations":{"中部":"高知県","近畿":"愛媛県","四国":"徳島県","九州":"宮崎県"}},"岡山県":{"role":"after_check","wide_area_base":"吉備SA(下り)","staging_base":"","destinations":{}},"広島県":{"role":"after_check","wide_area_base":"小谷SA(上り)","staging_base":"","destinations":{}},"山口県":{"role":"after_check","wide_area_base":"壇之浦PA(下り)","staging_base":"","destinations":{}},"徳島県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"香川県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛媛県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"高知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"福岡県":{"role":"after_check","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{}},"佐賀県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"大分県","近畿":"大分県","四国":"大分県","九州":"大分県"}},"長崎県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"宮崎県","近畿":"宮崎県","四国":"宮崎県","九州":"宮崎県"}},"熊本県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"大分県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"宮崎県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鹿児島県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"沖縄県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}}},"report_minutes":30},{"key":"capital","ja":"首都直下地震","en":"Tokyo inland earthquake","area":"東京都","destination":"東京都","wards":"6強","epicentres":[],"magnitude":null,"intensity":null,"regions":[],"aliases":["首都直下","capital"],"advisory":"","hold_hours":null,"apart":[],"parts":{"栃木県":{"role":"after_check","wide_area_base":"","staging_base":"蓮田SA(下り)","destinations":{}}},"report_minutes":null}],"advance_party":{},"unclear_at_sea":false,"prompts":[]},"duties":[{"role":"first","prefecture":"東京都","unsure":false},{"role":"first","prefecture":"千葉県","unsure":false},{"role":"first","prefecture":"静岡県","unsure":false},{"role":"first","prefecture":"山梨県","unsure":false},{"role":"standby","prefecture":"北海道","unsure":false},{"role":"standby","prefecture":"青森県","unsure":false},{"role":"standby","prefecture":"岩手県","unsure":false},{"role":"standby","prefecture":"宮城県","unsure":false},{"role":"standby","prefecture":"秋田県","unsure":false},{"role":"standby","prefecture":"山形県","unsure":false},{"role":"standby","prefecture":"福島県","unsure":false},{"role":"standby","prefecture":"茨城県","unsure":false},{"role":"standby","prefecture":"栃木県","unsure":false},{"role":"standby","prefecture":"群馬県","unsure":false},{"role":"standby","prefecture":"埼玉県","unsure":false},{"role":"standby","prefecture":"新潟県","unsure":false},{"role":"standby","prefecture":"長野県","unsure":false},{"role":"standby","prefecture":"富山県","unsure":false},{"role":"standby","prefecture":"岐阜県","unsure":false},{"role":"standby","prefecture":"愛知県","unsure":false},{"role":"standby","prefecture":"石川県","unsure":true},{"role":"standby","prefecture":"福井県","unsure":true},{"role":"chief_command_support","prefecture":"神奈川県","unsure":false},{"role":"chief_command_support","prefecture":"静岡県","unsure":false},{"role":"command_support","prefecture":"山形県","unsure":false},{"role":"command_support","prefecture":"福島県","unsure":false},{"role":"command_support","prefecture":"茨城県","unsure":false},{"role":"command_support","prefecture":"栃木県","unsure":false},{"role":"command_support","prefecture":"群馬県","unsure":false},{"role":"command_support","prefecture":"埼玉県","unsure":false},{"role":"command_support","prefecture":"千葉県","unsure":false},{"role":"command_support","prefecture":"東京都","unsure":false},{"role":"command_support","prefecture":"神奈川県","unsure":false},{"role":"command_support","prefecture":"新潟県","unsure":false},{"role":"command_support","prefecture":"山梨県","unsure":false},{"role":"command_support","prefecture":"長野県","unsure":false},{"role":"command_support","prefecture":"静岡県","unsure":false},{"role":"first_air","prefecture":"茨城県","unsure":false},{"role":"first_air","prefecture":"栃木県","unsure":false},{"role":"first_air","prefecture":"群馬県","unsure":false},{"role":"first_air","prefecture":"埼玉県","unsure":false},{"role":"first_air","prefecture":"千葉県","unsure":false},{"role":"first_air","prefecture":"東京都","unsure":false},{"role":"first_air","prefecture":"山梨県","unsure":false},{"role":"first_air","prefecture":"静岡県","unsure":false},{"role":"standby_air","prefecture":"北海道","unsure":false},{"role":"standby_air","prefecture":"青森県","unsure":false},{"role":"standby_air","prefecture":"岩手県","unsure":false},{"role":"standby_air","prefecture":"宮城県","unsure":false},{"role":"standby_air","prefecture":"秋田県","unsure":false},{"role":"standby_air","prefecture":"山形県","unsure":false},{"role":"standby_air","prefecture":"福島県","unsure":false},{"role":"standby_air","prefecture":"新潟県","unsure":false},{"role":"standby_air","prefecture":"富山県","unsure":false},{"role":"standby_air","prefecture":"福井県","unsure":false},{"role":"standby_air","prefecture":"長野県","unsure":false},{"role":"standby_air","prefecture":"岐阜県","unsure":false},{"role":"standby_air","prefecture":"愛知県","unsure":false},{"role":"standby_air","prefecture":"三重県","unsure":false}],"exceptions":{"stay_from":"6強","hold_from":"5強","phone_first":false}},"national":null,"aid":null,"mounted":[],"superior":"消防庁","prompts":[{"moment":"opened","to":"top","text":"出動可能隊数を消防庁へ報告（/form 2-2）","en":"Report the available units to 消防庁 (/form 2-2)","article":"第8","only":[],"every_time":false},{"moment":"opened","to":"top","text":"消防庁から情報を集め、各本部と共有（/open 備考 …）","en":"Gather news from 消防庁 and share it with the departments (/open note ...)","article":"第11-5","only":["rapid"],"every_time":false},{"moment":"ordered","to":"top","text":"出動隊数がそろったら消防庁へ報告（/form 2-2）","en":"Once the dispatched counts are in, report them to 消防庁 (/form 2-2)","article":"第10-3","only":[],"every_time":false},{"moment":"ordered","to":"representative","text":"後方支援本部を設置","en":"Set up the rear headquarters","article":"第23","only":["ground","first_wave"],"every_time":false},{"moment":"departed","to":"leader","text":"統合機動部隊は道路・給油・被災状況・任務・通信・宿営の情報を後続へ（/info）","en":"The task force sends back news of roads, fuel, damage, tasks, communications and camps (/info)","article":"第10-5","only":["task_force"],"every_time":false},{"moment":"hosting","to":"host","text":"各本部の出動部隊連絡票を受け取り、大隊長へ提出","en":"Collect each department''s unit sheet, and hand them to the commander","article":"第13-4","only":[],"every_time":false},{"moment":"acknowledged","to":"sender","text":"車両に緊急消防援助隊の表示を掲出","en":"Put the 緊急消防援助隊 sign on each vehicle","article":"第12","only":["ground"],"every_time":false},{"moment":"dispatched","to":"sender","text":"出動部隊連絡票（/crew、/form 出動報告）を県と代表消防機関へFAX","en":"Fax the unit sheet (/crew, /form departure) to the prefecture and the representative","article":"第10-7","only":["ground"],"every_time":false},{"moment":"dispatched","to":"sender","text":"隊の代表者は、連絡票を集結場所の管轄本部へも提出","en":"The crew''s leader also hands that sheet to the department that hosts the assembly","article":"第13-3","only":["assembles"],"every_time":false},{"moment":"route_set","to":"leader","text":"経路を消防庁と調整本部へ報告","en":"Report the route to 消防庁 and the coordination headquarters (調整本部)","article":"第14-1","only":["ground"],"every_time":true},{"moment":"route_changed","to":"leader","text":"経路の変更を消防庁と調整本部へ報告","en":"Report the change of route to 消防庁 and the coordination headquarters (調整本部)","article":"第14-2","only":["ground"],"every_time":true},{"moment":"assembled","to":"leader","text":"各小隊へ周知：被害の概要／活動地域と任務／進出拠点とルート","en":"Brief each unit on the damage, the area and task, and the staging base and route","article":"第14-3","only":["ground"],"every_time":false},{"moment":"departed","to":"representative","text":"集結完了と出発の時刻を消防庁へ報告","en":"Report the times of assembly and departure to 消防庁","article":"第13-2","only":["assembles"],"every_time":true},{"moment":"departed","to":"leader","text":"料金所は一般レーンで申告。緊急走行でなければ証明書（/form 証明書）を提出","en":"At toll gates use a staffed lane, and hand in a certificate (/form toll) unless on an emergency run","article":"第15","only":["ground"],"every_time":false},{"moment":"atbase","to":"leader","text":"調整本部へ隊名・規模・資機材を報告し、応援先と任務を確認","en":"Give the coordination headquarters (調整本部) your name, size and equipment, and confirm the town and the task","article":"第17","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"指揮者と指揮支援本部長へ隊名・規模・資機材を報告","en":"Give the local commander (指揮者) and the head of command support (指揮支援本部長) your name, size and equipment","article":"第18-1","only":["ground"],"every_time":true},{"moment":"onscene","to":"leader","text":"確認：災害状況／活動方針／活動地域と任務／安全管理／大隊本部の位置／無線系統／地理・水利／燃料補給場所","en":"Confirm: the situation, the policy, area and task, safety, the site of the battalion''s headquarters, radio, terrain and water, and where to refuel","article":"第18-1","only":["ground"],"every_time":false},{"moment":"joined","to":"leader","text":"統合機動部隊長が大隊長に就いたら、指揮者と指揮支援本部長へ報告","en":"If the task force''s leader now commands the battalion, tell the local commander (指揮者) and the head of command support (指揮支援本部長)","article":"第18-2","only":[],"every_time":false},{"moment":"started","to":"commander","text":"大隊本部を設置し、記録の要員と、必要なら連絡員・安全管理の要員を配置","en":"Set up the battalion''s headquarters, with someone to keep the record and, if needed, liaison and safety officers","article":"第19","only":["battalion"],"every_time":false},{"moment":"daily","to":"leader","text":"日報（/form 日報）を指揮支援本部長へ提出","en":"Hand the daily report (/form daily) to the head of command support (指揮支援本部長)","article":"第22","only":["ground"],"every_time":true},{"moment":"ended","to":"commander","text":"指揮支援本部長へ活動概要・異常・負傷・損傷を報告し、引揚げの了承を得る","en":"Report the work, any mishap, injuries and damage to the head of command support (指揮支援本部長), and get consent to withdraw","article":"第26-2","only":["ground"],"every_time":false},{"moment":"withdraw","to":"leader","text":"引揚げには指揮支援本部長の了承が必要。まだなら活動概要・異常・負傷・損傷を報告して得る","en":"Withdrawal needs the consent of the head of command support (指揮支援本部長). If you lack it, report the work, any mishap, injuries and damage first","article":"第26-2","only":["ground"],"every_time":true},{"moment":"home","to":"sender","text":"活動報告書（/form 5）を県と代表消防機関へ提出","en":"Send your final report (/form 5) to the prefecture and the representative","article":"第28-1","only":[],"every_time":false},{"moment":"all_home","to":"top","text":"消防庁へ全隊の帰署を報告","en":"Tell 消防庁 that all are home","article":"第27-2","only":[],"every_time":true},{"moment":"all_home","to":"top","text":"活動報告書（/form 5）を消防庁と受援都道府県へ提出","en":"Send the final report (/form 5) to 消防庁 and the prefecture that was helped","article":"第28-2","only":[],"every_time":false}],"forms":{"toll_statement":"","departure_to_host":true,"assembly":{"number":null,"title":null},"taskforce":{"number":null,"title":null},"departure":{"number":"別紙第3","title":"緊急消防援助隊出動部隊連絡票"},"toll":{"number":"別紙第4","title":null},"passage":{"number":null,"title":null},"files":{}},"radio":{"own":"主運用波6","command":"統制波1"},"branches":[{"key":"command_support","ja":"指揮支援部隊","en":"command support","aliases":["指揮支援","指揮支援隊","統括指揮支援","統括指揮支援隊"],"kinds":["chief_command_support","command_support","air_command_support"],"off_road":[]},{"key":"air","ja":"航空部隊","en":"air units","aliases":["航空","航空隊","航空小隊","ヘリ"],"kinds":["air","air_logistics"],"off_road":["air"]},{"key":"water","ja":"水上小隊","en":"boats","aliases":["水上","水上隊","消防艇"],"kinds":["water"],"off_road":["water"]}],"disasters":{"地震":["震災","quake"],"土砂・風水害":["土砂","水害","豪雨","大雨","台風","洪水","浸水","氾濫","高潮","土石流","地すべり","地滑り","崩れ","flood","landslide","typhoon"],"NBC":["nbc","化学剤","生物剤","放射","毒ガス","サリン"],"コンビナート":["石油","化学プラント","製油所"]},"own_forms":[]}');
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
INSERT INTO "previews" VALUES('437a28126e40fbf9',NULL,2,'2026-01-16 18:00:00.000000','order','{"prefecture":"高知県","destination":"高知県","basis":"instruction","force":"battalion","staging_base":"","wanted":null,"adjusted":{},"task_force_only":false,"action_plan":"nankai","via":"足柄SA(下り)","without":["chief_command_support","air","command_support","air_command_support","air_logistics","water"],"contingent":"","camp":"","keeps_shares":false,"note":"","by_air":false}','ca3dd6fdcd6f40f785eae33cf42721fae801b55fb8bda6fe909cdd9bcfab0cbb');
CREATE TABLE pulses (
	name TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_pulses PRIMARY KEY (name)
);
INSERT INTO "pulses" VALUES('pruned','2026-01-16 18:00:00.000000');
CREATE TABLE receipts (
	"key" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	reply JSON NOT NULL, 
	CONSTRAINT pk_receipts PRIMARY KEY ("key")
);
CREATE TABLE road_tables (
	digest TEXT NOT NULL, 
	about TEXT NOT NULL, 
	points TEXT NOT NULL, 
	CONSTRAINT pk_road_tables PRIMARY KEY (digest)
);
INSERT INTO "road_tables" VALUES('f9da46f70954ca91b56a4b22d7c22e5e3b238cf3d93658063bc47c2e7226d1f4','# The trunk expressways under the names that drivers use. points.csv lists each one''s interchanges, junctions and
# service areas with their distance along it; a new stretch starts again at 0, and / parts the names of one point.
#
# Distances and positions are worked out from 国土数値情報 高速道路時系列データ N06-23 (国土交通省). Service areas are
# from Wikidata (CC0), and the prefectural offices'' positions from code4fukui/localgovjp (CC0). Which stretches carry
# which everyday name is model-labelled.

urban = [
    "首都高都心環状線",
    "首都高中央環状線",
    "首都高3号線",
    "首都高4号線",
    "首都高5号線",
    "首都高川口線",
    "首都高三郷線",
    "首都高湾岸線",
    "阪神高速神戸線",
]

# Short gaps in the source, bridged by a straight line.
gap = "一般道など"

[other_names]
"道央道" = ["道央自動車道"]
"東北道" = ["東北自動車道"]
"八戸道" = ["八戸自動車道"]
"秋田道" = ["秋田自動車道"]
"釜石道" = ["釜石自動車道"]
"三陸道" = ["三陸自動車道", "三陸沿岸道路"]
"山形道" = ["山形自動車道"]
"東北中央道" = ["東北中央自動車道"]
"日本海東北道" = ["日本海東北自動車道", "日東道"]
"磐越道" = ["磐越自動車道"]
"常磐道" = ["常磐自動車道"]
"北関東道" = ["北関東自動車道"]
"関越道" = ["関越自動車道"]
"上信越道" = ["上信越自動車道"]
"東関東道" = ["東関東自動車道", "東関道"]
"館山道" = ["館山自動車道"]
"外環道" = ["東京外環自動車道", "外環"]
"圏央道" = ["首都圏中央連絡自動車道"]
"首都高都心環状線" = ["C1"]
"首都高中央環状線" = ["C2"]
"首都高3号線" = ["首都高渋谷線"]
"首都高4号線" = ["首都高新宿線"]
"首都高5号線" = ["首都高池袋線"]
"東名" = ["東名高速道路", "東名高速"]
"新東名" = ["新東名高速道路", "新東名高速"]
"中央道" = ["中央自動車道"]
"中央道富士吉田線" = ["中央道河口湖線"]
"長野道" = ["長野自動車道"]
"中部横断道" = ["中部横断自動車道"]
"北陸道" = ["北陸自動車道"]
"能越道" = ["能越自動車道"]
"東海北陸道" = ["東海北陸自動車道"]
"東海環状道" = ["東海環状自動車道"]
"伊勢湾岸道" = ["伊勢湾岸自動車道"]
"名二環" = ["名古屋第二環状自動車道"]
"東名阪道" = ["東名阪自動車道"]
"伊勢道" = ["伊勢自動車道"]
"紀勢道" = ["紀勢自動車道"]
"名神" = ["名神高速道路", "名神高速"]
"新名神" = ["新名神高速道路", "新名神高速"]
"西名阪道" = ["西名阪自動車道"]
"近畿道" = ["近畿自動車道"]
"阪和道" = ["阪和自動車道"]
"京奈和道" = ["京奈和自動車道"]
"舞鶴若狭道" = ["舞鶴若狭自動車道"]
"京都縦貫道" = ["京都縦貫自動車道"]
"中国道" = ["中国自動車道"]
"山陽道" = ["山陽自動車道"]
"鳥取道" = ["鳥取自動車道"]
"米子道" = ["米子自動車道"]
"岡山道" = ["岡山自動車道"]
"尾道道" = ["尾道自動車道"]
"松江道" = ["松江自動車道"]
"山陰道" = ["山陰自動車道"]
"広島道" = ["広島自動車道"]
"浜田道" = ["浜田自動車道"]
"神戸淡路鳴門道" = ["神戸淡路鳴門自動車道"]
"瀬戸中央道" = ["瀬戸中央自動車道"]
"しまなみ海道" = ["西瀬戸自動車道"]
"高松道" = ["高松自動車道"]
"徳島道" = ["徳島自動車道"]
"高知道" = ["高知自動車道"]
"松山道" = ["松山自動車道"]
"今治小松道" = ["今治小松自動車道"]
"関門道" = ["関門自動車道", "関門橋"]
"九州道" = ["九州自動車道"]
"長崎道" = ["長崎自動車道"]
"大分道" = ["大分自動車道"]
"東九州道" = ["東九州自動車道"]
"宮崎道" = ["宮崎自動車道"]
"沖縄道" = ["沖縄自動車道"]

# The interchange nearest to each prefectural office, and the km between them in a straight line.
[prefectures]
"北海道" = ["北郷IC", 6]
"青森県" = ["青森IC", 5]
"岩手県" = ["盛岡IC", 5]
"宮城県" = ["仙台宮城IC", 5]
"秋田県" = ["秋田中央IC", 7]
"山形県" = ["山形蔵王IC", 2]
"福島県" = ["福島西IC", 4]
"茨城県" = ["茨城町東IC", 3]
"栃木県" = ["宇都宮IC", 8]
"群馬県" = ["前橋IC", 3]
"埼玉県" = ["戸田東IC", 3]
"千葉県" = ["松ヶ丘IC", 3]
"東京都" = ["新宿IC", 1]
"神奈川県" = ["横浜青葉IC", 14]
"新潟県" = ["新潟中央IC", 3]
"富山県" = ["富山IC", 4]
"石川県" = ["金沢西IC", 4]
"福井県" = ["福井IC", 5]
"山梨県" = ["甲府昭和IC", 4]
"長野県" = ["須坂長野東IC", 8]
"岐阜県" = ["一宮木曽川IC", 8]
"静岡県" = ["静岡IC", 3]
"愛知県" = ["山田西IC", 5]
"三重県" = ["津IC", 3]
"滋賀県" = ["大津IC", 1]
"京都府" = ["京都南IC", 7]
"大阪府" = ["東大阪北IC", 7]
"兵庫県" = ["神戸西IC", 10]
"奈良県" = ["天理IC", 8]
"和歌山県" = ["和歌山IC", 4]
"鳥取県" = ["鳥取IC", 5]
"島根県" = ["松江中央IC", 3]
"岡山県" = ["岡山IC", 6]
"広島県" = ["五日市IC", 7]
"山口県" = ["山口IC", 6]
"徳島県" = ["徳島IC", 4]
"香川県" = ["高松中央IC", 5]
"愛媛県" = ["松山IC", 5]
"高知県" = ["高知IC", 5]
"福岡県" = ["福岡IC(九州道)", 7]
"佐賀県" = ["佐賀大和IC", 8]
"長崎県" = ["長崎IC", 3]
"熊本県" = ["益城熊本空港IC", 5]
"大分県" = ["大分IC", 4]
"宮崎県" = ["宮崎IC", 5]
"鹿児島県" = ["鹿児島IC", 5]
"沖縄県" = ["那覇IC", 4]

# Wide-area bases off the network, by the interchange nearest to their town hall.
[places]
"橋本市運動公園" = "橋本IC"
','road,point,km,lat,lon
道央道,大沼公園IC,0,42.0070,140.6225
道央道,森IC,9.7,42.0838,140.5718
道央道,落部IC,29.9,42.2052,140.3963
道央道,八雲IC,46,42.2632,140.2523
道央道,国縫IC,67.7,42.4394,140.3145
道央道,長万部IC,78.8,42.5253,140.3650
道央道,黒松内JCT,94.4,42.6413,140.4408
道央道,豊浦IC,112.6,42.6041,140.6384
道央道,虻田洞爺湖IC,125.8,42.5581,140.7719
道央道,伊達IC,139.4,42.4841,140.8938
道央道,有珠山SA,141.8,42.4659,140.9088
道央道,室蘭IC,152.3,42.3872,140.9705
道央道,登別室蘭IC,161.9,42.3987,141.0803
道央道,登別東IC,173.3,42.4616,141.1737
道央道,白老IC,192,42.5650,141.3288
道央道,樽前SA,204.7,42.6128,141.4662
道央道,苫小牧西IC,207.7,42.6332,141.4906
道央道,苫小牧中央IC,216.4,42.6634,141.5859
道央道,苫小牧東JCT/苫小牧東IC,225.3,42.7098,141.6521
道央道,新千歳空港IC,233.2,42.7767,141.6282
道央道,千歳IC,237.2,42.8118,141.6210
道央道,千歳恵庭JCT,242.2,42.8453,141.5850
道央道,恵庭IC,246.3,42.8713,141.5546
道央道,輪厚スマートIC,256.2,42.9515,141.5120
道央道,輪厚PA,256.3,42.9517,141.5118
道央道,北広島IC,260.2,42.9767,141.4785
道央道,札幌南IC,264.6,43.0149,141.4643
道央道,大谷地IC,268.4,43.0418,141.4377
道央道,北郷IC,270.5,43.0590,141.4255
道央道,札幌JCT,272.6,43.0773,141.4204
道央道,札幌IC,273.2,43.0792,141.4267
道央道,江別西IC,279.2,43.0936,141.4964
道央道,江別東IC,288.8,43.1049,141.6000
道央道,岩見沢IC,304.5,43.1745,141.7660
道央道,岩見沢SA,308.3,43.1947,141.8028
道央道,三笠IC,314.4,43.2439,141.8303
道央道,美唄IC,325.7,43.3328,141.8883
道央道,奈井江砂川IC,339.4,43.4505,141.9179
道央道,砂川SA,348.2,43.5287,141.9288
道央道,砂川SAスマートIC,348.2,43.5289,141.9289
道央道,滝川IC,353.3,43.5676,141.9547
道央道,深川JCT,366.2,43.6661,142.0259
道央道,深川IC,371.2,43.6891,142.0784
道央道,音江PA,377.3,43.7088,142.1444
道央道,旭川鷹栖IC,398,43.8040,142.3229
道央道,旭川北IC,406.5,43.8375,142.4084
道央道,比布JCT,417.2,43.9200,142.4693
道央道,和寒IC,427.9,44.0092,142.4361
道央道,士別剣淵IC,443.9,44.1438,142.4026
東北道,川口JCT,0,35.8530,139.7339
東北道,浦和IC,4,35.8861,139.7246
東北道,岩槻IC,10.5,35.9372,139.6909
東北道,蓮田スマートIC,15.6,35.9773,139.6650
東北道,蓮田SA,18.2,36.0003,139.6674
東北道,久喜白岡JCT,24.1,36.0494,139.6579
東北道,久喜IC,25.4,36.0606,139.6536
東北道,加須IC,33.3,36.1267,139.6276
東北道,羽生IC,39.3,36.1695,139.5887
東北道,羽生PA,40.6,36.1811,139.5866
東北道,館林IC,45.9,36.2250,139.5707
東北道,佐野藤岡IC,55,36.2928,139.6190
東北道,佐野SAスマートIC,57.8,36.3178,139.6207
東北道,佐野SA,57.9,36.3182,139.6204
東北道,岩舟JCT,61.8,36.3490,139.6242
東北道,栃木IC,72.7,36.4023,139.7083
東北道,栃木都賀JCT,75.5,36.4241,139.7195
東北道,都賀西方PA,79.2,36.4551,139.7247
東北道,都賀西方スマートIC,79.2,36.4552,139.7248
東北道,鹿沼IC,91.5,36.5396,139.7989
東北道,宇都宮IC,103,36.6315,139.8458
東北道,上河内スマートIC,110.7,36.6891,139.8901
東北道,上河内SA,110.8,36.6901,139.8905
東北道,矢板IC,120.1,36.7621,139.9341
東北道,矢板北スマートIC,127.5,36.8225,139.9084
東北道,西那須野塩原IC,139.1,36.9161,139.9438
東北道,黒磯板室IC,145.5,36.9588,139.9902
東北道,那須IC,152.5,37.0054,140.0397
東北道,那須高原スマートIC,160.5,37.0565,140.1006
東北道,那須高原SA,160.5,37.0566,140.1008
東北道,白河IC,169.8,37.1174,140.1646
東北道,白河中央スマートIC,176.3,37.1471,140.2202
東北道,矢吹IC,186.3,37.1960,140.2975
東北道,鏡石スマートIC,194,37.2557,140.3357
東北道,須賀川IC,198.2,37.2896,140.3512
東北道,郡山南IC(東北道),207.8,37.3668,140.3113
東北道,郡山中央スマートIC,211.8,37.4027,140.3126
東北道,郡山IC(東北道),216.4,37.4346,140.3442
東北道,郡山JCT,219.9,37.4629,140.3602
東北道,本宮IC,223.1,37.4877,140.3769
東北道,安達太良SA,226.3,37.5157,140.3813
東北道,二本松IC,235.9,37.5913,140.4187
東北道,福島松川スマートIC,244.8,37.6614,140.4438
東北道,福島西IC,254.9,37.7364,140.4212
東北道,福島JCT,261.2,37.7889,140.4176
東北道,福島飯坂IC,264.9,37.8028,140.4553
東北道,桑折JCT,269.6,37.8331,140.4898
東北道,国見IC,276.1,37.8800,140.5304
東北道,国見SA,282,37.9074,140.5783
東北道,白石IC,299.6,38.0389,140.6316
東北道,村田IC,311.9,38.1208,140.7108
東北道,村田JCT,314.7,38.1396,140.7237
東北道,菅生PA,319.8,38.1678,140.7658
東北道,菅生スマートIC,319.8,38.1678,140.7659
東北道,仙台南IC,326.9,38.2150,140.8034
東北道,仙台宮城IC,332.6,38.2580,140.8110
東北道,泉PAスマートIC,343,38.3276,140.8547
東北道,泉IC,346.2,38.3480,140.8747
東北道,富谷JCT,349.5,38.3743,140.8875
東北道,大和IC,357.2,38.4358,140.9162
東北道,大衡IC,360.4,38.4637,140.9087
東北道,三本木スマートIC,366.8,38.5154,140.9306
東北道,古川IC,375.3,38.5907,140.9316
東北道,長者原SA,381.2,38.6373,140.9609
東北道,長者原スマートIC,381.2,38.6375,140.9614
東北道,築館IC,391.3,38.7103,141.0090
東北道,若柳金成IC,403.1,38.7936,141.0841
東北道,一関IC,420.4,38.9373,141.1014
東北道,平泉スマートIC,424.8,38.9757,141.1114
東北道,平泉前沢IC,431.9,39.0214,141.1110
東北道,前沢SA,437.5,39.0679,141.1015
東北道,奥州スマートIC,442.8,39.1115,141.1200
東北道,水沢IC,449.5,39.1712,141.1179
東北道,北上金ヶ崎IC,458.3,39.2410,141.0793
東北道,北上JCT,462,39.2742,141.0771
東北道,北上江釣子IC,464.8,39.2985,141.0876
東北道,花巻南IC,474.6,39.3861,141.0915
東北道,花巻JCT,478.8,39.4218,141.1016
東北道,花巻IC,481.5,39.4451,141.1097
東北道,紫波SA,489.4,39.5150,141.1023
東北道,紫波IC,494.3,39.5563,141.1155
東北道,矢巾スマートIC,501.5,39.6185,141.1300
東北道,盛岡南IC,505.3,39.6522,141.1229
東北道,盛岡IC,512.4,39.7108,141.0956
東北道,滝沢中央スマートIC,516.3,39.7460,141.0941
東北道,滝沢IC,522.3,39.7977,141.1122
東北道,西根IC,532.5,39.8837,141.0893
東北道,岩手山SA,537.6,39.9146,141.0462
東北道,松尾八幡平IC,542,39.9498,141.0321
東北道,安代JCT,563.8,40.1046,141.0603
東北道,安代IC,565,40.1093,141.0485
東北道,鹿角八幡平IC,591.1,40.1622,140.8044
東北道,花輪SA,593.9,40.1854,140.8023
東北道,十和田IC,603,40.2552,140.7663
東北道,小坂IC,611,40.3199,140.7359
東北道,小坂JCT,617.5,40.3719,140.7146
東北道,碇ヶ関IC,631,40.4664,140.6361
東北道,大鰐弘前IC,644.1,40.5479,140.5584
東北道,津軽SA,646.9,40.5659,140.5799
東北道,黒石IC,654,40.6222,140.6162
東北道,浪岡IC,668,40.7400,140.6032
東北道,青森JCT,677.6,40.7962,140.6747
東北道,青森IC,680,40.8138,140.6887
八戸道,安代JCT,0,40.1046,141.0603
八戸道,浄法寺IC,14.7,40.1922,141.1745
八戸道,一戸IC,26.7,40.2324,141.2968
八戸道,九戸IC,38.1,40.2528,141.4026
八戸道,折爪SA,43.8,40.2972,141.4231
八戸道,軽米IC,48.1,40.3275,141.4489
八戸道,南郷IC,57.7,40.4073,141.4436
八戸道,八戸IC,68,40.4943,141.4652
秋田道,北上JCT,0,39.2742,141.0771
秋田道,北上西IC,8.7,39.2918,140.9845
秋田道,錦秋湖SA,21.4,39.2920,140.8405
秋田道,湯田IC,30.3,39.3134,140.7473
秋田道,横手IC,50.7,39.2795,140.5446
秋田道,横手北スマートIC,57,39.3256,140.5127
秋田道,大曲IC,71.4,39.4268,140.4250
秋田道,西仙北スマートIC,87.9,39.5405,140.3238
秋田道,西仙北SA,87.9,39.5405,140.3238
秋田道,協和IC,95.3,39.5963,140.2829
秋田道,河辺JCT,103.7,39.6402,140.2112
秋田道,秋田南IC,106.6,39.6600,140.1912
秋田道,秋田中央IC,113.6,39.7222,140.1813
秋田道,秋田北IC,122.9,39.7816,140.1127
秋田道,昭和男鹿半島IC,132.2,39.8583,140.0711
秋田道,五城目八郎潟IC,143.3,39.9481,140.0971
秋田道,八郎湖SA,150.3,40.0093,140.0872
秋田道,琴丘森岳IC,152.9,40.0330,140.0885
釜石道,花巻JCT,0,39.4218,141.1016
釜石道,花巻空港IC,3.7,39.4087,141.1394
釜石道,東和IC,11.4,39.3825,141.2185
釜石道,江刺田瀬IC,23,39.2908,141.2734
釜石道,宮守IC,34.8,39.2938,141.4037
釜石道,遠野IC,44.2,39.3247,141.5027
釜石道,遠野住田IC,55,39.2647,141.5890
釜石道,滝観洞IC,63.5,39.2380,141.6739
釜石道,釜石仙人峠IC,72.5,39.2528,141.7739
釜石道,釜石JCT,78,39.2544,141.8369
三陸道,仙台港北IC,0,38.2800,140.9923
三陸道,多賀城IC,2.7,38.3015,140.9821
三陸道,利府JCT,3.8,38.3107,140.9772
三陸道,利府塩釜IC,5.6,38.3226,140.9895
三陸道,利府中IC,7.8,38.3406,140.9999
三陸道,松島海岸IC,11.6,38.3641,141.0308
三陸道,松島大郷IC,15.9,38.3995,141.0410
三陸道,松島北IC,19.2,38.4010,141.0724
三陸道,鳴瀬奥松島IC,25.4,38.4117,141.1370
三陸道,矢本IC,31.2,38.4286,141.1963
三陸道,石巻港IC,35.4,38.4408,141.2414
三陸道,石巻河南IC,37.8,38.4457,141.2673
三陸道,石巻女川IC,39.9,38.4614,141.2800
三陸道,河北IC,44.4,38.4991,141.2873
三陸道,桃生豊里IC,51.8,38.5619,141.2711
三陸道,桃生津山IC,55.9,38.5973,141.2820
三陸道,登米IC,65.6,38.6766,141.2658
三陸道,登米東和IC,70.5,38.7078,141.3034
三陸道,三滝堂IC,72.8,38.7069,141.3271
三陸道,志津川IC,82.4,38.6902,141.4316
三陸道,南三陸海岸IC,85.2,38.6929,141.4626
三陸道,歌津IC,89.5,38.7090,141.5066
三陸道,歌津北IC,93.6,38.7422,141.5238
三陸道,小泉海岸IC,99.4,38.7799,141.5101
三陸道,本吉津谷IC,101,38.7919,141.5208
三陸道,大谷海岸IC,105.1,38.8154,141.5565
三陸道,岩井崎IC,107.5,38.8359,141.5589
三陸道,気仙沼中央IC,112.1,38.8716,141.5777
三陸道,気仙沼港IC,113.7,38.8834,141.5861
三陸道,浦島大島IC,115.3,38.8966,141.5948
三陸道,気仙沼鹿折IC,117.3,38.9140,141.5910
三陸道,唐桑半島IC,119.8,38.9287,141.6108
三陸道,唐桑小原木IC,123.1,38.9532,141.6280
三陸道,陸前高田長部IC,127.1,38.9859,141.6129
三陸道,陸前高田IC,133.2,39.0311,141.6283
三陸道,通岡IC,137.5,39.0263,141.6772
三陸道,大船渡碁石海岸IC,140.9,39.0339,141.7123
三陸道,大船渡IC,149.4,39.1072,141.7084
三陸道,大船渡北IC,152.8,39.1252,141.7351
三陸道,三陸IC,158.3,39.1247,141.7961
三陸道,吉浜IC,162.2,39.1494,141.8290
三陸道,釜石南IC,167.5,39.1909,141.8516
三陸道,釜石唐丹IC,170.8,39.2180,141.8672
三陸道,釜石JCT,175.7,39.2544,141.8369
三陸道,釜石中央IC,177.1,39.2654,141.8434
三陸道,釜石両石IC,181.9,39.3010,141.8721
三陸道,釜石北IC,186.5,39.3368,141.8805
三陸道,大槌IC,190.9,39.3711,141.8984
三陸道,山田南IC,199.3,39.4202,141.9685
三陸道,山田IC,207.4,39.4809,141.9493
三陸道,山田北IC,215.7,39.5404,141.9205
三陸道,宮古南IC,222.3,39.5962,141.9393
三陸道,宮古中央JCT,225.9,39.6243,141.9283
三陸道,宮古中央IC,227,39.6276,141.9179
仙台東部道路,亘理IC,0,38.0862,140.8869
仙台東部道路,岩沼IC,2.2,38.1055,140.8898
仙台東部道路,仙台空港IC,5.5,38.1351,140.8880
仙台東部道路,名取中央スマートIC,7.7,38.1539,140.8965
仙台東部道路,名取IC,12.2,38.1824,140.9319
仙台東部道路,仙台若林JCT,15.2,38.2076,140.9449
仙台東部道路,仙台東IC,19.6,38.2457,140.9534
仙台東部道路,仙台港IC,23.1,38.2699,140.9778
仙台東部道路,仙台港北IC,24.8,38.2800,140.9923
仙台北部道路,利府JCT,0,38.3107,140.9772
仙台北部道路,利府しらかし台IC,5.4,38.3532,140.9538
仙台北部道路,富谷JCT,11.9,38.3743,140.8875
山形道,村田JCT,0,38.1396,140.7237
山形道,宮城川崎IC,10.3,38.1746,140.6214
山形道,古関PA,18.2,38.2107,140.5519
山形道,笹谷IC,22.3,38.2236,140.5093
山形道,関沢IC,28,38.2256,140.4479
山形道,山形蔵王IC,35.5,38.2454,140.3815
山形道,山形北IC,41.8,38.2904,140.3617
山形道,山形JCT,46.4,38.3106,140.3176
山形道,寒河江IC,52.6,38.3584,140.2921
山形道,寒河江SAスマートIC,55.7,38.3667,140.2599
山形道,寒河江SA,55.7,38.3667,140.2597
山形道,西川IC,66.8,38.4240,140.1650
山形道,月山IC,83.3,38.4557,139.9921
山形道,湯殿山IC,103.6,38.5733,139.9173
山形道,庄内あさひIC,113.4,38.6188,139.8438
山形道,鶴岡IC,127.4,38.7328,139.7949
山形道,鶴岡JCT,130.1,38.7548,139.7810
東北中央道,福島JCT,0,37.7889,140.4176
東北中央道,福島大笹生IC,1.6,37.8015,140.4105
東北中央道,米沢八幡原IC,28.3,37.8949,140.1551
東北中央道,米沢中央IC,31.9,37.9218,140.1354
東北中央道,米沢北IC,36.1,37.9540,140.1157
東北中央道,南陽高畠IC,45.7,38.0248,140.1638
東北中央道,かみのやま温泉IC,61,38.1268,140.2566
東北中央道,山形上山IC,70.1,38.1864,140.3037
東北中央道,山形中央IC,80.5,38.2703,140.2930
東北中央道,山形JCT,85.6,38.3106,140.3176
東北中央道,天童IC,92.2,38.3651,140.3463
東北中央道,東根IC,97.2,38.4092,140.3470
東北中央道,東根北IC,101.4,38.4472,140.3538
東北中央道,村山IC,105.1,38.4787,140.3640
東北中央道,村山名取IC,109.6,38.5187,140.3725
東北中央道,村山本飯田IC,110.7,38.5250,140.3810
東北中央道,大石田村山IC,115.1,38.5614,140.3985
東北中央道,尾花沢IC,120.5,38.6055,140.3879
東北中央道,野黒沢IC,124,38.6336,140.3726
東北中央道,尾花沢北IC,127,38.6583,140.3641
東北中央道,川原子IC,130.6,38.6726,140.3284
東北中央道,舟形IC,134.5,38.7030,140.3095
東北中央道,新庄IC,138.7,38.7393,140.2983
日本海東北道,新潟中央JCT,0,37.8719,139.0404
日本海東北道,新潟亀田IC,3.2,37.8789,139.0762
日本海東北道,新潟東スマートIC,7.4,37.8980,139.1164
日本海東北道,新潟空港IC,9.1,37.9081,139.1305
日本海東北道,豊栄SA,11.8,37.9147,139.1598
日本海東北道,豊栄スマートIC,11.8,37.9148,139.1599
日本海東北道,豊栄新潟東港IC,18.3,37.9338,139.2221
日本海東北道,聖籠新発田IC,25.7,37.9631,139.2902
日本海東北道,中条IC,36.9,38.0411,139.3631
日本海東北道,胎内スマートIC,41.6,38.0791,139.3862
日本海東北道,荒川胎内IC,46.7,38.1190,139.4129
日本海東北道,神林岩船港IC,53.8,38.1748,139.4514
日本海東北道,村上瀬波温泉IC,57.8,38.2061,139.4730
日本海東北道,村上山辺里IC,61.5,38.2262,139.5033
日本海東北道,朝日三面IC,63.8,38.2451,139.5145
日本海東北道,朝日まほろばIC,67.6,38.2773,139.5217
日本海東北道,あつみ温泉IC,0,38.6046,139.5857
日本海東北道,いらがわIC,7.9,38.6673,139.6249
日本海東北道,三瀬IC,12.6,38.6884,139.6699
日本海東北道,鶴岡西IC,21.2,38.7175,139.7591
日本海東北道,鶴岡JCT,26,38.7548,139.7810
日本海東北道,庄内空港IC,33.6,38.8192,139.8024
日本海東北道,酒田IC,40.6,38.8689,139.8383
日本海東北道,酒田中央IC,45.6,38.8984,139.8751
日本海東北道,酒田みなとIC,52.4,38.9571,139.8602
日本海東北道,遊佐比子IC,57.9,39.0050,139.8568
日本海東北道,本荘IC,0,39.3639,140.0743
日本海東北道,大内JCT,9.3,39.4427,140.0699
日本海東北道,松ヶ崎亀田IC,16.2,39.5009,140.0606
日本海東北道,岩城IC,21.7,39.5475,140.0734
日本海東北道,秋田空港IC,36,39.6362,140.1834
日本海東北道,河辺JCT,38.4,39.6402,140.2112
磐越道,いわきJCT,0,37.0378,140.8175
磐越道,いわき三和IC,8.7,37.1020,140.7698
磐越道,差塩PA,18.6,37.1754,140.7212
磐越道,小野IC,35.1,37.2901,140.6127
磐越道,田村スマートIC,44.7,37.3706,140.6039
磐越道,阿武隈高原SA,46.7,37.3874,140.5953
磐越道,船引三春IC,55.7,37.4385,140.5223
磐越道,郡山東IC,63.7,37.4425,140.4404
磐越道,郡山JCT,71.4,37.4629,140.3602
磐越道,磐梯熱海IC,79.7,37.4963,140.2859
磐越道,猪苗代磐梯高原IC,97.6,37.5409,140.1129
磐越道,磐梯山SA,105.3,37.5371,140.0317
磐越道,磐梯河東IC,111.5,37.5510,139.9701
磐越道,会津若松IC,117.5,37.5266,139.9186
磐越道,新鶴スマートIC,124.7,37.5299,139.8411
磐越道,会津坂下IC,132.4,37.5623,139.7676
磐越道,西会津IC,143.8,37.5781,139.6488
磐越道,津川IC,166.2,37.6732,139.4505
磐越道,三川IC,174,37.6979,139.3716
磐越道,阿賀野川SA,181.1,37.7380,139.3175
磐越道,安田IC,188.9,37.7579,139.2357
磐越道,新津IC,198.5,37.8049,139.1503
磐越道,新津西スマートIC,204,37.8209,139.0953
磐越道,新潟中央JCT,211.9,37.8719,139.0404
磐越道,新潟中央IC,212.3,37.8752,139.0384
常磐道,三郷JCT/三郷IC(常磐道),0,35.8363,139.8593
常磐道,三郷料金所スマートIC,4,35.8654,139.8832
常磐道,流山IC,6.1,35.8778,139.8995
常磐道,柏IC,10.8,35.9087,139.9349
常磐道,守谷SA,15.5,35.9397,139.9685
常磐道,谷和原IC,19.1,35.9699,139.9813
常磐道,谷田部IC,30.2,36.0244,140.0807
常磐道,つくばJCT,34.6,36.0337,140.1229
常磐道,桜土浦IC,38.7,36.0571,140.1554
常磐道,土浦北IC,46.6,36.1198,140.1850
常磐道,千代田石岡IC,54.7,36.1737,140.2449
常磐道,石岡小美玉スマートIC,60.9,36.2211,140.2812
常磐道,岩間IC,69.1,36.2823,140.3197
常磐道,友部SAスマートIC,72.7,36.3094,140.3412
常磐道,友部SA,72.8,36.3099,140.3413
常磐道,友部JCT,73.9,36.3196,140.3453
常磐道,水戸IC,81.9,36.3823,140.3862
常磐道,水戸北スマートIC,87.8,36.4179,140.4264
常磐道,那珂IC,93.8,36.4531,140.4748
常磐道,東海スマートIC,101.6,36.4846,140.5506
常磐道,日立南太田IC,105.3,36.5091,140.5757
常磐道,日立中央IC,117.5,36.6014,140.6357
常磐道,日立北IC,124.3,36.6514,140.6696
常磐道,高萩IC,135.2,36.7434,140.6832
常磐道,中郷SA,136.8,36.7560,140.6904
常磐道,北茨城IC,142.5,36.7980,140.7250
常磐道,いわき勿来IC,154.6,36.9021,140.7488
常磐道,いわき湯本IC,167.2,37.0026,140.8095
常磐道,いわきJCT,171.3,37.0378,140.8175
常磐道,いわき中央IC,174.9,37.0654,140.8360
常磐道,いわき四倉IC,188.4,37.1270,140.9453
常磐道,広野IC,202.2,37.2382,140.9837
常磐道,ならはスマートIC,207.7,37.2852,140.9815
常磐道,常磐富岡IC,218.6,37.3754,140.9663
常磐道,大熊IC,222.7,37.4113,140.9622
常磐道,常磐双葉IC,228,37.4583,140.9623
常磐道,浪江IC,232.9,37.4989,140.9429
常磐道,南相馬IC,251.4,37.6585,140.9200
常磐道,南相馬鹿島SA,257.8,37.7153,140.9200
常磐道,南相馬鹿島スマートIC,257.8,37.7153,140.9199
常磐道,相馬IC,265.7,37.7822,140.8947
常磐道,新地IC,274.2,37.8544,140.8804
常磐道,山元南スマートIC,280.6,37.9104,140.8691
常磐道,山元IC,289,37.9849,140.8754
常磐道,鳥の海スマートIC,295.2,38.0390,140.8926
常磐道,亘理IC,300.6,38.0862,140.8869
北関東道,高崎JCT,0,36.3210,139.0753
北関東道,前橋南IC,3,36.3337,139.0996
北関東道,駒形IC,7.4,36.3481,139.1435
北関東道,波志江スマートIC,11.7,36.3539,139.1896
北関東道,伊勢崎IC,14.5,36.3547,139.2203
北関東道,太田藪塚IC,19.8,36.3470,139.2767
北関東道,太田強戸PA,26.4,36.3404,139.3481
北関東道,太田強戸スマートIC,26.4,36.3393,139.3474
北関東道,太田桐生IC,30.4,36.3304,139.3892
北関東道,足利IC,40.7,36.3623,139.4844
北関東道,出流原スマートIC,46.8,36.3676,139.5470
北関東道,佐野田沼IC,49,36.3595,139.5687
北関東道,岩舟JCT,54.3,36.3490,139.6242
北関東道,栃木都賀JCT,0,36.4241,139.7195
北関東道,都賀IC,3.9,36.4396,139.7573
北関東道,壬生PA,8.6,36.4537,139.8068
北関東道,壬生IC,10.2,36.4575,139.8232
北関東道,宇都宮上三川IC,18.6,36.4843,139.9058
北関東道,真岡IC,26.1,36.4467,139.9686
北関東道,桜川筑西IC,41,36.3602,140.0823
北関東道,笠間西IC,49.9,36.3459,140.1737
北関東道,笠間PA,57.3,36.3438,140.2541
北関東道,友部IC,59,36.3398,140.2730
北関東道,友部JCT,66.4,36.3196,140.3453
北関東道,茨城町西IC,70.6,36.3061,140.3873
北関東道,茨城JCT,72.8,36.3042,140.4117
北関東道,茨城町東IC,77.3,36.3148,140.4572
北関東道,水戸南IC,80.7,36.3297,140.4885
関越道,練馬IC,0,35.7544,139.6076
関越道,大泉JCT/大泉IC,1,35.7590,139.5983
関越道,所沢IC,9.6,35.8086,139.5302
関越道,三芳PA,14.1,35.8417,139.5033
関越道,三芳スマートIC,14.1,35.8424,139.5033
関越道,川越IC,21.4,35.8943,139.4584
関越道,鶴ヶ島JCT,28.3,35.9351,139.4060
関越道,鶴ヶ島IC,29.8,35.9465,139.3981
関越道,坂戸西スマートIC,32.7,35.9660,139.3805
関越道,高坂SA,35,35.9866,139.3827
関越道,東松山IC,39.6,36.0273,139.3815
関越道,嵐山小川IC,47.7,36.0678,139.3130
関越道,花園IC,56.4,36.1239,139.2493
関越道,寄居スマートIC,63.9,36.1731,139.1936
関越道,本庄児玉IC,69.9,36.2191,139.1641
関越道,上里スマートIC,75.7,36.2550,139.1203
関越道,上里SA,75.7,36.2552,139.1198
関越道,藤岡JCT,78.9,36.2730,139.0957
関越道,高崎玉村スマートIC,82.7,36.3065,139.0919
関越道,高崎JCT,84.9,36.3210,139.0753
関越道,高崎IC,87.3,36.3377,139.0589
関越道,前橋IC,92.4,36.3750,139.0279
関越道,駒寄スマートIC,98.8,36.4313,139.0149
関越道,渋川伊香保IC,103.8,36.4752,139.0153
関越道,赤城IC,111.5,36.5363,139.0482
関越道,赤城高原SA,119.2,36.6012,139.0629
関越道,昭和IC,120.9,36.6157,139.0675
関越道,沼田IC,126.1,36.6569,139.0700
関越道,月夜野IC,131.4,36.6762,139.0204
関越道,水上IC,141.4,36.7470,138.9756
関越道,谷川岳PA,146.3,36.7786,138.9427
関越道,湯沢IC,167.3,36.9333,138.8279
関越道,塩沢石打SA,175.8,36.9966,138.8196
関越道,塩沢石打IC,175.8,36.9967,138.8197
関越道,六日町IC,187.2,37.0842,138.8754
関越道,大和スマートIC,198.6,37.1642,138.9510
関越道,小出IC,204.7,37.2140,138.9739
関越道,堀之内IC,212.2,37.2556,138.9261
関越道,越後川口SA,221.2,37.2692,138.8379
関越道,越後川口IC,221.2,37.2693,138.8377
関越道,小千谷IC,229.1,37.3068,138.7795
関越道,長岡南越路スマートIC,238.7,37.3927,138.7922
関越道,長岡IC,244.7,37.4461,138.7882
関越道,長岡JCT,246.3,37.4601,138.7921
上信越道,藤岡JCT,0,36.2730,139.0957
上信越道,藤岡IC,1.8,36.2717,139.0761
上信越道,吉井IC,11.2,36.2431,138.9914
上信越道,甘楽スマートIC,15.4,36.2416,138.9457
上信越道,富岡IC,20.1,36.2401,138.8955
上信越道,下仁田IC,26.7,36.2356,138.8238
上信越道,松井田妙義IC,37.5,36.3128,138.7761
上信越道,横川SA,42.2,36.3404,138.7397
上信越道,碓氷軽井沢IC,52.5,36.2941,138.6719
上信越道,佐久平スマートIC,68.4,36.2767,138.5116
上信越道,佐久平PA,68.4,36.2769,138.5112
上信越道,佐久IC,71.3,36.2871,138.4837
上信越道,佐久小諸JCT,72.8,36.3004,138.4810
上信越道,小諸IC,82.1,36.3458,138.4075
上信越道,東部湯の丸SA,88.5,36.3718,138.3475
上信越道,東部湯の丸IC,88.6,36.3726,138.3470
上信越道,上田菅平IC,96.8,36.4132,138.2842
上信越道,坂城IC,104.8,36.4455,138.2070
上信越道,更埴JCT,118.9,36.5529,138.1416
上信越道,松代PA,122.9,36.5643,138.1834
上信越道,長野IC,124.9,36.5751,138.2011
上信越道,須坂長野東IC,134.8,36.6344,138.2735
上信越道,小布施スマートIC,141.4,36.6910,138.2937
上信越道,小布施PA,141.6,36.6924,138.2943
上信越道,信州中野IC,146.3,36.7299,138.3174
上信越道,豊田飯山IC,154,36.7963,138.3216
上信越道,信濃町IC,167.2,36.8221,138.1911
上信越道,妙高高原IC,172.4,36.8655,138.1943
上信越道,妙高SA,179.8,36.9286,138.2126
上信越道,中郷IC,184.4,36.9689,138.2211
上信越道,新井スマートIC,191.7,37.0270,138.2248
上信越道,新井PA,191.7,37.0270,138.2248
上信越道,上越高田IC,198.8,37.0887,138.2261
上信越道,上越JCT,204.8,37.1400,138.2152
東関東道,高谷JCT,0,35.6864,139.9461
東関東道,湾岸市川IC,1.1,35.6919,139.9557
東関東道,谷津船橋IC,5.9,35.6763,140.0030
東関東道,湾岸習志野IC,8.2,35.6628,140.0218
東関東道,湾岸幕張PA,8.9,35.6601,140.0289
東関東道,湾岸千葉IC,11.5,35.6497,140.0550
東関東道,宮野木JCT,16.8,35.6603,140.1005
東関東道,千葉北IC,19,35.6710,140.1190
東関東道,四街道IC,24.7,35.6845,140.1792
東関東道,佐倉IC,30.2,35.6872,140.2382
東関東道,酒々井PA,35.2,35.7109,140.2849
東関東道,酒々井IC,37.1,35.7266,140.2928
東関東道,富里IC,39.7,35.7438,140.3113
東関東道,成田JCT/成田IC,45.1,35.7830,140.3446
東関東道,大栄JCT,50.6,35.8103,140.3922
東関東道,大栄IC,56.8,35.8376,140.4505
東関東道,佐原香取IC,66,35.8737,140.5366
東関東道,潮来IC,75,35.9385,140.5871
京葉道路,宮野木JCT,0,35.6603,140.1005
京葉道路,穴川IC,2.5,35.6418,140.1141
京葉道路,貝塚IC(京葉道路),5.7,35.6244,140.1422
京葉道路,千葉東JCT,8.4,35.6037,140.1508
京葉道路,松ヶ丘IC,9.6,35.5933,140.1473
京葉道路,蘇我IC,12.8,35.5670,140.1378
館山道,蘇我IC,0,35.5670,140.1378
館山道,市原IC,9.5,35.4962,140.0935
館山道,市原SA,14,35.4597,140.0854
館山道,姉崎袖ケ浦IC,19.4,35.4273,140.0424
館山道,木更津北IC,26.4,35.3860,139.9977
館山道,木更津JCT,28.3,35.3764,139.9799
館山道,木更津南JCT,32.2,35.3539,139.9485
館山道,君津IC,36.2,35.3189,139.9440
館山道,君津PAスマートIC,40.6,35.2831,139.9265
館山道,富津中央IC,45.4,35.2516,139.8921
館山道,富津竹岡IC,52.9,35.1960,139.8591
館山道,富津金谷IC,57.1,35.1713,139.8304
館山道,鋸南保田IC,60.7,35.1425,139.8478
館山道,鋸南富山IC,64,35.1147,139.8515
館山道,富浦IC,73,35.0382,139.8506
外環道,大泉JCT/大泉IC,0,35.7590,139.5983
外環道,和光IC,3.3,35.7851,139.6136
外環道,和光北IC,5.6,35.8040,139.6217
外環道,戸田西IC,7.5,35.8177,139.6352
外環道,美女木JCT,8.4,35.8227,139.6419
外環道,戸田東IC,9.6,35.8288,139.6536
外環道,外環浦和IC,12.2,35.8391,139.6785
外環道,川口西IC,14,35.8460,139.6965
外環道,川口中央IC,16.4,35.8510,139.7221
外環道,川口JCT,17.5,35.8530,139.7339
外環道,川口東IC,18.6,35.8526,139.7459
外環道,草加IC,22.3,35.8481,139.7867
外環道,外環三郷西IC,28.4,35.8430,139.8519
外環道,三郷JCT/三郷IC(常磐道),29.4,35.8363,139.8593
外環道,三郷IC(外環道),30,35.8325,139.8636
外環道,三郷中央IC,31,35.8254,139.8708
外環道,三郷南IC,33.7,35.8023,139.8777
外環道,松戸IC,38.7,35.7622,139.9011
外環道,市川北IC,41.4,35.7462,139.9195
外環道,市川中央IC,44.2,35.7222,139.9160
外環道,京葉JCT,45.7,35.7101,139.9240
外環道,市川南IC,47.8,35.6956,139.9385
外環道,高谷JCT,49.1,35.6864,139.9461
圏央道,茅ヶ崎JCT,0,35.3500,139.3930
圏央道,寒川南IC,1.2,35.3523,139.3801
圏央道,寒川北IC,5.1,35.3846,139.3786
圏央道,海老名南JCT,7.9,35.4090,139.3723
圏央道,海老名JCT,9.4,35.4225,139.3749
圏央道,海老名IC,11.3,35.4390,139.3765
圏央道,圏央厚木IC,16.1,35.4799,139.3728
圏央道,厚木PAスマートIC,17.3,35.4900,139.3692
圏央道,厚木PA,17.3,35.4900,139.3692
圏央道,相模原愛川IC,21.3,35.5231,139.3538
圏央道,相模原IC,30.2,35.5814,139.2935
圏央道,高尾山IC,36.1,35.6239,139.2634
圏央道,八王子JCT,38.1,35.6404,139.2542
圏央道,八王子西IC,42.4,35.6784,139.2523
圏央道,あきる野IC,47.6,35.7175,139.2835
圏央道,日の出IC,49.7,35.7358,139.2824
圏央道,青梅IC,58.4,35.7975,139.3232
圏央道,入間IC,63.2,35.8181,139.3687
圏央道,狭山PA,67.3,35.8520,139.3662
圏央道,狭山日高IC,69.2,35.8650,139.3781
圏央道,圏央鶴ヶ島IC,76,35.9205,139.3887
圏央道,鶴ヶ島JCT,78.2,35.9351,139.4060
圏央道,坂戸IC,83.3,35.9674,139.4435
圏央道,川島IC,85.9,35.9814,139.4662
圏央道,桶川北本IC,91.5,36.0021,139.5196
圏央道,桶川加納IC,96.3,36.0213,139.5649
圏央道,菖蒲PA,99.1,36.0389,139.5872
圏央道,白岡菖蒲IC,102.4,36.0466,139.6225
圏央道,久喜白岡JCT,105.7,36.0494,139.6579
圏央道,幸手IC,114.2,36.0648,139.7389
圏央道,五霞IC,118.3,36.0953,139.7617
圏央道,境古河IC,125.3,36.1250,139.8078
圏央道,坂東IC,134.4,36.0890,139.8916
圏央道,常総IC,143.4,36.0780,139.9824
圏央道,つくば中央IC,153.8,36.0574,140.0883
圏央道,つくばJCT,158.1,36.0337,140.1229
圏央道,つくば牛久IC,159.6,36.0239,140.1348
圏央道,牛久阿見IC,165.8,35.9920,140.1809
圏央道,阿見東IC,171.7,35.9808,140.2397
圏央道,稲敷IC,177.7,35.9579,140.2981
圏央道,稲敷東IC,183.7,35.9242,140.3474
圏央道,神崎IC,188.3,35.8948,140.3796
圏央道,下総IC,192.1,35.8620,140.3918
圏央道,大栄JCT,198,35.8103,140.3922
圏央道,松尾横芝IC,0,35.6628,140.4383
圏央道,山武成東IC,7.3,35.6181,140.3828
圏央道,東金IC,16,35.5745,140.3158
圏央道,大網白里スマートIC,23.5,35.5116,140.2949
圏央道,茂原北IC,26.9,35.4900,140.2740
圏央道,茂原長柄スマートIC,32.4,35.4476,140.2479
圏央道,茂原長南IC,37.6,35.4035,140.2508
圏央道,市原鶴舞IC,46.3,35.3584,140.1828
圏央道,木更津東IC,58.4,35.3592,140.0535
圏央道,木更津JCT,66,35.3764,139.9799
首都高都心環状線,神田橋IC,0,35.6891,139.7651
首都高都心環状線,竹橋JCT,0.8,35.6913,139.7571
首都高都心環状線,北の丸出口,1.1,35.6907,139.7538
首都高都心環状線,代官町IC,1.5,35.6893,139.7499
首都高都心環状線,三宅坂JCT,3,35.6798,139.7458
首都高都心環状線,霞が関IC,4,35.6728,139.7469
首都高都心環状線,谷町JCT,5,35.6666,139.7385
首都高都心環状線,飯倉IC,5.5,35.6622,139.7382
首都高都心環状線,一ノ橋JCT,6.3,35.6558,139.7379
首都高都心環状線,芝公園IC,7.2,35.6532,139.7475
首都高都心環状線,浜崎橋JCT,8.4,35.6526,139.7602
首都高都心環状線,汐留JCT,9.6,35.6623,139.7620
首都高都心環状線,汐留IC,9.7,35.6631,139.7627
首都高都心環状線,銀座IC,10.7,35.6693,139.7697
首都高都心環状線,新富町IC,10.9,35.6713,139.7719
首都高都心環状線,京橋IC(首都高都心環状線),11.1,35.6729,139.7725
首都高都心環状線,京橋JCT,11.3,35.6745,139.7727
首都高都心環状線,宝町IC,11.8,35.6787,139.7754
首都高都心環状線,江戸橋JCT,12.5,35.6841,139.7787
首都高都心環状線,神田橋JCT,13.7,35.6882,139.7685
首都高都心環状線,神田橋IC,14,35.6891,139.7651
首都高中央環状線,葛西JCT,0,35.6468,139.8506
首都高中央環状線,清新町IC,2.3,35.6670,139.8495
首都高中央環状線,船堀橋IC,4.6,35.6870,139.8570
首都高中央環状線,小松川JCT,6,35.6988,139.8598
首都高中央環状線,中環小松川IC,6.3,35.7013,139.8594
首都高中央環状線,平井大橋IC,8.1,35.7156,139.8494
首都高中央環状線,四つ木IC,10.5,35.7319,139.8335
首都高中央環状線,堀切JCT,12.1,35.7444,139.8236
首都高中央環状線,小菅IC,12.9,35.7509,139.8209
首都高中央環状線,小菅JCT,13.2,35.7541,139.8209
首都高中央環状線,千住新橋IC,14.7,35.7605,139.8071
首都高中央環状線,扇大橋IC,18.1,35.7601,139.7709
首都高中央環状線,江北JCT,19.1,35.7664,139.7628
首都高中央環状線,王子北IC,21.4,35.7555,139.7425
首都高中央環状線,王子南IC,21.4,35.7547,139.7424
首都高中央環状線,新板橋IC/滝野川IC,24.2,35.7488,139.7196
首都高中央環状線,板橋JCT,25.2,35.7508,139.7085
首都高3号線,用賀接続部,0,35.6273,139.6264
首都高3号線,用賀IC,0.2,35.6268,139.6291
首都高3号線,三軒茶屋IC,5.5,35.6460,139.6761
首都高3号線,池尻IC,6.3,35.6501,139.6835
首都高3号線,大橋JCT,6.9,35.6528,139.6896
首都高3号線,渋谷IC,8.1,35.6576,139.7016
首都高3号線,高樹町IC,9.9,35.6595,139.7209
首都高3号線,谷町JCT,11.7,35.6666,139.7385
首都高4号線,三宅坂JCT,0,35.6798,139.7458
首都高4号線,外苑IC,2.8,35.6801,139.7177
首都高4号線,代々木IC,5,35.6797,139.6944
首都高4号線,新宿IC,5.6,35.6841,139.6907
首都高4号線,西新宿JCT,5.9,35.6824,139.6883
首都高4号線,初台IC,6.5,35.6794,139.6828
首都高4号線,幡ヶ谷IC,7.1,35.6773,139.6772
首都高4号線,永福IC,10,35.6686,139.6471
首都高4号線,高井戸IC,13.3,35.6773,139.6143
首都高5号線,美女木JCT,0,35.8227,139.6419
首都高5号線,戸田IC,0.4,35.8200,139.6442
首都高5号線,戸田南IC,2.3,35.8035,139.6485
首都高5号線,高島平IC,4.8,35.7855,139.6493
首都高5号線,中台IC,7.8,35.7759,139.6795
首都高5号線,板橋本町IC,10.6,35.7638,139.7046
首都高5号線,板橋JCT,12.1,35.7508,139.7085
首都高5号線,熊野町JCT,13.2,35.7412,139.7068
首都高5号線,北池袋IC,13.4,35.7399,139.7086
首都高5号線,東池袋IC,14.9,35.7295,139.7169
首都高5号線,護国寺IC,16.5,35.7190,139.7264
首都高5号線,早稲田IC,17.6,35.7103,139.7321
首都高5号線,飯田橋IC,18.8,35.7064,139.7437
首都高5号線,西神田IC,20.3,35.6970,139.7526
首都高5号線,一ツ橋IC,20.7,35.6942,139.7543
首都高5号線,竹橋JCT,21.1,35.6913,139.7571
首都高川口線,江北JCT,0,35.7664,139.7628
首都高川口線,鹿浜橋IC,2,35.7781,139.7468
首都高川口線,東領家IC,3.7,35.7899,139.7551
首都高川口線,加賀IC(首都高川口線),4.2,35.7930,139.7583
首都高川口線,足立入谷IC,5.8,35.8067,139.7591
首都高川口線,新郷IC,7.3,35.8195,139.7600
首都高川口線,安行IC,8.8,35.8332,139.7565
首都高川口線,新井宿IC,11.2,35.8470,139.7394
首都高川口線,川口JCT,12.1,35.8530,139.7339
首都高三郷線,小菅JCT,0,35.7541,139.8209
首都高三郷線,加平IC,2.7,35.7780,139.8247
首都高三郷線,八潮南IC,5.8,35.8041,139.8318
首都高三郷線,八潮IC,7.3,35.8127,139.8443
首都高三郷線,三郷JCT/三郷IC(常磐道),10.2,35.8363,139.8593
首都高湾岸線,高谷JCT,0,35.6864,139.9461
首都高湾岸線,千鳥町IC,2.2,35.6733,139.9285
首都高湾岸線,浦安IC,6.2,35.6461,139.8982
首都高湾岸線,舞浜IC,8.2,35.6381,139.8804
首都高湾岸線,葛西IC,10.2,35.6451,139.8610
首都高湾岸線,葛西JCT,11.1,35.6468,139.8506
首都高湾岸線,新木場IC,12.9,35.6470,139.8307
首都高湾岸線,辰巳JCT,14.6,35.6443,139.8128
首都高湾岸線,有明IC,15.8,35.6398,139.8003
首都高湾岸線,東雲JCT,16.2,35.6380,139.7971
首都高湾岸線,有明JCT,17.6,35.6310,139.7841
首都高湾岸線,臨海副都心IC,18.9,35.6243,139.7721
首都高湾岸線,大井IC(首都高湾岸線),20.8,35.6127,139.7573
首都高湾岸線,大井JCT,21.6,35.6059,139.7554
首都高湾岸線,中環大井南IC,21.8,35.6041,139.7554
首都高湾岸線,大井南IC,22.7,35.5954,139.7553
首都高湾岸線,東海JCT(首都高湾岸線),24.4,35.5809,139.7565
首都高湾岸線,昭和島JCT,25.6,35.5722,139.7493
首都高湾岸線,空港西IC,27.4,35.5574,139.7536
首都高湾岸線,羽田IC,28.4,35.5518,139.7456
首都高湾岸線,大師JCT/大師IC,30.1,35.5373,139.7413
首都高湾岸線,浜川崎IC,33.5,35.5134,139.7194
首都高湾岸線,浅田IC,35.5,35.5040,139.7018
首都高湾岸線,汐入IC,36.5,35.4992,139.6924
首都高湾岸線,生麦JCT,38.6,35.4915,139.6709
首都高湾岸線,大黒JCT/大黒ふ頭IC,42.1,35.4618,139.6790
首都高湾岸線,本牧JCT,44.8,35.4396,139.6676
首都高湾岸線,本牧ふ頭IC,45.5,35.4339,139.6701
首都高湾岸線,南本牧ふ頭IC,47,35.4199,139.6706
首都高湾岸線,三渓園IC,48.5,35.4128,139.6597
首都高湾岸線,磯子IC,53.5,35.3982,139.6179
首都高湾岸線,杉田IC,55.7,35.3824,139.6274
首都高湾岸線,幸浦IC,59,35.3614,139.6435
首都高湾岸線,並木IC,59.5,35.3610,139.6372
東名,用賀接続部,0,35.6273,139.6264
東名,東京IC,0.6,35.6280,139.6202
東名,東名川崎IC,7.6,35.5873,139.5676
東名,横浜青葉IC,13.3,35.5425,139.5390
東名,港北PA,14.6,35.5338,139.5300
東名,横浜町田IC,19.7,35.5086,139.4845
東名,綾瀬スマートIC,28.9,35.4474,139.4180
東名,海老名SA,31.3,35.4316,139.4001
東名,海老名JCT,33.9,35.4225,139.3749
東名,厚木IC,35,35.4237,139.3630
東名,伊勢原JCT,40.1,35.4120,139.3111
東名,秦野中井IC,50.1,35.3518,139.2337
東名,中井PA,53.6,35.3421,139.2016
東名,大井松田IC,57.9,35.3430,139.1571
東名,鮎沢PA,71.9,35.3625,139.0216
東名,足柄スマートIC,80.4,35.3143,138.9658
東名,足柄SA,80.4,35.3141,138.9656
東名,御殿場IC,83.1,35.2947,138.9488
東名,御殿場JCT,88.2,35.2634,138.9112
東名,駒門スマートIC,89.3,35.2539,138.9095
東名,裾野IC,93.3,35.2192,138.9080
東名,沼津IC,102.7,35.1476,138.8654
東名,愛鷹スマートIC,105.4,35.1428,138.8367
東名,富士IC,121,35.1804,138.6762
東名,富士川スマートIC,126.8,35.1588,138.6186
東名,富士川SA,126.9,35.1587,138.6183
東名,清水JCT,145.8,35.0470,138.4888
東名,清水IC,147.3,35.0414,138.4749
東名,日本平久能山スマートIC,158.3,34.9617,138.4224
東名,静岡IC,161.3,34.9473,138.3940
東名,焼津IC,173.1,34.8816,138.2996
東名,大井川焼津藤枝スマートIC,180.9,34.8192,138.2671
東名,吉田IC,185.1,34.7919,138.2347
東名,牧之原SA,194,34.7594,138.1613
東名,相良牧之原IC,196.2,34.7620,138.1389
東名,菊川IC,201.4,34.7501,138.0862
東名,掛川IC,207.3,34.7652,138.0242
東名,袋井IC,219,34.7598,137.9012
東名,磐田IC,223,34.7496,137.8603
東名,遠州豊田スマートIC,224.8,34.7482,137.8404
東名,浜松IC,229.6,34.7478,137.7886
東名,三方原スマートIC,234.5,34.7574,137.7379
東名,浜松西IC,240.1,34.7651,137.6794
東名,舘山寺スマートIC,244.3,34.7741,137.6374
東名,浜名湖SA,247.3,34.7832,137.6095
東名,三ケ日IC,250.6,34.7973,137.5805
東名,三ケ日JCT,255.4,34.8261,137.5451
東名,豊川IC,268.5,34.8385,137.4142
東名,音羽蒲郡IC,279.7,34.8674,137.3027
東名,岡崎IC,292.9,34.9432,137.1989
東名,豊田JCT,303.7,35.0211,137.1475
東名,豊田上郷SA,305.3,35.0320,137.1352
東名,豊田上郷スマートIC,305.3,35.0320,137.1352
東名,豊田IC,310.3,35.0717,137.1147
東名,東名三好IC,315.4,35.1128,137.0955
東名,日進JCT,321.8,35.1552,137.0507
東名,名古屋IC,325,35.1723,137.0227
東名,守山スマートIC,333.2,35.2414,137.0108
東名,守山PA,333.2,35.2415,137.0108
東名,春日井IC,337.2,35.2698,136.9942
東名,小牧JCT,339.4,35.2847,136.9790
東名,小牧IC,346,35.3031,136.9105
新東名,海老名南JCT,0,35.4090,139.3723
新東名,厚木南IC,1,35.4064,139.3616
新東名,伊勢原JCT,5.8,35.4120,139.3111
新東名,伊勢原大山IC,8.2,35.4161,139.2862
新東名,秦野丹沢スマートIC,18.3,35.4007,139.1789
新東名,新秦野IC,21,35.3858,139.1559
新東名,新御殿場IC,0,35.3277,138.9110
新東名,御殿場JCT,7.6,35.2634,138.9112
新東名,長泉沼津IC,20.7,35.1568,138.8674
新東名,駿河湾沼津SA,26.1,35.1534,138.8100
新東名,駿河湾沼津スマートIC,26.2,35.1533,138.8090
新東名,新富士IC,41,35.2025,138.6615
新東名,新清水IC,55.5,35.1467,138.5226
新東名,清水PA,57.4,35.1321,138.5099
新東名,新清水JCT,65,35.0778,138.4627
新東名,新静岡IC,74,35.0416,138.3781
新東名,静岡SA,85.3,34.9746,138.2934
新東名,静岡SAスマートIC,85.5,34.9729,138.2931
新東名,藤枝岡部IC,92.6,34.9159,138.2614
新東名,島田金谷IC,107.5,34.8498,138.1213
新東名,森掛川IC,124.5,34.8251,137.9426
新東名,遠州森町スマートIC,127.9,34.8251,137.9062
新東名,新磐田スマートIC,132.3,34.8252,137.8593
新東名,浜松浜北IC,136.6,34.8345,137.8140
新東名,浜松SA,142.6,34.8418,137.7496
新東名,浜松SAスマートIC,142.7,34.8423,137.7489
新東名,浜松いなさJCT,152.2,34.8821,137.6602
新東名,新城IC,164.6,34.9255,137.5380
新東名,岡崎東IC,190.7,34.9195,137.2766
新東名,岡崎SA,204.6,35.0345,137.2217
新東名,豊田東JCT,207.4,35.0441,137.1933
新東名清水連絡路,新清水JCT,0,35.0778,138.4627
新東名清水連絡路,清水いはらIC,1.8,35.0684,138.4784
新東名清水連絡路,清水JCT,4.5,35.0470,138.4888
新東名引佐連絡路,浜松いなさJCT,0,34.8821,137.6602
新東名引佐連絡路,浜松いなさIC,1.7,34.8747,137.6443
新東名引佐連絡路,三ケ日JCT,12.7,34.8261,137.5451
中央道,高井戸IC,0,35.6773,139.6143
中央道,調布IC,7.7,35.6616,139.5357
中央道,稲城IC,10,35.6562,139.5123
中央道,府中スマートIC,11.7,35.6600,139.4948
中央道,国立府中IC,16.9,35.6727,139.4407
中央道,石川PA,23.5,35.6788,139.3732
中央道,八王子IC,25.9,35.6764,139.3487
中央道,八王子JCT,36.2,35.6404,139.2542
中央道,相模湖東出口,43,35.6186,139.1915
中央道,相模湖IC,45.3,35.6211,139.1672
中央道,藤野PA,46.5,35.6160,139.1576
中央道,上野原IC,50.3,35.6215,139.1179
中央道,談合坂SA,55.6,35.6325,139.0641
中央道,談合坂スマートIC,57.6,35.6287,139.0450
中央道,大月IC,70.2,35.6066,138.9263
中央道,大月JCT,71.2,35.6024,138.9169
中央道,勝沼IC,89.9,35.6522,138.7377
中央道,一宮御坂IC,96,35.6339,138.6757
中央道,笛吹八代スマートIC,100,35.6230,138.6358
中央道,甲府南IC,105.3,35.6005,138.5885
中央道,甲府昭和IC,113,35.6432,138.5374
中央道,双葉スマートIC,117.9,35.6783,138.5101
中央道,双葉SA,117.9,35.6786,138.5098
中央道,双葉JCT,119.6,35.6898,138.4967
中央道,韮崎IC,124.2,35.7203,138.4652
中央道,須玉IC,131.2,35.7727,138.4237
中央道,長坂IC,139.9,35.8362,138.3886
中央道,八ヶ岳PA,142.2,35.8450,138.3667
中央道,小淵沢IC,148.1,35.8706,138.3122
中央道,諏訪南IC,160.6,35.9375,138.2107
中央道,諏訪IC,171.7,36.0032,138.1280
中央道,諏訪湖SA,177.6,36.0266,138.0769
中央道,岡谷JCT,181.9,36.0521,138.0435
中央道,伊北IC,195.8,35.9443,137.9831
中央道,伊那IC,205.4,35.8657,137.9434
中央道,小黒川スマートIC,208.2,35.8420,137.9339
中央道,駒ヶ根IC,220.5,35.7415,137.9109
中央道,駒ヶ岳SA,223.8,35.7120,137.9077
中央道,駒ヶ岳スマートIC,223.8,35.7118,137.9077
中央道,松川IC,235.8,35.6084,137.8851
中央道,座光寺スマートIC,244.3,35.5444,137.8431
中央道,飯田IC,251.3,35.4989,137.7952
中央道,飯田山本IC,256.5,35.4679,137.7584
中央道,園原IC,266.1,35.4576,137.6761
中央道,中津川IC,288.1,35.4749,137.4858
中央道,恵那峡SA,293.5,35.4537,137.4330
中央道,恵那IC,297.5,35.4536,137.3950
中央道,瑞浪IC,315.6,35.3718,137.2368
中央道,土岐IC,320.1,35.3751,137.1924
中央道,土岐JCT,323.5,35.3564,137.1639
中央道,多治見IC,328.8,35.3484,137.1079
中央道,内津峠PA,335.4,35.3336,137.0434
中央道,小牧東IC,336.9,35.3299,137.0270
中央道,小牧JCT,344,35.2847,136.9790
中央道富士吉田線,大月JCT,0,35.6024,138.9169
中央道富士吉田線,都留IC,5.8,35.5630,138.9084
中央道富士吉田線,富士吉田西桂スマートIC,15.4,35.5075,138.8329
中央道富士吉田線,河口湖IC,21.6,35.4848,138.7748
長野道,岡谷JCT,0,36.0521,138.0435
長野道,岡谷IC,3.6,36.0821,138.0382
長野道,塩尻IC,10.9,36.1183,137.9815
長野道,塩尻北IC,17.6,36.1686,137.9529
長野道,松本IC,25.8,36.2340,137.9384
長野道,梓川スマートIC,29.4,36.2659,137.9326
長野道,梓川SA,29.9,36.2707,137.9309
長野道,安曇野IC,33,36.2979,137.9256
長野道,筑北スマートIC,47.2,36.3935,138.0022
長野道,麻績IC,56.2,36.4534,138.0484
長野道,姨捨SA,63.5,36.4967,138.0969
長野道,姨捨スマートIC,63.6,36.4974,138.0965
長野道,更埴IC,74.8,36.5522,138.1312
長野道,更埴JCT,75.8,36.5529,138.1416
中部横断道,新清水JCT,0,35.0778,138.4627
中部横断道,富沢IC,20.8,35.2529,138.4721
中部横断道,南部IC,27.7,35.3045,138.4454
中部横断道,身延山IC,33,35.3482,138.4528
中部横断道,下部温泉早川IC,40.9,35.4171,138.4624
中部横断道,中富IC,45.7,35.4588,138.4508
中部横断道,六郷IC,49.3,35.4886,138.4642
中部横断道,増穂IC,58.5,35.5597,138.4720
中部横断道,南アルプスIC,64.8,35.6152,138.4800
中部横断道,白根IC,67.8,35.6409,138.4723
中部横断道,双葉JCT,74.6,35.6898,138.4967
北陸道,米原JCT,0,35.3174,136.3214
北陸道,米原IC,0.7,35.3232,136.3198
北陸道,神田PA,4.6,35.3561,136.3073
北陸道,長浜IC,9.6,35.3994,136.2934
北陸道,小谷城スマートIC,16.4,35.4515,136.2579
北陸道,木之本IC,23.4,35.5006,136.2176
北陸道,賤ヶ岳SA,25.6,35.5201,136.2175
北陸道,敦賀JCT,45.4,35.6348,136.0926
北陸道,敦賀IC,46.7,35.6456,136.0957
北陸道,今庄IC,68.2,35.8001,136.1907
北陸道,南条SA,71.8,35.8282,136.2018
北陸道,南条スマートIC,72.1,35.8302,136.2008
北陸道,武生IC,80.8,35.9010,136.2027
北陸道,鯖江IC,86.4,35.9514,136.2014
北陸道,福井IC,97.4,36.0335,136.2549
北陸道,福井北JCT/福井北IC,103.8,36.0863,136.2789
北陸道,丸岡IC,110.6,36.1451,136.2850
北陸道,女形谷PA,113.6,36.1701,136.2940
北陸道,金津IC,121.1,36.2353,136.2803
北陸道,加賀IC(北陸道),128.4,36.2920,136.2881
北陸道,尼御前SA,137,36.3527,136.3231
北陸道,片山津IC,141,36.3723,136.3591
北陸道,安宅スマートIC,145,36.3958,136.3925
北陸道,小松IC,149.6,36.4222,136.4303
北陸道,能美根上スマートIC,155.7,36.4691,136.4648
北陸道,美川IC,160.6,36.5038,136.4973
北陸道,徳光PA,164.9,36.5345,136.5275
北陸道,徳光スマートIC,164.9,36.5347,136.5278
北陸道,白山IC,170.2,36.5532,136.5802
北陸道,金沢西IC,172,36.5633,136.5965
北陸道,金沢東IC,180.9,36.6076,136.6760
北陸道,金沢森本IC,183.7,36.6068,136.7068
北陸道,不動寺PA,185,36.6050,136.7207
北陸道,小矢部IC,198,36.6302,136.8502
北陸道,小矢部川SA,200.1,36.6268,136.8728
北陸道,小矢部砺波JCT,203.4,36.6304,136.9083
北陸道,砺波IC,207.4,36.6235,136.9520
北陸道,高岡砺波スマートIC,213.2,36.6555,137.0007
北陸道,小杉IC,221.8,36.6908,137.0808
北陸道,呉羽PA,224.8,36.6825,137.1088
北陸道,富山西IC,226.9,36.6806,137.1324
北陸道,富山IC,234.4,36.6551,137.2060
北陸道,流杉スマートIC,240.9,36.6643,137.2685
北陸道,立山IC,246.7,36.6852,137.3251
北陸道,上市スマートIC,251,36.7189,137.3471
北陸道,滑川IC,254.8,36.7410,137.3790
北陸道,有磯海SA,261.9,36.7961,137.4197
北陸道,魚津IC,264.1,36.8147,137.4266
北陸道,黒部IC,273.7,36.8823,137.4871
北陸道,入善スマートIC,278.2,36.9165,137.5137
北陸道,朝日IC,282.4,36.9400,137.5501
北陸道,越中境PA,288.7,36.9726,137.6077
北陸道,親不知IC,299.7,37.0008,137.7215
北陸道,糸魚川IC,312.2,37.0275,137.8525
北陸道,能生IC,326.8,37.0908,137.9870
北陸道,名立谷浜SA,341.9,37.1666,138.1126
北陸道,名立谷浜IC,342,37.1665,138.1131
北陸道,上越JCT,351.8,37.1400,138.2152
北陸道,上越IC,356.2,37.1507,138.2619
北陸道,大潟スマートIC,365.6,37.2166,138.3251
北陸道,柿崎IC,374.1,37.2687,138.3931
北陸道,米山IC,385.5,37.3378,138.4769
北陸道,米山SA,387.5,37.3472,138.4962
北陸道,柏崎IC,397.3,37.3605,138.5929
北陸道,西山IC,408.1,37.4410,138.6585
北陸道,長岡JCT,421.7,37.4601,138.7921
北陸道,長岡北スマートIC,425.6,37.4833,138.8231
北陸道,中之島見附IC,432.4,37.5303,138.8698
北陸道,栄スマートIC,441.8,37.6062,138.9096
北陸道,三条燕IC,447.7,37.6527,138.9402
北陸道,巻潟東IC,458,37.7448,138.9393
北陸道,黒埼PA,467.3,37.8205,138.9800
北陸道,黒埼スマートIC,467.3,37.8207,138.9803
北陸道,新潟西IC,473.3,37.8677,139.0052
北陸道,新潟中央JCT,476.7,37.8719,139.0404
能越道,小矢部砺波JCT,0,36.6304,136.9083
能越道,小矢部東IC,2.4,36.6515,136.9100
能越道,福岡IC(能越道),6.9,36.6906,136.9217
能越道,高岡IC,13.7,36.7380,136.9623
能越道,高岡北IC,18.2,36.7707,136.9794
能越道,氷見南IC,23.5,36.8074,136.9512
能越道,氷見IC,29.4,36.8566,136.9551
能越道,氷見北IC,32.1,36.8770,136.9710
能越道,灘浦IC,37.8,36.9199,137.0049
能越道,七尾大泊IC,45,36.9720,137.0481
能越道,七尾城山IC,54.2,37.0224,136.9855
能越道,七尾IC,57.5,37.0207,136.9530
東海北陸道,一宮JCT/一宮稲沢北IC,0,35.2827,136.7812
東海北陸道,一宮西IC,1.2,35.2934,136.7792
東海北陸道,尾西IC,3.7,35.3148,136.7765
東海北陸道,一宮木曽川IC,7.7,35.3430,136.7946
東海北陸道,川島PA,11.2,35.3699,136.8101
東海北陸道,岐阜各務原IC,13.3,35.3868,136.8176
東海北陸道,関IC(東海北陸道),25.6,35.4670,136.8922
東海北陸道,関SA,28.2,35.4905,136.8951
東海北陸道,長良川SA,30.3,35.5091,136.8980
東海北陸道,美濃関JCT,31.5,35.5188,136.9021
東海北陸道,美濃IC,32.5,35.5272,136.9058
東海北陸道,美並IC,49.7,35.6617,136.9578
東海北陸道,瓢ヶ岳PA,51.1,35.6724,136.9540
東海北陸道,郡上八幡IC,60,35.7485,136.9446
東海北陸道,ぎふ大和IC,66.2,35.7901,136.9061
東海北陸道,白鳥JCT/白鳥IC,76.5,35.8729,136.8762
東海北陸道,ひるがの高原スマートIC,91.6,35.9874,136.9098
東海北陸道,ひるがの高原SA,91.7,35.9878,136.9104
東海北陸道,荘川IC,98.4,36.0198,136.9614
東海北陸道,飛騨清見IC,117.4,36.1324,137.0753
東海北陸道,白川郷IC,142.5,36.2629,136.8997
東海北陸道,五箇山IC,157.7,36.3917,136.8788
東海北陸道,城端SA,170.3,36.5035,136.8744
東海北陸道,城端スマートIC,170.3,36.5036,136.8744
東海北陸道,福光IC,173.9,36.5339,136.8887
東海北陸道,南砺スマートIC,181.6,36.6001,136.9022
東海北陸道,小矢部砺波JCT,185.1,36.6304,136.9083
東海環状道,豊田東JCT,0,35.0441,137.1933
東海環状道,豊田松平IC,3.4,35.0712,137.2106
東海環状道,鞍ヶ池スマートIC,6.3,35.0946,137.2231
東海環状道,豊田勘八IC,9.7,35.1208,137.2071
東海環状道,豊田藤岡IC,15.4,35.1625,137.1776
東海環状道,せと赤津IC,23.2,35.2215,137.1362
東海環状道,せと品野IC,26,35.2463,137.1393
東海環状道,土岐南多治見IC,36.9,35.3333,137.1747
東海環状道,土岐JCT,39.8,35.3564,137.1639
東海環状道,五斗蒔スマートIC,41.5,35.3704,137.1583
東海環状道,可児御嵩IC,50.4,35.4318,137.1005
東海環状道,美濃加茂IC,59.8,35.4704,137.0219
東海環状道,美濃加茂SA,59.8,35.4705,137.0217
東海環状道,富加関IC,66.1,35.5084,136.9743
東海環状道,美濃関JCT,73.1,35.5188,136.9021
東海環状道,関広見IC,76,35.5082,136.8731
東海環状道,岐阜三輪スマートIC,80.1,35.5133,136.8331
東海環状道,山県IC,84.7,35.5113,136.7837
伊勢湾岸道,豊田東JCT,0,35.0441,137.1933
伊勢湾岸道,豊田東IC,3.1,35.0329,137.1631
伊勢湾岸道,豊田JCT,5.1,35.0211,137.1475
伊勢湾岸道,豊田南IC,12.7,35.0217,137.0728
伊勢湾岸道,刈谷PA,15.7,35.0393,137.0476
伊勢湾岸道,刈谷スマートIC,16.2,35.0414,137.0435
伊勢湾岸道,豊明IC,20.5,35.0410,136.9994
伊勢湾岸道,名古屋南JCT/名古屋南IC,25.7,35.0499,136.9450
伊勢湾岸道,大府IC,27.3,35.0448,136.9286
伊勢湾岸道,東海JCT(伊勢湾岸道)/東海IC,30,35.0516,136.9007
伊勢湾岸道,名港潮見IC,32.5,35.0544,136.8730
伊勢湾岸道,名港中央IC,35,35.0522,136.8466
伊勢湾岸道,飛島JCT/飛島IC,37.6,35.0517,136.8181
伊勢湾岸道,湾岸弥富IC,40.8,35.0498,136.7832
伊勢湾岸道,弥富木曽岬IC,43.3,35.0453,136.7564
伊勢湾岸道,湾岸長島PA,46,35.0341,136.7306
伊勢湾岸道,湾岸長島IC,46,35.0339,136.7303
伊勢湾岸道,湾岸桑名IC,48.4,35.0248,136.7061
伊勢湾岸道,みえ川越IC,50.3,35.0206,136.6869
伊勢湾岸道,みえ朝日IC,54.5,35.0292,136.6461
伊勢湾岸道,四日市JCT,56.5,35.0381,136.6281
名二環,名古屋南JCT/名古屋南IC,0,35.0499,136.9450
名二環,有松IC,2.5,35.0650,136.9642
名二環,鳴海IC,6.6,35.0951,136.9895
名二環,植田IC,11.4,35.1360,137.0000
名二環,高針JCT,12.6,35.1474,137.0001
名二環,上社南IC,15.2,35.1694,137.0056
名二環,上社JCT,15.4,35.1714,137.0049
名二環,上社IC,15.6,35.1732,137.0042
名二環,引山IC,17.8,35.1917,136.9984
名二環,大森IC,19.1,35.2028,136.9922
名二環,小幡IC,20.4,35.2102,136.9819
名二環,松河戸IC,22.4,35.2236,136.9689
名二環,勝川IC,24.4,35.2274,136.9474
名二環,楠IC,27.1,35.2296,136.9183
名二環,楠JCT,27.8,35.2292,136.9099
名二環,山田東IC,28.6,35.2288,136.9016
名二環,山田西IC,30.1,35.2242,136.8859
名二環,平田IC,31.7,35.2227,136.8690
名二環,清洲JCT/清洲東IC,33,35.2217,136.8550
名二環,清洲西IC,36.1,35.2120,136.8246
名二環,甚目寺北IC,37.4,35.2012,136.8191
名二環,甚目寺南IC,38.9,35.1876,136.8164
名二環,大治北IC,39.7,35.1806,136.8163
名二環,大治南IC,41.6,35.1634,136.8175
名二環,名古屋西JCT,42.2,35.1581,136.8183
名二環,千音寺南IC,42.9,35.1519,136.8182
名二環,富田IC,45.8,35.1264,136.8182
名二環,南陽IC,48.5,35.1018,136.8160
名二環,飛島北IC,51.8,35.0752,136.8177
名二環,飛島JCT/飛島IC,54.4,35.0517,136.8181
名二環,名古屋IC,0,35.1723,137.0227
名二環,本郷IC(名二環),0.7,35.1741,137.0153
名二環,上社JCT,1.8,35.1714,137.0049
東名阪道,名古屋西JCT,0,35.1581,136.8183
東名阪道,名古屋西IC,0.7,35.1572,136.8110
東名阪道,蟹江IC,3.7,35.1471,136.7812
東名阪道,弥富IC,9,35.1273,136.7299
東名阪道,長島IC,12.7,35.1110,136.6951
東名阪道,桑名東IC,16,35.0910,136.6695
東名阪道,大山田PA,17.2,35.0853,136.6584
東名阪道,桑名IC,19.9,35.0650,136.6461
東名阪道,四日市JCT,23.3,35.0381,136.6281
東名阪道,四日市東IC,25.8,35.0264,136.6057
東名阪道,御在所SA,27.2,35.0190,136.5927
東名阪道,四日市IC,32.2,34.9923,136.5501
東名阪道,鈴鹿IC,41.9,34.9316,136.4886
東名阪道,亀山JCT,46.9,34.8962,136.4565
東名阪道,亀山PAスマートIC,52.1,34.8677,136.4159
東名阪道,亀山PA,52.1,34.8677,136.4157
東名阪道,亀山IC(東名阪道),52.4,34.8657,136.4141
東名阪道,伊勢関IC,55.2,34.8427,136.4146
伊勢道,伊勢関IC,0,34.8427,136.4146
伊勢道,芸濃IC,5.8,34.8035,136.4478
伊勢道,安濃SA,9.3,34.7790,136.4696
伊勢道,津IC,14.3,34.7363,136.4733
伊勢道,久居IC,20.6,34.6823,136.4597
伊勢道,一志嬉野IC,26.4,34.6313,136.4511
伊勢道,松阪IC,32.8,34.5764,136.4671
伊勢道,勢和多気JCT,46.7,34.4638,136.5105
伊勢道,多気ヴィソンスマートIC,47.9,34.4624,136.5226
伊勢道,玉城IC,57,34.4668,136.6195
伊勢道,伊勢西IC,66.3,34.4730,136.7109
伊勢道,伊勢IC,68.4,34.4806,136.7319
紀勢道,勢和多気JCT,0,34.4638,136.5105
紀勢道,勢和多気IC,0.7,34.4587,136.5062
紀勢道,大宮大台IC,13.4,34.3830,136.4068
紀勢道,紀勢大内山IC,23.7,34.2949,136.3854
紀勢道,紀伊長島IC,34.1,34.2167,136.3298
紀勢道,紀北PA,41.7,34.1698,136.2737
紀勢道,海山IC,49.3,34.1179,136.2223
紀勢道,尾鷲北IC,55.2,34.0809,136.1833
紀勢道,尾鷲南IC,60.4,34.0395,136.1867
紀勢道,三木里IC,65.2,34.0025,136.1883
紀勢道,賀田IC,69.6,33.9706,136.1630
紀勢道,熊野新鹿IC,74.8,33.9314,136.1383
紀勢道,熊野大泊IC,78.9,33.9014,136.1146
紀勢道,南紀田辺IC,0,33.7457,135.3725
紀勢道,上富田IC,7.9,33.7028,135.4123
紀勢道,南紀白浜IC,14.5,33.6492,135.4087
紀勢道,日置川IC,23.7,33.5787,135.4559
紀勢道,すさみIC,29.5,33.5551,135.5101
紀勢道,すさみ南IC,39.4,33.5165,135.6032
名神,小牧IC,0,35.3031,136.9105
名神,尾張一宮PA,6.4,35.2796,136.8506
名神,一宮IC,8.4,35.2734,136.8305
名神,一宮JCT/一宮稲沢北IC,13,35.2827,136.7812
名神,岐阜羽島IC,21.7,35.3074,136.6916
名神,安八スマートIC,25.3,35.3115,136.6531
名神,大垣IC,28.5,35.3163,136.6180
名神,養老JCT,32,35.3180,136.5801
名神,養老SA,35.4,35.3215,136.5431
名神,養老SAスマートIC,35.5,35.3218,136.5419
名神,関ヶ原IC,43,35.3539,136.4732
名神,伊吹PA,51.6,35.3325,136.3911
名神,米原JCT,58.7,35.3174,136.3214
名神,彦根IC,66.5,35.2611,136.2788
名神,多賀スマートIC,70.9,35.2216,136.2830
名神,多賀SA,71.2,35.2189,136.2841
名神,湖東三山スマートIC,77.5,35.1650,136.2749
名神,八日市IC,87.8,35.0924,136.2257
名神,蒲生スマートIC,94.6,35.0713,136.1585
名神,竜王IC,100.5,35.0530,136.1014
名神,栗東湖南IC,110.1,35.0193,136.0208
名神,栗東IC,111.6,35.0192,136.0062
名神,草津JCT,117.7,34.9833,135.9570
名神,草津PA,118.5,34.9784,135.9496
名神,瀬田東JCT/瀬田東IC,120.8,34.9698,135.9279
名神,瀬田西IC,122.4,34.9689,135.9109
名神,大津IC,127.8,34.9967,135.8694
名神,大津SA,127.8,34.9967,135.8693
名神,京都東IC,131.2,34.9881,135.8366
名神,京都南IC,140.9,34.9549,135.7481
名神,桂川PA,143.6,34.9438,135.7214
名神,大山崎JCT/大山崎IC,149,34.9047,135.6927
名神,高槻JCT,157.3,34.8669,135.6263
名神,茨木IC,165.1,34.8292,135.5584
名神,吹田JCT,167.8,34.8079,135.5438
名神,吹田IC,168.3,34.8040,135.5418
名神,吹田SA,171,34.7828,135.5268
名神,豊中IC,178,34.7524,135.4631
名神,尼崎IC,182.6,34.7422,135.4153
名神,西宮JCT/西宮IC(名神),189.6,34.7265,135.3550
新名神,四日市JCT,0,35.0381,136.6281
新名神,新四日市JCT,4.4,35.0480,136.5844
新名神,菰野IC,12.6,35.0238,136.4993
新名神,鈴鹿PA,20.6,34.9619,136.4653
新名神,鈴鹿PAスマートIC,20.6,34.9622,136.4636
新名神,亀山西JCT,28.9,34.9155,136.3963
新名神,土山SA,38.3,34.9145,136.2936
新名神,甲賀土山IC,41.3,34.9242,136.2619
新名神,甲南IC,51.8,34.9141,136.1538
新名神,甲南PA,51.8,34.9143,136.1536
新名神,信楽IC,58.2,34.9253,136.0856
新名神,草津田上IC,72.6,34.9785,135.9611
新名神,草津JCT,73.2,34.9833,135.9570
新名神,亀山JCT,0,34.8962,136.4565
新名神,亀山西JCT,6.5,34.9155,136.3963
新名神,高槻JCT,0,34.8669,135.6263
新名神,高槻IC,1.1,34.8760,135.6276
新名神,茨木千提寺IC,12.5,34.8839,135.5340
新名神,箕面とどろみIC,20.3,34.8762,135.4546
新名神,川西IC,26.1,34.8858,135.3943
新名神,宝塚北スマートIC,35,34.8658,135.3060
新名神,宝塚北SA,35.1,34.8667,135.3035
新名神,神戸JCT,43,34.8498,135.2226
名阪国道,亀山IC(名阪国道),0,34.8586,136.4141
名阪国道,関JCT,1.8,34.8456,136.4105
名阪国道,関IC(名阪国道),2.8,34.8413,136.4008
名阪国道,久我IC,6.1,34.8416,136.3664
名阪国道,向井IC,8.7,34.8372,136.3404
名阪国道,板屋IC,10.6,34.8398,136.3208
名阪国道,南在家IC,11.6,34.8365,136.3110
名阪国道,伊賀IC,16.7,34.8391,136.2569
名阪国道,伊賀SA,17,34.8371,136.2534
名阪国道,上柘植IC,18.7,34.8306,136.2368
名阪国道,下柘植IC,21.1,34.8180,136.2160
名阪国道,御代IC,22.4,34.8121,136.2043
名阪国道,壬生野IC,23.9,34.8048,136.1909
名阪国道,伊賀一之宮IC,26.8,34.7918,136.1635
名阪国道,中瀬IC,29.1,34.7720,136.1571
名阪国道,友生IC,31.3,34.7548,136.1472
名阪国道,上野東IC,32.7,34.7529,136.1330
名阪国道,上野IC,33.8,34.7480,136.1224
名阪国道,大内IC,35.3,34.7389,136.1107
名阪国道,白樫IC,38.2,34.7232,136.0851
名阪国道,治田IC,40.3,34.7060,136.0757
名阪国道,五月橋IC,42.2,34.6956,136.0603
名阪国道,山添IC,44.9,34.6811,136.0395
名阪国道,神野口IC,49.4,34.6501,136.0179
名阪国道,小倉IC,53.6,34.6262,135.9846
名阪国道,針IC,56.3,34.6122,135.9622
名阪国道,一本松IC,58.6,34.6123,135.9383
名阪国道,福住IC,61.3,34.6081,135.9099
名阪国道,高峰SA,63.8,34.6142,135.8858
名阪国道,五ヶ谷IC,67.4,34.6213,135.8790
名阪国道,天理東IC,71.1,34.6146,135.8546
名阪国道,天理IC,73.2,34.6176,135.8320
西名阪道,天理IC,0,34.6176,135.8320
西名阪道,天理PA,1.9,34.6168,135.8118
西名阪道,郡山IC(西名阪道),2.9,34.6135,135.8007
西名阪道,郡山下ツ道JCT,3.8,34.6124,135.7911
西名阪道,大和まほろばスマートIC,5.9,34.6077,135.7696
西名阪道,法隆寺IC,9.2,34.5905,135.7404
西名阪道,香芝IC,14.6,34.5625,135.6935
西名阪道,香芝SA,15.9,34.5588,135.6807
西名阪道,柏原IC,19.1,34.5564,135.6469
西名阪道,藤井寺IC,24.1,34.5757,135.6020
西名阪道,松原JCT,27.2,34.5899,135.5756
近畿道,吹田JCT,0,34.8079,135.5438
近畿道,摂津北IC,4.4,34.7845,135.5626
近畿道,摂津南IC,7.1,34.7625,135.5703
近畿道,守口JCT,8.1,34.7549,135.5757
近畿道,門真IC,11.4,34.7259,135.5835
近畿道,門真JCT,12.7,34.7156,135.5896
近畿道,大東鶴見IC,13.5,34.7085,135.5923
近畿道,東大阪北IC,14.8,34.6967,135.5921
近畿道,東大阪JCT/東大阪荒本IC,16.9,34.6787,135.5972
近畿道,東大阪南IC,20.2,34.6487,135.5966
近畿道,八尾IC,22.3,34.6328,135.5858
近畿道,長原IC,26.5,34.5989,135.5743
近畿道,松原JCT,27.5,34.5899,135.5756
阪和道,松原JCT,0,34.5899,135.5756
阪和道,松原IC,1,34.5830,135.5686
阪和道,美原北IC,4.3,34.5554,135.5664
阪和道,美原JCT,4.6,34.5525,135.5655
阪和道,美原南IC,6.2,34.5427,135.5538
阪和道,堺JCT,12.7,34.5177,135.4908
阪和道,堺IC,13.4,34.5109,135.4899
阪和道,岸和田和泉IC,23.6,34.4383,135.4445
阪和道,岸和田SA,28.4,34.4045,135.4338
阪和道,貝塚IC(阪和道),32.6,34.3902,135.3932
阪和道,泉佐野JCT,39,34.3651,135.3352
阪和道,泉南IC,44.9,34.3457,135.2772
阪和道,阪南IC,46.6,34.3356,135.2682
阪和道,和歌山JCT,52.9,34.2826,135.2721
阪和道,紀ノ川SA,55.3,34.2754,135.2487
阪和道,和歌山北IC,58.7,34.2581,135.2196
阪和道,和歌山IC,60.9,34.2397,135.2131
阪和道,和歌山南スマートIC,64.9,34.2083,135.2288
阪和道,海南東IC,70.9,34.1562,135.2314
阪和道,海南IC,73.3,34.1442,135.2125
阪和道,下津IC,75.5,34.1272,135.2012
阪和道,有田IC,82.9,34.0602,135.2006
阪和道,有田南IC,83.6,34.0543,135.2011
阪和道,湯浅IC,86.4,34.0295,135.2009
阪和道,広川IC(阪和道),89.1,34.0091,135.1912
阪和道,広川南IC,93.6,33.9693,135.1973
阪和道,川辺IC,97.6,33.9344,135.1949
阪和道,御坊IC,101.9,33.8988,135.1849
阪和道,御坊南IC,103.2,33.8875,135.1825
阪和道,印南IC,111.5,33.8259,135.2198
阪和道,印南SA,113.8,33.8112,135.2367
阪和道,みなべIC,122.8,33.7795,135.3243
阪和道,南紀田辺IC,128.9,33.7457,135.3725
京奈和道,五條北IC,0,34.3883,135.7122
京奈和道,五條IC,4.5,34.3560,135.6845
京奈和道,五條西IC,6.9,34.3400,135.6672
京奈和道,橋本東IC,8.4,34.3345,135.6523
京奈和道,橋本IC,13.4,34.3216,135.6023
京奈和道,高野口IC,18.6,34.3120,135.5475
京奈和道,紀北かつらぎIC,23,34.3025,135.5018
京奈和道,かつらぎ西IC,25.7,34.2971,135.4741
京奈和道,紀の川東IC,31.4,34.2917,135.4135
京奈和道,紀の川IC,35.8,34.2884,135.3674
京奈和道,岩出根来IC,41.8,34.2878,135.3061
京奈和道,和歌山JCT,45.2,34.2826,135.2721
京奈和道,郡山下ツ道JCT,0,34.6124,135.7911
京奈和道,郡山南IC(京奈和道),2.2,34.6014,135.7918
京奈和道,三宅IC,4.6,34.5811,135.7868
京奈和道,橿原北IC,10.1,34.5324,135.7778
阪神高速神戸線,西長堀JCT/西長堀IC,0,34.6812,135.4864
阪神高速神戸線,中ノ島西IC,0.5,34.6853,135.4845
阪神高速神戸線,海老江IC,2.6,34.6952,135.4660
阪神高速神戸線,海老江JCT,2.8,34.6964,135.4644
阪神高速神戸線,姫島IC,4.2,34.7059,135.4550
阪神高速神戸線,大和田IC,4.9,34.7085,135.4486
阪神高速神戸線,尼崎東IC,6.9,34.7115,135.4287
阪神高速神戸線,尼崎西IC,10.3,34.7153,135.3930
阪神高速神戸線,武庫川IC,11.7,34.7170,135.3784
阪神高速神戸線,西宮JCT/西宮IC(名神),14.1,34.7265,135.3550
阪神高速神戸線,西宮IC(阪神高速神戸線),16.5,34.7338,135.3321
阪神高速神戸線,芦屋IC,17.3,34.7325,135.3229
阪神高速神戸線,深江IC,21.1,34.7179,135.2860
阪神高速神戸線,魚崎IC,22.5,34.7118,135.2719
阪神高速神戸線,摩耶IC,26.9,34.7029,135.2265
阪神高速神戸線,生田川IC,29.4,34.6933,135.2038
阪神高速神戸線,京橋IC(阪神高速神戸線),30.7,34.6855,135.1948
阪神高速神戸線,柳原IC,34,34.6684,135.1692
阪神高速神戸線,湊川JCT/湊川IC,36,34.6579,135.1519
阪神高速神戸線,若宮IC(阪神高速神戸線),38.1,34.6467,135.1337
阪神高速神戸線,月見山IC,39.4,34.6522,135.1221
舞鶴若狭道,吉川JCT,0,34.8935,135.1516
舞鶴若狭道,三田西IC,4.3,34.9310,135.1589
舞鶴若狭道,丹南篠山口IC,22.5,35.0670,135.1794
舞鶴若狭道,西紀SA,25.5,35.0915,135.1675
舞鶴若狭道,春日JCT/春日IC,36.4,35.1643,135.1190
舞鶴若狭道,福知山IC,53.5,35.2863,135.1774
舞鶴若狭道,綾部IC,63.9,35.3273,135.2574
舞鶴若狭道,綾部JCT,68.2,35.3495,135.2920
舞鶴若狭道,綾部PA,70.7,35.3650,135.3088
舞鶴若狭道,舞鶴西IC,76.3,35.4025,135.3378
舞鶴若狭道,舞鶴東IC,87,35.4588,135.4217
舞鶴若狭道,大飯高浜IC,100.1,35.4498,135.5494
舞鶴若狭道,小浜西IC,111.5,35.4784,135.6589
舞鶴若狭道,小浜IC,122.8,35.4944,135.7680
舞鶴若狭道,若狭上中IC,132.5,35.5112,135.8636
舞鶴若狭道,三方五湖スマートIC,139.6,35.5613,135.9018
舞鶴若狭道,若狭三方IC,141.7,35.5780,135.9129
舞鶴若狭道,若狭美浜IC,148.9,35.6109,135.9784
舞鶴若狭道,敦賀南スマートIC,155.2,35.6056,136.0420
舞鶴若狭道,敦賀JCT,161.9,35.6348,136.0926
京都縦貫道,大山崎JCT/大山崎IC,0,34.9047,135.6927
京都縦貫道,長岡京IC,1.3,34.9151,135.6868
京都縦貫道,大原野IC,8.2,34.9647,135.6553
京都縦貫道,沓掛IC,9.7,34.9767,135.6591
京都縦貫道,篠IC,14.8,34.9905,135.6085
京都縦貫道,亀岡IC,20.4,35.0114,135.5588
京都縦貫道,大井IC(京都縦貫道),22.9,35.0310,135.5451
京都縦貫道,千代川IC,25.4,35.0508,135.5346
京都縦貫道,八木東IC,28.6,35.0738,135.5174
京都縦貫道,八木中IC,29.9,35.0831,135.5090
京都縦貫道,八木西IC,31,35.0914,135.5012
京都縦貫道,園部IC,35.2,35.1226,135.4797
京都縦貫道,丹波IC,40.6,35.1464,135.4326
京都縦貫道,京丹波みずほIC,48.6,35.1841,135.3631
京都縦貫道,京丹波わちIC,60.1,35.2803,135.3375
京都縦貫道,綾部安国寺IC,66.9,35.3356,135.3091
京都縦貫道,綾部JCT,69.1,35.3495,135.2920
京都縦貫道,舞鶴大江IC,82,35.4331,135.2060
京都縦貫道,宮津天橋立IC,93.3,35.5145,135.1929
中国道,吹田JCT,0,34.8079,135.5438
中国道,中国吹田IC,1,34.8073,135.5330
中国道,中国豊中IC,8.4,34.8009,135.4545
中国道,中国池田IC,10.6,34.8050,135.4325
中国道,宝塚IC,16.8,34.8065,135.3689
中国道,西宮名塩SA,24.2,34.8284,135.2953
中国道,西宮山口JCT,27.5,34.8349,135.2615
中国道,西宮北IC,30,34.8384,135.2356
中国道,神戸JCT,31.8,34.8498,135.2226
中国道,神戸三田IC,36.9,34.8821,135.1867
中国道,吉川JCT,40.5,34.8935,135.1516
中国道,吉川IC,43.8,34.8899,135.1169
中国道,ひょうご東条IC,47.7,34.8958,135.0798
中国道,滝野社IC,59.6,34.9310,134.9638
中国道,加西IC,69.3,34.9347,134.8664
中国道,加西SA,75.9,34.9473,134.8006
中国道,福崎IC,79.4,34.9487,134.7619
中国道,夢前スマートIC,86,34.9632,134.6926
中国道,山崎IC,99.8,34.9988,134.5508
中国道,宍粟JCT,103.6,35.0140,134.5143
中国道,佐用JCT,117.5,35.0215,134.3893
中国道,佐用IC,119.4,35.0222,134.3695
中国道,作東IC,131.4,35.0159,134.2487
中国道,美作IC,139.7,35.0261,134.1624
中国道,勝央JCT,142.1,35.0351,134.1385
中国道,勝央SA,145.6,35.0444,134.1035
中国道,津山IC,151,35.0626,134.0516
中国道,院庄IC,161.5,35.0644,133.9512
中国道,落合JCT,175.2,35.0513,133.8080
中国道,落合IC,181.9,35.0252,133.7470
中国道,北房JCT,191.2,34.9841,133.6830
中国道,北房IC,193.7,34.9767,133.6591
中国道,大佐スマートIC,209.3,35.0358,133.5411
中国道,大佐SA,209.3,35.0359,133.5409
中国道,新見IC,221,34.9981,133.4471
中国道,東城IC,245.8,34.8879,133.2789
中国道,庄原IC,276,34.8457,133.0226
中国道,七塚原SA,282.5,34.8268,132.9587
中国道,三次東JCT,287.9,34.8029,132.9105
中国道,三次IC,292.9,34.7856,132.8612
中国道,高田IC,313.1,34.7182,132.6812
中国道,千代田IC,328,34.6716,132.5424
中国道,千代田JCT,330,34.6610,132.5257
中国道,安佐SA,339.4,34.5872,132.4813
中国道,広島北JCT,342.1,34.5741,132.4570
中国道,加計スマートIC,354.5,34.5768,132.3288
中国道,戸河内IC,359.6,34.5768,132.2754
中国道,吉和IC,375.8,34.4834,132.1535
中国道,吉和SA,378.1,34.4771,132.1311
中国道,六日市IC,402.8,34.3518,131.9448
中国道,鹿野IC,429.8,34.2340,131.8097
中国道,鹿野SA,431.6,34.2202,131.7994
中国道,徳地IC,446.6,34.2008,131.6676
中国道,山口IC,466.7,34.1535,131.5229
中国道,湯田温泉スマートIC,472.7,34.1388,131.4648
中国道,山口JCT,474.3,34.1324,131.4510
中国道,小郡IC,479.4,34.1265,131.4038
中国道,美東SA,486.9,34.1535,131.3376
中国道,美祢東JCT,489.8,34.1725,131.3199
中国道,美祢IC,497.5,34.1705,131.2453
中国道,美祢西IC,511,34.1081,131.1426
中国道,下関JCT,518.4,34.0912,131.0790
中国道,小月IC,523.9,34.0789,131.0316
中国道,王司PA,528.3,34.0502,131.0040
中国道,下関IC,539.3,33.9786,130.9525
山陽道,神戸JCT,0,34.8498,135.2226
山陽道,神戸北IC,2.6,34.8401,135.1982
山陽道,三木JCT,15.4,34.8115,135.0752
山陽道,三木東IC,18,34.7984,135.0542
山陽道,三木SA,25.5,34.8166,134.9806
山陽道,三木小野IC,27.7,34.8124,134.9576
山陽道,加古川北IC,41.2,34.8488,134.8309
山陽道,山陽姫路東IC,49.8,34.8514,134.7412
山陽道,山陽姫路西IC,62.7,34.8681,134.6137
山陽道,龍野IC,69.3,34.8521,134.5458
山陽道,龍野西IC,73.7,34.8338,134.5052
山陽道,龍野西SA,74,34.8331,134.5031
山陽道,播磨JCT,75.1,34.8302,134.4908
山陽道,赤穂IC,88.4,34.7739,134.3736
山陽道,備前IC,98.9,34.7833,134.2626
山陽道,和気IC,109.2,34.7870,134.1612
山陽道,山陽IC,123.3,34.7431,134.0245
山陽道,岡山IC,137,34.7020,133.8872
山陽道,吉備SA,138.6,34.6936,133.8729
山陽道,吉備スマートIC,138.6,34.6936,133.8728
山陽道,岡山JCT,144.1,34.6769,133.8189
山陽道,倉敷JCT,150.5,34.6270,133.7935
山陽道,倉敷IC,152.6,34.6263,133.7706
山陽道,玉島IC,162.1,34.5842,133.6868
山陽道,鴨方IC,172.1,34.5517,133.5914
山陽道,笠岡IC,180.3,34.5353,133.5120
山陽道,福山東IC,191.9,34.5136,133.3964
山陽道,福山SA,200.6,34.4907,133.3150
山陽道,福山SAスマートIC,200.6,34.4907,133.3149
山陽道,福山西JCT,208.9,34.4615,133.2379
山陽道,尾道JCT,213.2,34.4591,133.1929
山陽道,尾道IC,214.7,34.4625,133.1775
山陽道,三原久井IC,227.4,34.4634,133.0523
山陽道,本郷IC(山陽道),238.6,34.4307,132.9553
山陽道,河内IC,246.9,34.4292,132.8716
山陽道,小谷SA,250.1,34.4307,132.8372
山陽道,高屋JCT/高屋IC,253.1,34.4307,132.8048
山陽道,西条IC,258,34.4415,132.7542
山陽道,志和IC,269,34.4605,132.6452
山陽道,広島東IC,279.5,34.4506,132.5445
山陽道,広島IC,285.9,34.4656,132.4798
山陽道,沼田スマートIC,291.5,34.4639,132.4229
山陽道,広島JCT,293.4,34.4492,132.4123
山陽道,五日市IC,296.3,34.4296,132.3918
山陽道,宮島スマートIC,306.5,34.3662,132.3169
山陽道,宮島SA,306.5,34.3659,132.3165
山陽道,廿日市JCT,310.5,34.3368,132.2945
山陽道,大野IC,315.3,34.2992,132.2728
山陽道,大竹JCT,323.7,34.2438,132.2166
山陽道,岩国IC,332.9,34.1763,132.1667
山陽道,玖珂IC,347,34.0834,132.0839
山陽道,熊毛IC,359.2,34.0353,131.9717
山陽道,下松SA,365.1,34.0418,131.9157
山陽道,徳山東IC,371,34.0457,131.8524
山陽道,徳山西IC,389.1,34.0691,131.6863
山陽道,防府東IC,401.8,34.0730,131.5635
山陽道,防府西IC,404.7,34.0569,131.5396
山陽道,佐波川SA,407.6,34.0528,131.5095
山陽道,山口南IC,413.6,34.0876,131.4643
山陽道,山口JCT,419.2,34.1324,131.4510
山陽道,三木JCT,0,34.8115,135.0752
山陽道,神戸西IC,9.8,34.7280,135.0857
山陽道,倉敷JCT,0,34.6270,133.7935
山陽道,早島IC,3.4,34.6015,133.8115
鳥取道,佐用JCT,0,35.0215,134.3893
鳥取道,佐用平福IC,5.1,35.0607,134.3642
鳥取道,大原IC,10.9,35.1031,134.3316
鳥取道,西粟倉IC,19.5,35.1787,134.3348
鳥取道,智頭南IC,28.4,35.2375,134.2878
鳥取道,智頭IC,36.7,35.2850,134.2263
鳥取道,用瀬IC,47.2,35.3558,134.1965
鳥取道,河原IC,51.7,35.3955,134.2044
鳥取道,鳥取南IC,55.4,35.4282,134.2066
鳥取道,鳥取IC,61.4,35.4793,134.1972
米子道,落合JCT,0,35.0513,133.8080
米子道,久世IC,3.2,35.0717,133.7923
米子道,上野PA,7.2,35.1035,133.7817
米子道,湯原IC,15.7,35.1686,133.7411
米子道,蒜山高原SA,32.6,35.2724,133.6286
米子道,蒜山IC,33.7,35.2717,133.6172
米子道,江府IC,49.1,35.3008,133.4793
米子道,溝口IC,57.4,35.3627,133.4516
米子道,大山高原スマートIC,61.6,35.3866,133.4195
米子道,米子JCT/米子IC,66.7,35.4260,133.3998
岡山道,岡山JCT,0,34.6769,133.8189
岡山道,岡山総社IC,2.7,34.6934,133.7976
岡山道,総社PA,7,34.6976,133.7554
岡山道,賀陽IC,22.6,34.8094,133.6826
岡山道,高梁SA,31.2,34.8765,133.6617
岡山道,有漢IC,35.5,34.9118,133.6816
岡山道,北房JCT,43.9,34.9841,133.6830
尾道道,尾道JCT,0,34.4591,133.1929
尾道道,尾道北IC,7,34.5165,133.1657
尾道道,世羅IC,19.2,34.5919,133.0876
尾道道,甲奴IC,31.5,34.6900,133.0443
尾道道,吉舎IC,39.6,34.7355,132.9790
尾道道,三良坂IC,44,34.7586,132.9419
尾道道,三次東JCT,50,34.8029,132.9105
松江道,三次東JCT,0,34.8029,132.9105
松江道,三次東IC,0.3,34.8056,132.9105
松江道,口和IC,13.3,34.9134,132.8811
松江道,高野IC,25.8,35.0210,132.8790
松江道,雲南吉田IC,45,35.1661,132.8296
松江道,吉田掛合IC,48.7,35.1964,132.8434
松江道,三刀屋木次IC,61,35.2946,132.8904
松江道,雲南加茂スマートIC,65.5,35.3340,132.8948
松江道,宍道JCT,71.6,35.3866,132.8817
山陰道,米子JCT/米子IC,0,35.4260,133.3998
山陰道,日野川東IC,1.9,35.4225,133.3798
山陰道,米子南IC,4.1,35.4172,133.3571
山陰道,米子中IC,7.1,35.4091,133.3262
山陰道,安来IC,13.7,35.4166,133.2618
山陰道,東出雲IC,26.1,35.4272,133.1332
山陰道,竹矢IC,28.5,35.4406,133.1131
山陰道,矢田IC,29.7,35.4439,133.1013
山陰道,松江JCT,30.5,35.4480,133.0936
山陰道,松江東IC,31.4,35.4497,133.0845
山陰道,松江中央IC,33.8,35.4421,133.0601
山陰道,松江西IC,35.1,35.4365,133.0485
山陰道,松江玉造IC,36.1,35.4334,133.0386
山陰道,宍道湖SA,38.6,35.4253,133.0153
山陰道,宍道IC,49.9,35.3933,132.8998
山陰道,宍道JCT,51.7,35.3866,132.8817
山陰道,斐川IC,56.1,35.3681,132.8420
山陰道,出雲IC,70.3,35.3259,132.7110
広島道,広島JCT,0,34.4492,132.4123
広島道,広島西風新都IC,4,34.4759,132.3894
広島道,広島北IC,14.4,34.5503,132.4518
広島道,広島北JCT,17.2,34.5741,132.4570
浜田道,千代田JCT,0,34.6610,132.5257
浜田道,大朝IC,12.6,34.7602,132.4860
浜田道,瑞穂IC,24.2,34.8279,132.4005
浜田道,旭IC,39.2,34.8728,132.2618
浜田道,金城スマートIC,47.1,34.8829,132.1925
浜田道,浜田JCT,55.3,34.9067,132.1204
神戸淡路鳴門道,神戸西IC,0,34.7280,135.0857
神戸淡路鳴門道,布施畑JCT/布施畑IC,4.3,34.6952,135.0753
神戸淡路鳴門道,垂水JCT/垂水IC,8.6,34.6597,135.0677
神戸淡路鳴門道,淡路IC,19.6,34.5829,135.0162
神戸淡路鳴門道,淡路SA,19.7,34.5821,135.0164
神戸淡路鳴門道,淡路北スマートIC,19.9,34.5797,135.0169
神戸淡路鳴門道,東浦IC,25.2,34.5441,134.9815
神戸淡路鳴門道,北淡IC,34.1,34.5214,134.8925
神戸淡路鳴門道,津名一宮IC,44.2,34.4422,134.8733
神戸淡路鳴門道,淡路島中央スマートIC,52,34.3734,134.8605
神戸淡路鳴門道,洲本IC,56.1,34.3425,134.8409
神戸淡路鳴門道,西淡三原IC,65.5,34.3126,134.7523
神戸淡路鳴門道,淡路島南PA,74.3,34.2597,134.6841
神戸淡路鳴門道,淡路島南IC,74.4,34.2595,134.6840
神戸淡路鳴門道,鳴門北IC,81.4,34.2208,134.6264
神戸淡路鳴門道,鳴門IC,89.2,34.1731,134.5734
瀬戸中央道,早島IC,0,34.6015,133.8115
瀬戸中央道,水島IC,8.2,34.5309,133.8030
瀬戸中央道,鴻ノ池SA,15.3,34.4740,133.7807
瀬戸中央道,児島IC,18.9,34.4517,133.7998
瀬戸中央道,与島PA,26.5,34.3895,133.8164
瀬戸中央道,坂出北IC,34.7,34.3194,133.8354
瀬戸中央道,坂出IC,37.5,34.2960,133.8450
瀬戸中央道,坂出JCT,39.3,34.2814,133.8510
しまなみ海道,西瀬戸尾道IC,0,34.4322,133.2189
しまなみ海道,尾道大橋IC,1.6,34.4183,133.2192
しまなみ海道,向島IC,6.7,34.3805,133.1933
しまなみ海道,因島北IC,13,34.3383,133.1607
しまなみ海道,因島南IC,16.8,34.3076,133.1545
しまなみ海道,生口島北IC,17.8,34.3009,133.1465
しまなみ海道,生口島南IC,24.9,34.2624,133.0926
しまなみ海道,大三島IC,29.7,34.2493,133.0487
しまなみ海道,伯方島IC,36.4,34.2040,133.0787
しまなみ海道,大島北IC,40.4,34.1714,133.0662
しまなみ海道,大島南JCT,47.1,34.1294,133.0328
しまなみ海道,来島海峡SA,54.1,34.0998,132.9778
しまなみ海道,今治北IC,54.3,34.0974,132.9777
しまなみ海道,今治IC,60,34.0551,132.9765
高松道,鳴門IC,0,34.1731,134.5734
高松道,鳴門JCT,1.1,34.1708,134.5618
高松道,板野IC,10,34.1527,134.4730
高松道,引田IC,22.8,34.2266,134.3854
高松道,白鳥大内IC,28,34.2340,134.3338
高松道,津田東IC,35.7,34.2763,134.2762
高松道,津田の松原SA,36.8,34.2762,134.2643
高松道,津田寒川IC,41,34.2943,134.2263
高松道,志度IC,44.4,34.3084,134.1941
高松道,さぬき三木IC,49.2,34.3019,134.1445
高松道,高松東IC,51.8,34.2975,134.1174
高松道,高松中央IC,55.8,34.3047,134.0740
高松道,高松檀紙IC,62.6,34.3058,134.0030
高松道,高松西IC,64.6,34.2950,133.9891
高松道,府中湖スマートIC,72.3,34.2738,133.9221
高松道,坂出JCT,79,34.2814,133.8510
高松道,善通寺IC,86.6,34.2425,133.7862
高松道,三豊鳥坂IC,94.5,34.2045,133.7328
高松道,さぬき豊中IC,101.3,34.1487,133.7154
高松道,大野原IC,110.4,34.0854,133.6556
高松道,豊浜SA,114.2,34.0554,133.6359
高松道,川之江JCT,121.9,34.0007,133.5970
徳島道,鳴門JCT,0,34.1708,134.5618
徳島道,松茂スマートIC,3.1,34.1438,134.5644
徳島道,徳島JCT,9.1,34.1037,134.5941
徳島道,徳島IC,10.7,34.1011,134.5768
徳島道,藍住IC,20,34.1176,134.4792
徳島道,上板SA,26.8,34.1407,134.4175
徳島道,土成IC,33.2,34.1212,134.3563
徳島道,阿波PA,48.2,34.0893,134.2064
徳島道,脇町IC,52,34.0767,134.1694
徳島道,美馬IC,63.5,34.0575,134.0490
徳島道,吉野川SA,79.4,34.0380,133.8944
徳島道,吉野川スマートIC,79.4,34.0378,133.8942
徳島道,井川池田IC,84.7,34.0286,133.8398
徳島道,川之江東JCT,106.2,33.9973,133.6198
高知道,川之江JCT,0,34.0007,133.5970
高知道,川之江東JCT,2.3,33.9973,133.6198
高知道,新宮IC,10.9,33.9241,133.6398
高知道,馬立PA,12.7,33.9109,133.6304
高知道,大豊IC,29.2,33.7703,133.6596
高知道,南国IC,50.2,33.6169,133.6357
高知道,南国SA,52.9,33.6016,133.6149
高知道,高知IC,57.8,33.5896,133.5655
高知道,伊野IC,68.2,33.5597,133.4691
高知道,土佐IC,77.2,33.5016,133.4160
高知道,土佐PAスマートIC,82.6,33.4782,133.3685
高知道,須崎東IC,92.3,33.4171,133.3023
松山道,川之江JCT,0,34.0007,133.5970
松山道,三島川之江IC,3.2,33.9789,133.5773
松山道,土居IC,14.2,33.9555,133.4642
松山道,新居浜IC,27.4,33.9264,133.3268
松山道,いよ西条IC,36.2,33.9121,133.2383
松山道,石鎚山SA,49.8,33.8853,133.1084
松山道,いよ小松JCT/いよ小松IC,51.7,33.8829,133.0890
松山道,川内IC,73,33.7944,132.9031
松山道,松山IC,85,33.7948,132.7808
松山道,伊予灘SA,88.7,33.7706,132.7549
松山道,伊予IC,95,33.7365,132.7010
松山道,中山スマートIC,102.8,33.6750,132.6860
松山道,内子五十崎IC,118.8,33.5442,132.6527
松山道,大洲IC,126.3,33.5342,132.5777
今治小松道,いよ小松JCT/いよ小松IC,0,33.8829,133.0890
今治小松道,いよ小松北IC,1.5,33.8943,133.0816
今治小松道,東予丹原IC,4.3,33.9181,133.0734
今治小松道,今治湯ノ浦IC,13.5,33.9942,133.0464
関門道,下関IC,0,33.9786,130.9525
関門道,壇之浦PA,1.8,33.9643,130.9537
関門道,めかりPA,2.9,33.9581,130.9629
関門道,門司港IC,3,33.9585,130.9649
関門道,門司IC,9.4,33.9242,130.9826
九州道,門司IC,0,33.9242,130.9826
九州道,新門司IC,4.4,33.8870,130.9693
九州道,吉志PA,6.2,33.8724,130.9648
九州道,小倉東IC,13.4,33.8327,130.9103
九州道,北九州JCT,16.5,33.8161,130.8849
九州道,小倉南IC,20.3,33.8037,130.8527
九州道,八幡IC,31.1,33.7808,130.7459
九州道,鞍手IC,36.2,33.7763,130.6920
九州道,宮田スマートIC,42.2,33.7509,130.6393
九州道,若宮IC(九州道),45.3,33.7476,130.6093
九州道,古賀SA,54.5,33.7382,130.5188
九州道,古賀IC,57.8,33.7186,130.4935
九州道,福岡IC(九州道),68.3,33.6292,130.4894
九州道,須恵スマートIC,73.5,33.5870,130.5010
九州道,太宰府IC,80.1,33.5306,130.4970
九州道,筑紫野IC,87,33.4737,130.5213
九州道,基山PA,90.9,33.4416,130.5315
九州道,鳥栖JCT,96.1,33.3965,130.5384
九州道,久留米IC,105.4,33.3177,130.5575
九州道,広川IC(九州道),113.4,33.2547,130.5368
九州道,広川SA,113.5,33.2537,130.5365
九州道,八女IC,118.5,33.2105,130.5233
九州道,みやま柳川IC,125.7,33.1474,130.5084
九州道,南関IC,135.1,33.0718,130.5457
九州道,菊水IC,146.7,32.9875,130.6055
九州道,植木IC,157.4,32.9328,130.6958
九州道,北熊本スマートIC,161.9,32.8972,130.7179
九州道,北熊本SA,162.3,32.8944,130.7190
九州道,熊本IC,171.3,32.8344,130.7796
九州道,益城熊本空港IC,176.5,32.7906,130.7900
九州道,嘉島JCT,180.7,32.7540,130.7889
九州道,御船IC,183.2,32.7341,130.7773
九州道,城南スマートIC,188.9,32.6945,130.7423
九州道,松橋IC,195.2,32.6482,130.7082
九州道,宇城氷川スマートIC,204.1,32.5772,130.7106
九州道,宮原SA,208.9,32.5433,130.6814
九州道,八代IC,213.6,32.5127,130.6479
九州道,八代JCT,214.5,32.5051,130.6462
九州道,山江SA,248.2,32.2613,130.7678
九州道,人吉IC,252.1,32.2322,130.7706
九州道,人吉球磨スマートIC,256,32.2028,130.7737
九州道,えびのPA,271.9,32.0691,130.7963
九州道,えびのIC,274.4,32.0500,130.8014
九州道,えびのJCT,276.4,32.0317,130.7981
九州道,栗野IC,290.1,31.9444,130.7207
九州道,横川IC,296.1,31.8977,130.7051
九州道,溝辺鹿児島空港IC,310,31.7897,130.7177
九州道,加治木JCT,317.7,31.7476,130.6666
九州道,桜島スマートIC,323.8,31.7270,130.6156
九州道,桜島SA,323.8,31.7269,130.6154
九州道,姶良IC,326.4,31.7287,130.5887
九州道,薩摩吉田IC,335,31.6720,130.5645
九州道,鹿児島北IC,341.7,31.6247,130.5276
九州道,鹿児島IC,346.3,31.5860,130.5153
長崎道,鳥栖JCT,0,33.3965,130.5384
長崎道,鳥栖IC,1.5,33.3948,130.5234
長崎道,東脊振IC,14.8,33.3540,130.3960
長崎道,金立SA,23.3,33.3291,130.3113
長崎道,佐賀大和IC,26.6,33.3216,130.2779
長崎道,小城スマートIC,33.4,33.3112,130.2098
長崎道,多久IC,41.7,33.2872,130.1293
長崎道,武雄北方IC,52.9,33.2187,130.0499
長崎道,川登SA,61.8,33.1604,130.0173
長崎道,武雄JCT,64.2,33.1473,129.9981
長崎道,嬉野IC,68.8,33.1120,129.9752
長崎道,東そのぎIC,78.5,33.0368,129.9262
長崎道,大村IC,92,32.9325,129.9706
長崎道,木場スマートIC,95.5,32.9022,129.9795
長崎道,諫早IC,104.1,32.8331,130.0117
長崎道,長崎多良見IC,109,32.8110,129.9712
長崎道,長崎芒塚IC,117.3,32.7512,129.9272
長崎道,長崎IC,120.7,32.7277,129.9043
大分道,鳥栖JCT,0,33.3965,130.5384
大分道,筑後小郡IC,4.9,33.4032,130.5904
大分道,甘木IC,10.9,33.4016,130.6500
大分道,朝倉IC,19,33.3811,130.7268
大分道,山田SA,21.9,33.3747,130.7544
大分道,杷木IC,27.5,33.3697,130.8091
大分道,日田IC,41.5,33.3406,130.9296
大分道,天瀬高塚IC,54.9,33.2957,131.0510
大分道,玖珠SA,61.3,33.2826,131.1169
大分道,玖珠IC,66.1,33.2904,131.1632
大分道,九重IC,75.7,33.2321,131.2089
大分道,湯布院IC,88,33.2572,131.3292
大分道,由布岳PAスマートIC,97,33.3030,131.3980
大分道,日出JCT,104.7,33.3520,131.4476
大分道,別府湾スマートIC,107.1,33.3356,131.4612
大分道,別府湾SA,107.1,33.3354,131.4612
大分道,別府IC,111.9,33.2946,131.4635
大分道,大分IC,126.7,33.2226,131.5742
大分道,大分光吉IC,131.1,33.1974,131.6009
大分道,大分米良IC,134.5,33.1999,131.6354
東九州道,北九州JCT,0,33.8161,130.8849
東九州道,苅田北九州空港IC,8.2,33.7944,130.9668
東九州道,行橋IC,0,33.7237,130.9493
東九州道,今川PA,2.3,33.7050,130.9594
東九州道,今川スマートIC,2.4,33.7048,130.9596
東九州道,みやこ豊津IC,7.5,33.6761,130.9967
東九州道,椎田南IC,0,33.6318,131.0689
東九州道,豊前IC,7.6,33.5877,131.1257
東九州道,上毛スマートIC,12.8,33.5612,131.1701
東九州道,中津IC,19.8,33.5327,131.2335
東九州道,宇佐IC,28.7,33.4979,131.3174
東九州道,院内IC,31.7,33.4755,131.3340
東九州道,安心院IC,37,33.4458,131.3717
東九州道,大分農業文化公園IC,43.2,33.4236,131.4246
東九州道,速見IC,49.5,33.3781,131.4522
東九州道,日出JCT,52.8,33.3520,131.4476
東九州道,大分米良IC,0,33.1999,131.6354
東九州道,大分宮河内IC,6.2,33.1942,131.7002
東九州道,臼杵IC,20.2,33.1039,131.7810
東九州道,津久見IC,27.2,33.0821,131.8441
東九州道,佐伯IC,40.2,32.9723,131.8620
東九州道,佐伯堅田IC,45.3,32.9302,131.8645
東九州道,蒲江IC,60.5,32.8131,131.8905
東九州道,蒲江波当津IC,69.3,32.7429,131.8556
東九州道,北浦IC,74.7,32.7113,131.8160
東九州道,須美江IC,81.2,32.6778,131.7604
東九州道,北川IC,86.7,32.6644,131.7065
東九州道,延岡JCT/延岡IC,99.5,32.5761,131.6229
東九州道,延岡南IC,106.4,32.5291,131.6652
東九州道,門川IC,109.5,32.5008,131.6617
東九州道,門川南スマートIC,110.6,32.4931,131.6546
東九州道,日向IC,123.2,32.4012,131.6164
東九州道,都農IC,143.3,32.2522,131.5253
東九州道,川南PA,150.4,32.2002,131.4851
東九州道,高鍋IC,156.1,32.1558,131.4911
東九州道,西都IC,168.2,32.0735,131.4131
東九州道,国富スマートIC,179.6,31.9804,131.3685
東九州道,宮崎西IC,184.9,31.9357,131.3574
東九州道,清武IC,192.8,31.8684,131.3590
東九州道,清武JCT,195.1,31.8486,131.3579
東九州道,清武南IC,196.3,31.8377,131.3580
東九州道,日南北郷IC,213.8,31.6880,131.3797
東九州道,日南東郷IC,221.2,31.6221,131.3884
東九州道,加治木JCT,0,31.7476,130.6666
東九州道,加治木IC,0.9,31.7442,130.6744
東九州道,隼人西IC,3.7,31.7375,130.7004
東九州道,隼人東IC,7.4,31.7207,130.7335
東九州道,国分IC,12.2,31.7060,130.7792
東九州道,末吉財部IC,34.7,31.6782,130.9374
東九州道,曽於弥五郎IC,45.5,31.5932,130.9675
東九州道,野方IC,57.3,31.4984,130.9245
東九州道,鹿屋串良JCT,63.5,31.4504,130.9029
東九州道,大崎IC,73.1,31.4470,130.9994
東九州道,志布志有明IC,79.2,31.4676,131.0589
東九州道,志布志IC,83.1,31.4916,131.0855
宮崎道,えびのJCT,0,32.0317,130.7981
宮崎道,小林IC,15.9,31.9846,130.9326
宮崎道,霧島SA,18.6,31.9677,130.9531
宮崎道,高原IC,26.4,31.9292,131.0179
宮崎道,都城IC,46.8,31.7821,131.1154
宮崎道,山之口スマートIC,51.8,31.7951,131.1636
宮崎道,山之口SA,51.8,31.7952,131.1639
宮崎道,田野IC,67.9,31.8213,131.3028
宮崎道,清武JCT,74.3,31.8486,131.3579
宮崎道,宮崎IC,80.5,31.8705,131.4160
沖縄道,那覇IC,0,26.2121,127.7240
沖縄道,西原JCT,2,26.2190,127.7394
沖縄道,西原IC,5.6,26.2477,127.7505
沖縄道,北中城IC,12,26.2904,127.7886
沖縄道,喜舎場スマートIC,13.3,26.3016,127.7922
沖縄道,沖縄南IC,17.7,26.3363,127.7905
沖縄道,沖縄北IC,22.9,26.3737,127.8179
沖縄道,石川IC,31.4,26.4383,127.8292
沖縄道,屋嘉IC,34.1,26.4528,127.8480
沖縄道,伊芸SA,36.7,26.4602,127.8711
沖縄道,金武IC,39.9,26.4583,127.9020
沖縄道,宜野座IC,48.1,26.4900,127.9710
沖縄道,許田IC,56.4,26.5415,127.9585
一般道など,福山西JCT,0,34.4615,133.2379
一般道など,西瀬戸尾道IC,3.7,34.4322,133.2189
一般道など,今治IC,0,34.0551,132.9765
一般道など,今治湯ノ浦IC,9.3,33.9942,133.0464
一般道など,苅田北九州空港IC,0,33.7944,130.9668
一般道など,行橋IC,8,33.7237,130.9493
一般道など,みやこ豊津IC,0,33.6761,130.9967
一般道など,椎田南IC,8.3,33.6318,131.0689
一般道など,御殿場IC,0,35.2947,138.9488
一般道など,新御殿場IC,5,35.3277,138.9110
一般道など,河口湖IC,26.4,35.4848,138.7748
');
CREATE TABLE sessions (
	token_hash TEXT NOT NULL, 
	member_id INTEGER NOT NULL, 
	expires_at DATETIME NOT NULL, 
	seen_at DATETIME, 
	CONSTRAINT pk_sessions PRIMARY KEY (token_hash), 
	CONSTRAINT fk_sessions_member_id FOREIGN KEY(member_id) REFERENCES members (id)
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
INSERT INTO "timers" VALUES(5,2,'2026-01-16 18:10:00.000000','remind','');
INSERT INTO "timers" VALUES(6,2,'2026-01-16 18:20:00.000000','remind','');
INSERT INTO "timers" VALUES(7,2,'2026-01-16 18:25:00.000000','tell_lead','');
INSERT INTO "timers" VALUES(8,2,'2026-01-16 18:30:00.000000','deadline','');
INSERT INTO "timers" VALUES(9,3,'2026-01-16 18:10:00.000000','remind','');
INSERT INTO "timers" VALUES(10,3,'2026-01-16 18:20:00.000000','remind','');
INSERT INTO "timers" VALUES(11,3,'2026-01-16 18:25:00.000000','tell_lead','');
INSERT INTO "timers" VALUES(12,3,'2026-01-16 18:30:00.000000','deadline','');
INSERT INTO "timers" VALUES(13,1,'2026-01-16 18:05:00.000000','repeat_order','北海道');
INSERT INTO "timers" VALUES(14,1,'2026-01-16 18:05:00.000000','repeat_order','栃木県');
INSERT INTO "timers" VALUES(15,1,'2026-01-16 18:10:00.000000','pass_down','');
INSERT INTO "timers" VALUES(16,1,'2026-01-16 18:15:00.000000','raise_pass_down','');
INSERT INTO "timers" VALUES(17,1,'2026-01-16 18:05:00.000000','repeat_order','岩手県');
INSERT INTO "timers" VALUES(18,1,'2026-01-23 18:00:00.000000','hold_ends','');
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
CREATE INDEX ix_incidents_closed ON incidents (closed_at);
CREATE INDEX ix_channels_shared ON channels (shared);
COMMIT;
