/** The models of PEER's NGA projects and BC Hydro's, whose site terms are nonlinear. */
package org.hazmap.motion.nga;
