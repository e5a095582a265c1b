import "./tokens.css";
import "./base.css";
import "./controls.css";
import "./chart.css";
import "./shell.css";
import "./screens.css";
