import { useCallback } from "preact/hooks";
import type { Problem, RegisterReading } from "../../disputes/register/read";
import type { Register } from "../../disputes/register/register";
import { today } from "../../values/clock";
import type { Workbook } from "../../workbook/workbook";
import { useWatched } from "../components/watch";
import { usePane } from "../context";

export interface OpenRegister {
  /** Undefined until it is read, and while it has a problem. A workbook without one gives an empty register. */
  register: Register | undefined;
  problems: readonly Problem[];
  /** Why the workbook could not be read. */
  failure: string | undefined;
  /** Reads it afresh. Rejects, naming the rows, if it has a problem. */
  load: () => Promise<Register>;
  /** Applies a change to the tables as they stand, settles them and writes what differs. It shows no sheet. */
  save: (change: (register: Register) => Register) => Promise<Register>;
}

/** Saves a change, and then says this. */
export type Edit = (change: (register: Register) => Register, done: string) => void;

const ON_CHANGE = ["change"] as const;

// The tables' schema is fetched only when it is needed.
const read = async (workbook: Workbook): Promise<RegisterReading> => (await import("./store")).loadRegister(workbook);

/** Follows the workbook's register while `isWatching`. Any number of screens may use it at once. */
export function useRegister(isWatching = true): OpenRegister {
  const { workbook, book } = usePane();
  const { value, failure, refresh } = useWatched(workbook, read, isWatching ? ON_CHANGE : undefined);

  const load = useCallback(async () => (await import("./store")).usableRegister(workbook), [workbook]);
  const save = useCallback(
    async (change: (register: Register) => Register) => {
      const [{ changeRegister }, { settle }] = await Promise.all([
        import("./store"),
        import("../../disputes/register/settle"),
      ]);
      const saved = await changeRegister(workbook, (register) => settle(book.catalog, change(register), today()));
      if (isWatching) await refresh();
      return saved;
    },
    [workbook, book.catalog, isWatching, refresh],
  );

  const problems = value?.problems ?? [];
  return { register: problems.length > 0 ? undefined : value?.register, problems, failure, load, save };
}
