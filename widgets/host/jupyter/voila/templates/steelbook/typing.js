// Keeps what is being typed in a box until it is entered. Python's answer to an earlier change may come at any moment,
// and ipywidgets then rewrites every box that it touches, and rebuilds every box below a field that it adds.
const BOXES = '.sb-live [class*="sb-input-"] input';
const BOX_VALUE = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");

function on(type, selector, action) {
  document.addEventListener(type, event => event.target.matches?.(selector) && action(event.target, event), true);
}

function classAfter(node, prefix) {
  const owner = node.closest(`[class*="${prefix}"]`);
  return [...(owner?.classList ?? [])].find(name => name.startsWith(prefix))?.slice(prefix.length);
}

class Typing {
  box = null; // the one whose text has not been entered yet
  #entered = null; // the text that its widget holds
  #focused = null;

  constructor({ typed, entered }) {
    on("focusin", BOXES, box => this.#guard(box));
    on("beforeinput", BOXES, box => this.box === box || (this.#entered = box.value));
    on("input", BOXES, box => {
      this.box = box.value === this.#entered ? null : box;
      typed(box);
    });
    on("change", BOXES, box => {
      if (this.box !== box) return;
      this.box = null;
      entered(box);
    });
    // A browser reports no change if the text is what it was when the typing began, though its widget's may not be.
    const enter = box => this.box === box && box.dispatchEvent(new Event("change", { bubbles: true }));
    on("keyup", BOXES, (box, { key }) => key === "Enter" && enter(box));
    on("focusout", BOXES, box => {
      enter(box);
      queueMicrotask(() => box.isConnected && this.#focused?.box === box && (this.#focused = null));
    });
  }

  get calculator() {
    return this.box?.closest(".sb-live");
  }

  #guard(box) {
    this.#focused = { box, calculator: box.closest(".sb-live"), name: classAfter(box, "sb-input-") };
    const set = text => {
      if (this.box === box) return void (this.#entered = text);
      // Text that is selected is about to be typed over.
      const selected = document.activeElement === box && box.selectionEnd - box.selectionStart === box.value.length;
      BOX_VALUE.set.call(box, text);
      if (selected) box.select();
    };
    Object.defineProperty(box, "value", { configurable: true, get: BOX_VALUE.get, set });
  }

  // Goes on in the box that has replaced the one in use.
  resume() {
    if (!this.#focused || this.#focused.box.isConnected) return;
    const { box, calculator, name } = this.#focused;
    const successor = calculator.querySelector(`.sb-input-${CSS.escape(name)} input`);
    if (!successor || document.activeElement !== document.body) return;
    successor.focus();
    if (this.box === box) {
      this.#entered = successor.value;
      BOX_VALUE.set.call(successor, box.value);
      this.box = successor;
    }
    successor.setSelectionRange(box.selectionStart, box.selectionEnd);
  }
}
