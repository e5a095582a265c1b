import type { JSX } from "preact";
import { addTemplate, TEMPLATES } from ".";
import { ActionStatus, Button, Message, useAction } from "../components";
import { usePane } from "../context";
import type { ScreenProps } from "../errand";
import { Share } from "./share-panel";
import type { Template } from "./template";

export function Templates({ shown }: ScreenProps): JSX.Element {
  const { workbook, pick, ownRates } = usePane();
  const action = useAction();
  const add = (template: Template): void =>
    action.run(async (monitor) => {
      if (!pick) return undefined;
      const sheet = await addTemplate(workbook, template, pick, monitor);
      const also = template.usesOwnRates && !ownRates ? ", and the own-rates table that it uses" : "";
      return `Added the sheet ${sheet}${also}.`;
    }, `Adding ${template.title}…`);
  return (
    <>
      {!pick && (
        <Message>
          Choose a carrier, state and date above. A template calculates with the tariff that you select.
        </Message>
      )}
      <section>
        <h2>Add a ready-made sheet</h2>
        <ul class="list">
          {TEMPLATES.map((template) => (
            <li key={template.title} class="spread">
              <div>
                <h3>{template.title}</h3>
                <p class="caption">{template.summary}</p>
              </div>
              <Button label={`Add ${template.title}`} disabled={!pick || action.busy} onClick={() => add(template)}>
                Add
              </Button>
            </li>
          ))}
        </ul>
      </section>
      <Share action={action} shown={shown} />
      <ActionStatus action={action} />
    </>
  );
}
