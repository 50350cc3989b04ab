// Say which radios send together.

import { button, h, tick } from "./dom.js";

// The groups follow a row that is renamed or removed. `was` and `now` are its name and its radio.
export function follow(device, was, now = []) {
  if (!Array.isArray(device.simultaneous) || !device.simultaneous.length || !device.simultaneous.every(Array.isArray)) return;
  const known = device.transmitters.flatMap((each) => [each.name, each.radio]);
  const heirOf = (name) => (name === was[1] ? (now[1] ?? now[0]) : name === was[0] ? (was[1] ? now[0] : (now[1] ?? now[0])) : null);
  const followed = (name) => [(known.includes(name) || !was.includes(name)) && name, heirOf(name)].filter(Boolean);
  device.simultaneous = device.simultaneous.map((group) => [...new Set(group.flatMap(followed))]).filter((group) => group.length);
  if (!device.simultaneous.length) delete device.simultaneous;
}

export function together(device, changed) {
  const stated = device.simultaneous;
  const groups = Array.isArray(stated) && stated.every(Array.isArray) ? stated : [];
  const radios = [...new Set(device.transmitters.map((each) => each.radio ?? each.name).filter(Boolean))];
  if (radios.length < 2 && stated == null) return null;
  const names = [...new Set([...radios, ...groups.flat()])];
  const set = (value) => {
    if (value === undefined) delete device.simultaneous;
    else device.simultaneous = value;
    delete device.inferred; // The user has now declared the groups.
    changed();
  };
  const ways = [
    ["Not stated: all add", stated == null, undefined],
    ["None", Array.isArray(stated) && !stated.length, []],
    ["Guess from the names", stated === "likely", "likely"],
    ["These groups", groups.length > 0, [radios]],
  ];
  const choices = ways.map(([label, checked, value]) => tick(label, checked, () => set(value), { type: "radio", name: "together", "data-focus": label }));
  const rows = groups.map((group, i) => {
    const toggle = (name) => (isOn) => set(groups.with(i, names.filter((each) => (each === name ? isOn : group.includes(each)))));
    const members = names.map((name) => tick(name, group.includes(name), toggle(name), { "data-focus": `${i} ${name}` }));
    const remove = groups.length > 1 && button(`Remove group ${i + 1}`, () => set(groups.toSpliced(i, 1)), ".link");
    return h("div.actions.group", { role: "group", "aria-label": `Group ${i + 1}` }, h("b", `Group ${i + 1}`), members, remove);
  });
  const add = groups.length > 0 && button("Add a group", () => set([...groups, radios]), ".link");
  return h("fieldset", h("legend", "Which radios send together?"), h("div.actions", choices), rows, add);
}
