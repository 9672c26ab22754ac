const CERTIFICATE = Buffer.from('X509Certificate>');
const [OPEN, QUOTE, QUESTION] = [60, 34, 63];
const BYTES_PER_CUT = 2 ** 18;

/**
 * Gathers canonical XML. Certificates are most of a feed's bytes and nothing reads them, so their text is cut
 * as it comes: it then takes no memory, and the feed reader need not scan it.
 */
export class CanonicalContent {
  private bytes = Buffer.alloc(2 ** 20);
  private size = 0;
  /** No certificate is left before this position. */
  private cutTo = 0;
  private nextCut = BYTES_PER_CUT;

  write(chunk: Uint8Array): void {
    if (this.size + chunk.length > this.bytes.length) {
      // Pages that are never written to take no memory, so growing in large steps is cheap.
      const earlier = this.bytes.subarray(0, this.size);
      this.bytes = Buffer.alloc(Math.min((this.size + chunk.length) * 16, 2 ** 29));
      this.bytes.set(earlier);
    }
    this.bytes.set(chunk, this.size);
    this.size += chunk.length;
    if (this.size >= this.nextCut) this.cut();
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.cut();
    return this.bytes.subarray(0, this.size);
  }

  /** In canonical XML a text ends at the next "<". What follows the last one waits for the next cut. */
  private cut(): void {
    const fresh = this.bytes.subarray(this.cutTo, this.size);
    let kept = 0;
    let from = 0;
    for (let at = fresh.indexOf(CERTIFICATE); at >= 0; at = fresh.indexOf(CERTIFICATE, at)) {
      at += CERTIFICATE.length;
      const end = fresh.indexOf(OPEN, at);
      if (end < 0) break;
      // In an attribute or an instruction the name is no tag, and a quote or "?" follows before any "<".
      const text = fresh.subarray(at, end);
      if (!text.includes(QUOTE) && !text.includes(QUESTION)) {
        kept += fresh.copy(fresh, kept, from, at);
        from = end;
      }
      at = end;
    }
    kept += fresh.copy(fresh, kept, from);
    this.size = this.cutTo + kept;
    this.cutTo += Math.max(0, fresh.lastIndexOf(OPEN, kept - 1));
    // The gap grows with a very long text, so that it is not scanned again and again.
    this.nextCut = this.size + Math.max(BYTES_PER_CUT, this.size - this.cutTo);
  }
}
