// The findings beside the editor. Their bodies are those of the HTML report.
import { badge, findingHtml, markup, mostPressingFirst, titleOf } from '@efa/cli/internal/portable';
import type { Finding, Report } from '@efa/cli/internal/portable';
import type { Diagnostic, Location } from '@efa/core';
import runReportScript from 'efa:report-script';
import { button, element } from './dom.js';

/** How long a finding waits for Graphviz, a large download, before it is first shown without its diagram. */
const PATIENCE_MILLISECONDS = 100;

export class Verdicts {
  private readonly bodies = new WeakMap<Finding, Promise<string>>();
  /** By their markup. A section that has not changed is kept, with the step that its reader has reached. */
  private sections = new Map<string, HTMLElement>();
  private latest: Report | undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly goTo: (location: Location) => void,
  ) {}

  async show(report: Report): Promise<void> {
    this.latest = report;
    const findings = mostPressingFirst(report.results);
    const whole = Promise.all(findings.map((finding) => this.bodyOf(finding)));
    const waited = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
    const soon = await Promise.race([whole, waited]);
    this.paint(report, findings, soon ?? (await Promise.all(findings.map(withoutDiagram))));
    if (!soon) void whole.then((bodies) => this.paint(report, findings, bodies));
  }

  private bodyOf(finding: Finding): Promise<string> {
    const body = this.bodies.get(finding) ?? findingHtml(finding, true).catch(() => withoutDiagram(finding));
    this.bodies.set(finding, body);
    return body;
  }

  private paint(report: Report, findings: readonly Finding[], bodies: readonly string[]): void {
    if (report !== this.latest) return;
    const earlier = this.sections;
    this.sections = new Map();
    const sections = findings.map((finding, i) => {
      const key = JSON.stringify([badge(finding), titleOf(finding), finding.location, finding.notes, bodies[i]]);
      const section = (!this.sections.has(key) && earlier.get(key)) || this.section(finding, bodies[i]!);
      this.sections.set(key, section);
      return section;
    });
    const problems = element('ul', 'problems', ...report.diagnostics.map((own) => this.problem(own)));
    const wanted = [problems, ...sections];
    // Moving a section would lose its focus and its scrolling.
    for (const child of Array.from(this.container.children)) if (!wanted.includes(child as HTMLElement)) child.remove();
    wanted.forEach((child, i) => {
      const there = this.container.children[i] ?? null;
      if (there !== child) this.container.insertBefore(child, there);
    });
    runReportScript();
  }

  private section(finding: Finding, body: string): HTMLElement {
    const section = element('section', '');
    section.innerHTML = `<h2>${badge(finding)} ${markup(titleOf(finding))} </h2>${body}`;
    section.firstElementChild!.append(this.place(finding.location));
    section.append(...(finding.notes ?? []).map(({ message }) => element('p', 'note', `Note: ${message}`)));
    return section;
  }

  private problem({ severity, message, location }: Diagnostic): HTMLElement {
    return element('li', severity, element('b', '', severity), ' ', this.place(location), ' ', message);
  }

  private place(location: Location): HTMLElement {
    return button(`line ${location.line}`, 'line', () => this.goTo(location));
  }
}

const withoutDiagram = (finding: Finding): Promise<string> => findingHtml({ ...finding, picture: undefined }, true);
