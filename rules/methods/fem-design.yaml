format: 1
source: Skibeli (2017), 4.2
method:
  name: fem-design
  title: FEM-Design's four moment pairs with the rectangular stress block, for slabs
  program: FEM-Design
  picks:
    model: {variant: plate, documented: "Skibeli 4.2.1"}
    transformation: {variant: four-pairs, documented: "Skibeli (4.8) to (4.15)"}
    lever_arm: {variant: block, documented: "Skibeli (4.16) to (4.19)"}
    strut_strength: {variant: nu-fcd, inferred: "no strut check is described, so the code's applies"}
    compression_steel: {variant: none, inferred: the described section has tension steel alone}
    shear_effect: {variant: none, inferred: the described design moments have no term for shear}
    minimum_steel: {variant: code, inferred: "none is described, so the code's applies"}
    crack_control: {variant: direct, documented: "Skibeli 4.2.2"}
  left_out:
    - Walls, and shells with membrane forces. The description covers plates in bending alone.
    - The program's smoothing of stresses and of peaks, whose method is not published.
    - The program's iteration of cracked stiffness. The deflection is platecheck's own.
