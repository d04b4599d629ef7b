import { strToU8, zipSync } from "fflate";
import { escapeMarkup, type Snapshot, titleOf } from "../export/markup.ts";
import type { FileMaker } from "../export/saving.ts";
import { savedPage } from "../offline/saved-page.ts";

/** The value of the `scorm` attribute that draws each student's numbers from their id. */
export const BY_ID = "student-id";

/** The standard lets a platform refuse a longer title. */
const longestTitle = 200;

function manifest(snapshot: Snapshot): string {
  const title = `<title>${escapeMarkup(titleOf(snapshot).slice(0, longestTitle))}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="batchyard" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
<metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
<organizations default="course">
<organization identifier="course">${title}<item identifier="lesson" identifierref="page">${title}</item></organization>
</organizations>
<resources>
<resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource>
</resources>
</manifest>
`;
}

/** A SCORM 1.2 package whose one lesson is the saved page. */
export const scormFile =
  (snapshot: Snapshot, byId = false): FileMaker =>
  (stem) => ({
    name: `${stem}-scorm.zip`,
    type: "application/zip",
    content: zipSync({
      "imsmanifest.xml": strToU8(manifest(snapshot)),
      "index.html": strToU8(savedPage(snapshot, [["scorm", byId ? BY_ID : ""]])),
    }),
  });
