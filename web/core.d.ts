// The WebAssembly core, as src/framelab/platform/web/bindings.cpp exports it. Emscripten writes core.js.

export interface Modifiers {
  shift: boolean;
  control: boolean;
  alt: boolean;
}

/** In CSS pixels from the canvas's top left. */
export interface Position {
  x: number;
  y: number;
}

export interface Pointer extends Position, Modifiers {
  action: 'down' | 'move' | 'up' | 'cancel';
  id: number;
  touch: boolean;
  button: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Download {
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** As src/framelab/readers/decoders/decoders.h describes. Nothing if the bytes are damaged. */
export type Decode = (bytes: Uint8Array, ids: number[]) => unknown;

/** What the core asks of the page. A view of its memory is good only until the call returns. */
export interface Host {
  chooseFiles(wholeFolder: boolean): void;
  saveFile(name: string, bytes: Uint8Array): void;
  copyText(text: string): void;
  pastedText(): string;
  address(): string;
  /** Returns whether the browser kept it. */
  store(key: string, text: string): boolean;
  restore(key: string): string | null;
  discard(key: string): void;
  storedKeys(): string[];
}

/** What the worker's core asks of it. */
export interface ReaderHost {
  /** Nothing if it has yet to be fetched. */
  decoder(name: string): Decode | undefined;
  /** `done` is from 0 to 1, or -1 if it is not known. */
  progress(work: string, done: number): void;
}

/** A text that an editor shows. */
export type Slot = 'sketch' | 'shader' | 'aside';

export interface Mode {
  id: string;
  title: string;
  summary: string;
}

export interface Core {
  start(host: Host, downloads: Download[]): void;
  attach(): void;
  detach(): void;

  pointer(event: Pointer): void;
  wheel(event: Position & Modifiers & { deltaX: number; deltaY: number }): void;
  key(event: Modifiers & { down: boolean; key: string }): boolean;
  type(text: string): void;
  releaseInput(): void;
  wantsText(): boolean;

  frame(size: Size, pixelRatio: number, secondsSinceLast: number, waits: boolean): boolean;
  /** The picture on show is not yet that of the last command. */
  outOfDate(): boolean;
  /** Nothing unless a frame is being prepared. */
  progress(): { work: string; done: number } | undefined;
  invalidate(): void;
  draw(size: Size, time: number | undefined): void;
  changedSinceDrawn(): boolean;

  /** Without a size, a picture file keeps its own and a scene has the canvas's. */
  startRender(size: Size | undefined, canvas: Size, time: number | undefined): void;
  /** Nothing until it is finished. The pixels are a view of the core's memory, good until endRender(). */
  stepRender(waits: boolean): (Size & { pixels: Uint8Array }) | undefined;
  endRender(): void;

  /** The path of the sketch or exercise among dropped files, or an empty string. */
  sketchAmong(paths: string[]): string;
  openSketch(file: [Download]): void;
  /** How files are to be read just now, for readIncoming(). */
  readingOrder(): Uint8Array;
  /** The parameters that say how to read the model have changed since it was read. */
  modelNeedsReading(): boolean;
  restoreReadOptions(): void;
  addPiece(piece: Uint8Array): void;
  adoptPieces(): void;
  discardPieces(): void;

  // These five are for the worker's copy, which is never started.
  /** Makes room for a file, to be filled through incomingBytes(). */
  expectFile(path: string, size: number): void;
  incomingBytes(index: number): Uint8Array;
  /** Returns a FileReader::Outcome. */
  readIncoming(order: Uint8Array, host: ReaderHost): number;
  /** For addPiece(). It is empty after the last. */
  nextPiece(): Uint8Array<ArrayBuffer>;
  discardIncoming(): void;

  set(entries: [string, string][]): void;
  setPaused(paused: boolean): void;
  openLink(fragment: string): void;
  link(): string;
  mode(): string;
  notify(message: string): void;
  notices(): string[];
  /** The part of a panel that is left to an element of the page, if any is on show. */
  pane(): (Position & Size & { name: string }) | undefined;
  openLesson(): void;
  openShader(path: string): void;

  /** editor/state.d.ts describes the editors' JSON. */
  codeJson(slot: Slot): string;
  codeText(slot: Slot): string;
  editCode(slot: Slot, text: string): void;
  submitCode(slot: Slot): void;
  completionsJson(): string;
  sketchJson(): string;
  sketchAction(label: string): void;
  renameSketch(name: string): void;
  /** Bottom row first. `which` is 0 for the answer, 1 for the solution and 2 for their difference. */
  checkPicture(view: number, which: number): Size & { pixels: Uint8Array };
  catalogJson(): string;
  openEntry(kind: number, id: string): void;
  /** Empty unless the open sketch waits for the user's consent. */
  question(): string;

  describeJson(): string;
  modesJson(): string;
  reportJson(): string;
  valuesJson(): string;
  widgetsJson(): string;
  counters(): Record<string, number>;
  editShader(path: string, text: string): void;
}

/** A C++ exception does not cross into JavaScript: each function returns an Error in its place. */
export default function instantiate(options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    take: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}): Promise<Record<string, unknown>>;
