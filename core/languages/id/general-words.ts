import { words } from '../../text/word-list.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns: words(`akhir akibat alasan analisis artikel aspek aturan awal bab bagian bantuan bentuk bulan cara
    catatan contoh daftar dasar definisi dokumen dunia faktor gambar hal halaman hari hasil informasi isi jam
    jawaban jenis jumlah kali kasus kata kategori keadaan kebutuhan kelompok kemungkinan kesimpulan keuntungan
    kondisi konsep lampiran langkah macam masalah menit metode minggu nama nilai nomor orang pasal pendahuluan
    penelitian penggunaan penjelasan peran perbedaan pertanyaan perubahan pilihan prinsip proyek rincian saat sebab
    situasi solusi tabel tahap tahun teks tempat tingkat tipe topik tujuan versi waktu`),
  modifiers:
    words(`baik baru benar berbeda berikut berikutnya besar biasa kecil kedua ketiga khusus lama lengkap
    mudah normal penting pertama rendah sebelumnya sederhana selanjutnya serupa sesuai tambahan tepat terakhir
    terbaru tersedia tinggi umum utama`),
  ending: /nya$/,
};
