// @ts-check
// Makes resources/samples/us-flights: the flights of 2008 between US airports, and the airports that had any.
import { csvFormatRows, csvParse } from 'd3-dsv';
import { readPackaged, writeResource } from './files.js';

/** @type {{origin: string, destination: string, count: string}[]} */
const flights = csvParse(readPackaged('vega-datasets/data/flights-airport.csv'));

/** @type {{iata: string, name: string, city: string, latitude: string, longitude: string}[]} */
const airports = csvParse(readPackaged('vega-datasets/data/airports.csv'));

const served = new Set(flights.flatMap(({ origin, destination }) => [origin, destination]));
const sites = airports
    .filter(({ iata }) => served.has(iata))
    .map(({ iata, name, city, latitude, longitude }) => [
        iata,
        `${city === 'NA' ? name : city} ${iata}`,
        Number(latitude).toFixed(4),
        Number(longitude).toFixed(4),
    ]);
const flows = flights.map(({ origin, destination, count }) => [origin, destination, count]);

writeResource('samples/us-flights/sites.csv', `${csvFormatRows([['id', 'name', 'lat', 'lon'], ...sites])}\n`);
writeResource('samples/us-flights/flows.csv', `${csvFormatRows([['origin', 'destination', 'volume'], ...flows])}\n`);
