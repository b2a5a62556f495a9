#include "base/xml.h"

#include <string.h>

/* Steps over one character and returns it, or 0 if it is not UTF-8. */
static unsigned decode(const unsigned char **next) {
    static const unsigned least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned lead = *(*next)++;
    if (lead < 0x80) {
        return lead;
    }
    if (lead < 0xc0 || lead > 0xf4) {
        return 0;
    }
    const int more = 1 + (lead >= 0xe0) + (lead >= 0xf0);
    unsigned code = lead & 0x3fU >> more;
    for (int i = 0; i < more; ++i) {
        if ((**next & 0xc0) != 0x80) {
            return 0;
        }
        code = code << 6 | (*(*next)++ & 0x3fU);
    }
    return code >= least[more] ? code : 0;
}

bool xml_can_hold(const char *text) {
    for (const unsigned char *next = (const unsigned char *)text; *next != '\0';) {
        const unsigned code = decode(&next);
        if (!(code == '\t' || code == '\n' || code == '\r' || (code >= 0x20 && code < 0xd800) ||
              (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code < 0x110000))) {
            return false;
        }
    }
    return true;
}

void xml_print_text(FILE *stream, const char *text) {
    for (; *text != '\0'; ++text) {
        if (strchr("<>&\"\t\n\r", *text) != NULL) {
            fprintf(stream, "&#%d;", *text);
        } else {
            fputc(*text, stream);
        }
    }
}
