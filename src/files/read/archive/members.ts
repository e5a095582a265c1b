// Opens archives, and the archives inside them, down to plain files.
import { badInput, RatebookError } from "../../../values/errors";
import { checkCount, LIMITS, megabytes, pastLimit } from "../../limits";
import { cannotRead, type Container, containerOf, EXTRACT, isPicture } from "../format";
import { type ByteSource, bytesSource } from "../source";
import { gunzip, statedSize } from "./gzip";
import { tarEntries } from "./tar";
import { UnpackedSource } from "./unpacked";
import { isDocument, listZip, unzip, type ZipEntry } from "./zip";

const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\._[^/]*$|~\$[^/]*$|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
const READ_ME = /(?:^|\/)(?:read[ _-]?me|licen[sc]e|(?:md5|sha\d+)sums?)(?:[ _-]?first)?(?:\.(?:txt|md|html?|rtf))?$/i;
const METHODS_READ = [0, 8];

interface Found {
  source: ByteSource;
  /** How much of the whole archive it is, for showing progress. */
  share: number;
}

export type Member =
  | Found
  | { file: string; refusal: RatebookError }
  /** Something that archives hold beside their data. */
  | { file: string; skipped: string };

/** What one archive may hold, with the archives inside it. */
class Allowance {
  private entries = 0;
  private bytes = 0;
  isSpent = false;

  constructor(
    private readonly name: string,
    private readonly mostBytes: number,
  ) {}

  admit({ size }: ByteSource): void {
    if (size > this.mostBytes) throw pastLimit(this.name, `is larger than ${megabytes(this.mostBytes)}`);
  }

  spend(entries: number, bytes: number): void {
    [this.entries, this.bytes] = [this.entries + entries, this.bytes + bytes];
    this.isSpent = this.entries > LIMITS.archive.entries || this.bytes > this.mostBytes;
    checkCount(this.name, this.entries, LIMITS.archive.entries, "files in it");
    if (this.isSpent) throw pastLimit(this.name, `unpacks to more than ${megabytes(this.mostBytes)}`);
  }

  /** A file whose stated size has been spent. Whatever it has beyond that is spent as it is read. */
  unpacked(name: string, size: number, unpack: () => AsyncIterable<Uint8Array>): ByteSource {
    let spent = size;
    return new UnpackedSource(name, size, unpack, (reached) => {
      if (reached > spent) this.spend(0, reached - spent);
      spent = Math.max(spent, reached);
    });
  }
}

/** A zip and a PDF are read from their ends, which a file that unpacks as it goes cannot offer. */
async function inMemory(source: ByteSource): Promise<ByteSource> {
  const { name } = source;
  const most = LIMITS.whole.bytes;
  const bytes = source.size > most ? undefined : await source.read(0, most + 1);
  if (!bytes || bytes.length > most) throw pastLimit(name, `is larger than ${megabytes(most)}`, EXTRACT);
  return bytesSource(name, bytes);
}

function zipMember(zip: ByteSource, entry: ZipEntry, allowance: Allowance): Member {
  const file = `${zip.name}/${entry.path}`;
  const source = allowance.unpacked(file, entry.size, () => unzip(zip, entry, file));
  if (entry.encrypted) {
    return { file, refusal: cannotRead(source, "is in a zip archive with a password", EXTRACT) };
  }
  if (METHODS_READ.includes(entry.method)) return { source, share: entry.packedSize / zip.size };
  return { file, refusal: cannotRead(source, "is packed by a method other than Deflate", EXTRACT) };
}

async function* tarMembers(tar: ByteSource, allowance: Allowance): AsyncGenerator<Member> {
  for await (const { path, start, size } of tarEntries(tar)) {
    allowance.spend(1, 0);
    const name = `${tar.name}/${path}`;
    const read = async (from: number, to: number): Promise<Uint8Array> => {
      const length = Math.max(0, Math.min(to, size) - from);
      const bytes = await tar.read(start + from, start + from + length);
      if (bytes.length < length) throw badInput(`${name} is cut short. Download the archive again.`);
      return bytes;
    };
    yield { source: { name, size, read }, share: size / tar.size };
  }
}

/** What a file holds one level down, or undefined if it is no archive. */
async function contentsOf(
  source: ByteSource,
  container: Container | undefined,
  allowance: Allowance,
): Promise<Iterable<Member> | AsyncIterable<Member> | undefined> {
  if (container === "tar") return tarMembers(source, allowance);
  if (container === "gzip") {
    const size = await statedSize(source);
    allowance.spend(0, size);
    return [{ source: allowance.unpacked(source.name, size, () => gunzip(source)), share: 1 }];
  }
  if (container !== "zip") return undefined;
  const listed = await listZip(source);
  if (isDocument(listed)) return undefined;
  const entries = listed.filter(({ path }) => !path.endsWith("/"));
  if (entries.length === 0) throw badInput(`${source.name} is an archive with no file in it.`);
  allowance.spend(
    entries.length,
    entries.reduce((bytes, { size }) => bytes + size, 0),
  );
  return entries.map((entry) => zipMember(source, entry, allowance));
}

async function whySkipped(source: ByteSource): Promise<string | undefined> {
  const { name } = source;
  if (SYSTEM_FILE.test(name)) return `${name} was left out: it is a file that the sender's computer added.`;
  if (READ_ME.test(name)) return `${name} was left out: by its name, it is a note about the other files.`;
  if (await isPicture(source)) return `${name} was left out: it is a picture. If it shows a bill, ask for it as text.`;
  return undefined;
}

/** `isListed` says that the file is one of an archive's entries, which may be junk. */
async function* walk(
  { source: given, share }: Found,
  allowance: Allowance,
  depth: number,
  isListed: boolean,
): AsyncGenerator<Member> {
  try {
    if (depth === 0) allowance.admit(given);
    const skipped = isListed && (await whySkipped(given));
    if (skipped) {
      yield { file: given.name, skipped };
      return;
    }
    const container = await containerOf(given);
    const source = depth > 0 && container && container !== "tar" ? await inMemory(given) : given;
    const contents = await contentsOf(source, container, allowance);
    if (!contents) {
      yield { source, share };
      return;
    }
    if (depth >= LIMITS.archive.depth) {
      throw pastLimit(source.name, `is an archive inside ${LIMITS.archive.depth} others`, "Extract it first.");
    }
    for await (const member of contents) {
      if ("source" in member)
        yield* walk({ ...member, share: share * member.share }, allowance, depth + 1, container !== "gzip");
      else yield member;
      if (allowance.isSpent) return;
    }
  } catch (error) {
    if (!(error instanceof RatebookError)) throw error;
    yield { file: given.name, refusal: error };
  }
}

/** The plain files in a file: itself, unless it is an archive. Read each before asking for the next. */
export function membersOf(source: ByteSource, mostBytes: number): AsyncGenerator<Member> {
  return walk({ source, share: 1 }, new Allowance(source.name, mostBytes), 0, false);
}
