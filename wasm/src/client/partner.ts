import type { PackedInstance, PackedOptions, PackedPlan, Trade } from "../protocol/packed.ts";
import type { PendingCall } from "./pool/pending-call.ts";
import { BULK_SIZE } from "./pool/pool.ts";
import { pool } from "./workers.ts";

/** The partner's part of the memory limit. It keeps to narrow passes, which need little. */
const MEMORY_SHARE = 1 / 16;

/** Far from the small seeds that people try in turn. */
const SEED_SHIFT = 2 ** 40;

/** One search, as its caller asked for it. */
export interface SearchRequest {
  instance: PackedInstance;
  options: PackedOptions;
  /** How many jobs. */
  size: number;
  /** On the clock of `Date.now`, and in milliseconds from then. */
  began: number;
  timeLimit: number;
  threads: number;
}

/**
 * Finds a search a partner whenever it asks and a core is idle, and passes their plans between
 * them. A partner only ever gives plans, which the lead checks, so losing one loses nothing else.
 */
export class Partnership {
  /** The lead cannot give memory back, so the partner's share is kept from it from the start. */
  readonly leadOptions: PackedOptions;
  readonly #request: SearchRequest;
  readonly #tellLead: (trade: Trade) => void;
  readonly #memoryBytes: number;
  /** The last that the lead has sent, for the next partner to start from. */
  #plan: PackedPlan | undefined;
  #partner: PendingCall | undefined;
  #over = false;

  constructor(request: SearchRequest, tellLead: (trade: Trade) => void) {
    const { options, size, threads } = request;
    // Trades depend on the clock, which a work limit promises not to. With bulk, a partner's steps
    // are too long to give way in time, and it would spend seconds on catching up.
    const wantsPartner =
      threads > 1 && options.workLimit === Infinity && size < BULK_SIZE && pool.hasSecondCore;
    this.#request = request;
    this.#tellLead = tellLead;
    this.#memoryBytes = wantsPartner ? Math.floor(options.memoryBytes * MEMORY_SHARE) : 0;
    const memoryBytes = options.memoryBytes - this.#memoryBytes;
    this.leadOptions = { ...options, memoryBytes, wantsPartner };
  }

  hearLead({ plan }: Trade): void {
    if (this.#over) return;
    this.#plan = plan ?? this.#plan;
    if (!this.#partner) this.#recruit();
    else if (plan) pool.tell(this.#partner, { plan } satisfies Trade);
  }

  end(): void {
    this.#over = true;
    if (this.#partner) pool.dismiss(this.#partner);
  }

  #recruit(): void {
    const { instance, options, size, began, timeLimit } = this.#request;
    const own: PackedOptions = {
      ...options,
      gap: 0,
      seed: options.seed + (options.seed < SEED_SHIFT ? SEED_SHIFT : -SEED_SHIFT),
      memoryBytes: this.#memoryBytes,
      start: this.#plan,
    };
    this.#partner = pool.runIfIdle({
      name: "assist",
      args: [instance, own, began, timeLimit],
      size,
      isSearch: true,
      onNote: (trade) => this.#tellLead({ ...(trade as Trade), partnered: true }),
    });
    void this.#partner?.answer
      .catch(() => ({}))
      .then((last) => {
        // Only one that was dismissed is replaced. The next would finish, or fail, the same way.
        this.#over ||= last !== undefined;
        this.#partner = undefined;
        this.#tellLead({ ...(last as Trade | undefined), partnered: false });
      });
  }
}
