import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../../../src-core/tables/languages/languages.ts';
import { dateOrderOf } from '../../../../src-core/tables/values/locale-habits.ts';
import { readDate } from '../../../../src-core/tables/values/read-date.ts';
import { readPriorityWord } from '../../../../src-core/tables/values/read-priority.ts';
import { readStatus } from '../../../../src-core/tables/values/read-status.ts';
import { jobsOf, plan, said } from './import-tables.ts';

describe('an order list', () => {
  test.each([
    [
      'Spanish',
      'Nº de orden;Artículo;Cantidad pedida;Fecha de entrega;Tiempo de proceso (minutos);Tiempo de preparación (minutos);Prioridad;Estado',
      'Alta;Terminada',
    ],
    [
      'Portuguese',
      'Ordem de produção;Código do produto;Qtde;Data prometida;Minutos planejados;Tempo de setup (min);Prioridade;Situação',
      'Alta;Concluída',
    ],
    [
      'French',
      "N° OF;Article;Qté;Date d'échéance;Durée d'usinage (min);Temps de réglage;Priorité;Statut",
      'Élevée;Soldé',
    ],
    [
      'Italian',
      'Commessa;Codice articolo;Quantità;Data di consegna;Tempo di lavorazione (minuti);Attrezzaggio (minuti);Priorità;Stato',
      'Alta;Chiuso',
    ],
    [
      'Czech',
      'Číslo zakázky;Výrobek;Množství;Termín dodání;Doba zpracování (min);Čas seřízení (min);Priorita;Stav',
      'Vysoká;Dokončeno',
    ],
    [
      'Turkish',
      'İş Emri No;Ürün Kodu;Sipariş Miktarı;Teslim Tarihi;İşlem Süresi (dk);Hazırlık Süresi (dk);Öncelik;Durum',
      'YÜKSEK;Tamamlandı',
    ],
    [
      'Dutch',
      'Ordernummer;Artikelnummer;Aantal;Leverdatum;Bewerkingstijd (minuten);Omsteltijd;Prioriteit;Status',
      'Hoog;Gereed',
    ],
    [
      'Chinese',
      '工单号;物料编码;计划数量;交货日期;加工时间(分钟);换模时间(分钟);优先级;工单状态',
      '高;已完成',
    ],
    [
      'German',
      'Auftrag;Artikelnummer;Sollmenge;Liefertermin;Bearbeitungszeit (min);Rüstzeit;Priorität;Status',
      'hoch;erledigt',
    ],
    [
      'SAP',
      'AUFNR;MATNR;GAMNG;GLTRP;Processing time (min);Setup (min);APRIO;System status',
      '2 - High;REL PRT CNF TECO',
    ],
    [
      'Odoo',
      'name;product_id;product_qty;date_deadline;duration_expected;setup;priority;state',
      'High;done',
    ],
    [
      'ERPNext',
      'ID;Item To Manufacture;Qty To Manufacture;Expected Delivery Date;time_in_mins;Setup;Priority;Status',
      'High;Completed',
    ],
    [
      'Business Central',
      'No.;Source No.;Quantity;Ending Date-Time;Run Time (min);Setup Time;Priority;Status',
      'High;Finished',
    ],
  ])('is read with the usual names of %s', (_, header, words) => {
    const planned = plan(`${header}\nA-1;P-7;40;2027-03-29;90;30;${words}`);
    expect(jobsOf(planned)).toEqual([
      {
        id: 'A-1',
        product: 'P-7',
        quantity: 40,
        due: '2027-03-29',
        maxDuration: 1.5,
        setupTime: 0.5,
        priority: words.split(';')[0],
        finished: true,
      },
    ]);
    expect(said(planned.notes)).toMatch(/late costs: ".*" 3\./);
  });

  test.each([
    ['Payment status', 'Completed'],
    ['Material status', 'Complete'],
    ['Actual setup time', '2'],
    ['Setup cost', '2'],
    ['Overtime', '2'],
    ['Scrap qty', '2'],
    ['Component qty', '2'],
    ['Priority date', '2027-03-01'],
    ['Start date', '2027-03-01'],
    ['Customer no', 'C-17'],
    ['Qty', '3 pallets'],
  ])('keeps %s as text', (header, cell) => {
    const [job] = jobsOf(plan(`due;duration;${header}\n2027-03-29;4;${cell}`));
    expect(job).toEqual({
      id: '1',
      due: '2027-03-29',
      maxDuration: 4,
      details: { [header]: cell },
    });
  });

  test.each(['Idle time', 'Actual hours', 'Lead time', 'Duration (weeks)', 'Days late'])(
    'does not take %s for the duration',
    (header) => {
      expect(plan(`id;due;${header}\nA;2027-03-29;4`).problems).toMatchObject([
        { target: 'maxDuration' },
      ]);
    },
  );

  test.each([
    'Hard deadline;Fixed late penalty;Cannot pause',
    'Spätestes Ende;Verzugspauschale;Ohne Unterbrechung',
    'Termin nieprzekraczalny;Kara jednorazowa;Bez przerwy',
    'Fecha improrrogable;Multa fija;Sin pausa',
    'Prazo fatal;Multa fixa (€);Sem interrupção',
    'Fin au plus tard;Pénalité forfaitaire;Sans pause',
    'Termine tassativo;Penale fissa;Senza pausa',
    'Nejpozdější konec;Paušální pokuta;Bez přerušení',
    'En geç bitiş;Sabit ceza;Kesintisiz',
    'Harde deadline;Vaste boete;Zonder pauze',
    '最迟完工时间;违约金;不可中断',
  ])('has a latest end, a miss cost and no pause under %s', (header) => {
    expect(
      jobsOf(plan(`id;due;duration;Late fee;${header}\nA;2027-03-29;1;5;2027-03-31;200;x`)),
    ).toEqual([
      {
        id: 'A',
        due: '2027-03-29',
        maxDuration: 1,
        tardinessCost: 5,
        latestEnd: '2027-03-31',
        missCost: 200,
        noPause: true,
      },
    ]);
  });

  test('names its jobs by a column of unique codes, whatever its header', () => {
    const jobs = jobsOf(plan('Linija;Nalog;due;duration\nL1;RN-1;5;1\nL1;RN-2;5;1'));
    expect(jobs.map(({ id }) => id)).toEqual(['RN-1', 'RN-2']);
  });

  test('has its time of day in a column of its own in any language', () => {
    const [job] = jobsOf(plan('Fecha de entrega;Hora de entrega;Horas\n2027-03-29;14:30;2'));
    expect(job).toMatchObject({ due: '2027-03-29T14:30', maxDuration: 2 });
  });
});

test.each(['es', 'pt-BR', 'pt-PT', 'fr', 'it', 'cs', 'tr', 'nl', 'zh-CN'])(
  'every month is read as Intl writes it in %s',
  (locale) => {
    const days = Array.from({ length: 24 }, (_, at) => new Date(Date.UTC(2027, at % 12, at + 1)));
    for (const dateStyle of ['medium', 'long', 'full'] as const) {
      for (const day of days) {
        const text = day.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
        expect(readDate(text, dateOrderOf(locale)), text).toBe(day.toISOString().slice(0, 10));
      }
    }
  },
);

test('no language takes away another’s status or priority word', () => {
  for (const { statuses, priorities = {} } of LANGUAGES) {
    for (const [read, entries] of [
      [readStatus, statuses],
      [readPriorityWord, priorities],
    ] as const) {
      for (const [meaning, phrases] of Object.entries<string>(entries)) {
        for (const phrase of phrases.split(',')) expect(read(phrase.trim()), phrase).toBe(meaning);
      }
    }
  }
});

test.each(['Not completed', 'Partly delivered', 'NOT DONE', 'REL PCNF'])(
  '%s closes no order',
  (text) => {
    expect(readStatus(text) ?? 'open').toBe('open');
  },
);
