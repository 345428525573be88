#include "scanner/workspace.h"
