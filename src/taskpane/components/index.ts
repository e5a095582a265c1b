export { type Action, ActionStatus, type Outcome, useAction } from "./action";
export { type Bar, BarChart } from "./bar-chart";
export { Button } from "./button";
export { Disclosure } from "./disclosure";
export { DropZone, FileButton } from "./drop-zone";
export { Explained } from "./explained";
export { Checkbox, type Choice, Select, TextArea, TextField } from "./field";
export { Badge, Message } from "./message";
export { useWatched } from "./watch";
