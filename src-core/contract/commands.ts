export interface CommandInfo {
  label: string;
  /** In Electron's accelerator syntax. */
  shortcut?: string;
}

const commands = {
  'scenario.new': { label: 'New scenario…', shortcut: 'CmdOrCtrl+N' },
  'scenario.samples': { label: 'Open a sample…' },
  'scenario.rename': { label: 'Rename scenario…' },
  'scenario.duplicate': { label: 'Duplicate scenario' },
  'scenario.delete': { label: 'Delete scenario' },
  'scenario.recover': { label: 'Deleted scenarios…' },
  'scenario.save': { label: 'Save now', shortcut: 'CmdOrCtrl+S' },
  'file.import': { label: 'Open or import a file…', shortcut: 'CmdOrCtrl+O' },
  'file.paste': { label: 'Import from the clipboard…' },
  'file.machines': { label: 'Import machines…' },
  'file.changeovers': { label: 'Import changeovers…' },
  'file.rates': { label: 'Import rates…' },
  'file.export': { label: 'Export…', shortcut: 'CmdOrCtrl+E' },
  'file.template': { label: 'Save a template workbook…' },
  'file.backups': { label: 'Backups…' },
  'report.print': { label: 'Print report…', shortcut: 'CmdOrCtrl+P' },
  'report.pdf': { label: 'Save report as PDF…' },
  'edit.undo': { label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  'edit.redo': { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  'edit.find': { label: 'Find a job', shortcut: 'CmdOrCtrl+F' },
  'jobs.add': { label: 'Add a job', shortcut: 'CmdOrCtrl+J' },
  'jobs.fill-down': { label: 'Fill down', shortcut: 'CmdOrCtrl+D' },
  'jobs.set-column': { label: 'Set a column…' },
  'jobs.delete': { label: 'Delete selected jobs', shortcut: 'CmdOrCtrl+Delete' },
  'plan.optimise': { label: 'Optimise', shortcut: 'CmdOrCtrl+Enter' },
  'plan.stop': { label: 'Stop', shortcut: 'CmdOrCtrl+.' },
  'plan.replan': { label: 'Replan from now…' },
  'plan.breakdown': { label: 'The machine is down until…' },
  'plan.promise': { label: 'Promise a new order…' },
  'view.jobs': { label: 'Jobs', shortcut: 'CmdOrCtrl+1' },
  'view.plan': { label: 'Plan', shortcut: 'CmdOrCtrl+2' },
  'view.costs': { label: 'Costs', shortcut: 'CmdOrCtrl+3' },
  'view.runs': { label: 'Runs', shortcut: 'CmdOrCtrl+4' },
  'view.report': { label: 'Report', shortcut: 'CmdOrCtrl+5' },
  'view.setup': { label: 'Setup', shortcut: 'CmdOrCtrl+6' },
  'view.sidebar': { label: 'Show or hide scenarios', shortcut: 'CmdOrCtrl+B' },
  'view.preferences': { label: 'Preferences…', shortcut: 'CmdOrCtrl+,' },
  'help.guide': { label: 'Guide', shortcut: 'F1' },
  'help.shortcuts': { label: 'Keyboard shortcuts', shortcut: 'Shift+F1' },
  'help.about': { label: 'About Dueline' },
} satisfies Record<string, CommandInfo>;

export type CommandId = keyof typeof commands;
export const COMMANDS: Record<CommandId, CommandInfo> = commands;

export interface Menu {
  label: string;
  /** A separator stands between two groups. */
  groups: readonly (readonly CommandId[])[];
}

/** The native menu and the in-page menu bar are both built from this. */
export const MENUS: readonly Menu[] = [
  {
    label: 'File',
    groups: [
      ['scenario.new', 'scenario.samples', 'file.import', 'file.paste'],
      ['file.machines', 'file.changeovers', 'file.rates'],
      ['scenario.save', 'scenario.rename', 'scenario.duplicate', 'scenario.delete'],
      ['file.export', 'file.template'],
      ['report.print', 'report.pdf'],
      ['scenario.recover', 'file.backups'],
    ],
  },
  {
    label: 'Edit',
    groups: [
      ['edit.undo', 'edit.redo'],
      ['jobs.add', 'jobs.fill-down', 'jobs.set-column', 'jobs.delete'],
      ['edit.find'],
    ],
  },
  {
    label: 'Schedule',
    groups: [
      ['plan.optimise', 'plan.stop'],
      ['plan.replan', 'plan.breakdown', 'plan.promise'],
    ],
  },
  {
    label: 'View',
    groups: [
      ['view.jobs', 'view.plan', 'view.costs', 'view.runs', 'view.report', 'view.setup'],
      ['view.sidebar', 'view.preferences'],
    ],
  },
  { label: 'Help', groups: [['help.guide', 'help.shortcuts', 'help.about']] },
];

export function isCommandId(text: string): text is CommandId {
  return Object.hasOwn(COMMANDS, text);
}
