import { prompts } from "../prompts.js";
import { provide } from "../scripts.js";

provide("prompts", prompts);
