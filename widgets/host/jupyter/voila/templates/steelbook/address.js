// Keeps the page's address in step with its calculators, and hands each its part when the page opens.
// Python says what each part is (widgets/calculator/address.py). An edit that Python has not yet answered is laid
// over that here, so that it outlives a lost connection.
const LONGEST_ADDRESS = 7000; // as in address.py
const NOT_OURS = /^(token|_xsrf|redirects|fbclid|gclid|utm_.*|voila-.*)$/;

class Address {
  #unclaimed = [...new URLSearchParams(location.search)].filter(([name]) => !NOT_OURS.test(name));
  #parts = new Map();

  get unclaimed() {
    return this.#unclaimed.map(([name]) => name);
  }

  // Gives whether the calculator had to be sent a case, or null if it is not ready to be asked.
  adopt(calculator) {
    const box = calculator.querySelector(":scope > .sb-address textarea");
    if (!box?.value) return null;
    const { key } = JSON.parse(box.value);
    const alike = [...this.#parts.values()].filter(part => part.key === key).length;
    const prefix = calculator.closest(".sb-alone") ? "" : `${key}${alike ? `~${alike + 1}` : ""}.`;
    const own = this.#unclaimed.filter(([name]) => name.startsWith(prefix));
    this.#unclaimed = this.#unclaimed.filter(pair => !own.includes(pair));
    const query = new URLSearchParams(own.map(([name, text]) => [name.slice(prefix.length), text]));
    this.#parts.set(calculator, { box, key, prefix, query: `${query}`, edits: new Map() });
    if (own.length) {
      box.value = `open?${`${query}`.slice(0, 2 * LONGEST_ADDRESS)}`;
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    return own.length > 0;
  }

  isOpening(calculator) {
    return this.#parts.get(calculator)?.box.value.startsWith("open?");
  }

  edit(calculator, name, text) {
    this.#parts.get(calculator)?.edits.set(name, text);
  }

  // Python has answered everything but the typing in `unfinished`.
  settle(unfinished) {
    for (const [calculator, part] of this.#parts) {
      if (calculator !== unfinished) part.edits.clear();
    }
  }

  // Gives whether the address holds everything.
  write() {
    const pairs = [...this.#unclaimed];
    // In the page's order, which need not be the one in which they were drawn.
    const above = ([one], [other]) => (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);
    for (const [calculator, part] of [...this.#parts].sort(above)) {
      if (part.box.value.startsWith("{")) Object.assign(part, JSON.parse(part.box.value));
      const entries = new Map([...new URLSearchParams(part.query), ...part.edits]);
      pairs.push(...[...entries].map(([name, text]) => [part.prefix + name, text]));
      const link = calculator.querySelector(":scope > .sb-toolbar")?.querySelector(".sb-own-page");
      const whole = new URLSearchParams([...new Map([...new URLSearchParams(part.opening), ...entries])]);
      if (link && part.prefix) link.href = `${link.dataset.address}?${whole}`;
    }
    const query = `${new URLSearchParams(pairs)}`;
    const fits = query.length <= LONGEST_ADDRESS;
    const search = query && fits ? `?${query}` : "";
    try {
      if (search !== location.search) history.replaceState(null, "", location.pathname + search + location.hash);
    } catch {
      // Safari limits how often. The next write makes up for it.
    }
    return fits;
  }
}
