export type Folder = "Inbox" | "Archive" | "Receipts" | "Travel" | "Sent" | "Trash";

export interface Message {
  readonly id: number;
  readonly folder: Folder;
  readonly from: string;
  readonly subject: string;
  readonly text: string;
  readonly time: string;
  readonly isStarred?: boolean;
}

const SAMPLES: readonly Omit<Message, "id">[] = [
  {
    folder: "Inbox",
    from: "Post",
    time: "9:41",
    subject: "Put the mouse away",
    isStarred: true,
    text: "Everything here has a key. Open the palette from the search field to see the commands that you can run just now, and to search your mail.\n\nIf a key does not suit you, choose “Change shortcuts” there. Every label follows at once.",
  },
  {
    folder: "Inbox",
    from: "Night trains",
    time: "8:15",
    subject: "Your ticket to Zürich",
    text: "Coach 31, berth 42. The train leaves at 21:04 from platform 7, and breakfast comes an hour before you arrive.",
  },
  {
    folder: "Inbox",
    from: "City library",
    time: "Tue",
    subject: "Two books are ready for you",
    text: "We will keep them at the front desk until Saturday. Bring your card, or the number on it.",
  },
  {
    folder: "Inbox",
    from: "Café du Marché",
    time: "Tue",
    subject: "A table for four on Friday",
    text: "Your table is booked for half past seven. If the evening is warm, we will seat you on the terrace.",
  },
  {
    folder: "Inbox",
    from: "Build server",
    time: "Mon",
    subject: "The nightly build is green again",
    text: "All checks passed on the main branch, for the first time since Thursday.",
  },
  {
    folder: "Inbox",
    from: "Allotment society",
    time: "Sun",
    subject: "Seed swap this weekend",
    text: "Bring what you have saved, and take what you can plant. There will be soup.",
  },
  {
    folder: "Receipts",
    from: "Bicycle workshop",
    time: "2 May",
    subject: "Receipt for a new chain",
    text: "One chain, two brake pads and half an hour of work. Thank you for your custom.",
  },
  {
    folder: "Travel",
    from: "Lakeside hostel",
    time: "28 Apr",
    subject: "Three nights in June",
    text: "Your room looks over the water. The door code will come on the morning of your arrival.",
  },
];

export const MESSAGES: readonly Message[] = SAMPLES.map((message, id) => ({ ...message, id }));
