// A box in US units. A bare number in a design's text is always in SI, so a number that is typed
// in inches is kept with its unit, and one that is only shown in inches is never rounded.

const NUMBER = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(.*?)\s*$/i;

class Scale {
  // `us` is the unit's US counterpart, and how many of that make one of it.
  constructor(unit, us) {
    this.si = unit ?? "";
    [this.us, this.factor] = us ?? [this.si, 1];
  }

  get converts() {
    return this.isUS && this.us !== this.si;
  }

  get unit() {
    return this.isUS ? this.us : this.si;
  }

  // In the unit on show, or NaN.
  number(text) {
    const [, number, unit] = text.match(NUMBER) ?? [];
    if (unit === "" || unit === this.si) return number * (this.converts ? this.factor : 1);
    return unit === this.us ? number / (this.converts ? 1 : this.factor) : NaN;
  }

  shown(text) {
    const [, number, unit] = text.match(NUMBER) ?? [];
    if (!this.converts || Number.isNaN(this.number(text))) return text;
    const value = this.number(text);
    return unit === this.us ? number : String(Math.abs(value) < 1e4 ? Number(value.toPrecision(4)) : Math.round(value));
  }

  // What to keep when `typed` stands in a box that held `text`.
  kept(typed, text = "") {
    if (typed === this.shown(text)) return text;
    const isBare = this.converts && /^[-+−]?[\d.,]*\d[\d.,]*(e[-+]?\d+)?$/i.test(typed.trim());
    return isBare ? `${typed.trim()} ${this.us}` : typed;
  }

  // A slider's ends and step, as round numbers of the unit on show.
  slider([min, max, step]) {
    if (!this.converts) return { min, max, step };
    const decade = 10 ** Math.floor(Math.log10(step * this.factor));
    const round = decade * [5, 2.5, 1].find((each) => each * decade <= step * this.factor * 1.3);
    const at = (value, way) => Number((way((value * this.factor) / round) * round).toPrecision(10));
    return { min: at(min, Math.ceil), max: at(max, Math.floor), step: Number(round.toPrecision(10)) };
  }
}
