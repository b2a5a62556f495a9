/* Writes one JSON object to standard output. `key` is NULL for the items of an array. */
#ifndef PYRDG_CLI_JSON_H
#define PYRDG_CLI_JSON_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int depth;
    uint32_t arrays; /* bit d is set if depth d is an array */
    bool after_value;
} json_writer;

/* Opens the outermost object, which the last json_close closes. */
json_writer json_start(void);
void json_open_object(json_writer *json, const char *key);
void json_open_array(json_writer *json, const char *key);
void json_close(json_writer *json);

/* NULL, and a number that is not finite, become null. */
void json_string(json_writer *json, const char *key, const char *value);
void json_number(json_writer *json, const char *key, double value);
void json_integer(json_writer *json, const char *key, int64_t value);
void json_boolean(json_writer *json, const char *key, bool value);
void json_point(json_writer *json, const char *key, const double point[3]);

#endif
