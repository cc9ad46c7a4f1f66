import type { Permission } from '@castbook/contracts';

export interface SettingsPage {
  /** Under `/settings/`, unless it starts with a slash. */
  path: string;
  title: string;
  about: string;
  permission?: Permission;
}

// prettier-ignore
export const SETTINGS_PAGES: Record<string, SettingsPage[]> = {
  Production: [
    { path: 'beds', title: 'Beds', about: 'Lengths, seating and shortening' },
    { path: 'mixes', title: 'Mixes', about: 'Ranges for fresh concrete, and time to set' },
    { path: 'specifications', title: 'Specifications', about: 'Every limit, with its source' },
    { path: 'checklists', title: 'Checklists', about: 'Before and after the pour, by product' },
    { path: 'repair-procedures', title: 'Repair procedures', about: 'The approved ways to repair' },
  ],
  'Equipment and materials': [
    { path: 'jacks', title: 'Jacks', about: 'Gauges and calibration curves' },
    { path: 'testing-machines', title: 'Testing machines', about: 'Certificates and due dates' },
    { path: 'sensors', title: 'Sensors', about: 'Thermocouples and loggers' },
    { path: 'strand-packs', title: 'Strand packs', about: 'Heat, area and modulus' },
    { path: 'bond-tests', title: 'Bond tests', about: 'Of each strand supplier' },
    { path: 'steel-lots', title: 'Steel lots', about: 'Rebar, mesh, plates and inserts' },
    { path: 'welders', title: 'Welders', about: 'Their processes, and until when' },
    { path: 'material-lots', title: 'Material lots', about: 'Cement and admixtures' },
    { path: 'certifications', title: 'Certifications', about: 'Who is certified, and until when' },
    { path: 'qc-manuals', title: 'QC manual', about: 'The plant’s manual, and its revisions' },
  ],
  'The lab and the batch plant': [
    { path: '/lab/aggregates', title: 'Aggregates', about: 'Stockpiles, gradings and moisture' },
    { path: '/lab/batching', title: 'Batching', about: 'Batch weights for today, and tickets' },
    { path: '/lab/instruments', title: 'Instruments', about: 'Scales, meters and their checks' },
    { path: '/lab/routine', title: 'Routine', about: 'How often each test and check is done' },
    { path: '/audit/binder', title: 'Audit binder', about: 'Is the plant ready for an auditor?' },
  ],
  Data: [
    { path: 'loggers', title: 'Logger files', about: 'One file for several pours', permission: 'measure' },
    { path: 'spreadsheets', title: 'Spreadsheets', about: 'Import and export lists' },
    { path: 'live-sensors', title: 'Live sensors and alerts', about: 'Tokens, broker, e-mail and webhook', permission: 'administer' },
  ],
  Administration: [
    { path: 'people', title: 'People', about: 'Roles, and inspectors’ invitations', permission: 'administer' },
    { path: 'plant', title: 'Plant', about: 'Name, time zone and units', permission: 'administer' },
    { path: 'tablets', title: 'Tablets', about: 'Get a tablet on, to work offline' },
    { path: 'backups', title: 'Backups', about: 'The last one, and one now', permission: 'administer' },
  ],
};
