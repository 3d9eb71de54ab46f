// They run to megabytes, which would slow the start, so they stay packed until someone looks.
import { unpacked } from "../engine/unpacked";
import { element } from "./dom";
import { embedded } from "./embedded";

export function offerLicences(details: Element): void {
  const fill = async (): Promise<void> => {
    details.append(element("pre", {}, await unpacked(embedded("licences"), "text/plain").text()));
  };
  details.addEventListener("toggle", () => void fill(), { once: true });
}
