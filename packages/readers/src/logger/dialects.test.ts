import { readLoggerFile } from './read-logger-file';

// Every file here is synthetic, and imitates a layout rather than copying any maker's export.
const zone = 'America/Chicago';
const read = (text, options = {}) => readLoggerFile(Buffer.from(text), { zone, ...options });
const iso = (time) => new Date(time).toISOString().slice(0, 16);
const TIMES = ['2026-05-22T04:40', '2026-05-22T05:00', '2026-05-22T05:20'];
const VALUES = [70.5, 80, 91.25];

describe('three readings, from 23:40 on 21 May in Chicago', () => {
  it.each(
    Object.entries({
      'maturity and strength beside the temperature': `Project,Ramp B
Sensor Name,Girder 4
Date Time,Temperature (°F),Maturity (°F-hrs),Strength (psi),Equivalent age (h)
5/21/2026 11:40 PM,70.5,0,0,0
5/22/2026 12:00 AM,80,14,20,0.4
5/22/2026 12:20 AM,91.25,32,45,0.9`,
      'a unit beside each value, and a repeated header': `Place\tDate\tTime\tValue\tUnit\tValue\tUnit
1\t2026/05/21\t23:40:00\t00070.5\tDEGREE F\t45.0\t%RH
Place\tDate\tTime\tValue\tUnit\tValue\tUnit
2\t2026/05/22\t00:00:00\t00080.0\tDEGREE F\t46.0\t%RH
3\t2026/05/22\t00:20:00\t0091.25\tDEGREE F\t47.0\t%RH`,
      'a settings table, then names and units': `Model,GL240
AMP settings
CH,Signal name,Input,Range,Span,
CH1,"CH 1",TEMP,TC_K,2000,-200
CH2,"CH 2",DC,50V,25,-25
CH3,"CH 3",DC,50V,25,-25
Data
Number,Date&Time,ms,CH1,CH2,Alarm1-10
NO.,Time,ms,degF,V,A1234567890
1,2026/05/21 23:40:00,0,+ 70.5,+ 1.2,LLLLLLLLLL
2,2026/05/22 00:00:00,0,+ 80.0,+ 1.2,LLLLLLLLLL
3,2026/05/22 00:20:00,0,+ 91.25,+ 1.2,LLLLLLLLLL`,
      'channel, tag and unit rows above the time headings': `"Serial No.","S5T100"
"Ch","","","0001"
"Tag","","","Bed 3"
"Unit","","","°F"
"Date","Time","sec",""
"2026/05/21","23:40:00",0.000,70.5
"2026/05/22","00:00:00",0.000,80
"2026/05/22","00:20:00",0.000,91.25`,
      'units in the cells, under a sideways header': `,,1
S/N,,612345
Description,,Bed 3
Property,,Temperature
1,21 May 2026 23:40:00,70.5 °F
2,22 May 2026 00:00:00,80.0 °F
3,22 May 2026 00:20:00,91.25 °F`,
      'ISO offsets under no heading': `"","Channel 1 Ave. (F)"
2026-05-22T06:40:00+02:00,70.5
2026-05-22T05:00:00.000Z,80
2026-05-22T00:20:00-0500,91.25`,
      'a column of zones': `Date,Time,Time Zone,Delta,Thermocouple (°F)
5/21/2026,9:40:00 PM,-07:00,00:00:00,70.5
5/21/2026,10:00:00 PM,-07:00,00:20:00,80
5/21/2026,10:20:00 PM,-07:00,00:40:00,91.25`,
      'a zone in the preamble': `Time zone: America/New_York
No.,Time,Temperature℉,Humidity%
1,2026-05-22 00:40:00,70.5,50
2,2026-05-22 01:00:00,80,50
3,2026-05-22 01:20:00,91.25,50`,
      'local time beside UTC': `Local time,Time (UTC),temp_f
2026-05-22 13:40,2026-05-22 04:40,70.5
2026-05-22 14:00,2026-05-22 05:00,80
2026-05-22 14:20,2026-05-22 05:20,91.25`,
      'epoch seconds': 'timestamp,tempF\n1779424800,70.5\n1779426000,80\n1779427200,91.25',
      'epoch milliseconds': 'ts,t [F]\n1779424800000,70.5\n1779426000000,80\n1779427200000,91.25',
      'Excel serial dates': 'Time;°F\n46163,986111;70,5\n46164;80\n46164,013889;91,25',
      'compact stamps': 'Time,°F\n20260521234000,70.5\n20260522T000000,80\n202605220020,91.25',
      'month names': `Time,°F
"Thursday, May 21st, 2026 11:40 p.m.",70.5
22-May-2026 00:00,80
Fri May 22 00:20:00 CDT 2026,91.25`,
      'a column for each part of the time': `Year,Month,Day,Hour,Minute,Probe °F
2026,5,21,23,40,70.5
2026,5,22,0,0,80
2026,5,22,0,20,91.25`,
      'elapsed minutes': `Start time: 05/21/2026 11:40:00 PM
Units: F
Time (min),Ch1
0,70.5
20,80
40,91.25`,
      'elapsed clock time': `Start Date,2026-05-21
Start Time,23:40
Elapsed,Concrete (°F)
0:00:00,70.5
0:20:00,80
0:40:00,91.25`,
      'times of day under one date': 'Date: 5/21/2026\nTime,°F\n23:40,70.5\n00:00,80\n00:20,91.25',
      'a date only when it changes':
        'Date,Time,°F\n5/21/26,23:40,70.5\n5/22/26,0:00,80\n,0:20,91.25',
      'times without colons': 'Date,Time,°F\n5/21/26,2340,70.5\n5/22/26,0,80\n5/22/26,20,91.25',
      'times with points':
        'Datum;Zeit;°F\n21.5.2026;23.40;70,5\n22.5.2026;0.00;80\n22.5.2026;0.20;91,25',
      'a casting time and a named zone beside each reading': `Cast,Time,Time zone,°F
2026-05-21 15:00,2026-05-21 22:40,America/Denver,70.5
2026-05-21 15:00,2026-05-21 23:00,America/Denver,80
2026-05-21 15:00,2026-05-21 23:20,America/Denver,91.25`,
      'midnight as 24:00': 'Time,°F\n5/21/26 23:40,70.5\n5/21/26 24:00,80\n5/22/26 00:20,91.25',
      'a sep line, newest first, and a summary': `sep=|
#|Time|Bed °F
3|2026-05-22 00:20|91.25
2|2026-05-22 00:00|80
1|2026-05-21 23:40|70.5

Max|2026-05-22 00:20|91.25
Average||80.6`,
      'a table of events after the readings': `Time,°F
2026-05-21 23:40,70.5
2026-05-22 00:00,80
2026-05-22 00:20,91.25
Time,Alarm minutes
2026-05-22 00:30,12`,
      'columns lined up with spaces': `Date        Time   Live end (°F)
21.05.2026  23:40           70,5
22.05.2026  00:00           80,0
22.05.2026  00:20          91,25`,
      'single spaces': `Time Temp (F)
5/21/2026 11:40 PM 70.5
5/22/2026 12:00 AM 80
5/22/2026 12:20 AM 91.25`,
      'a set point and a dew point': `Time,Setpoint °F,Bed 3 RH end °F,Dew Point(°F),Rate (°F/h)
2026-05-21 23:40,150,70.5,50,0
2026-05-22 00:00,150,80,50,28
2026-05-22 00:20,150,91.25,50,33`,
      'events and a note before the first reading': `Time,°F,Event
Logger started
2026-05-21 23:39,,Button
2026-05-21 23:40,70.5
2026-05-22 00:00,80
2026-05-22 00:20,91.25`,
    }),
  )('reads %s', (_, text) => {
    const { channels } = read(text);
    const found = channels.map((c) => [c.unit, Array.from(c.times, iso), [...c.values]]);
    expect(found).toEqual([['F', TIMES, VALUES]]);
  });
});

describe('several sensors', () => {
  const valuesByName = (text, options?) =>
    Object.fromEntries(read(text, options).channels.map((c) => [c.name, [...c.values]]));

  it.each(['Sensor ID', 'Where'])('parts a long file by its column %s', (heading) => {
    const text = `Time,${heading},Temperature (C)
2026-05-21 16:00,North,21
2026-05-21 16:00,South,19
2026-05-21 16:20,North,22
2026-05-21 16:20,South,20`;
    expect(valuesByName(text)).toEqual({ North: [21, 22], South: [19, 20] });
  });

  it('parts sensors that are listed one after another, however long the first', () => {
    const rows = ['101', '102'].flatMap((sensor) =>
      Array.from({ length: 1100 }, (_, n) => `${sensor},${iso(1779424800000 + n * 6e4)},${sensor}`),
    );
    const { channels } = read(['Sensor,Time,Temp °F', ...rows].join('\n'));
    expect(channels.map((c) => [c.name, c.values.length])).toEqual([
      ['101', 1100],
      ['102', 1100],
    ]);
  });

  it('parts a short file in which each sensor has its own times', () => {
    const text = `Time,Sensor,°C
2026-05-21 16:00,A,21
2026-05-21 16:01,B,19
2026-05-21 16:02,C,18
2026-05-21 16:20,A,22`;
    expect(valuesByName(text)).toEqual({ A: [21, 22], B: [19], C: [18] });
  });

  it('takes only the temperatures from a long file of mixed quantities', () => {
    const text = `Time,Parameter,Value,Unit
2026-05-21 16:00,Concrete,21,°C
2026-05-21 16:00,Dew point,9,°C
2026-05-21 16:00,Supply,3.3,V
2026-05-21 16:20,Concrete,22,°C
2026-05-21 16:20,Dew point,9,°C
2026-05-21 16:20,Supply,3.3,V`;
    expect(valuesByName(text)).toEqual({ Concrete: [21, 22] });
  });

  it('gives each channel its own column of times', () => {
    const { channels } = read(`Time,A °C,Time,B °C
2026-05-21 16:00,21,2026-05-21 16:05,19
2026-05-21 16:20,22,2026-05-21 16:25,20
,,2026-05-21 16:45,23`);
    expect(channels.map((c) => Array.from(c.times, (time) => iso(time).slice(11)))).toEqual([
      ['21:00', '21:20'],
      ['21:05', '21:25', '21:45'],
    ]);
  });

  it('names channels from a row of names above a row of quantities', () => {
    const text = `,Live end,Dead end
Time,°C,°C
2026-05-21 16:00,21,19`;
    expect(valuesByName(text)).toEqual({ 'Live end': [21], 'Dead end': [19] });
  });

  it('says which column in degrees it took for a calculation', () => {
    const file = read('Time,T1 °F,Dewey Ave °F,Delta °F\n2026-05-21 16:00,７０,72,2');
    expect(file.channels.map((c) => [c.name, ...c.values])).toEqual([
      ['T1', 70],
      ['Dewey Ave', 72],
    ]);
    expect(file.warnings).toEqual([expect.stringContaining('Delta °F was left out')]);
  });

  it('reads a sensor that is plugged in late', () => {
    const rows = Array.from({ length: 1100 }, (_, n) => `${iso(1779424800000 + n * 6e4)},70,`);
    const text = ['Time,Live end,Dead end', ...rows].join('\n') + '71';
    expect(valuesByName(text, { unit: 'F' })['Dead end']).toEqual([71]);
  });
});
