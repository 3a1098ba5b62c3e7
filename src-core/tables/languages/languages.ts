import { CHINESE } from './chinese.ts';
import { CZECH } from './czech.ts';
import { DUTCH } from './dutch.ts';
import { ENGLISH } from './english.ts';
import { ERP_SYSTEMS } from './erp-systems.ts';
import { FRENCH } from './french.ts';
import { GERMAN } from './german.ts';
import { ITALIAN } from './italian.ts';
import { POLISH } from './polish.ts';
import { PORTUGUESE } from './portuguese.ts';
import { SPANISH } from './spanish.ts';
import { TURKISH } from './turkish.ts';
import type { Language } from './language.ts';

export const LANGUAGES: readonly Language[] = [
  ENGLISH,
  GERMAN,
  POLISH,
  SPANISH,
  PORTUGUESE,
  FRENCH,
  ITALIAN,
  CZECH,
  TURKISH,
  DUTCH,
  CHINESE,
  ERP_SYSTEMS,
];
