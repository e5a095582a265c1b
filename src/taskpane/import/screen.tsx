import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { FEDERAL } from "../../catalog/vocabulary";
import { blobSource, readFiles } from "../../files/read";
import { onlyTariff, readFiler, readTariff, type TariffReading } from "../../rate-pages";
import { stage } from "../../values/pause";
import { stateName, STATES } from "../../values/states";
import { ActionStatus, Button, DropZone, Select, TextField, useAction } from "../components";
import { usePane } from "../context";
import type { ScreenProps } from "../errand";
import { Review } from "./review";

const TERRITORY_CHOICES = [
  { value: FEDERAL, label: "Federal (FCC)" },
  ...STATES.names.map((value) => ({ value, label: stateName(value) })),
];

export function ImportScreen({ errand }: ScreenProps): JSX.Element {
  const { book } = usePane();
  const action = useAction();
  const [carrier, setCarrier] = useState("");
  const [state, setState] = useState("");
  const [password, setPassword] = useState("");
  /** A file that waits for its carrier, its state or its password. */
  const [held, setHeld] = useState<{ file: File; isLocked: boolean }>();
  const [reading, setReading] = useState<TariffReading>();
  const [isForBill, setForBill] = useState(false);

  useEffect(() => {
    if (errand?.kind !== "import") return;
    setCarrier(errand.carrier ?? "");
    setState(errand.state ?? "");
    setForBill(true);
    setReading(undefined);
    action.dismiss();
  }, [errand]);

  const read = (file: File): void =>
    action.run(async (monitor) => {
      setHeld({ file, isLocked: false });
      if (!carrier.trim() || !state)
        return { tone: "info", text: "Name the carrier and choose the state, then read the tariff." };
      const found = await readFiles([blobSource(file)], { password: password || undefined }, stage(monitor, 0, 0.8));
      setHeld(found.failures.some(({ needsPassword }) => needsPassword) ? { file, isLocked: true } : undefined);
      setReading(
        await readTariff(
          book.catalog,
          onlyTariff(found),
          readFiler(book.catalog, carrier, state),
          stage(monitor, 0.8, 1),
        ),
      );
      setPassword("");
      return undefined;
    }, "Reading the tariff…");

  if (reading) {
    const close = (): void => {
      setReading(undefined);
      action.dismiss();
    };
    return (
      <>
        <div class="spread">
          <h2>
            {reading.carrier} {reading.state}
          </h2>
          <Button kind="subtle" onClick={close}>
            Import another
          </Button>
        </div>
        <Review reading={reading} action={action} isForBill={isForBill} />
      </>
    );
  }
  const carriers = new Set([...book.catalog.carriers.names, ...(book.ownRates?.rows.map((row) => row.carrier) ?? [])]);
  return (
    <>
      <h2>Import a tariff</h2>
      <p>
        Ratebook reads the rates from a tariff and shows you the page behind each one. Those that you accept join your
        own rates.
      </p>
      <TextField
        label="Carrier, as its bills name it"
        value={carrier}
        onChange={setCarrier}
        suggestions={[...carriers]}
      />
      <Select label="Filed in" value={state} choices={TERRITORY_CHOICES} onChange={setState} />
      {held?.isLocked && <TextField label="Password" type="password" value={password} onChange={setPassword} />}
      {held && !action.busy && (
        <div class="row">
          <Button kind="primary" onClick={() => read(held.file)}>
            Read {held.file.name}
          </Button>
        </div>
      )}
      <DropZone
        title="Drop the tariff here"
        hint="A PDF or text, whole or only its rate pages. It stays on this computer."
        label="Tariff file"
        disabled={action.busy}
        onFiles={([file]) => file && read(file)}
      />
      <ActionStatus action={action} />
    </>
  );
}
