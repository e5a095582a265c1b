import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Route, ROUTES, TRAFFIC, type Traffic } from "../../catalog/vocabulary";
import { formatDay } from "../../values/calendar";
import { today } from "../../values/clock";
import { attempt, RatebookError } from "../../values/errors";
import { formatDollars } from "../../values/money";
import { capitalised, inTradeCase } from "../../values/names";
import { readMiles } from "../../values/numbers";
import { type Bar, BarChart, Disclosure, Select, TextField } from "../components";
import { usePane } from "../context";
import { pairLabel } from "../pick/pick";
import { compareCarriers, type Compared, zoneNames } from "./comparison";
import { OwnRatesRefusal } from "../notices";

function toBar(compared: Compared): Bar {
  const label = pairLabel(compared);
  if ("reason" in compared) return { label, text: "no figure", note: compared.reason };
  const parts = compared.costs.map(({ element, perMinute }) => ({
    label: capitalised(inTradeCase(element)),
    value: perMinute.toNumber(),
    text: formatDollars(perMinute),
  }));
  return { label, value: compared.total.toNumber(), text: formatDollars(compared.total), parts };
}

export function Compare(): JSX.Element {
  const { pick, book } = usePane();
  const zones = zoneNames(book, pick);
  const [traffic, setTraffic] = useState<Traffic>("originating");
  const [route, setRoute] = useState<Route>("end office and tandem");
  const [distance, setDistance] = useState("10");
  const [zone, setZone] = useState(zones[0]);

  const day = pick?.date ?? today();
  const miles = attempt(() => readMiles(distance, "Miles"));
  const compared = compareCarriers(book, { day, traffic, route, miles, zone });
  const sources = new Set(compared.flatMap((each) => ("sources" in each ? each.sources : [])));
  return (
    <>
      <OwnRatesRefusal />
      <div class="columns narrow-first">
        <Select
          label="Traffic"
          value={traffic}
          choices={TRAFFIC.names.map((value) => ({ value, label: inTradeCase(value) }))}
          onChange={setTraffic}
        />
        <Select label="Route" value={route} choices={ROUTES.names} onChange={setRoute} />
        <TextField
          label="Miles"
          value={distance}
          problem={miles instanceof RatebookError ? miles.message : undefined}
          onChange={setDistance}
        />
        <Select label="Zone, if the tariff has zones" value={zone} choices={zones} onChange={setZone} />
      </div>
      <BarChart title={`Cost of an intrastate minute on ${formatDay(day)}`} bars={compared.map(toBar)} />
      {sources.size > 0 && (
        <Disclosure summary="Sources">
          {[...sources].map((source) => (
            <p key={source} class="caption">
              {source}
            </p>
          ))}
        </Disclosure>
      )}
    </>
  );
}
