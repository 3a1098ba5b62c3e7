import type { Language } from './language.ts';

/** The field names and codes of SAP, Odoo, ERPNext and Business Central that words do not explain. */
export const ERP_SYSTEMS: Language = {
  headers: {
    id: 'aufnr, process order, planned order, prod order no',
    due: `gltrp, gltrs, bas fin date, basic fin date, basic fin, finish date basic,
      ending date-time`,
    orderDate: 'erdat, audat, transaction date, posting date, document date',
    quantity: 'gamng, psmng, mgvrg, product uom qty, for quantity, input quantity',
    finishedQuantity: `igmng, wemng, gmnga, confirmed quantity, confirmed qty, confirmed yield,
      delivered quantity, delivered qty, qty delivered, yield`,
    product: 'matnr, plnbez, source no',
    status: 'sttxt, system status, systemstatus, user status',
    priority: 'aprio',
    machines: 'arbpl, workcenter id, machine center, machine center no',
  },
  words: {
    filler: 'gmein meinh meins',
  },
  statuses: {
    open: 'crtd, rel, pcnf, pdlv, simulated, submitted, progress',
    finished: 'teco, cnf, dlv, clsd, tabg, rück, glft, abgs, to close',
    cancelled: 'dlfl, dlt, lövm',
    held: 'lkd, sper',
  },
};
