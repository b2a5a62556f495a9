/* Users' text inside XML. */
#ifndef PYRDG_BASE_XML_H
#define PYRDG_BASE_XML_H

#include <stdbool.h>
#include <stdio.h>

/* Whether `text` is UTF-8 without the control characters that XML forbids even when escaped. */
bool xml_can_hold(const char *text);
/* Prints `text` for use between double quotes. */
void xml_print_text(FILE *stream, const char *text);

#endif
