// The plan that ScreenPlan.cs lays out: the case that is shown, its receivers, and the charts of the chosen one.

// With more receivers than this, the Tab key passes the markers by.
const MOST_MARKERS_TABBED = 60;

class Plan {
  constructor(section) {
    this.section = section;
    this.data = JSON.parse(section.querySelector("script[type='application/json']").textContent);
    this.caseChoice = section.querySelector("#case");
    this.receiverChoice = section.querySelector("#receiver");
    this.layers = [...section.querySelectorAll(".case")];
    this.labels = section.querySelector("#labels");
    this.heading = section.querySelector("#chosen");
    this.charts = section.querySelector("#detail");
    this.shownLabels = null;
    this.view = new PlanView(section, this.data, () => this.followZoom());

    this.caseChoice.addEventListener("change", () => this.showCase());
    this.receiverChoice.addEventListener("change", () => this.choose(this.receiverChoice.selectedIndex));
    for (const layer of this.layers) {
      this.followMarkers(layer.querySelectorAll(".marker"));
    }
  }

  get caseIndex() {
    return this.caseChoice.selectedIndex;
  }

  get markers() {
    return [...this.layers[this.caseIndex].querySelectorAll(".marker")];
  }

  followMarkers(markers) {
    for (const [index, marker] of markers.entries()) {
      marker.setAttribute("tabindex", markers.length > MOST_MARKERS_TABBED ? -1 : 0);
      marker.addEventListener("click", () => this.choose(index));
      marker.addEventListener("keydown", event => {
        if (event.key === "Enter" || event.key === " ") {
          event.preventDefault();
          this.choose(index);
        }
      });
    }
  }

  // The chosen receiver stays chosen if this case has one of its name.
  showCase() {
    const legends = this.section.querySelectorAll(".legend");
    for (const [index, layer] of this.layers.entries()) {
      layer.style.display = index === this.caseIndex ? "" : "none";
      legends[index].hidden = index !== this.caseIndex;
    }

    const chosenName = this.receiverChoice.selectedOptions[0]?.textContent;
    const names = this.markers.map(marker => marker.dataset.receiver);
    this.receiverChoice.replaceChildren(...names.map(name => new Option(name)));
    this.choose(Math.max(0, names.indexOf(chosenName)));
    this.view.draw();
  }

  // Markers and labels keep their size on the screen, until the view is wider than at first. Then they shrink with it.
  followZoom() {
    const width = Math.min(this.view.width, this.data.width);
    const zooms = this.data.labels[this.caseIndex];
    const steps = Math.floor(Math.log(this.data.width / width) / Math.log(this.data.zoomStep));
    const labels = zooms[Math.min(steps, zooms.length - 1)];
    if (labels !== this.shownLabels) {
      drawLabels(this.labels, labels);
      this.shownLabels = labels;
    }

    for (const group of [...this.markers, ...this.labels.children]) {
      group.setAttribute("transform", `translate(${group.dataset.place}) scale(${width / this.data.points})`);
    }
  }

  choose(chosen) {
    this.receiverChoice.selectedIndex = chosen;
    const markers = this.markers;
    for (const [index, marker] of markers.entries()) {
      marker.classList.toggle("chosen", index === chosen);
    }

    const marker = markers[chosen];
    const ofCase = [...this.section.querySelectorAll(`script[data-case="${this.caseIndex}"]`)];
    const charts = ofCase.find(script => script.dataset.receiver === marker?.dataset.receiver);
    this.heading.textContent = marker ? `Receptor ${marker.textContent}` : "";

    // This is markup that Svg.cs wrote, with every name in it escaped.
    this.charts.innerHTML = charts?.textContent ?? "";
  }
}

const planSection = document.getElementById("plan");
if (planSection) {
  new Plan(planSection).showCase();
}
