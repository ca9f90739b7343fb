// The part of the plan that is in sight, and the mouse, keys and buttons that move it.
// Lengths are in the drawing's units.
const VIEW = {
  leastWidthPerFirst: 0.005,
  mostWidthPerFirst: 50,
  scaleBarsAcross: 12, // The most that would fit.
  panStep: 0.1, // Of the view's width, for each press of an arrow key.
  // What each of these multiplies the view's width by.
  keyZoomIn: 0.7,
  keyZoomOut: 1.43,
  wheelZoomOut: 1.2,
};

// The least of 1, 2, 5, 10, 20 ... that is no less than a value.
function roundStep(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [1, 2, 5, 10].find(digit => digit * power >= value);
}

class PlanView {
  // `data` is PlanData of ScreenPlan.cs. `onChange` is called whenever the view has been drawn.
  constructor(plan, data, onChange) {
    this.svg = plan.querySelector(".map > svg");
    this.scaleBar = plan.querySelector(".scale");
    this.data = data;
    this.onChange = onChange;
    this.showAll();

    this.followButtons(plan.querySelectorAll("[data-zoom]"));
    this.followDragging();
    this.svg.addEventListener("wheel", event => this.onWheel(event), { passive: false });
    this.svg.addEventListener("keydown", event => this.onKey(event));
  }

  draw() {
    const height = this.width * this.data.height / this.data.width;
    this.svg.setAttribute("viewBox", `${this.x - this.width / 2} ${this.y - height / 2} ${this.width} ${height}`);

    const barLength = roundStep(this.width / this.data.unitsPerLength / VIEW.scaleBarsAcross);
    this.scaleBar.style.width = `${100 * barLength * this.data.unitsPerLength / this.width}%`;
    this.scaleBar.textContent = `${barLength.toLocaleString("en-US")} ${this.data.lengthName}`;
    this.onChange();
  }

  showAll() {
    this.x = this.data.width / 2;
    this.y = this.data.height / 2;
    this.width = this.data.width;
  }

  reset() {
    this.showAll();
    this.draw();
  }

  // Both distances are parts of the view's width.
  pan(right, down) {
    this.x += right * this.width;
    this.y += down * this.width;
    this.draw();
  }

  // One point stays where it is. It is given from the centre, in parts of the view's width.
  zoom(factor, right = 0, down = 0) {
    const mostWidth = VIEW.mostWidthPerFirst * this.data.width;
    const width = Math.min(mostWidth, Math.max(VIEW.leastWidthPerFirst * this.data.width, this.width * factor));
    this.x += right * (this.width - width);
    this.y += down * (this.width - width);
    this.width = width;
    this.draw();
  }

  followButtons(buttons) {
    for (const button of buttons) {
      const factor = Number(button.dataset.zoom);
      const isReset = factor === 0;
      const action = isReset ? () => this.reset() : () => this.zoom(factor);
      button.addEventListener("click", action);
    }
  }

  // A drag starts on the plan, and may go on anywhere in the window.
  followDragging() {
    let previous = null;
    this.svg.addEventListener("pointerdown", event => {
      previous = event;
    });
    window.addEventListener("pointerup", () => {
      previous = null;
    });
    window.addEventListener("pointermove", event => {
      if (previous) {
        const pixels = this.svg.clientWidth;
        this.pan((previous.clientX - event.clientX) / pixels, (previous.clientY - event.clientY) / pixels);
        previous = event;
      }
    });
  }

  // Without Ctrl, the wheel scrolls the page until the plan has been clicked.
  onWheel(event) {
    if (!event.ctrlKey && !this.svg.contains(document.activeElement)) {
      return;
    }

    event.preventDefault();
    const box = this.svg.getBoundingClientRect();
    const right = (event.clientX - box.left) / box.width - 0.5;
    const down = (event.clientY - box.top - box.height / 2) / box.width;
    this.zoom(event.deltaY > 0 ? VIEW.wheelZoomOut : 1 / VIEW.wheelZoomOut, right, down);
  }

  // With Ctrl, a key is left to the browser.
  onKey(event) {
    const actions = {
      ArrowLeft: () => this.pan(-VIEW.panStep, 0),
      ArrowRight: () => this.pan(VIEW.panStep, 0),
      ArrowUp: () => this.pan(0, -VIEW.panStep),
      ArrowDown: () => this.pan(0, VIEW.panStep),
      "+": () => this.zoom(VIEW.keyZoomIn),
      "=": () => this.zoom(VIEW.keyZoomIn),
      "-": () => this.zoom(VIEW.keyZoomOut),
    };
    const action = actions[event.key];
    if (action && !event.ctrlKey) {
      event.preventDefault();
      action();
    }
  }
}
