// The plan that Plan.cs lays out: the case that is shown, its receivers, and the charts of the chosen one.
const MARKER = {
  // With more receivers than this, markers are smaller, and the Tab key passes them by.
  crowd: 60,
  radiiAcrossView: 160,
  crowdedRadiiAcrossView: 240,
  // As in the legend; see plan.css.
  noLevelColour: "#999",
  impactedColour: "#0b3c8c",
  notImpactedColour: "#fff",
};
const RECEIVER_CHART_WIDTH = 360; // In pixels, before the page scales it.

class Plan {
  constructor(section) {
    this.section = section;
    this.data = JSON.parse(section.querySelector(":scope > script").textContent);
    this.caseChoice = section.querySelector("#case");
    this.colourChoice = section.querySelector("#colour");
    this.receiverChoice = section.querySelector("#receiver");
    this.markers = section.querySelector("#markers");
    this.heading = section.querySelector("#chosen");
    this.charts = section.querySelector("#detail");
    this.view = new PlanView(section, this.data, () => this.sizeMarkers());

    this.caseChoice.addEventListener("change", () => this.showCase());
    this.colourChoice.addEventListener("change", () => this.showCase());
    this.receiverChoice.addEventListener("change", () => this.choose(this.receiverChoice.selectedIndex));
  }

  get receivers() {
    return this.data.cases[this.caseChoice.selectedIndex];
  }

  get isCrowded() {
    return this.receivers.length > MARKER.crowd;
  }

  // The chosen receiver stays chosen if this case has one of its name.
  showCase() {
    for (const [index, layer] of this.section.querySelectorAll(".case").entries()) {
      layer.style.display = index === this.caseChoice.selectedIndex ? "" : "none";
    }
    for (const legendEntry of this.section.querySelectorAll("[data-for]")) {
      legendEntry.hidden = legendEntry.dataset.for !== this.colourChoice.value;
    }

    const chosenName = this.receiverChoice.selectedOptions[0]?.textContent;
    this.markers.replaceChildren();
    this.receiverChoice.replaceChildren();
    for (const [index, receiver] of this.receivers.entries()) {
      this.addMarker(receiver, index);
      element(this.receiverChoice, "option", {}, receiver.name);
    }

    const namesake = this.receivers.findIndex(receiver => receiver.name === chosenName);
    this.choose(namesake >= 0 ? namesake : 0);
    this.view.draw();
  }

  addMarker(receiver, index) {
    const marker = element(this.markers, "circle", {
      cx: receiver.x,
      cy: receiver.y,
      fill: this.colourOf(receiver),
      tabindex: this.isCrowded ? -1 : 0,
      role: "button",
      "data-receiver": receiver.name,
    });
    element(marker, "title", {}, `${receiver.name}: ${receiver.summary}`);
    marker.addEventListener("click", () => this.choose(index));
    marker.addEventListener("keydown", event => {
      if (event.key === "Enter" || event.key === " ") {
        event.preventDefault();
        this.choose(index);
      }
    });
  }

  colourOf(receiver) {
    if (!receiver.colour) {
      return MARKER.noLevelColour;
    }
    if (this.colourChoice.value === "impact") {
      return receiver.isImpacted ? MARKER.impactedColour : MARKER.notImpactedColour;
    }
    return receiver.colour;
  }

  // Markers keep their size on the screen at any zoom.
  sizeMarkers() {
    const radiiAcross = this.isCrowded ? MARKER.crowdedRadiiAcrossView : MARKER.radiiAcrossView;
    for (const marker of this.markers.children) {
      marker.setAttribute("r", this.view.width / radiiAcross);
    }
  }

  choose(chosen) {
    this.receiverChoice.selectedIndex = chosen;
    for (const [index, marker] of [...this.markers.children].entries()) {
      marker.classList.toggle("chosen", index === chosen);
    }

    this.heading.textContent = "";
    this.charts.replaceChildren();
    const receiver = this.receivers[chosen];
    if (!receiver) {
      return; // The case has no receivers.
    }

    this.heading.textContent = `Receiver ${receiver.name}: ${receiver.summary}`;
    for (const chart of receiver.charts) {
      drawChart(element(this.charts, "figure"), chart, RECEIVER_CHART_WIDTH);
    }
  }
}

const planSection = document.getElementById("plan");
if (planSection) {
  new Plan(planSection).showCase();
}
