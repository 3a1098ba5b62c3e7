import type { Target } from './targets.ts';

/**
 * What planners call each column in English, German and Polish. Where two columns fit, one from an
 * earlier list wins. Case, accents, spaces and punctuation do not matter.
 */
export const HEADER_NAMES: Partial<Record<Target, string[]>> = {
  id: [
    `job, job id, job no, job nr, job number, job name, job index, job code, task, task id,
     task name, prod order, prod order no, production order, production order no, work order,
     work order no, work order number, wo, wo no, manufacturing order, mo, shop order,
     fertigungsauftrag, produktionsauftrag, fa nr, zlecenie, nr zlecenia, numer zlecenia,
     zlecenie produkcyjne, zadanie, nr zadania`,
    `order, order id, order no, order nr, order number, auftrag, auftragsnummer, auftragsnr,
     auftrag nr, zamowienie, nr zamowienia, numer zamowienia, identyfikator`,
    `name, batch, batch no, lot, lot no, reference, ref, sales order, po, po number, bezeichnung,
     bestellnummer, nazwa, partia`,
    `no, nr, number, nummer, numer, lp`,
  ],
  release: [
    `release date, release time, release dates, release times, released, ready, ready date,
     ready time, earliest start, earliest start date, not before, available, available from,
     material available, freigabe, freigabedatum, freigabetermin, fruhester start,
     fruehester start, fruhester beginn, verfugbar ab, bereitstellung, gotowosc, termin gotowosci,
     data gotowosci, najwczesniejszy start, dostepne od, data zwolnienia`,
    `arrival, arrival date, arrival time, ankunft, przybycie`,
  ],
  due: [
    `due date, due dates, date due, due on, due by, due at, deadline, needed on, needed by,
     need date, need by, need by date, required by, required date, termin, liefertermin,
     falligkeit, faelligkeit, falligkeitsdatum, fallig, fallig am, faellig am, termin realizacji,
     termin wykonania, termin dostawy, termin zakonczenia, pozadany termin zakonczenia`,
    `due time, due day, delivery date, delivery, promised date, promise date, promised,
     requested date, requested delivery date, ship date, ship by, target date, lieferdatum,
     endtermin, wunschtermin, bedarfstermin, eckendtermin, fertigstellungstermin, data dostawy,
     data realizacji, data wysylki`,
  ],
  maxDuration: [
    `maximum duration, normal duration, duration max, p max, max processing time, normal time,
     normaldauer, maximale dauer, max dauer, czas maksymalny, maksymalny czas, czas normalny`,
    `duration, durations, processing time, processing times, process time, proc time, run time,
     production time, machine time, machining time, operation time, job duration, dauer,
     bearbeitungszeit, bearbeitungsdauer, laufzeit, fertigungszeit, produktionszeit,
     maschinenzeit, czas trwania, czas wykonania, czas wykonywania, czas obrobki, czas produkcji,
     czas operacji`,
    `hours, minutes, run hours, machine hours, work hours, planned hours, estimated hours,
     est hours, stunden, minuten, vorgabezeit, czas pracy, czas, godziny, pracochlonnosc,
     processing, time hours, time h, time minutes, time min, zeit h, zeit min, time in hours,
     time in minutes, zeit std, zeit in std, zeit in stunden, zeit in min, zeit in minuten, hrs,
     std hrs, std hours, standard hours, run hrs, est hrs, sollzeit,
     planzeit`,
  ],
  minDuration: [
    `minimum duration, shortest, shortest duration, p min, min processing time, crash time,
     crash duration, mindestdauer, minimale dauer, min dauer, czas minimalny, minimalny czas`,
  ],
  speedupCost: [
    `speedup, compression cost, crash cost, expediting cost, beschleunigungskosten,
     koszt przyspieszenia, koszt skrocenia`,
  ],
  tardinessCost: [
    `late cost, lateness cost, late penalty, lateness penalty, tardiness penalty, late fee,
     tardiness weight, tardiness weights, delay cost, delay penalty, verspatungskosten,
     verspaetungskosten, verzugskosten, verzugsstrafe, kara za opoznienie, kara za spoznienie,
     koszt opoznienia, koszt spoznienia`,
    `weight, weights, penalty, penalty cost, gewichtung, gewicht, strafe, vertragsstrafe,
     konventionalstrafe, ponale, kara, kara umowna, waga, wagi`,
  ],
  earlinessCost: [
    `early cost, early penalty, earliness penalty, earliness weight, earliness weights,
     holding cost, storage cost, inventory cost, lagerkosten, verfruhungskosten,
     koszt magazynowania, koszt skladowania, kara za wczesniejsze wykonanie`,
  ],
  baseCost: [
    `fixed cost, normal cost, grundkosten, basiskosten, fixkosten, koszt bazowy, koszt podstawowy,
     koszt staly`,
  ],
  quantity: [
    `qty, order qty, order quantity, planned qty, planned quantity, menge, auftragsmenge,
     stuckzahl, stueckzahl, ilosc, liczba sztuk`,
    `pieces, pcs, units, anzahl, stuck, szt, sztuki`,
  ],
  rate: [
    `output rate, run rate, production rate, throughput, speed, output, leistung, ausbringung,
     durchsatz, wydajnosc`,
  ],
  cycleTime: [
    `time per piece, time per unit, unit time, takt, takt time, taktzeit, zykluszeit, stuckzeit,
     zeit pro stuck, zeit je stuck, czas cyklu, czas jednostkowy`,
  ],
  family: [
    `product family, job family, setup family, setup group, changeover group, familie,
     produktfamilie, rustgruppe, rustfamilie, rodzina, rodzina produktow, grupa przezbrojen`,
    `product group, produktgruppe, grupa produktow`,
  ],
  lockedStart: [`fixed start, pinned start, fixierter start, zablokowany start`],
  lockedEnd: [`fixed end, pinned end, fixiertes ende, zablokowany koniec`],
  baseDuration: [`grunddauer, basisdauer, czas bazowy`],
  resourceEffect: [`ressourceneffekt, efekt zasobu`],
  minResource: [`least resource, minimum resource, min ressource, minimalny zasob`],
  maxResource: [`most resource, maximum resource, max ressource, maksymalny zasob`],
};
