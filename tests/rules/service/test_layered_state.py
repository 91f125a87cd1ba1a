"""The layered section in service: against a solver written apart, on known faults, and under traces of force."""

import numpy as np
import pytest

import platecheck
from platecheck.analysis.remembered import Remembered
from platecheck.analysis.section import elastic
from platecheck.design.job import load_job
from platecheck.spec.load import load_spec
from rules.service.second_opinion import layered
from support import LAYERS, bars, point, results, table

FCTM, ECM = 0.3 * 30 ** (2 / 3), 22e3 * 3.8**0.3
LOADED = {"U": 1.35, "C": 1, "Q": 1}


def model_of(specification, forces):
    job = load_job(load_spec(specification), forces)
    return job.model("a", job.spec.book("a"), [])


def random_forces(rng, h, size):
    """A third of the components are only a trace."""
    scale = np.repeat([FCTM * h / 2, FCTM * h**2 / 6000], 3)
    return rng.normal(size=(size, 6)) * scale * np.where(rng.random((size, 6)) < 1 / 3, 1e-3, 1)


@pytest.mark.parametrize(("h", "angles"), [(150, (0, 90)), (400, (20, 75)), (1500, (0, 60, 120))])
def test_stresses_agree_with_the_second_opinion(in_service, rng, h, angles):
    phi, forces = {150: 8, 400: 16, 1500: 25}[h], random_forces(rng, h, 120)
    spacings = {face: rng.integers(80, 300, len(angles)).tolist() for face in ("bottom", "top")}
    mesh = {face: bars(angles, phi, 20, spacing=spacing) for face, spacing in spacings.items()}
    model = model_of(
        in_service("layered", h=h, member={"assume_cracked": True}, **mesh), table(n=forces.T[:3], m=forces.T[3:])
    )
    places = [(face, n) for face in mesh for n in range(len(angles))]
    steel = [
        (250 * np.pi * phi**2 / spacings[face][n], angles[n], (h / 2 - 20 - phi * (n + 0.5)) * (-1) ** (face == "top"))
        for face, n in places
    ]
    crept, first = layered(forces, h, steel, ECM / 3, compression_steel=False), layered(forces, h, steel, ECM)
    pulled, *found = model.values(
        "state_needed",
        *(f"sigma_s_cracked[{face}, {n + 1}]" for face, n in places),
        *(f"Ecm * max(-eps_2[{face}](Ec_eff=Ecm, Es_pressed=Es), 0)" for face in mesh),
        state="quasi_permanent",
    )
    found, compared = np.maximum(np.concatenate(found).T / 1e6, 0), pulled[0] & crept["converged"] & first["converged"]
    assert not np.isnan(found).any()
    assert compared.sum() > 100
    assert found[compared, :-2] == pytest.approx(crept["sigma_s"][compared], rel=0.01, abs=0.2)
    assert found[compared, -2:] == pytest.approx(first["sigma_c"][compared], rel=0.01, abs=0.02)


def test_a_state_that_does_not_converge_is_not_ok(in_service, monkeypatch):
    monkeypatch.setattr(elastic, "MOST_STEPS", 1)
    found = results(in_service(bottom=bars(diameter=12, cover=25, spacing=100)), table(m=(25, [0, 5], [0, 5])))
    assert list(found["status"]) == ["ok", "not-designable"]  # the first is uniaxial, and needs no step


def test_one_mesh_in_the_middle(in_service):
    """460 kN/m in 1,508 mm²/m, as shear or as tension. A trace of moment changes nothing."""
    mesh = bars(diameter=12, cover=[69, 69], spacing=150)
    forces = table(n=([0, 460] * 2, 0, [460, 0] * 2), m=np.repeat([[0, 0.02], [0, -0.01], [0, 0.01]], 2, axis=1))
    found = results(in_service("layered", h=150, bottom=mesh, member={"kind": "wall"}), forces)
    assert found["sigma_s_bottom_1"] == pytest.approx(305, rel=0.01)
    for name in ("wk_bottom", "wk_top", "as_min_crack_top_1", "as_crack_bottom_1", "as_crack_top_1"):
        assert found[name][2:] == pytest.approx(found[name][:2], rel=0.03), name


def test_a_central_mesh_cracks_as_its_two_halves(in_service):
    member = {"kind": "wall", "central_mesh": True}
    mesh = [layer | {"spacing": "100 mm"} for layer in bars(diameter=12, cover=[])]
    found = point(in_service("layered", h=150, bottom=mesh, member=member), n=(460, 0, 0))
    ratio, stress = 1131 / 150e3, 460e3 / 1131
    strain = max(stress - 0.4 * FCTM * (1 / ratio + 200e3 / ECM), 0.6 * stress) / 200e3
    assert found["wk_top"] == pytest.approx((3.4 * 69 + 0.34 * 12 / ratio) * strain, rel=1e-3)


def test_a_skew_crack_in_a_slab_is_wider(in_service):
    mesh = bars(diameter=16, cover=30, spacing=150)
    widths = results(in_service(h=250, bottom=mesh), table(m=([0, 36], [72, 36], [0, 36])))["wk_bottom"]
    assert widths[0] == pytest.approx(0.353, abs=0.001)
    assert widths[1] > 1.2 * widths[0]


def test_a_skew_crack_in_a_wall_opens_by_the_strain_across_it(in_service):
    keys = {"h": 250, "bottom": bars(diameter=16, cover=35, spacing=125), "member": {"kind": "wall"}}
    widths = results(in_service("annex-f", **keys), table(n=([0, 390], [780, 390], [0, 390])))["wk_bottom"]
    area = 64e3 * np.pi / 125
    stress = 390e3 / area
    across = 2 * stress / 200e3 + 780 / 250 / (ECM / 3)
    ratios = area / 1000 / np.array([2.5 * 43, 125])
    spacing = 2**0.5 / sum(1 / (3.4 * np.array([35, 51]) + 0.34 * 16 / ratios))
    mean = max(1 - 0.4 * FCTM * (1 / ratios[0] + 200e3 / ECM) / stress, 0.6)
    assert across == pytest.approx(2.71e-3, rel=1e-3)
    assert widths == pytest.approx([0.434, spacing * mean * across], rel=2e-3)


def test_a_skew_crack_raises_the_steel_and_names_its_combination(in_service):
    keys = {"h": 250, "bottom": bars(diameter=16, cover=35), "member": {"kind": "wall", "exposure": "XC3"}}
    found = point(in_service("annex-f", factors={"U": 1.35, "Q1": 0.5, "Q2": 1}, **keys), n=(0, 0, 780))
    assert (found["status"], found["case_top_1"]) == ("ok", "Q2-comb")
    assert 0.97 < found["u_crack"] <= 1


def test_oblique_bars_can_be_designed_and_are_warned_of(in_service):
    keys = {"h": 750, "concrete": "C40/50", "bottom": bars((0, 55), 25, 55), "member": {"exposure": "XD1"}}
    found = point(in_service(factors={"U": 3, "C": 2.2, "Q": 1}, **keys), m=(228, 50, -120))
    assert found["as_req_bottom_1"] < 1.2 * found["as_uls_bottom_1"]
    assert found["u_crack"] <= 1
    assert "far from a right angle" in found["reason"]


def test_cracks_between_oblique_bars_turn_once_the_aggregate_slips(in_service):
    """Tension 35° off the nearest bars puts 0.7 of its stress on the crack as shear; C30 carries 1.71 MPa at 0.4 mm."""
    stress = np.array([1.5, 2.6])
    forces = [300 * stress * each(np.radians(-35)) for each in (lambda a: np.cos(a) ** 2, lambda a: np.sin(a) ** 2)]
    keys = {"h": 300, "bottom": bars((0, 55), 20, 30, spacing=100), "member": {"kind": "wall", "assume_cracked": True}}
    model = model_of(in_service("layered", **keys), table(n=(*forces, 150 * stress * np.sin(np.radians(-70)))))
    width, turned = model.values("wk[top]", "wk[top](crack_turning=everywhere(1))")
    assert width[0] < 0.6 * turned[0]
    assert width[1] == pytest.approx(turned[1])


def test_a_crack_across_the_gap_between_oblique_bars_counts_the_strut(in_service):
    """By symmetry it has no cause to turn, so it opens by the principal strain."""
    keys = {
        "h": 300,
        "bottom": bars((-30, 30), 20, 30, spacing=100),
        "member": {"kind": "wall", "assume_cracked": True},
    }
    model = model_of(in_service("layered", **keys), table(n=(0, 100, 0)))
    bar, strut = 100e3 / (2 * 3141.6) / 0.5 / 200e3, 3 * 100 / 300 / (ECM / 3)
    (across,) = model.values("eps_formed[top]", state="quasi_permanent")
    assert across == pytest.approx((bar + 0.75 * strut) / 0.25, rel=1e-3)


def test_the_strut_counts_in_the_concrete_stress(in_service):
    found = point(in_service(h=250, bottom=bars(diameter=16, cover=30, spacing=125), factors=LOADED), m=(0, 36, 48))
    assert (found["status"], found["u_creep_stress"]) == ("fail", pytest.approx(14.8 / 13.5, rel=0.005))


def test_the_concrete_is_checked_at_first_loading(in_service):
    top = bars(diameter=12, cover=45, spacing=150)
    keys = {"h": 350, "bottom": [bars(diameter=25, cover=45, spacing=125)[0], top[1]], "top": top}
    found = point(in_service(factors={"C": 1, "Q": 0.86}, member={"exposure": "XD1"}, **keys), m=(250, 0, 0))
    assert (found["status"], found["u_concrete_stress"]) == ("fail", pytest.approx(19.4 / 18, rel=0.005))


def test_an_uncracked_face_has_a_margin_unless_it_is_taken_as_cracked(in_service):
    mesh, moment = bars(diameter=12, spacing=150), 0.8 * FCTM * 200**2 / 6000
    whole, cracked = (
        platecheck.check(in_service(bottom=mesh, member={"assume_cracked": assumed}), forces=table(m=(moment, 0, 0)))
        for assumed in (False, True)
    )
    assert whole.results.select("uncracked_bottom [%]", "u_crack").row(0) == (pytest.approx(20), 0)
    assert cracked.results["u_crack"][0] > 0.1


def test_a_trace_of_any_force_changes_the_results_by_a_trace(in_service, rng):
    bent = [[0, 0, 0, 60, 0, 0], [0, 0, 0, 50, 50, 0], [0, 0, 0, 0, 0, 45], [0, -600, 0, 0, 80, 0]]
    clean = np.array([*bent, [800, 0, 0, 0, 0, 0], [0, 0, 800, 0, 0, 0], [800, 800, 0, 0, 0, 0]]).repeat(12, axis=0)
    traces = rng.normal(size=clean.shape) * np.repeat([0.3, 0.02], 3) * (np.arange(len(clean)) % 12 > 0)[:, None]
    forces = (clean + traces).T
    found = results(
        in_service("layered", h=250, bottom=bars(diameter=16), factors=LOADED), table(n=forces[:3], m=forces[3:])
    )
    # Under tension both ways, a trace of twist is carried by a thin strut, whose stress grows as its root.
    least = {f"as_crack_{face}_{n}": 15 for face, n in LAYERS} | {"wk_bottom": 0.005, "sigma_c_top": 0.6}
    for name, noise in least.items():
        assert found[name] == pytest.approx(found[name][::12].repeat(12), rel=0.02, abs=noise), name


def test_a_slight_membrane_stress_hardly_raises_a_slabs_minimum(in_service):
    moment, stress = (each.ravel() for each in np.meshgrid([0.5, 2, 10, 40], [0, -0.05, 0.014, 0.05]))
    forces = table(m=(moment, 0, 0), n=(stress * FCTM * 260, 0, 0))
    found = results(in_service("sandwich", h=260, bottom=bars(diameter=12, spacing=125)), forces)
    bending = 0.4 * FCTM * 130e3 / 500
    assert found["as_min_crack_bottom_1"][3] == pytest.approx(bending)
    assert (found["as_min_crack_bottom_1"].reshape(4, 4) <= 1.15 * found["as_min_crack_bottom_1"][:4]).all()
    assert not found["as_min_crack_top_1"].any()
    assert found["as_min_crack_bottom_1"][4] == 0  # the face is compressed


def test_remembered_results_are_those_of_the_items(rng, monkeypatch):
    monkeypatch.setattr("platecheck.analysis.remembered._MOST", 100_000)
    remembered, asked = Remembered(1), []

    def summed(given):
        asked.append(given.shape[1])
        return np.where(given[:1] > 2, np.nan, given[:1] + given[1:])

    items = rng.normal(size=(2, 50_000))
    for some in (np.tile(items, 2), items[:, ::-1], items * [[1], [2]], items):
        np.testing.assert_array_equal(remembered(summed, some), np.where(some[:1] > 2, np.nan, some[:1] + some[1:]))
    assert asked == [50_000] * 3  # each once, until there are too many to keep
