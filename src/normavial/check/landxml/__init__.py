"""LandXML exports: from the XML to alignments in metres, and from those to design elements."""
