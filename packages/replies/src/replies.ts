import type {
  Actor,
  AddedPerson,
  AlertListing,
  BackupStatus,
  BinderSize,
  Board,
  BrokerStatus,
  CalcAnswer,
  CamberOutlook,
  CamberTrends,
  ConclusionReply,
  Delivery,
  DueBreak,
  ElongationTrends,
  Found,
  GatewayStatus,
  ImportListing,
  ImportReport,
  IssuedTabletKey,
  JackWarnings,
  LabUse,
  LapsedPiece,
  LedgerCheckListing,
  LinkPurpose,
  ListedPerson,
  ListedSession,
  LiveReadings,
  LoggerImport,
  LoggerPreview,
  LoggerProgress,
  MadeToken,
  MaterialNonconformanceListing,
  MissedWork,
  ModelReport,
  NonconformanceListing,
  NonconformanceTrends,
  OpenWork,
  OutsideAddresses,
  OwnAccount,
  Page,
  PasswordLink,
  PieceListing,
  PieceTrail,
  PlantSettings,
  PourListing,
  ProjectAudit,
  Readiness,
  ReadingsReceipt,
  ReleaseOutlook,
  SensorTokenListing,
  SetToShare,
  SignInOptions,
  StaffMember,
  StorageUse,
  StoredAttachment,
  StrengthOutlook,
  StrengthTrends,
  SyncReply,
  TabletAccess,
  TabletKeyListing,
  TicketListing,
  TicketReceipt,
  TouchedPiece,
  Trace,
  WaitingTickets,
  WebhookSettings,
  YardPiece,
} from '@castbook/contracts';
import type { LedgerRecord } from '@castbook/ledger';
import type {
  DefinitionDetail,
  DefinitionPage,
  FileUpdate,
  InstrumentStanding,
  LabPage,
  MaterialNonconformanceDetail,
  PlanningStock,
  PourFileData,
  RecordBody,
  Signing,
} from '@castbook/records';

/** A record as the ledger keeps it, and what Castbook wrote because of it. */
export interface Receipt {
  record: StoredRecord;
  consequences: StoredRecord[];
}

export type StoredRecord = LedgerRecord<RecordBody>;

/** Every route that answers with JSON. After a change here or to a type, run `npm run replies`. */
export interface Replies {
  'GET /account': OwnAccount;
  'GET /account/sessions': ListedSession[];
  'POST /account/tokens': MadeToken;
  'GET /alerts': AlertListing[];
  'GET /alerts/addresses': OutsideAddresses;
  'PUT /alerts/webhook': WebhookSettings;
  'POST /attachments': StoredAttachment;
  'GET /storage': StorageUse;
  'GET /backups': BackupStatus;
  'POST /backups': BackupStatus;
  'GET /batch-tickets': Page<TicketListing>;
  'POST /batch-tickets': TicketReceipt;
  'POST /batch-tickets/matches': TicketReceipt[];
  'GET /batch-tickets/waiting': WaitingTickets;
  'POST /batch-tickets/{id}/answers': TicketReceipt;
  'GET /deliveries': Page<Delivery>;
  'POST /deliveries': Delivery;
  'GET /deliveries/{id}': Delivery;
  'POST /deliveries/{id}/corrections': Delivery;
  'GET /due-breaks': Page<DueBreak>;
  'GET /pours/{pourId}/sets-to-share': SetToShare[];
  'GET /forecasts/camber': CamberOutlook;
  'GET /forecasts/release/{pourId}': ReleaseOutlook;
  'GET /forecasts/strength/{pourId}': StrengthOutlook;
  'GET /health': { status: 'ok' };
  'GET /imports': Page<ImportListing>;
  'GET /imports/progress/{id}': LoggerProgress;
  'POST /imports/{name}': ImportReport;
  'POST /imports/{name}/dry-run': ImportReport;
  'GET /lab': LabUse;
  'GET /lab/instruments': InstrumentStanding[];
  'GET /lab/missed': MissedWork[];
  'GET /lab/records': LabPage;
  'GET /lapsed-pieces': Page<LapsedPiece>;
  'GET /ledger-checks': LedgerCheckListing[];
  'POST /link': LinkPurpose;
  'POST /link/password': Actor;
  'POST /logger-files/import': LoggerImport;
  'POST /logger-files/preview': LoggerPreview;
  'GET /logger-files/progress/{id}': LoggerProgress;
  'GET /material-nonconformances': Page<MaterialNonconformanceListing>;
  'GET /material-nonconformances/{id}': MaterialNonconformanceDetail;
  'POST /models/dry-run': ModelReport;
  'POST /models/import': ModelReport;
  'GET /models/progress/{id}': LoggerProgress;
  'GET /nonconformances': Page<NonconformanceListing>;
  'GET /people': ListedPerson[];
  'POST /people': AddedPerson;
  'GET /people/staff': StaffMember[];
  'POST /people/{id}/link': PasswordLink;
  'GET /pieces': Page<PieceListing>;
  'POST /pieces/cutting-list': { ids: string[] };
  'POST /pieces/series': { ids: string[] };
  'GET /pieces/{id}': PieceListing;
  'GET /pieces/{id}/conclusion': ConclusionReply;
  'GET /pieces/{id}/definition': DefinitionDetail;
  'POST /pin-session': Actor;
  'PUT /plant': PlantSettings;
  'POST /plants': PlantSettings;
  'GET /pours': Page<PourListing>;
  'GET /pours/{pourId}': PourFileData;
  'GET /pours/{pourId}/live-readings': LiveReadings;
  'POST /pours/{pourId}/signatures': Receipt;
  'GET /pours/{pourId}/signing': Signing;
  'POST /pours/{pourId}/stamps': Receipt;
  'GET /pours/{pourId}/update': FileUpdate;
  'GET /projects/{id}/audit': ProjectAudit;
  'GET /ready': { status: 'ready' };
  'POST /revision-previews': TouchedPiece[];
  'POST /sample': Actor;
  'GET /sample/progress': { share: number };
  'GET /search': Found[];
  'GET /sensor-broker': BrokerStatus;
  'GET /sensor-gateway': GatewayStatus;
  'POST /gateway-messages': ReadingsReceipt;
  'POST /sensor-readings': ReadingsReceipt;
  'GET /sensor-tokens': SensorTokenListing[];
  'POST /sensor-tokens': { id: string; token: string };
  'GET /session': Actor;
  'POST /session': Actor;
  'GET /session/options': SignInOptions;
  'POST /set-up': Actor;
  'GET /binder/pieces/{id}': PieceTrail;
  'GET /binder/random-piece': PieceListing;
  'GET /binder/readiness': Readiness;
  'GET /binder/size': BinderSize;
  'GET /signing-key': { fingerprint: string };
  'POST /sync': SyncReply;
  'POST /sync/missing': string[];
  'GET /sync/open-work': OpenWork;
  'GET /sync/planning': PlanningStock;
  'GET /tablet-access': TabletAccess;
  'GET /tablet-keys': TabletKeyListing[];
  'POST /tablet-keys': IssuedTabletKey;
  'GET /today': Board;
  'GET /trace': Trace;
  'POST /trace/holds': { pieceCount: number };
  'GET /trends/camber': CamberTrends;
  'GET /trends/elongation': ElongationTrends;
  'GET /trends/jack-warnings': JackWarnings;
  'GET /trends/nonconformances': NonconformanceTrends;
  'GET /trends/strength': StrengthTrends;
  'GET /yard/locations': string[];
  'GET /yard/pieces': Page<YardPiece>;
  'GET /yard/pieces/{id}': YardPiece;
}

export type CalcReply = CalcAnswer | CalcAnswer[];

/** The replies of the routes that are made for each kind of record or calculation. */
export interface KindReplies {
  Receipt: Receipt;
  DefinitionPage: DefinitionPage;
  DefinitionDetail: DefinitionDetail;
  CalcReply: CalcReply;
}
