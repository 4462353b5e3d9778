import { bindingReader } from "../bindings.js";
import { provide } from "../scripts.js";

provide("bindings", bindingReader);
