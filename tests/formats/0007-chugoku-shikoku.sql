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
INSERT INTO "audit" VALUES(1,'2026-01-16 18:00:00.000000',1,'高知県','','console:高知県','open','',1,'/open 地震 高知県','【支援体制】高知県が被災（地震）
■高知県
支援担当県：愛媛県、島根県、山口県
中国ブロックの広域支援本部：山口県
四国ブロックの広域支援本部：愛媛県

被害の報告：/damage 市町村名 死者0 負傷12
要請：/need 毛布 3000枚
誤りなら：/struck 取消');
INSERT INTO "audit" VALUES(2,'2026-01-16 18:00:00.000000',1,'高知県','','console:高知県','meeting','高知県',1,'/meeting 2','【参集場所の変更】高知県
参集場所（第2順位）：高知県庁西庁舎・北庁舎（高知市丸ノ内）
変更前：高知県庁本庁舎');
INSERT INTO "audit" VALUES(3,'2026-01-16 18:00:00.000000',1,'島根県','','console:島根県','liaison','島根県',1,'/liaison 3名','【連絡員】島根県→高知県 3名 1/17 03:00発、1/17 08:10頃着
参集場所（第2順位）：高知県庁西庁舎・北庁舎（高知市丸ノ内）
・第1順位 高知県庁本庁舎
・第3順位 高知県警察本部庁舎
経路案：松江中央IC →山陰道→ 米子JCT →米子道→ 落合JCT →中国道→ 北房JCT →岡山道→ 岡山JCT →山陽道→ 早島IC →瀬戸中央道→ 坂出JCT →高松道→ 川之江JCT →高知道→ 高知IC（310km 約5時間10分）');
INSERT INTO "audit" VALUES(4,'2026-01-16 18:00:00.000000',1,'愛媛県','','console:愛媛県','area','',1,'/area 宿毛市 岡山県','【応援地域】高知県 宿毛市は岡山県が担当します');
INSERT INTO "audit" VALUES(5,'2026-01-16 18:00:00.000000',1,'高知県','','console:高知県','damage','高知県',1,'/damage 高知市 死者2 全壊120','受付 高知県 高知市
死者2 全壊120

県計（1市町村）：死者2 全壊120');
INSERT INTO "audit" VALUES(6,'2026-01-16 18:00:00.000000',1,'高知県','','console:高知県','need','高知県',1,'/need 食料 10万食 場所 高知市','【支援要請】高知県 食料 100,000食 場所：高知市
要請 100,000食｜提供 0｜受領 0
不足 100,000食');
INSERT INTO "audit" VALUES(7,'2026-01-16 18:00:00.000000',1,'島根県','','console:島根県','offer','島根県',1,'/offer アルファ化米 4万食','【提供】島根県→高知県 アルファ化米 40,000食

食料：不足 60,000食
要請 100,000食｜提供 40,000｜受領 0');
INSERT INTO "audit" VALUES(8,'2026-01-16 18:00:00.000000',1,'島根県','','console:島根県','ship','島根県',1,'/ship アルファ化米 1万食','【発送】島根県→高知県 アルファ化米 10,000食

食料：不足 60,000食
要請 100,000食｜提供 40,000｜受領 0');
INSERT INTO "audit" VALUES(9,'2026-01-16 18:00:00.000000',1,'高知県','','console:高知県','received','高知県',1,'/received アルファ化米 5000食','【受領】島根県→高知県 アルファ化米 5,000食

食料：不足 60,000食
要請 100,000食｜提供 40,000｜受領 5,000');
INSERT INTO "audit" VALUES(10,'2026-01-16 18:00:00.000000',1,'愛媛県','','console:愛媛県','split','',1,'/split 食料 山口県 3万','【割当】高知県 食料（不足 60,000食）
依頼中：山口県 30,000食
⚠依頼の合計は 30,000食です
各県が回答すると提供に数えます');
INSERT INTO "audit" VALUES(11,'2026-01-16 18:00:00.000000',1,'鳥取県','','console:鳥取県','status','',1,'/status','【支援状況】不足 1件
■高知県
支援担当県：愛媛県、島根県、山口県
応援地域 宿毛市：岡山県
連絡員 島根県 3名：1/17 03:00発、1/17 08:10頃着
被害（1市町村）：死者2 全壊120
⚠食料：不足 60,000食
要請 100,000食｜提供 40,000｜受領 5,000

中国ブロックの広域支援本部：山口県
四国ブロックの広域支援本部：愛媛県
了解待ち：島根県、山口県、愛媛県、岡山県');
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
INSERT INTO "buttons" VALUES('fb0152f4ef9badf2',1,10,'["ship 高知県 島根県 アルファ化米 計40000食"]');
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
INSERT INTO "channels" VALUES(1,'console','鳥取県','','鳥取県','ja',NULL,0);
INSERT INTO "channels" VALUES(2,'console','島根県','','島根県','ja',NULL,0);
INSERT INTO "channels" VALUES(3,'console','岡山県','','岡山県','ja',NULL,0);
INSERT INTO "channels" VALUES(4,'console','広島県','','広島県','ja',NULL,0);
INSERT INTO "channels" VALUES(5,'console','山口県','','山口県','ja',NULL,0);
INSERT INTO "channels" VALUES(6,'console','徳島県','','徳島県','ja',NULL,0);
INSERT INTO "channels" VALUES(7,'console','香川県','','香川県','ja',NULL,0);
INSERT INTO "channels" VALUES(8,'console','愛媛県','','愛媛県','ja',NULL,0);
INSERT INTO "channels" VALUES(9,'console','高知県','','高知県','ja',NULL,0);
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
INSERT INTO "events" VALUES(1,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','高知県','Struck','{"node":"高知県"}');
INSERT INTO "events" VALUES(2,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','高知県','AckAsked','{"organisations":["島根県","山口県","愛媛県"],"excused":[],"sender":"高知県"}');
INSERT INTO "events" VALUES(3,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','高知県','MeetingMoved','{"stricken":"高知県","place":"高知県庁西庁舎・北庁舎"}');
INSERT INTO "events" VALUES(4,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','島根県','LiaisonSent','{"sender":"島根県","stricken":"高知県","people":3,"departs":"2026-01-16T18:00:00Z","arrived":null}');
INSERT INTO "events" VALUES(5,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','愛媛県','AreaAssigned','{"stricken":"高知県","area":"宿毛市","supporter":"岡山県"}');
INSERT INTO "events" VALUES(6,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','愛媛県','AckAsked','{"organisations":["岡山県"],"excused":[],"sender":"愛媛県"}');
INSERT INTO "events" VALUES(7,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','高知県','DamageReported','{"prefecture":"高知県","municipality":"高知市","figures":{"dead":2,"destroyed":120},"note":""}');
INSERT INTO "events" VALUES(8,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','高知県','Needed','{"want":{"stricken":"高知県","item":"食料","unit":"食"},"label":"食料","category":"goods","quantity":100000,"place":"高知市","when":"","note":""}');
INSERT INTO "events" VALUES(9,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','島根県','Supplied','{"giver":"島根県","want":{"stricken":"高知県","item":"アルファ化米","unit":"食"},"category":"goods","promised":40000,"sent":0,"received":0,"variety_of":"食料","place":"","when":"","note":""}');
INSERT INTO "events" VALUES(10,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','島根県','Supplied','{"giver":"島根県","want":{"stricken":"高知県","item":"アルファ化米","unit":"食"},"category":"goods","promised":40000,"sent":10000,"received":0,"variety_of":"食料","place":"","when":"","note":""}');
INSERT INTO "events" VALUES(11,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','高知県','Supplied','{"giver":"島根県","want":{"stricken":"高知県","item":"アルファ化米","unit":"食"},"category":"goods","promised":40000,"sent":10000,"received":5000,"variety_of":"食料","place":"","when":"","note":""}');
INSERT INTO "events" VALUES(12,1,'2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000','愛媛県','SharesAsked','{"want":{"stricken":"高知県","item":"食料","unit":"食"},"shares":{"山口県":30000}}');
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
INSERT INTO "incidents" VALUES(1,'a8f81da88244beaa7d75f3c8f4c6149ea02edbeab8a7f36699b68dae067b355d','地震','高知県','高知県',0,'2026-01-16 18:00:00.000000',NULL);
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
INSERT INTO "members" VALUES(1,'console','鳥取県','','鳥取県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(2,'console','島根県','','島根県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(3,'console','岡山県','','岡山県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(4,'console','広島県','','広島県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(5,'console','山口県','','山口県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(6,'console','徳島県','','徳島県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(7,'console','香川県','','香川県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(8,'console','愛媛県','','愛媛県','2026-01-16 18:00:00.000000',NULL);
INSERT INTO "members" VALUES(9,'console','高知県','','高知県','2026-01-16 18:00:00.000000',NULL);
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
INSERT INTO "outbox" VALUES(7,'console','高知県','','高知県','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(8,'console','愛媛県','','愛媛県','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(9,'console','島根県','','島根県','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(10,'console','山口県','','山口県','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(18,'console','岡山県','','岡山県','ja',1,'summary',3,'summary',1,'','{}',NULL,'waiting','2026-01-16 18:00:00.000000','2026-01-16 18:00:10.000000',NULL,0,0,0,0,'',NULL,'[]',1,NULL);
INSERT INTO "outbox" VALUES(20,'console','島根県','','島根県','ja',1,'request',0,'',0,'【支援要請】高知県 食料 100,000食 場所：高知市
要請 100,000食｜提供 0｜受領 0
不足 100,000食
提供する：offer 高知県 食料 100000食（一部でも可）','{"needs": [{"item": "食料", "unit": "食", "needed": 100000, "pledged": 0, "delivered": 0, "short": 100000, "shipped": 0, "over": 0, "prefecture": "高知県", "category": "goods", "referred": false}]}','{"address": {"platform": "console", "chat": "高知県", "thread": ""}, "organisation": "高知県", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
INSERT INTO "outbox" VALUES(30,'console','山口県','','山口県','ja',1,'notice',0,'',0,'【受領】島根県→高知県 アルファ化米 5,000食

食料：不足 60,000食
要請 100,000食｜提供 40,000｜受領 5,000','{"needs": [{"item": "食料", "unit": "食", "needed": 100000, "pledged": 40000, "delivered": 5000, "short": 60000, "shipped": 10000, "over": 0, "prefecture": "高知県", "category": "goods", "referred": false}]}','{"address": {"platform": "console", "chat": "高知県", "thread": ""}, "organisation": "高知県", "language": "ja"}','sent','2026-01-16 18:00:00.000000','2026-01-16 18:00:00.000000',NULL,0,0,1,0,'','2026-01-16 18:00:00.000000','[]',0,NULL);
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
INSERT INTO "plans" VALUES('a8f81da88244beaa7d75f3c8f4c6149ea02edbeab8a7f36699b68dae067b355d','中国・四国','{"name":"中国・四国","source":"「中国・四国地方の災害等発生時の広域支援に関する協定に基づく支援・受援マニュアル」(令和3年1月)","representatives":[],"paths":{"counts_through_representative":false,"orders_through_leads":false,"assembly_through_leads":true,"share_total":false},"limits":{"remind":[10,20],"tell_lead":25,"deadline":30,"repeat_order":5,"raise_order":10},"waves":[],"kinds":[{"key":"command","ja":"指揮","en":"command","aliases":["指揮車","大隊指揮","県大隊指揮"]},{"key":"fire","ja":"消火","en":"fire","aliases":["消化","しょうか","ポンプ","ポンプ車","消防ポンプ車","消防ポンプ自動車","タンク車","pump","pumper","engine","fire engine"]},{"key":"rescue","ja":"救助","en":"rescue","aliases":["きゅうじょ","救助車","救助工作車","レスキュー","特別救助","高度救助","特別高度救助"]},{"key":"ambulance","ja":"救急","en":"ambulance","aliases":["きゅうきゅう","救急車","高規格救急車","救急自動車","ems"]},{"key":"logistics","ja":"後方支援","en":"logistics","aliases":["後方","後支","後方支援車"]},{"key":"communications","ja":"通信支援","en":"communications","aliases":["通信","comms"]},{"key":"hazmat","ja":"特殊災害","en":"hazmat","aliases":["特災"]},{"key":"special_equipment","ja":"特殊装備","en":"special equipment","aliases":["特装"]},{"key":"water","ja":"水上","en":"water","aliases":["消防艇"]},{"key":"air","ja":"航空","en":"air","aliases":["ヘリ","ヘリコプター","helicopter"]},{"key":"chief_command_support","ja":"統括指揮支援","en":"chief command support","aliases":[]},{"key":"command_support","ja":"指揮支援","en":"command support","aliases":[]},{"key":"air_command_support","ja":"航空指揮支援","en":"air command support","aliases":[]},{"key":"air_logistics","ja":"航空後方支援","en":"air logistics","aliases":[]}],"forces":[{"key":"battalion","ja":"大隊","en":"battalion","aliases":[],"assembles":true},{"key":"nbc","ja":"NBC災害即応部隊","en":"NBC force","aliases":["NBC","NBC部隊","NBC災害"],"assembles":false},{"key":"flood","ja":"土砂・風水害機動支援部隊","en":"flood force","aliases":["土砂・風水害","土砂風水害","土砂","風水害","flood"],"assembles":true},{"key":"energy","ja":"エネルギー・産業基盤災害即応部隊","en":"energy force","aliases":["エネルギー・産業基盤","エネルギー","energy"],"assembles":true}],"nodes":[{"name":"中国・四国","short":"中国・四国","parent":null,"holders":[],"post":"","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"中国ブロック","short":"中国ブロック","parent":"中国・四国","holders":["山口県","島根県","鳥取県","広島県","岡山県"],"post":"広域支援本部","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"四国ブロック","short":"四国ブロック","parent":"中国・四国","holders":["愛媛県","徳島県","高知県","香川県"],"post":"広域支援本部","aliases":[],"planned":{},"planned_task_force":{},"retained":0,"supporters":[],"counterparts":[],"municipalities":[]},{"name":"鳥取県","short":"鳥取県","parent":"中国ブロック","holders":["鳥取県"],"post":"","aliases":["鳥取","Tottori"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["岡山県","島根県","広島県","山口県"],"counterparts":["徳島県"],"municipalities":["鳥取市","米子市","倉吉市","境港市","岩美町","若桜町","智頭町","八頭町","三朝町","湯梨浜町","琴浦町","北栄町","日吉津村","大山町","南部町","伯耆町","日南町","日野町","江府町"]},{"name":"島根県","short":"島根県","parent":"中国ブロック","holders":["島根県"],"post":"","aliases":["島根","Shimane"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["鳥取県","広島県","山口県","岡山県"],"counterparts":["高知県"],"municipalities":["松江市","浜田市","出雲市","益田市","大田市","安来市","江津市","雲南市","奥出雲町","飯南町","川本町","美郷町","邑南町","津和野町","吉賀町","海士町","西ノ島町","知夫村","隠岐の島町"]},{"name":"岡山県","short":"岡山県","parent":"中国ブロック","holders":["岡山県"],"post":"","aliases":["岡山","Okayama"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["広島県","鳥取県","山口県","島根県"],"counterparts":["香川県"],"municipalities":["岡山市","倉敷市","津山市","玉野市","笠岡市","井原市","総社市","高梁市","新見市","備前市","瀬戸内市","赤磐市","真庭市","美作市","浅口市","和気町","早島町","里庄町","矢掛町","新庄村","鏡野町","勝央町","奈義町","西粟倉村","久米南町","美咲町","吉備中央町"]},{"name":"広島県","short":"広島県","parent":"中国ブロック","holders":["広島県"],"post":"","aliases":["広島","Hiroshima"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["山口県","岡山県","島根県","鳥取県"],"counterparts":["愛媛県"],"municipalities":["広島市","呉市","竹原市","三原市","尾道市","福山市","府中市","三次市","庄原市","大竹市","東広島市","廿日市市","安芸高田市","江田島市","府中町","海田町","熊野町","坂町","安芸太田町","北広島町","大崎上島町","世羅町","神石高原町"]},{"name":"山口県","short":"山口県","parent":"中国ブロック","holders":["山口県"],"post":"","aliases":["山口","Yamaguchi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["島根県","広島県","鳥取県","岡山県"],"counterparts":["高知県"],"municipalities":["下関市","宇部市","山口市","萩市","防府市","下松市","岩国市","光市","長門市","柳井市","美祢市","周南市","山陽小野田市","周防大島町","和木町","上関町","田布施町","平生町","阿武町"]},{"name":"徳島県","short":"徳島県","parent":"四国ブロック","holders":["徳島県"],"post":"","aliases":["徳島","Tokushima"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["香川県","高知県","愛媛県"],"counterparts":["鳥取県"],"municipalities":["徳島市","鳴門市","小松島市","阿南市","吉野川市","阿波市","美馬市","三好市","勝浦町","上勝町","佐那河内村","石井町","神山町","那賀町","牟岐町","美波町","海陽町","松茂町","北島町","藍住町","板野町","上板町","つるぎ町","東みよし町"]},{"name":"香川県","short":"香川県","parent":"四国ブロック","holders":["香川県"],"post":"","aliases":["香川","Kagawa"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["徳島県","愛媛県","高知県"],"counterparts":["岡山県"],"municipalities":["高松市","丸亀市","坂出市","善通寺市","観音寺市","さぬき市","東かがわ市","三豊市","土庄町","小豆島町","三木町","直島町","宇多津町","綾川町","琴平町","多度津町","まんのう町"]},{"name":"愛媛県","short":"愛媛県","parent":"四国ブロック","holders":["愛媛県"],"post":"","aliases":["愛媛","Ehime"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["高知県","香川県","徳島県"],"counterparts":["広島県"],"municipalities":["松山市","今治市","宇和島市","八幡浜市","新居浜市","西条市","大洲市","伊予市","四国中央市","西予市","東温市","上島町","久万高原町","松前町","砥部町","内子町","伊方町","松野町","鬼北町","愛南町"]},{"name":"高知県","short":"高知県","parent":"四国ブロック","holders":["高知県"],"post":"","aliases":["高知","Kochi"],"planned":{},"planned_task_force":{},"retained":0,"supporters":["愛媛県","徳島県","香川県"],"counterparts":["島根県","山口県"],"municipalities":["高知市","室戸市","安芸市","南国市","土佐市","須崎市","宿毛市","土佐清水市","四万十市","香南市","香美市","東洋町","奈半利町","田野町","安田町","北川村","馬路村","芸西村","本山町","大豊町","土佐町","大川村","いの町","仁淀川町","中土佐町","佐川町","越知町","檮原町","日高村","津野町","四万十町","大月町","三原村","黒潮町"]}],"places":[{"name":"鳥取県庁第2庁舎","group":null,"destinations":["鳥取県"],"address":"鳥取市東町","host":null,"entrance":"鳥取IC"},{"name":"鳥取県東部庁舎","group":null,"destinations":["鳥取県"],"address":"鳥取市立川町","host":null,"entrance":"鳥取IC"},{"name":"鳥取県西部総合事務所","group":null,"destinations":["鳥取県"],"address":"米子市糀町","host":null,"entrance":"米子IC"},{"name":"島根県庁本庁舎6階 防災センター室","group":null,"destinations":["島根県"],"address":"松江市殿町","host":null,"entrance":"松江中央IC"},{"name":"松江合同庁舎","group":null,"destinations":["島根県"],"address":"松江市東津田町","host":null,"entrance":"松江中央IC"},{"name":"浜田合同庁舎","group":null,"destinations":["島根県"],"address":"浜田市片庭町","host":null,"entrance":"浜田JCT"},{"name":"岡山県防災・危機管理センター集中配備室","group":null,"destinations":["岡山県"],"address":"岡山市北区内山下","host":null,"entrance":"岡山IC"},{"name":"岡山県立図書館","group":null,"destinations":["岡山県"],"address":"岡山市北区丸の内","host":null,"entrance":"岡山IC"},{"name":"備前県民局","group":null,"destinations":["岡山県"],"address":"岡山市北区弓之町","host":null,"entrance":"岡山IC"},{"name":"広島県庁北館4階 危機管理センター","group":null,"destinations":["広島県"],"address":"広島市中区基町","host":null,"entrance":"広島IC"},{"name":"広島県庁東館6階 601会議室","group":null,"destinations":["広島県"],"address":"広島市中区基町","host":null,"entrance":"広島IC"},{"name":"広島県防災拠点施設","group":null,"destinations":["広島県"],"address":"三原市本郷町善入寺","host":null,"entrance":"本郷IC(山陽道)"},{"name":"山口県庁本館棟2階 災害対策室","group":null,"destinations":["山口県"],"address":"山口市滝町","host":null,"entrance":"山口IC"},{"name":"徳島県庁本庁舎","group":null,"destinations":["徳島県"],"address":"徳島市万代町","host":null,"entrance":"徳島IC"},{"name":"徳島県立防災センター・消防学校","group":null,"destinations":["徳島県"],"address":"北島町鯛浜","host":null,"entrance":"徳島IC"},{"name":"西部総合県民局美馬庁舎","group":null,"destinations":["徳島県"],"address":"美馬市脇町","host":null,"entrance":"脇町IC"},{"name":"香川県庁本庁舎","group":null,"destinations":["香川県"],"address":"高松市番町","host":null,"entrance":"高松中央IC"},{"name":"高松土木事務所","group":null,"destinations":["香川県"],"address":"高松市多肥上町","host":null,"entrance":"高松中央IC"},{"name":"愛媛県庁第一別館3階 災害対策室","group":null,"destinations":["愛媛県"],"address":"松山市一番町","host":null,"entrance":"松山IC"},{"name":"中予地方局","group":null,"destinations":["愛媛県"],"address":"松山市北持田町","host":null,"entrance":"松山IC"},{"name":"高知県庁本庁舎","group":null,"destinations":["高知県"],"address":"高知市丸ノ内","host":null,"entrance":"高知IC"},{"name":"高知県庁西庁舎・北庁舎","group":null,"destinations":["高知県"],"address":"高知市丸ノ内","host":null,"entrance":"高知IC"},{"name":"高知県警察本部庁舎","group":null,"destinations":["高知県"],"address":"高知市丸ノ内","host":null,"entrance":"高知IC"}],"formations":[],"convoys":{"km_an_hour":60,"by_block":false,"overdue":15,"raise_overdue":10,"daily_report":"18:00:00","rotation_days":null},"criteria":{"edition":{"name":"pre-2025","source":"消防庁の要請要綱 別表A-1・A-2（神奈川県の令和5年4月の計画が引用する版）","classes":{"I":{"anywhere":"7","wards":null,"cities":null},"II":{"anywhere":"6強","wards":"6弱","cities":null},"III-a":{"anywhere":"6弱","wards":"5強","cities":"5強"}},"cells":[{"table":"A-1","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-1","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-1","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":true},{"table":"A-1","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"command_support","unit":"command_support","does":"prepare","unsure":true},{"table":"A-1","grade":"IV","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-1","grade":"IV","role":"standby_air","unit":"air","does":"prepare","unsure":true},{"table":"A-2","grade":"I","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"standby","unit":"battalion","does":"go","unsure":false},{"table":"A-2","grade":"I","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"I","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"chief_command_support","unit":"chief_command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"command_support","unit":"command_support","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"task_force","does":"go","unsure":false},{"table":"A-2","grade":"II","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"II","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"II","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"chief_command_support","unit":"chief_command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"command_support","unit":"command_support","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"task_force","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-a","role":"first_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-a","role":"standby_air","unit":"air","does":"request","unsure":false},{"table":"A-2","grade":"III-b","role":"chief_command_support","unit":"chief_command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"command_support","unit":"command_support","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"task_force","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby","unit":"battalion","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"first_air","unit":"air","does":"prepare","unsure":false},{"table":"A-2","grade":"III-b","role":"standby_air","unit":"air","does":"prepare","unsure":false}],"action_plans":[{"key":"nankai","ja":"南海トラフ地震","en":"Nankai Trough earthquake","area":"南海トラフ","destination":"","wards":null,"epicentres":["山梨県中・西部","長野県南部","静岡県東部","静岡県中部","静岡県西部","駿河湾","駿河湾南方沖","新島・神津島近海","愛知県東部","愛知県西部","遠州灘","三河湾","岐阜県美濃東部","三重県北部","三重県中部","三重県南部","伊勢湾","三重県南東沖","和歌山県北部","和歌山県南部","和歌山県南方沖","紀伊水道","奈良県","淡路島付近","播磨灘","徳島県北部","徳島県南部","香川県東部","香川県西部","瀬戸内海中部","愛媛県東予","愛媛県中予","愛媛県南予","伊予灘","豊後水道","高知県東部","高知県中部","高知県西部","土佐湾","四国沖","大分県南部","宮崎県北部平野部","日向灘","九州地方南東沖"],"magnitude":8.0,"intensity":"6強","regions":[["山梨県","長野県","岐阜県","静岡県","愛知県","三重県"],["兵庫県","奈良県","和歌山県"],["徳島県","香川県","愛媛県","高知県","大分県","宮崎県"]],"aliases":["南海トラフ","南海","nankai trough","nankai"],"advisory":"巨大地震警戒","hold_hours":168,"apart":["chief_command_support","command_support","air_command_support","air","air_logistics","water"],"parts":{"北海道":{"role":"at_once","wide_area_base":"","staging_base":"","destinations":{}},"青森県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"静岡県","四国":"静岡県","九州":"静岡県"}},"岩手県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"愛知県","四国":"愛知県","九州":"愛知県"}},"宮城県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"秋田県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"静岡県","四国":"愛知県","九州":"愛知県"}},"山形県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"三重県","四国":"三重県","九州":"三重県"}},"福島県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"三重県","四国":"和歌山県","九州":"和歌山県"}},"茨城県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"栃木県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"愛知県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"群馬県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"三重県","近畿":"徳島県","四国":"徳島県","九州":"徳島県"}},"埼玉県":{"role":"at_once","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{"中部":"静岡県","近畿":"和歌山県","四国":"高知県","九州":"高知県"}},"千葉県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"東京都":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"神奈川県":{"role":"after_check","wide_area_base":"足柄SA(下り)","staging_base":"","destinations":{}},"新潟県":{"role":"at_once","wide_area_base":"養老SA(上り)","staging_base":"","destinations":{"中部":"三重県","近畿":"高知県","四国":"高知県","九州":"高知県"}},"富山県":{"role":"at_once","wide_area_base":"草津PA(下り)","staging_base":"","destinations":{"中部":"和歌山県","近畿":"和歌山県","四国":"和歌山県","九州":"高知県"}},"石川県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"徳島県","近畿":"徳島県","四国":"愛媛県","九州":"愛媛県"}},"福井県":{"role":"at_once","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{"中部":"香川県","近畿":"香川県","四国":"香川県","九州":"香川県"}},"山梨県":{"role":"after_check","wide_area_base":"駿河湾沼津SA(下り)","staging_base":"","destinations":{}},"長野県":{"role":"after_check","wide_area_base":"内津峠PA(下り)","staging_base":"","destinations":{}},"岐阜県":{"role":"after_check","wide_area_base":"川島PA(上り)","staging_base":"","destinations":{}},"静岡県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"三重県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"滋賀県":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"京都府":{"role":"after_check","wide_area_base":"吹田SA(下り)","staging_base":"","destinations":{}},"大阪府":{"role":"after_check","wide_area_base":"紀ノ川SA(下り)","staging_base":"","destinations":{}},"兵庫県":{"role":"after_check","wide_area_base":"淡路SA(下り)","staging_base":"","destinations":{}},"奈良県":{"role":"after_check","wide_area_base":"橋本市運動公園","staging_base":"","destinations":{}},"和歌山県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鳥取県":{"role":"at_once","wide_area_base":"高梁SA(上り)","staging_base":"","destinations":{"中部":"愛媛県","近畿":"高知県","四国":"高知県","九州":"大分県"}},"島根県":{"role":"at_once","wide_area_base":"福山SA(上り)","staging_base":"","destinations":{"中部":"高知県","近畿":"愛媛県","四国":"徳島県","九州":"宮崎県"}},"岡山県":{"role":"after_check","wide_area_base":"吉備SA(下り)","staging_base":"","destinations":{}},"広島県":{"role":"after_check","wide_area_base":"小谷SA(上り)","staging_base":"","destinations":{}},"山口県":{"role":"after_check","wide_area_base":"壇之浦PA(下り)","staging_base":"","destinations":{}},"徳島県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"香川県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"愛媛県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"高知県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"福岡県":{"role":"after_check","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{}},"佐賀県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"大分県","近畿":"大分県","四国":"大分県","九州":"大分県"}},"長崎県":{"role":"at_once","wide_area_base":"別府湾SA(下り)","staging_base":"","destinations":{"中部":"宮崎県","近畿":"宮崎県","四国":"宮崎県","九州":"宮崎県"}},"熊本県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"大分県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"宮崎県":{"role":"receiving","wide_area_base":"","staging_base":"","destinations":{}},"鹿児島県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}},"沖縄県":{"role":"after_check","wide_area_base":"霧島SA(下り)","staging_base":"","destinations":{}}}},{"key":"capital","ja":"首都直下地震","en":"Tokyo inland earthquake","area":"東京都","destination":"東京都","wards":"6強","epicentres":[],"magnitude":null,"intensity":null,"regions":[],"aliases":["首都直下","capital"],"advisory":"","hold_hours":null,"apart":[],"parts":{"栃木県":{"role":"after_check","wide_area_base":"","staging_base":"蓮田SA(下り)","destinations":{}}}}],"advance_party":{}},"duties":[],"exceptions":{"stay_from":null,"hold_from":null,"phone_first":false}},"national":null,"aid":{"intensity":"6弱","liaison":[2,4],"chase":60,"refer":180,"items":[{"name":"食料","unit":"食","aliases":["食料品","食糧","食事","food","meals"],"varieties":["精米","即席麺","おにぎり","弁当","パン","缶詰","育児用調整粉乳","アルファ化米","アルファ米","乾パン","非常食","カップ麺","レトルト食品"],"shelter":false},{"name":"飲料水","unit":"本","aliases":["水","飲料水500ml","水500ml","water"],"varieties":[],"shelter":false},{"name":"大人用おむつ","unit":"枚","aliases":["おむつ(大人用)","大人用オムツ"],"varieties":[],"shelter":false},{"name":"マスク","unit":"枚","aliases":["masks"],"varieties":[],"shelter":false},{"name":"小児用おむつ","unit":"枚","aliases":["おむつ(小児用)","子供用おむつ","小児用オムツ","子供用オムツ"],"varieties":[],"shelter":false},{"name":"おしりふき","unit":"枚","aliases":[],"varieties":[],"shelter":false},{"name":"下着","unit":"セット","aliases":[],"varieties":[],"shelter":false},{"name":"防寒着","unit":"着","aliases":[],"varieties":[],"shelter":false},{"name":"毛布","unit":"枚","aliases":["毛布類","もうふ","blanket","blankets"],"varieties":[],"shelter":false},{"name":"タオル","unit":"枚","aliases":["towels"],"varieties":[],"shelter":false},{"name":"簡易トイレ","unit":"台","aliases":["toilets"],"varieties":[],"shelter":false},{"name":"敷物","unit":"枚","aliases":[],"varieties":["ビニールシート","ブルーシート"],"shelter":false},{"name":"避難者の受入れ","unit":"人","aliases":["避難","避難者","避難所","避難先","避難施設","広域避難","避難受入","避難受入れ","避難者受入","避難者受入れ","避難所受入","避難所受入れ","避難所の受入れ","避難者の受入","被災者","shelter"],"varieties":[],"shelter":true},{"name":"要配慮者の受入れ","unit":"人","aliases":["要配慮者","要支援者"],"varieties":[],"shelter":true},{"name":"傷病者の受入れ","unit":"人","aliases":["傷病者","患者","入院患者"],"varieties":[],"shelter":true},{"name":"透析患者の受入れ","unit":"人","aliases":["透析患者"],"varieties":[],"shelter":true}]},"mounted":[],"superior":""}');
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
INSERT INTO "timers" VALUES(1,1,'2026-01-16 18:05:00.000000','repeat_order','島根県');
INSERT INTO "timers" VALUES(2,1,'2026-01-16 18:05:00.000000','repeat_order','山口県');
INSERT INTO "timers" VALUES(3,1,'2026-01-16 18:05:00.000000','repeat_order','愛媛県');
INSERT INTO "timers" VALUES(4,1,'2026-01-16 18:05:00.000000','repeat_order','岡山県');
INSERT INTO "timers" VALUES(5,1,'2026-01-16 19:00:00.000000','shortfall','高知県 食料 食');
INSERT INTO "timers" VALUES(6,1,'2026-01-16 21:00:00.000000','refer','高知県 食料 食');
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
